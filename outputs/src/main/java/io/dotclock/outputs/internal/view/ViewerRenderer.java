package io.dotclock.outputs.internal.view;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.internal.FileErrors;
import io.dotclock.formats.internal.Png;
import io.dotclock.outputs.internal.tube.Quality;
import io.dotclock.outputs.internal.tube.TubeRenderer;
import io.dotclock.outputs.internal.tube.Viewport;
import io.dotclock.platform.internal.GlWindow;
import io.dotclock.platform.internal.Key;
import io.dotclock.receiver.internal.RawField;
import io.dotclock.signal.internal.StandardParameters;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL33C;

/** What is in the window: the newest fields on the tube, and the overlay on top. */
final class ViewerRenderer implements GlWindow.Listener {
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss-SSS", Locale.ROOT);

    final FieldFeed feed;
    final ViewerState state;
    private final GlWindow window;
    private final Keyboard keyboard;
    private final TubeRenderer renderer;
    private final Overlay overlay;
    private final QualityGovernor governor = new QualityGovernor(System::nanoTime);

    /** The last two, oldest first. */
    private final List<RawField> fields = new ArrayList<>();

    private boolean damaged = true;
    private boolean controlsTurned;
    private Quality shown = Quality.FULL;
    private long pictures;
    private long reducedPictures;
    private long droppedBefore;

    ViewerRenderer(GlWindow window, FieldFeed feed, ViewerState state, @Nullable ChipControl chip) {
        this.window = window;
        this.feed = feed;
        this.state = state;
        keyboard = new Keyboard(state, feed, window, chip);
        window.makeCurrent();
        renderer = new TubeRenderer(state.controls);
        overlay = new Overlay(state, keyboard.help());
    }

    void open() {
        window.show(this);
        state.tell("H shows the keys");
    }

    @Override
    public void typed(int character, int shortcut) {
        keyboard.typed(character, shortcut);
        controlsTurned = true;
    }

    @Override
    public void pressed(Key key, boolean shift) {
        keyboard.pressed(key, shift);
        controlsTurned = true;
    }

    @Override
    public void damaged() {
        damaged = true;
    }

    long pictures() {
        return pictures;
    }

    /** Those of {@link #pictures} that were drawn at less than full quality. */
    long reducedPictures() {
        return reducedPictures;
    }

    /** Draws, if anything has changed, and returns whether it did. */
    boolean refresh() {
        List<RawField> arrived = feed.next();
        boolean expired = state.expireNotice();
        // A still has all the time that it needs.
        Quality wanted = feed.isPaused() || state.screenshotWanted ? Quality.FULL : governor.quality();
        if (arrived.isEmpty() && !damaged && !controlsTurned && !expired && wanted == shown) {
            return false;
        }
        shown = wanted;
        Viewport area = clear();
        long startNanos = System.nanoTime();
        scan(arrived);
        draw(area);
        GL33C.glFinish();
        if (!arrived.isEmpty()) {
            count(arrived.get(0), System.nanoTime() - startNanos);
        }
        damaged = false;
        controlsTurned = false;
        window.present();
        return true;
    }

    String title() {
        RawField newest = fields.isEmpty() ? null : fields.get(fields.size() - 1);
        String lock = newest == null || !newest.isLocked()
                ? "no sync"
                : "locked" + (newest.hasColour() ? "" : ", no burst")
                        + (newest.frame().interlaced() ? "" : ", progressive");
        return "Dotclock - " + state.info.standard() + ", " + lock + ", " + feed.dropped() + " fields dropped"
                + (shown == Quality.FULL ? "" : ", quality: " + shown.name().toLowerCase(Locale.ROOT))
                + (feed.isPaused() ? ", paused" : "");
    }

    /** Returns the tube's place once the display has let go of the buffer, a wait that must not count as drawing. */
    private Viewport clear() {
        window.makeCurrent();
        GL33C.glBindFramebuffer(GL33C.GL_FRAMEBUFFER, 0);
        GL33C.glClearColor(0, 0, 0, 1);
        GL33C.glClear(GL33C.GL_COLOR_BUFFER_BIT);
        GL33C.glFinish();
        int[] pixels = window.pixels();
        return Viewport.within(pixels[0], pixels[1]);
    }

    private void scan(List<RawField> arrived) {
        fields.addAll(arrived);
        while (fields.size() > 2) {
            feed.recycle(fields.remove(0));
        }
        // Of two progressive fields the second would only overwrite the first.
        List<RawField> toScan = controlsTurned ? fields : arrived;
        for (int i = 0; i < toScan.size(); i++) {
            if (i == toScan.size() - 1 || toScan.get(i).frame().interlaced()) {
                renderer.scan(toScan.get(i), !controlsTurned && pictures > 1);
            }
        }
    }

    private void count(RawField field, long busyNanos) {
        pictures++;
        reducedPictures += shown == Quality.FULL ? 0 : 1;
        long dropped = feed.dropped();
        if (!feed.isPaused() && shown == governor.quality()) {
            Ratio fieldRateHz = StandardParameters.of(field.detected.standard()).fieldRateHz(field.frame());
            governor.drew((double) busyNanos / 1e9 * fieldRateHz.toDouble(), dropped > droppedBefore);
        }
        droppedBefore = dropped;
    }

    private void draw(Viewport area) {
        renderer.draw(0, area, shown);
        overlay.drawText(area);
        overlay.drawInstruments(fields, area);
        if (state.screenshotWanted) {
            state.screenshotWanted = false;
            saveScreenshot(area);
        }
        overlay.drawWords(area);
    }

    private void saveScreenshot(Viewport area) {
        int[] rgb = new int[area.width() * area.height()];
        area.read(rgb);
        Path path = Path.of("dotclock-" + STAMP.format(LocalDateTime.now(ZoneId.systemDefault())) + ".png");
        try {
            Files.write(path, Png.encode(rgb, area.width()), StandardOpenOption.CREATE_NEW);
            state.tell("saved " + path);
        } catch (IOException e) {
            state.tell("cannot write " + path + ": " + FileErrors.cause(e));
        }
    }
}

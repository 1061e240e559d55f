package io.dotclock.outputs.internal.view;

import io.dotclock.formats.internal.FileErrors;
import io.dotclock.formats.internal.Png;
import io.dotclock.outputs.internal.tube.Quality;
import io.dotclock.outputs.internal.tube.TubeRenderer;
import io.dotclock.outputs.internal.tube.Viewport;
import io.dotclock.platform.internal.GlWindow;
import io.dotclock.platform.internal.Key;
import io.dotclock.receiver.internal.RawField;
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

/** What is in the window: the newest fields on the tube, and the overlay on top. */
final class ViewerRenderer implements GlWindow.Listener {
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss-SSS", Locale.ROOT);

    final FieldFeed feed;
    final ViewerState state;
    private final GlWindow window;
    private final Keyboard keyboard;
    private final TubeRenderer renderer;
    private final Overlay overlay;

    /** The last two, oldest first. */
    private final List<RawField> fields = new ArrayList<>();

    private boolean damaged = true;
    private boolean controlsTurned;
    private long pictures;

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

    /** Draws, if anything has changed, and returns whether it did. */
    boolean refresh() {
        List<RawField> arrived = feed.newest();
        boolean expired = state.expireNotice();
        if (arrived.isEmpty() && !damaged && !controlsTurned && !expired) {
            return false;
        }
        fields.addAll(arrived);
        while (fields.size() > 2) {
            feed.recycle(fields.remove(0));
        }
        window.makeCurrent();
        // Of two progressive fields the second would only overwrite the first.
        List<RawField> toScan = controlsTurned ? fields : arrived;
        for (int i = 0; i < toScan.size(); i++) {
            if (i == toScan.size() - 1 || toScan.get(i).frame().interlaced()) {
                renderer.scan(toScan.get(i), !controlsTurned && pictures > 1);
            }
        }
        pictures += arrived.isEmpty() ? 0 : 1;
        damaged = false;
        controlsTurned = false;
        draw();
        return true;
    }

    String title() {
        RawField newest = fields.isEmpty() ? null : fields.get(fields.size() - 1);
        String lock = newest == null || !newest.isLocked()
                ? "no sync"
                : "locked" + (newest.hasColour() ? "" : ", no burst")
                        + (newest.frame().interlaced() ? "" : ", progressive");
        return "Dotclock - " + state.info.standard() + ", " + lock + ", " + feed.dropped() + " fields dropped"
                + (feed.isPaused() ? ", paused" : "");
    }

    private void draw() {
        int[] pixels = window.pixels();
        Viewport area = Viewport.within(pixels[0], pixels[1]);
        renderer.draw(0, area, Quality.FULL);
        overlay.drawText(area);
        overlay.drawInstruments(fields, area);
        if (state.screenshotWanted) {
            state.screenshotWanted = false;
            saveScreenshot(area);
        }
        overlay.drawWords(area);
        window.present();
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

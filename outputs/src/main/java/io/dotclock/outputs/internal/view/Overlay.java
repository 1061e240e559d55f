package io.dotclock.outputs.internal.view;

import io.dotclock.outputs.internal.tube.Pass;
import io.dotclock.outputs.internal.tube.Texture;
import io.dotclock.outputs.internal.tube.Viewport;
import io.dotclock.receiver.internal.RawField;
import io.dotclock.signal.internal.lock.DetectedFormat;
import io.dotclock.vbi.internal.text.TextGrid;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL33C;

/** Lays the instruments, the help and the notices over the tube. Places are on a grid of 960 × 720 from the top left, which grows with the window. */
final class Overlay {
    private static final int GRID_WIDTH = 960;
    private static final int GRID_HEIGHT = 720;
    private static final int MARGIN = 6;
    private static final int ROW_HEIGHT = 22;
    private static final int MAX_COLUMNS = 76;
    private static final int TEXT = 0xFFE8E8E8;

    private record Instruments(DetectedFormat detected, WaveformMonitor waveform, Vectorscope vectorscope) {}

    private final ViewerState state;
    private final Panel help;
    private final Panel black = new Panel(1, 1);
    private final Pass pass = new Pass("overlay");

    /** By size. */
    private final Map<List<Integer>, Texture> textures = new HashMap<>();

    private @Nullable Instruments instruments;
    private @Nullable TextGrid textGrid;
    private @Nullable Panel text;

    Overlay(ViewerState state, List<String> helpLines) {
        this.state = state;
        help = words(helpLines);
        black.argb[0] = 0xFF000000;
    }

    /** A page that has a background all over hides the picture. */
    void drawText(Viewport area) {
        TextGrid grid = state.text.screen();
        if (grid == null) {
            return;
        }
        if (text == null || !grid.equals(textGrid)) {
            textGrid = grid;
            text = new Panel(grid.width(), grid.height());
            System.arraycopy(grid.argb(), 0, text.argb, 0, text.argb.length);
        }
        if (text.argb[0] != 0 && text.argb[text.argb.length - 1] != 0) {
            lay(black, 0, 0, GRID_WIDTH, GRID_HEIGHT, area);
        }
        lay(text, GRID_WIDTH / 10, GRID_HEIGHT / 16, GRID_WIDTH * 8 / 10, GRID_HEIGHT * 14 / 16, area);
    }

    /** {@code fields} are the newest, last of all the very newest. */
    void drawInstruments(List<RawField> fields, Viewport area) {
        if (fields.isEmpty() || !(state.waveform || state.vectorscope)) {
            return;
        }
        DetectedFormat detected = fields.get(fields.size() - 1).detected;
        if (instruments == null || !instruments.detected.equals(detected)) {
            instruments =
                    new Instruments(detected, new WaveformMonitor(state, detected), new Vectorscope(state, detected));
        }
        if (state.waveform) {
            instruments.waveform.draw(fields);
            Panel panel = instruments.waveform.panel;
            lay(panel, MARGIN, GRID_HEIGHT - MARGIN - panel.height, area);
        }
        if (state.vectorscope) {
            instruments.vectorscope.draw(fields);
            Panel panel = instruments.vectorscope.panel;
            lay(panel, GRID_WIDTH - MARGIN - panel.width, GRID_HEIGHT - MARGIN - panel.height, area);
        }
    }

    void drawWords(Viewport area) {
        if (state.help) {
            lay(help, (GRID_WIDTH - help.width) / 2, (GRID_HEIGHT - help.height) / 2, area);
        }
        List<String> lines = new ArrayList<>();
        for (int at = 0; at < state.notice().length(); at += MAX_COLUMNS) {
            lines.add(state.notice().substring(at, Math.min(state.notice().length(), at + MAX_COLUMNS)));
        }
        if (state.typing != null) {
            lines.add("text: " + state.typing.substring(Math.max(0, state.typing.length() - MAX_COLUMNS + 7)) + "_");
        }
        if (!lines.isEmpty()) {
            Panel panel = words(lines);
            boolean covered = state.waveform || state.vectorscope;
            lay(
                    panel,
                    (GRID_WIDTH - panel.width) / 2,
                    covered ? 3 * MARGIN : GRID_HEIGHT - 3 * MARGIN - panel.height,
                    area);
        }
    }

    private static Panel words(List<String> lines) {
        int columns = lines.stream().mapToInt(String::length).max().orElse(0);
        Panel panel = new Panel(Panel.GLYPH_WIDTH * (columns + 2), ROW_HEIGHT * lines.size() + 2 * MARGIN);
        for (int row = 0; row < lines.size(); row++) {
            panel.text(lines.get(row), Panel.GLYPH_WIDTH, MARGIN + 2 + ROW_HEIGHT * row, TEXT);
        }
        return panel;
    }

    private void lay(Panel panel, int left, int top, Viewport area) {
        lay(panel, left, top, panel.width, panel.height, area);
    }

    private void lay(Panel panel, int left, int top, int width, int height, Viewport area) {
        Texture texture = textures.computeIfAbsent(
                List.of(panel.width, panel.height), size -> new Texture(panel.width, panel.height, GL33C.GL_RGBA8));
        texture.load(panel.argb);
        float scale = (float) area.width() / GRID_WIDTH;
        GL33C.glEnable(GL33C.GL_BLEND);
        GL33C.glBlendFunc(GL33C.GL_ONE, GL33C.GL_ONE_MINUS_SRC_ALPHA);
        pass.use()
                .set("source", texture)
                .draw(
                        0,
                        new Viewport(
                                area.x() + Math.round(scale * left),
                                area.y() + Math.round(scale * (GRID_HEIGHT - top - height)),
                                Math.round(scale * width),
                                Math.round(scale * height)));
        GL33C.glDisable(GL33C.GL_BLEND);
    }
}

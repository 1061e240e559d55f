package io.dotclock.outputs.internal.view;

import io.dotclock.outputs.internal.tube.PhosphorMask;
import io.dotclock.outputs.internal.tube.PictureControls;
import io.dotclock.outputs.internal.tube.Tube;
import io.dotclock.platform.internal.GlWindow;
import io.dotclock.platform.internal.Key;
import io.dotclock.receiver.Separation;
import io.dotclock.receiver.internal.LineDecoders;
import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.StandardParameters;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Gives the keys their meanings. The help is made from the same table. */
final class Keyboard {
    private static final int MAX_TEXT_LENGTH = 600;
    private static final String NO_CHIP = "no chip is in the signal path; only a generated signal has one";

    /** {@code keys} are the characters that do it, and the action is given the index of the one typed. */
    private record Binding(String label, String meaning, String keys, IntConsumer action) {}

    private final ViewerState state;
    private final PictureControls controls;
    private final GlWindow window;
    private final @Nullable ChipControl chip;
    private final List<Binding> bindings = new ArrayList<>();

    Keyboard(ViewerState state, FieldFeed feed, GlWindow window, @Nullable ChipControl chip) {
        this.state = state;
        this.window = window;
        this.chip = chip;
        controls = state.controls;
        bindTube();
        bind("Space", "pause", " ", key -> feed.setPaused(!feed.isPaused()));
        bind(".", "step one field", ".", key -> feed.step());
        bind("W", "waveform monitor", "wW", key -> state.waveform = !state.waveform);
        bind("V", "vectorscope", "vV", key -> state.vectorscope = !state.vectorscope);
        bind("[ ]  PgUp PgDn", "their line, by 1 or by 20", "[]", key -> selectLine(2 * key - 1));
        bind("A", "all lines", "aA", key -> state.line = 0);
        bind("E", "teletext; digits or PgUp PgDn choose a page", "eE", key -> state.tell(state.text.toggleTeletext()));
        bind("K", "captions and teletext subtitles", "kK", key -> state.tell(state.text.toggleSubtitles()));
        bind("Enter", "type text; Shift+Enter starts a row", "", key -> {});
        bind("Arrows", "move the text", "", key -> {});
        bind("- +", "text size", "-+=", key -> tellChip(control -> control.resize(key == 0 ? -1 : 1)));
        bind("G", "background colour", "gG", key -> tellChip(ChipControl::nextBackground));
        bind("O", "border or box", "oO", key -> tellChip(ChipControl::nextBlanking));
        bind("F", "full screen", "fF", key -> window.toggleFullScreen());
        bind("P", "screenshot", "pP", key -> state.screenshotWanted = true);
        bind("H", "this help", "hH?", key -> state.help = !state.help);
        bind("Q  Esc", "quit", "qQ", key -> state.quit = true);
    }

    List<String> help() {
        return bindings.stream()
                .map(binding -> String.format(Locale.ROOT, "%-16s%s", binding.label, binding.meaning))
                .toList();
    }

    void typed(int character, int shortcut) {
        if (state.typing != null) {
            edit(state.typing + Character.toString(character));
            return;
        }
        if (state.text.isTeletextOn() && shortcut >= '0' && shortcut <= '9') {
            state.tell(state.text.type((char) shortcut));
            return;
        }
        bindings.stream()
                .filter(binding -> binding.keys.indexOf(shortcut) >= 0)
                .forEach(binding -> binding.action.accept(binding.keys.indexOf(shortcut)));
    }

    void pressed(Key key, boolean shift) {
        String typing = state.typing;
        switch (key) {
            case ENTER -> {
                if (typing == null) {
                    tellChip(control -> {
                        state.typing = control.text().replace("\n", "\\n");
                        return "";
                    });
                } else if (shift) {
                    edit(typing + "\\n");
                } else {
                    state.typing = null;
                }
            }
            case BACKSPACE -> {
                if (typing != null) {
                    edit(typing.replaceFirst("(?s)(\\\\n|\\{/?[a-z-]+}|.)$", ""));
                }
            }
            case ESCAPE -> escape();
            case LEFT, RIGHT -> tellChip(control -> control.move(key == Key.LEFT ? -1 : 1, 0));
            case UP, DOWN -> tellChip(control -> control.move(0, key == Key.UP ? -1 : 1));
            case PAGE_UP, PAGE_DOWN -> {
                if (state.text.isTeletextOn()) {
                    state.text.step(key == Key.PAGE_DOWN);
                } else {
                    selectLine(key == Key.PAGE_UP ? -20 : 20);
                }
            }
            case F1 -> state.help = !state.help;
            case F11 -> window.toggleFullScreen();
        }
    }

    private void bindTube() {
        bind("1 2 3 4", "tv, monitor, mono, flat", "1234", key -> {
            controls.tube = Tube.values()[key];
            controls.mask = controls.tube.mask();
            state.tell(nameOf(controls.tube));
        });
        bind("M", "mask: grille, slot, shadow, none", "mM", key -> {
            controls.mask = PhosphorMask.values()[(controls.mask.ordinal() + 1) % PhosphorMask.values().length];
            state.tell("mask: " + nameOf(controls.mask));
        });
        bind(
                "b B",
                "brightness down, up",
                "bB",
                key -> controls.brightness =
                        turn("brightness %+.0f%%", 100 * controls.brightness, key, 2, -50, 50) / 100);
        bind(
                "c C",
                "contrast",
                "cC",
                key -> controls.contrast = turn("contrast %.0f%%", 100 * controls.contrast, key, 5, 20, 200) / 100);
        bind(
                "s S",
                "colour",
                "sS",
                key -> controls.colour = turn("colour %.0f%%", 100 * controls.colour, key, 10, 0, 200) / 100);
        bind(
                "t T",
                "tint",
                "tT",
                key -> controls.tintDegrees = turn("tint %+.0f degrees", controls.tintDegrees, key, 5, -90, 90));
        bind("0", "reset those four", "0", key -> {
            controls.brightness = 0;
            controls.contrast = 1;
            controls.colour = 1;
            controls.tintDegrees = 0;
        });
        bind("N", "notch or comb", "nN", key -> {
            Standard standard = state.info.standard();
            controls.separation =
                    LineDecoders.combs(controls.separation, standard) ? Separation.NOTCH : Separation.COMB;
            state.tell(
                    controls.separation == Separation.NOTCH
                            ? "notch"
                            : LineDecoders.combs(controls.separation, standard)
                                    ? "comb"
                                    : standard + " cannot be combed");
        });
        bind("U", "underscan", "uU", key -> controls.underscan = !controls.underscan);
        bind("X", "pulse-cross", "xX", key -> controls.pulseCross = !controls.pulseCross);
    }

    private void bind(String label, String meaning, String keys, IntConsumer action) {
        bindings.add(new Binding(label, meaning, keys, action));
    }

    /** Down for the first key, and up for the second. */
    @SuppressWarnings("AnnotateFormatMethod") // the format takes the new value, not the caller's arguments
    private double turn(String format, double value, int key, double step, double min, double max) {
        double turned = Math.max(min, Math.min(max, Math.rint(value) + (key == 0 ? -step : step)));
        state.tell(String.format(Locale.ROOT, format, turned));
        return turned;
    }

    private void selectLine(int lines) {
        state.line = Math.floorMod(
                state.line + lines, StandardParameters.of(state.info.standard()).lines() + 1);
        state.waveform |= !state.vectorscope;
    }

    /** Leaves the innermost thing. */
    private void escape() {
        if (state.typing != null) {
            state.typing = null;
        } else if (state.help) {
            state.help = false;
        } else if (state.text.isTeletextOn()) {
            state.text.toggleTeletext();
        } else if (window.isFullScreen()) {
            window.toggleFullScreen();
        } else {
            state.quit = true;
        }
    }

    private void edit(String text) {
        if (text.length() <= MAX_TEXT_LENGTH) {
            state.typing = text;
            tellChip(control -> control.setText(text));
        }
    }

    private void tellChip(Function<ChipControl, String> action) {
        state.tell(chip == null ? NO_CHIP : action.apply(chip));
    }

    private static String nameOf(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }
}

package io.dotclock.outputs.internal.view;

import io.dotclock.outputs.internal.tube.Knobs;
import io.dotclock.outputs.internal.tube.Mask;
import io.dotclock.outputs.internal.tube.Tube;
import io.dotclock.platform.internal.GlWindow;
import io.dotclock.platform.internal.Key;
import io.dotclock.receiver.Separation;
import io.dotclock.receiver.internal.LineDecoder;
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
    private static final String NO_CHIP = "no chip is in the signal path; use generate with --text";

    /** {@code keys} are the characters that do it, and the action is given the index of the one typed. */
    private record Binding(String label, String meaning, String keys, IntConsumer action) {}

    private final Desk desk;
    private final Knobs knobs;
    private final GlWindow window;
    private final @Nullable ChipControl chip;
    private final List<Binding> bindings = new ArrayList<>();

    Keyboard(Desk desk, FieldFeed feed, GlWindow window, @Nullable ChipControl chip) {
        this.desk = desk;
        this.window = window;
        this.chip = chip;
        knobs = desk.knobs;
        bindTube();
        bind("Space", "pause", " ", key -> feed.setPaused(!feed.isPaused()));
        bind(".", "step one field", ".", key -> feed.step());
        bind("W", "waveform monitor", "wW", key -> desk.waveform = !desk.waveform);
        bind("V", "vectorscope", "vV", key -> desk.vectorscope = !desk.vectorscope);
        bind("[ ]  PgUp PgDn", "their line, by 1 or by 20", "[]", key -> selectLine(2 * key - 1));
        bind("A", "all lines", "aA", key -> desk.line = 0);
        bind("Enter", "type text; Shift+Enter starts a row", "", key -> {});
        bind("Arrows", "move the text", "", key -> {});
        bind("- +", "text size", "-+=", key -> tellChip(control -> control.resize(key == 0 ? -1 : 1)));
        bind("G", "background colour", "gG", key -> tellChip(ChipControl::nextBackground));
        bind("O", "border or box", "oO", key -> tellChip(ChipControl::nextBlanking));
        bind("F", "full screen", "fF", key -> window.toggleFullScreen());
        bind("P", "screenshot", "pP", key -> desk.screenshotWanted = true);
        bind("H", "this help", "hH?", key -> desk.help = !desk.help);
        bind("Q  Esc", "quit", "qQ", key -> desk.quit = true);
    }

    List<String> help() {
        return bindings.stream()
                .map(binding -> String.format(Locale.ROOT, "%-16s%s", binding.label, binding.meaning))
                .toList();
    }

    void typed(int character, int shortcut) {
        if (desk.typing != null) {
            edit(desk.typing + Character.toString(character));
            return;
        }
        bindings.stream()
                .filter(binding -> binding.keys.indexOf(shortcut) >= 0)
                .forEach(binding -> binding.action.accept(binding.keys.indexOf(shortcut)));
    }

    void pressed(Key key, boolean shift) {
        String typing = desk.typing;
        switch (key) {
            case ENTER -> {
                if (typing == null) {
                    tellChip(control -> {
                        desk.typing = control.text().replace("\n", "\\n");
                        return "";
                    });
                } else if (shift) {
                    edit(typing + "\\n");
                } else {
                    desk.typing = null;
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
            case PAGE_UP, PAGE_DOWN -> selectLine(key == Key.PAGE_UP ? -20 : 20);
            case F1 -> desk.help = !desk.help;
            case F11 -> window.toggleFullScreen();
        }
    }

    private void bindTube() {
        bind("1 2 3 4", "tv, monitor, mono, flat", "1234", key -> {
            knobs.tube = Tube.values()[key];
            knobs.mask = knobs.tube.mask();
            desk.tell(nameOf(knobs.tube));
        });
        bind("M", "mask: grille, slot, shadow, none", "mM", key -> {
            knobs.mask = Mask.values()[(knobs.mask.ordinal() + 1) % Mask.values().length];
            desk.tell("mask: " + nameOf(knobs.mask));
        });
        bind(
                "b B",
                "brightness down, up",
                "bB",
                key -> knobs.brightness = turn("brightness %+.0f%%", 100 * knobs.brightness, key, 2, -50, 50) / 100);
        bind(
                "c C",
                "contrast",
                "cC",
                key -> knobs.contrast = turn("contrast %.0f%%", 100 * knobs.contrast, key, 5, 20, 200) / 100);
        bind(
                "s S",
                "colour",
                "sS",
                key -> knobs.colour = turn("colour %.0f%%", 100 * knobs.colour, key, 10, 0, 200) / 100);
        bind(
                "t T",
                "tint",
                "tT",
                key -> knobs.tintDegrees = turn("tint %+.0f degrees", knobs.tintDegrees, key, 5, -90, 90));
        bind("0", "reset those four", "0", key -> {
            knobs.brightness = 0;
            knobs.contrast = 1;
            knobs.colour = 1;
            knobs.tintDegrees = 0;
        });
        bind("N", "notch or comb", "nN", key -> {
            Standard standard = desk.info.standard();
            knobs.separation = LineDecoder.combs(knobs.separation, standard) ? Separation.NOTCH : Separation.COMB;
            desk.tell(
                    knobs.separation == Separation.NOTCH
                            ? "notch"
                            : LineDecoder.combs(knobs.separation, standard) ? "comb" : standard + " cannot be combed");
        });
        bind("U", "underscan", "uU", key -> knobs.underscan = !knobs.underscan);
        bind("X", "pulse-cross", "xX", key -> knobs.pulseCross = !knobs.pulseCross);
    }

    private void bind(String label, String meaning, String keys, IntConsumer action) {
        bindings.add(new Binding(label, meaning, keys, action));
    }

    /** Down for the first key, and up for the second. */
    @SuppressWarnings("AnnotateFormatMethod") // the format takes the new value, not the caller's arguments
    private double turn(String format, double value, int key, double step, double min, double max) {
        double turned = Math.max(min, Math.min(max, Math.rint(value) + (key == 0 ? -step : step)));
        desk.tell(String.format(Locale.ROOT, format, turned));
        return turned;
    }

    private void selectLine(int lines) {
        desk.line = Math.floorMod(
                desk.line + lines, StandardParameters.of(desk.info.standard()).lines() + 1);
        desk.waveform |= !desk.vectorscope;
    }

    /** Leaves the innermost thing. */
    private void escape() {
        if (desk.typing != null) {
            desk.typing = null;
        } else if (desk.help) {
            desk.help = false;
        } else if (window.isFullScreen()) {
            window.toggleFullScreen();
        } else {
            desk.quit = true;
        }
    }

    private void edit(String text) {
        if (text.length() <= MAX_TEXT_LENGTH) {
            desk.typing = text;
            tellChip(control -> control.setText(text));
        }
    }

    private void tellChip(Function<ChipControl, String> action) {
        desk.tell(chip == null ? NO_CHIP : action.apply(chip));
    }

    private static String nameOf(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }
}

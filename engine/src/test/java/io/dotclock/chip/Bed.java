package io.dotclock.chip;

import io.dotclock.engine.Generator;
import io.dotclock.signal.Standard;
import io.dotclock.testing.Figures;
import io.dotclock.testing.Scope;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A test bed: one chip on internal sync with a flat background, a font of plain shapes, and a scope on its pin. */
final class Bed {
    /** Every dot lit. */
    static final int SOLID = 1;
    /** One dot, at column 4 of row 4. */
    static final int DOT = 2;
    /** The dots (2, 2) and (3, 3). */
    static final int DIAGONAL = 3;

    static final int EMPTY = 4;

    final Chip chip;
    final Figures figures;
    final Generator.Builder generator;

    Bed(ChipModel model) {
        this(Chip.builder(model).font(shapes(model)).build());
    }

    Bed(Chip chip) {
        this.chip = chip;
        figures = Figures.of(chip.standard());
        generator = Generator.builder(chip.standard()).chip(chip).pinLevels(true);
        if (chip.model().takesCommands()) {
            chip.transfer(0xA0, 20, 0xB0, 40, 0xC0, 0x01, 0xD3, 0x00);
        } else {
            chip.transfer(0x0B0, 0, 0, 0, 0, 0, 0, 0, 0x18, 0x18, 0x18, 0x18, 0x18, 20, 10, 0x080, 0x085);
        }
    }

    static Font shapes(ChipModel model) {
        return Font.of(
                model,
                (code, x, y) -> code == SOLID
                        || (code == DOT && x == 4 && y == 4)
                        || (code == DIAGONAL && x == y && x / 2 == 1));
    }

    Bed put(int row, int column, int... words) {
        int[] address =
                chip.model().takesCommands() ? new int[] {0x80 | row, column, 0x90} : new int[] {24 * row + column};
        chip.transfer(
                IntStream.concat(Arrays.stream(address), Arrays.stream(words)).toArray());
        return this;
    }

    Scope run(int fields) {
        return Scope.of(generator.fields(fields).build());
    }

    /** The line of field 1 that lies so many lines below the top of the text, which is 40 lines after the broad pulses. */
    int line(int below) {
        return (figures.lines() == 625 || chip.standard() == Standard.PAL_M ? 4 : 7) + 40 + below;
    }

    /** The time of a place on a line, in dot clocks from the left of the text, which is 80 after the end of sync. */
    double us(int line, double tc) {
        return figures.startUs(line) + 4.7 + (80 + tc) * 1e6 / chip.dotClockHz().toDouble();
    }

    double backgroundMv() {
        return 500 * (chip.levels().backgroundLowVolts() + chip.levels().backgroundHighVolts());
    }

    double characterMv() {
        return 1000 * chip.levels().characterVolts();
    }

    /** The next edge between background and character. */
    double edgeUs(Scope scope, double fromUs) {
        return scope.crossing((backgroundMv() + characterMv()) / 2, fromUs, fromUs + 50);
    }

    /** One character for each place along a line: {@code #} lit, {@code o} border and {@code .} background. */
    String read(Scope scope, int line, double firstTc, double stepTc, int count) {
        StringBuilder dots = new StringBuilder();
        for (int i = 0; i < count; i++) {
            double mv = scope.at(us(line, firstTc + i * stepTc));
            dots.append(
                    mv > (backgroundMv() + characterMv()) / 2
                            ? '#'
                            : mv < backgroundMv() / 2 + 500 * chip.levels().borderVolts() ? 'o' : '.');
        }
        return dots.toString();
    }
}

package io.dotclock.bench;

import io.dotclock.bus.Bus;
import io.dotclock.bus.RasterClock;
import io.dotclock.bus.Traffic;
import io.dotclock.chip.Background;
import io.dotclock.chip.Blanking;
import io.dotclock.chip.Chip;
import io.dotclock.chip.ChipModel;
import io.dotclock.chip.Lc747x;
import io.dotclock.chip.LineRom;
import io.dotclock.dsp.Ratio;
import io.dotclock.engine.Generator;
import io.dotclock.formats.SignalWriter;
import io.dotclock.signal.Standard;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;

/** Writes the hardest text there is to {@code /dev/null}: all 288 cells lit, and all of the RAM new again and again. */
final class BusyScreen implements Traffic {
    private final Random random = new Random(1);
    private final long fieldsPerText;
    private long text = -1;

    private BusyScreen(long fieldsPerText) {
        this.fieldsPerText = fieldsPerText;
    }

    /** Takes a standard, a rate in Hz and a blanking mode, by their Java names, and the fields for which a text stays. */
    public static void main(String[] args) throws IOException {
        Standard standard = Standard.valueOf(args[0]);
        Ratio rateHz = args[1].equals("4fsc") ? standard.fourFscHz() : Ratio.of(Long.parseLong(args[1]));
        ChipModel model = ChipModel.forStandard(standard);
        byte[] rom = new byte[model.rows() * ChipModel.COLUMNS];
        for (int cell = 0; cell < rom.length; cell++) {
            rom[cell] = (byte) (cell < Lc747x.RAM_CELLS ? LineRom.RAM_CELL : 'A' + cell % 26);
        }
        Chip chip = Chip.builder(model).lineRom(LineRom.of(rom)).build();
        for (int row = 0; row < model.rows(); row++) {
            chip.set(Lc747x.lineAddress(row), row * ChipModel.COLUMNS);
        }
        chip.set(Lc747x.HP, 18)
                .set(Lc747x.VP, 7)
                .set(Lc747x.PH, model.backgrounds().indexOf(Background.BLUE));
        chip.set(Lc747x.BLK, Blanking.valueOf(args[2]).ordinal())
                .set(Lc747x.EXT, 1)
                .set(Lc747x.DSP_ON, 1);

        Generator generator = Generator.builder(standard)
                .rateHz(rateHz)
                .chip(chip)
                .traffic(new BusyScreen(Long.parseLong(args[3])))
                .build();
        SignalWriter.to(Path.of("/dev/null")).write(generator);
    }

    @Override
    public long play(RasterClock now, Bus bus) {
        if (now.field() / fieldsPerText != text) {
            text = now.field() / fieldsPerText;
            bus.select();
            bus.word(0);
            for (int cell = 0; cell < Lc747x.RAM_CELLS; cell++) {
                bus.word('A' + random.nextInt(26));
            }
            bus.deselect();
        }
        return now.nanos();
    }
}

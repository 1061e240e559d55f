package io.dotclock.chip.internal.firmware;

import io.dotclock.bus.Bus;
import io.dotclock.bus.RasterClock;
import io.dotclock.bus.Traffic;
import io.dotclock.chip.Lc747x;
import io.dotclock.chip.internal.Alphabet;
import io.dotclock.chip.internal.ChipCore;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Notice.Setting;
import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.text.TimecodeCounter;
import io.dotclock.signal.internal.text.WallClock;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shows a caption by way of the bus alone. Ticking values change between fields, so they never tear. */
public final class Firmware implements Traffic {
    /** Five cells a second, after a rest in which the start can be read. */
    private static final long CRAWL_STEP_NANOS = 200_000_000;

    private static final long CRAWL_REST_STEPS = 8;

    private final ChipCore chip;
    private final List<Markup.Cell> ram;
    private final int[] asciiCodes = new int[128];
    private final List<int[]> setUp;
    private final List<int[]> onOwnBackground;
    private final List<int[]> overPicture;
    private final WallClock clock;
    private final int filler;
    private final boolean ticks;

    private final boolean crawls;
    private final @Nullable TimecodeCounter timecode;
    private long field = -1;
    private long startNanos;
    private long crawlStep;
    private long second;
    private boolean hadInput;

    public Firmware(CaptionStyle style, Layout layout, ChipCore chip, Standard standard) {
        this.chip = chip;
        clock = new WallClock(style.clockStart);
        filler = Markup.filler(chip.font());
        CaptionRegisters registers = new CaptionRegisters(style, chip);
        if (chip.model().takesCommands()) {
            ram = Arrays.stream(layout.cells).flatMap(Arrays::stream).toList();
            setUp = registers.geometry(layout, new int[0]);
        } else {
            RowPlan plan = RowPlan.find(layout.cells, chip, chip.lineRom())
                    .orElseThrow(() ->
                            new BadInputException("the line ROM has no rows that show this text within the chip's "
                                    + Lc747x.RAM_CELLS + " RAM cells; leave out " + Setting.LINE_ROM.mention()
                                    + ", or use less text that blinks or ticks"));
            ram = plan.ram();
            setUp = registers.geometry(layout, plan.lineAddresses());
        }
        onOwnBackground = registers.control(false);
        overPicture = registers.control(true);
        crawls = ram.stream().anyMatch(cell -> !cell.crawl().isEmpty());
        timecode = ram.stream()
                        .flatMap(cell -> Stream.concat(Stream.of(cell), cell.crawl().stream()))
                        .anyMatch(cell -> cell.ticker() == Ticker.TIMECODE)
                ? new TimecodeCounter(style.timecodeStart, standard)
                : null;
        ticks = crawls || ram.stream().anyMatch(cell -> cell.ticker() != null);
        for (int character = 0; character < asciiCodes.length; character++) {
            int[] codes = Alphabet.of(chip.model().glyphs()).spell(character);
            asciiCodes[character] = codes == null ? filler : codes[0];
        }
    }

    @Override
    public long play(RasterClock now, Bus bus) {
        boolean first = field < 0;
        if (first) {
            startNanos = now.nanos();
            send(bus, setUp);
        }
        if (now.field() != field) {
            field = now.field();
            long elapsed = now.nanos() / 1_000_000_000;
            long step = crawls ? Math.max(0, (now.nanos() - startNanos) / CRAWL_STEP_NANOS - CRAWL_REST_STEPS) : 0;
            if (first || (ticks && elapsed != second) || step != crawlStep || timecode != null) {
                crawlStep = step;
                second = elapsed;
                writeRam(bus, first);
            }
        }
        if (first || now.hasInput() != hadInput) {
            hadInput = now.hasInput();
            send(bus, hadInput ? overPicture : onOwnBackground);
        }
        return QUIET;
    }

    private void writeRam(Bus bus, boolean all) {
        clock.moveTo(second);
        for (int address = 0; address < ram.size(); address++) {
            List<Markup.Cell> band = ram.get(address).crawl();
            Markup.Cell cell = band.isEmpty()
                    ? ram.get(address)
                    : band.get((int) ((crawlStep + ram.get(address).code()) % band.size()));
            Ticker ticker = cell.ticker();
            if (ticker != null) {
                char character = ticker == Ticker.TIMECODE
                        ? Objects.requireNonNull(timecode).character(field, cell.code())
                        : ticker.character(cell.code(), clock.date(), clock.secondOfDay(), second);
                writeCell(bus, address, asciiCodes[character], cell.blinks());
            } else if (all || !band.isEmpty()) {
                writeCell(bus, address, cell.word(filler), cell.blinks());
            }
        }
    }

    private void writeCell(Bus bus, int address, int code, boolean blinks) {
        chip.sendCell(bus, address, code & (chip.model().glyphs() - 1), blinks);
    }

    private static void send(Bus bus, List<int[]> transfers) {
        for (int i = 0; i < transfers.size(); i++) {
            bus.transfer(transfers.get(i));
        }
    }
}

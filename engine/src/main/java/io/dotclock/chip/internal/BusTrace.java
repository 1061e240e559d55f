package io.dotclock.chip.internal;

import io.dotclock.bus.Bus;
import io.dotclock.chip.Chip;
import io.dotclock.chip.ChipModel;
import io.dotclock.chip.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** Passes traffic on to a chip and explains it in the datasheet's terms, one line at a time. */
public final class BusTrace implements Bus {
    private static final int WORDS_PER_LINE = 32;
    private static final int MAX_PENDING_LINES = 256;

    private final ChipCore chip;
    private final LongSupplier nanos;
    private final Consumer<String> out;
    private final int[] lastWords;

    private final List<StringBuilder> wordLines = new ArrayList<>();
    private final List<String> details = new ArrayList<>();
    private final StringBuilder cells = new StringBuilder();
    private boolean selected;
    private int wordsInLine;
    private int firstCell;
    private int nextCell;
    private boolean cellsMarked;

    /** {@code nanos} tells the time of each event. A chip can have only one trace. */
    public BusTrace(Chip chip, LongSupplier nanos, Consumer<String> out) {
        this.chip = ChipCore.of(chip);
        this.nanos = nanos;
        this.out = out;
        lastWords = this.chip.registers.clone();
        this.chip.observer = new Listener();
    }

    @Override
    public void select() {
        flush();
        startLine(time());
        selected = true;
        chip.select();
    }

    @Override
    public void word(int word) {
        if (selected) {
            if (wordLines.isEmpty()) {
                startLine(time() + " (continued)");
            } else if (wordsInLine == WORDS_PER_LINE) {
                startLine(" ".repeat(time().length()));
            }
            wordsInLine++;
            wordLines
                    .get(wordLines.size() - 1)
                    .append(' ')
                    .append(HexFormat.of().withUpperCase().toHexDigits(word, wordBits() / 4));
        }
        chip.word(word);
        if (wordLines.size() + details.size() > MAX_PENDING_LINES) {
            flush();
        }
    }

    @Override
    public void deselect() {
        chip.deselect();
        selected = false;
        flush();
    }

    @Override
    public void holdReset(boolean held) {
        chip.holdReset(held);
        if (held) {
            flush();
            out.accept(time() + " RST: the registers are cleared");
        }
    }

    @Override
    public int wordBits() {
        return chip.wordBits();
    }

    /** Gives out a transfer that has not ended yet. */
    public void flush() {
        endCells();
        wordLines.forEach(line -> out.accept(line + (wordsInLine == 0 ? " CS low, with no whole word" : "")));
        details.forEach(detail -> out.accept("    " + detail));
        wordLines.clear();
        details.clear();
    }

    private void startLine(String start) {
        wordLines.add(new StringBuilder(start));
        wordsInLine = 0;
    }

    private String time() {
        return String.format(Locale.ROOT, "%.6f s ", nanos.getAsLong() / 1e9);
    }

    private static String address(int address) {
        return String.format(Locale.ROOT, "%03X", address);
    }

    private void endCells() {
        if (!cells.isEmpty()) {
            boolean commands = chip.model().takesCommands();
            String place = commands
                    ? "command 1, row " + firstCell / ChipModel.COLUMNS + ", column " + firstCell % ChipModel.COLUMNS
                    : address(firstCell) + (nextCell - firstCell > 1 ? "-" + address(nextCell - 1) : "");
            details.add(
                    place + ": \"" + cells + "\"" + (!cellsMarked ? "" : commands ? ", at = 1" : ", FL = 1 (blinks)"));
            cells.setLength(0);
        }
    }

    private final class Listener implements ChipCore.Observer {
        /** Lists the fields from the top bit down, leaving out those that were 0 and stay 0. */
        @Override
        public void register(int address, int word) {
            StringJoiner fields = new StringJoiner(", ");
            for (Field field : chip.fields().stream()
                    .sorted(Comparator.comparingInt(field -> -field.lowestBit()))
                    .toList()) {
                if (field.address() == address
                        && (field.read(word | lastWords[address]) != 0 || FieldMeanings.zeroMatters(field))) {
                    fields.add(FieldMeanings.describe(chip, field, field.read(word)));
                }
            }
            lastWords[address] = word;
            remark((chip.model().takesCommands() ? "command " + address : address(address)) + ": " + fields);
        }

        @Override
        public void cell(int address, int code, boolean marked) {
            if (address != nextCell || marked != cellsMarked || nextCell - firstCell == ChipModel.COLUMNS) {
                endCells();
            }
            if (cells.isEmpty()) {
                firstCell = address;
                cellsMarked = marked;
            }
            char character = chip.model().character(code);
            cells.append(character == '\uFFFD' ? String.format(Locale.ROOT, "{%02X}", code) : character);
            nextCell = address + 1;
        }

        @Override
        public void position(int row, int column) {
            remark("command 0: V = " + row + ", H = " + column + " (write address)");
        }

        @Override
        public void remark(String text) {
            endCells();
            if (details.isEmpty() || !details.get(details.size() - 1).equals(text)) {
                details.add(text);
            }
        }
    }
}

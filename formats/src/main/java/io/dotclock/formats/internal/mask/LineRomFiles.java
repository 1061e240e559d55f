package io.dotclock.formats.internal.mask;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.dotclock.chip.ChipModel;
import io.dotclock.chip.LineRom;
import io.dotclock.formats.internal.FileErrors;
import io.dotclock.formats.internal.FileNames;
import io.dotclock.formats.internal.TextFile;
import io.dotclock.formats.internal.Tokens;
import io.dotclock.signal.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A line ROM as 1,536 raw bytes ({@code .bin}) or as text. A line of the text may start with an address and a colon,
 * and holds either hex words or cells between bars: {@code _} for RAM, a space for transparent, or a character.
 */
public final class LineRomFiles {
    private static final Pattern CELLS = Pattern.compile("([^|#/]*)\\|([^|]*)\\|(.*)");
    private static final char RAM = '_';

    private final TextFile file;
    private final ChipModel model;
    private final byte[] words = LineRom.of(new byte[0]).toBytes();
    private final BitSet written = new BitSet();
    private int address;

    private LineRomFiles(TextFile file, ChipModel model) {
        this.file = file;
        this.model = model;
    }

    public static LineRom read(Path path, ChipModel model) {
        if (isBinary(path)) {
            return readBinary(path);
        }
        try (TextFile file = TextFile.open(path)) {
            LineRomFiles reader = new LineRomFiles(file, model);
            for (String line = file.readLine(); line != null; line = file.readLine()) {
                reader.readLine(line);
            }
            if (reader.written.isEmpty()) {
                throw file.error("the file holds no line ROM words");
            }
            return LineRom.of(reader.words);
        }
    }

    /** The content of a file of that name. */
    public static byte[] toBytes(Path path, LineRom rom, ChipModel model) {
        if (isBinary(path)) {
            return rom.toBytes();
        }
        StringBuilder text = new StringBuilder(
                "# Line ROM for the " + model + ". Between the bars, _ is a RAM cell and a space is transparent.\n");
        byte[] bytes = rom.toBytes();
        for (int start = 0; start < LineRom.WORDS; start += ChipModel.COLUMNS) {
            StringBuilder cells = new StringBuilder();
            boolean spellable = true;
            for (int at = start; at < start + ChipModel.COLUMNS; at++) {
                int word = rom.word(at);
                char cell = word == LineRom.RAM_CELL ? RAM : word >= model.glyphs() - 1 ? ' ' : model.character(word);
                spellable &= wordFor(cell, model) == word;
                cells.append(cell);
            }
            String hex = HexFormat.ofDelimiter(" ").withUpperCase().formatHex(bytes, start, start + ChipModel.COLUMNS);
            text.append(String.format(Locale.ROOT, "%03X: %s\n", start, spellable ? "|" + cells + "|" : hex));
        }
        return text.toString().getBytes(UTF_8);
    }

    private static boolean isBinary(Path path) {
        return Set.of(".bin", ".rom").contains(FileNames.suffix(path));
    }

    private static LineRom readBinary(Path path) {
        try (InputStream in = Files.newInputStream(path)) {
            byte[] bytes = in.readNBytes(LineRom.WORDS + 1);
            if (bytes.length != LineRom.WORDS) {
                throw new BadInputException(
                        path + " has " + (bytes.length > LineRom.WORDS ? "too many" : "only " + bytes.length)
                                + " bytes; a line ROM has " + LineRom.WORDS);
            }
            return LineRom.of(bytes);
        } catch (IOException e) {
            throw FileErrors.cannotRead(path, e);
        }
    }

    /** Negative if the chip has no such cell. */
    private static int wordFor(char cell, ChipModel model) {
        if (cell == RAM || cell == ' ') {
            return cell == RAM ? LineRom.RAM_CELL : LineRom.BLANK;
        }
        char wanted = model.glyphs() == 128 ? cell : Character.toUpperCase(cell);
        return IntStream.range(0, model.glyphs())
                .filter(code -> model.character(code) == wanted && wanted != '\uFFFD' && wanted != '|')
                .findFirst()
                .orElse(-1);
    }

    private void readLine(String line) {
        Matcher bars = CELLS.matcher(line);
        if (!bars.matches()) {
            readWords(line);
            return;
        }
        readWords(bars.group(1));
        for (char cell : bars.group(2).toCharArray()) {
            int word = wordFor(cell, model);
            if (word < 0) {
                throw file.error("the " + model + " has no glyph for " + TextFile.quote(String.valueOf(cell))
                        + "; give its code in hex");
            }
            store(word);
        }
        readWords(bars.group(3));
    }

    private void readWords(String text) {
        for (String token : Tokens.split(Tokens.withoutComment(text).replaceAll("(?<!\\s)\\s*+:", ": "))) {
            boolean isAddress = token.endsWith(":");
            int value = Tokens.hex(isAddress ? token.substring(0, token.length() - 1) : token);
            if (value < 0 || value > (isAddress ? LineRom.WORDS - 1 : 0xFF)) {
                throw file.error(TextFile.quote(token)
                        + (isAddress ? " is not an address from 000 to 5FF" : " is not a hex word from 00 to FF"));
            }
            if (isAddress) {
                address = value;
            } else {
                store(value);
            }
        }
    }

    private void store(int word) {
        if (address >= LineRom.WORDS || written.get(address)) {
            throw file.error(String.format(
                    Locale.ROOT,
                    address >= LineRom.WORDS
                            ? "address %03X is past the end of the line ROM"
                            : "address %03X is given twice; is a row above too long?",
                    address));
        }
        written.set(address);
        words[address++] = (byte) word;
    }
}

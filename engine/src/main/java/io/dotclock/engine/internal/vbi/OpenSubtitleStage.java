package io.dotclock.engine.internal.vbi;

import io.dotclock.engine.internal.encode.Insert;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.internal.Aperture;
import io.dotclock.signal.internal.Line;
import io.dotclock.signal.internal.LineStage;
import io.dotclock.signal.internal.StandardParameters;
import io.dotclock.vbi.internal.subtitle.Subtitle;
import io.dotclock.vbi.internal.subtitle.SubtitleCursor;
import io.dotclock.vbi.internal.text.Glyphs;
import io.dotclock.vbi.internal.text.Word;
import java.util.List;
import java.util.stream.IntStream;

/** Draws subtitles into the picture, white in a black box, with a line of each field to a row of dots. */
final class OpenSubtitleStage implements LineStage {
    /** 36 characters and their box fill the safe area. */
    private static final double DOTS_PER_LINE = 700;

    /** Keeps the text out of the subcarrier's band. */
    private static final double EDGE_DOTS = 3;

    private static final double WHITE = 0.9;
    private static final int HALF_FIELD_MS = 9;

    private final SubtitleCursor cursor;
    private final Insert insert;
    private final Aperture aperture;
    private final BitPainter painter;
    private final double dotUs;
    private final double blackSyncDepths;
    private long field = -1;

    /** By the line of a field, from the first with text. */
    private byte[][] dots = new byte[0][];

    private int firstLine;

    OpenSubtitleStage(SubtitleCursor cursor, Insert insert, SignalInfo info) {
        this.insert = insert;
        StandardParameters spec = StandardParameters.of(info.standard());
        this.cursor = cursor;
        aperture = Aperture.of(spec);
        painter = BitPainter.of(DOTS_PER_LINE, WHITE, EDGE_DOTS, info);
        dotUs = spec.lineUs() / DOTS_PER_LINE;
        blackSyncDepths = spec.levels().blackMv() / spec.levels().syncMv();
    }

    @Override
    public void process(Line line) {
        if (line.field != field) {
            field = line.field;
            change();
        }
        int row = aperture.rowOf(line) / 2 - firstLine;
        if (line.locked && line.kind().hasPicture() && row >= 0 && row < dots.length) {
            draw(insert.open(line), dots[row]);
            insert.close(line);
            line.stillLook = null;
        }
    }

    private void draw(Line line, byte[] row) {
        double widthUs = row.length * dotUs;
        double leftUs = aperture.leftUs() + (aperture.widthUs() - widthUs) / 2;
        double left = painter.sampleAt(line, leftUs - Glyphs.WIDTH / 2.0 * dotUs);
        double right = painter.sampleAt(line, leftUs + widthUs + Glyphs.WIDTH / 2.0 * dotUs);
        double edge = painter.sampleAt(line, EDGE_DOTS * dotUs) - painter.sampleAt(line, 0);
        fade(line.video, line.blankingLevel + (int) Math.round(blackSyncDepths * line.syncDepth), left, right, edge);
        if (line.chroma != null) {
            fade(line.chroma, 0, left, right, edge);
        }
        painter.add(line, leftUs, row);
    }

    private void change() {
        Subtitle next = cursor.next();
        if (next != null && cursor.isNextDue(HALF_FIELD_MS)) {
            cursor.take(0);
            dots = next.rows().stream()
                    .flatMap(row -> IntStream.range(0, Glyphs.HEIGHT).mapToObj(y -> dotsOf(row, y)))
                    .toArray(byte[][]::new);
            int margin = (int) (Aperture.SAFE_MARGIN * aperture.rows() / 2);
            firstLine = next.top() ? margin : aperture.rows() / 2 - margin - dots.length;
        } else if (dots.length > 0 && cursor.isShownOver(HALF_FIELD_MS)) {
            dots = new byte[0][];
        }
    }

    private static byte[] dotsOf(List<Word> words, int y) {
        byte[] dots = new byte[Glyphs.WIDTH * Word.textOf(words).length()];
        int at = 0;
        for (Word word : words) {
            for (int i = 0; i < word.text().length(); i++) {
                int glyph = Glyphs.row(word.text().charAt(i), y, word.italic());
                for (int x = 0; x < Glyphs.WIDTH; x++) {
                    dots[at++] = (byte) (glyph >> x & 1);
                }
            }
            at += Glyphs.WIDTH;
        }
        return dots;
    }

    /** Brings the samples between two places to a level, over a smooth edge. */
    private static void fade(short[] samples, int level, double left, double right, double edge) {
        for (int n = (int) Math.ceil(left); n < Math.min(right, samples.length); n++) {
            double depth = Math.min(1, Math.min(n - left, right - n) / edge);
            samples[n] = (short) (samples[n] + (level - samples[n]) * depth * depth * (3 - 2 * depth));
        }
    }
}

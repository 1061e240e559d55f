package io.dotclock.vbi.internal.caption;

import io.dotclock.signal.internal.text.StandIns;
import io.dotclock.vbi.internal.subtitle.Subtitle;
import io.dotclock.vbi.internal.text.Word;
import java.util.ArrayList;
import java.util.List;

/** The pairs that load a subtitle, centred, into a decoder's hidden memory. Each command is there once. */
final class PopOn {
    private final List<Integer> pairs = new ArrayList<>(List.of(CaptionCodes.POP_ON, CaptionCodes.ERASE_HIDDEN));

    private PopOn() {}

    static List<Integer> of(Subtitle subtitle) {
        PopOn caption = new PopOn();
        for (int i = 0; i < subtitle.rows().size(); i++) {
            caption.addRow(
                    subtitle.rows().get(i),
                    (subtitle.top() ? 0 : CaptionCodes.ROWS - subtitle.rows().size()) + i);
        }
        return caption.pairs;
    }

    private void addRow(List<Word> words, int row) {
        int style = styleOf(words.get(0));
        // A position code gives a style or an indent. To have both costs the cell before the text.
        int column = (CaptionCodes.COLUMNS - Word.textOf(words).length()) / 2 - (style == 0 ? 0 : 1);
        pairs.add(CaptionCodes.ROW_CODES.get(row) + (column < 0 ? style : CaptionCodes.INDENT + column / 4 * 2));
        if (column % 4 > 0) {
            pairs.add(CaptionCodes.TAB + column % 4);
        }
        for (int i = 0; i < words.size(); i++) {
            if (i == 0 ? style != 0 && column >= 0 : styleOf(words.get(i)) != styleOf(words.get(i - 1))) {
                pairs.add(CaptionCodes.MID_ROW + styleOf(words.get(i)));
            } else if (i > 0) {
                addBasic(' ');
            }
            words.get(i).text().codePoints().forEach(this::add);
        }
    }

    private void add(int character) {
        int code = CaptionCodes.codeOf(character);
        if (CaptionCodes.isExtended(code)) {
            addBasic(StandIns.of(character)
                    .codePoints()
                    .map(CaptionCodes::codeOf)
                    .filter(plain -> plain >= 0 && plain < 0x80)
                    .findFirst()
                    .orElse('-'));
        }
        if (code < 0x80) {
            addBasic(code);
        } else {
            pairs.add(code);
        }
    }

    private void addBasic(int code) {
        int last = pairs.get(pairs.size() - 1);
        if ((last & 0xFF) == 0) {
            pairs.set(pairs.size() - 1, last | code);
        } else {
            pairs.add(code << 8);
        }
    }

    private static int styleOf(Word word) {
        return word.italic() ? CaptionCodes.ITALICS : 2 * Math.max(0, CaptionCodes.COLOURS.indexOf(word.colour()));
    }
}

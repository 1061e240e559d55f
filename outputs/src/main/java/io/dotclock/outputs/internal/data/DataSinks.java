package io.dotclock.outputs.internal.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.dotclock.formats.FileKind;
import io.dotclock.formats.internal.FileNames;
import io.dotclock.formats.internal.subtitle.Cues;
import io.dotclock.formats.internal.subtitle.Scc;
import io.dotclock.receiver.internal.LineSink;
import io.dotclock.receiver.internal.data.DataSlicer;
import io.dotclock.receiver.internal.data.SubtitleSlicer;
import io.dotclock.receiver.internal.data.TeletextSlicer;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Notice.Setting;
import io.dotclock.signal.internal.Line;
import io.dotclock.vbi.internal.Waveform;
import io.dotclock.vbi.internal.caption.CaptionCodes;
import io.dotclock.vbi.internal.subtitle.ScreenLog;
import io.dotclock.vbi.internal.teletext.Packets;
import io.dotclock.vbi.internal.text.TextGrid;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What fills each kind of data file. */
public final class DataSinks {
    private DataSinks() {}

    /** {@code page} is null unless one is asked for. */
    public static LineSink of(Path path, @Nullable Integer page, DataFile file) {
        String suffix = FileKind.isStandardStream(path) ? ".txt" : FileNames.suffix(path);
        if (suffix.equals(".srt")) {
            return new Srt(file, page);
        } else if (page != null && suffix.matches("\\.(txt|png)")) {
            return new PageSink(file, page, suffix.equals(".png"));
        } else if (page == null && suffix.matches("\\.(t42|scc)")) {
            return suffix.equals(".t42") ? new T42(file) : new Captions(file);
        }
        throw new BadInputException(
                page == null
                        ? path + " cannot hold data; name it .t42, .srt or .scc, or give " + Setting.PAGE.mention()
                        : path + " cannot hold a teletext page; name it .txt, .png or .srt");
    }

    private static final class T42 extends DataSlicer {
        private final DataFile file;

        T42(DataFile file) {
            super(Waveform.TELETEXT);
            this.file = file;
        }

        @Override
        protected void teletext(Line line, byte[] bytes, TeletextSlicer slicer) {
            file.add(bytes);
        }

        @Override
        public boolean wantsMore(long samples) {
            return file.isOpen();
        }

        @Override
        public void finish() {
            file.requireAny("no teletext", Waveform.TELETEXT);
        }
    }

    private static final class Srt extends SubtitleSlicer {
        private final DataFile file;
        private final ScreenLog log;
        private final @Nullable Integer page;

        Srt(DataFile file, @Nullable Integer page) {
            super(page);
            this.file = file;
            this.page = page;
            log = new ScreenLog(
                    subtitle -> file.add(Cues.format(file.count() + 1, subtitle).getBytes(UTF_8)));
        }

        @Override
        protected void show(TextGrid screen) {
            log.show(screen, nowMs());
        }

        @Override
        public boolean wantsMore(long samples) {
            return file.isOpen();
        }

        @Override
        public void finish() {
            log.clear(nowMs());
            file.requireAny(
                    page != null
                            ? "no text on teletext page " + Packets.nameOf(page)
                            : "no captions and no teletext subtitles",
                    linesPerFrame() == 625 ? Waveform.TELETEXT : Waveform.CAPTIONS);
        }
    }

    /** The first field's. A line of the file runs for as long as every frame has a pair. */
    private static final class Captions extends DataSlicer {
        private final DataFile file;
        private long nextFrame = -1;
        private int lastPair;
        private boolean sawIdle;

        Captions(DataFile file) {
            super(Waveform.CAPTIONS);
            this.file = file;
        }

        @Override
        protected void captions(Line line, int pair) {
            sawIdle |= pair == CaptionCodes.IDLE;
            if (line.frame.fieldOf(line.number) == 0 && pair != CaptionCodes.IDLE) {
                long frame = Math.max(nextFrame, Math.round(nowMs() / Scc.FRAME_MS - 0.25));
                // Readers take a line's time for all of it, so a caption appears or goes on a line of its own.
                boolean shows = CaptionCodes.changesScreen(pair) && pair != lastPair;
                file.add(((file.count() == 0 ? Scc.HEADING : "")
                                + (frame == nextFrame && !shows ? " " : Scc.startOfLine(frame))
                                + String.format(Locale.ROOT, "%04x", pair))
                        .getBytes(UTF_8));
                nextFrame = frame + 1;
                lastPair = pair;
            }
        }

        @Override
        public boolean wantsMore(long samples) {
            return file.isOpen();
        }

        @Override
        public void finish() {
            file.requireAny(
                    sawIdle ? "a caption line, but nothing on it in its first field" : "no captions on line 21",
                    Waveform.CAPTIONS);
            file.append("\n\n".getBytes(UTF_8));
        }
    }
}

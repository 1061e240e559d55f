package io.dotclock.outputs.internal.view;

import io.dotclock.outputs.internal.tube.PictureControls;
import io.dotclock.receiver.internal.RawField;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.internal.Line;
import org.jspecify.annotations.Nullable;

/** All that the user has set in the window. */
final class ViewerState {
    private static final long NOTICE_NANOS = 2_500_000_000L;

    final PictureControls controls;
    final SignalInfo info;
    final TextDecoder text = new TextDecoder();
    boolean help;
    boolean waveform;
    boolean vectorscope;

    /** The line that the instruments show, or 0 for all. */
    int line;

    /** The text for the chip, while it is being typed. */
    @Nullable
    String typing;

    boolean screenshotWanted;
    boolean quit;

    private String notice = "";
    private long noticeEndNanos;

    ViewerState(PictureControls controls, SignalInfo info) {
        this.controls = controls;
        this.info = info;
    }

    /** Shows a line for a moment. */
    void tell(String line) {
        notice = line;
        noticeEndNanos = System.nanoTime() + NOTICE_NANOS;
    }

    String notice() {
        return notice;
    }

    /** Returns whether the notice has just gone. */
    boolean expireNotice() {
        boolean over = !notice.isEmpty() && System.nanoTime() - noticeEndNanos > 0;
        notice = over ? "" : notice;
        return over;
    }

    /** Whether the instruments show a row. Of all lines they take a spread, since they are drawn anew for every picture. */
    boolean selects(RawField field, int row) {
        Line received = field.line(row);
        return received != null && (line == 0 ? row % 13 == 6 && row > 20 : received.number == line);
    }

    String lineName() {
        return line == 0 ? "all lines" : "line " + line;
    }
}

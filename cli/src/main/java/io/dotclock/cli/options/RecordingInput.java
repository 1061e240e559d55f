package io.dotclock.cli.options;

import io.dotclock.cli.terminal.Messages;
import io.dotclock.cli.terminal.Wording;
import io.dotclock.formats.Recording;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Notice;
import org.jspecify.annotations.Nullable;

/** Opens a recording, and words what there is to say about it. */
public final class RecordingInput {
    private RecordingInput() {}

    /** Its notices go to {@code messages}.
     *
     * @param prefix what comes before {@code rate} and {@code format} in the options that describe it
     * @param withoutVideo what is done with it if it has no video, such as {@code converting}; null to say nothing
     */
    public static Recording open(
            Recording.Builder recording, String prefix, @Nullable String withoutVideo, Messages messages) {
        try {
            return recording
                    .notices(notice -> {
                        if (notice.kind() != Notice.Kind.NO_VIDEO) {
                            messages.say(Wording.of(notice, prefix));
                        } else if (withoutVideo != null) {
                            messages.say(notice.message() + "; " + withoutVideo + " it all the same");
                        }
                    })
                    .open();
        } catch (BadInputException e) {
            throw new BadInputException(Wording.of(e.notice(), prefix), e);
        }
    }
}

package io.dotclock.formats.internal.signal;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.GainReference;
import io.dotclock.formats.SampleFormat;
import io.dotclock.formats.internal.scope.ScopeCapture;
import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.Notices;
import org.jspecify.annotations.Nullable;

/** What the user says about a recording. */
public final class RecordingOptions {
    public @Nullable Ratio rateHz;

    /** Whether {@link #rateHz} counts only if the file states none. */
    public boolean headerFirst;

    public @Nullable Standard standard;

    /** For bare samples whose name does not tell theirs. */
    public SampleFormat format = SampleFormat.S16;

    /** If not, it is told from the samples. */
    public boolean formatGiven;

    public GainReference gainReference = GainReference.AUTO;

    /** The name or number of a column of an oscilloscope's export; null for the first with lines in it. */
    public @Nullable String scopeChannel;

    /** What such a file held, kept since it takes long to parse. */
    @Nullable
    ScopeCapture capture;

    /** Whether bare samples are luma and chroma in turns. */
    public boolean interleavedYc;

    public boolean loop;

    /** If not, samples alone will do, provided that their rate is known. */
    public boolean needsVideo = true;

    /** Whether a few lines count as video. */
    public boolean acceptsFragment;

    public Notices notices = Notices.NONE;

    /** The rate that counts, of this one and the file's own. */
    @Nullable
    Ratio statedHz(@Nullable Ratio claimedHz) {
        return rateHz == null || (headerFirst && claimedHz != null) ? claimedHz : rateHz;
    }
}

package io.dotclock.formats.internal.signal;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.FileKind;
import io.dotclock.formats.SampleFormat;
import io.dotclock.formats.internal.Inputs;
import io.dotclock.formats.internal.samples.KnownRates;
import io.dotclock.formats.internal.samples.StoredSamples;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Channel;
import io.dotclock.signal.Notice;
import io.dotclock.signal.Notice.Setting;
import io.dotclock.signal.Scale;
import io.dotclock.signal.SignalInfo;
import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.Notices;
import io.dotclock.signal.internal.Rates;
import io.dotclock.signal.internal.lock.Acquired;
import io.dotclock.signal.internal.lock.DetectedFormat;
import io.dotclock.signal.internal.lock.FormatSurvey;
import io.dotclock.signal.internal.lock.Subcarrier;
import io.dotclock.transmission.internal.tuner.Demodulator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a recording is. What is measured goes before what the user or the file claims.
 *
 * @param acquired null if no video was found
 */
record RecordingIdentity(SignalInfo info, @Nullable Acquired acquired, boolean rateInferred) {
    /** Looks for video at the start of the file, and tells the user what came of it, after the reader's remarks. */
    static RecordingIdentity of(Path path, RewindableRecording file, RecordingOptions options, List<String> remarks)
            throws IOException {
        String name = Inputs.nameOf(path);
        StoredSamples claims = file.recording();
        Demodulator rf = claims.demodulator();
        Ratio statedHz = rf != null ? rf.rateHz() : options.statedHz(claims.rateHz());
        Standard stated = options.standard != null ? options.standard : claims.standard();
        VideoSearch search = VideoSearch.of(
                file, new FormatSurvey.Hints(stated, options.standard != null, statedHz), options.acceptsFragment);
        DetectedFormat found =
                search.acquired() == null ? null : search.acquired().format();
        boolean inferred = found != null && (statedHz == null || !found.agreesWith(statedHz));
        Ratio rateHz = found != null && inferred ? inferRateHz(found) : statedHz;
        // Samples of another size still show lines, at half or twice the rate, so a wrong format can pass for an
        // unknown rate.
        SampleFormat doubtful = search.samples() > 0
                        && (inferred
                                || found == null
                                || (!options.formatGiven && claims.assumedFormat() != SampleFormat.S16))
                ? claims.assumedFormat()
                : null;
        String doubt = doubtful == null
                ? ""
                : "its samples are taken as " + doubtful.name().toLowerCase(Locale.ROOT) + " (see "
                        + Setting.SAMPLE_FORMAT.mention() + ")";
        String noVideo = (rf == null && claims.iq() != null
                        ? "found no television channel and no video in "
                        : "found no video in ")
                + name + ": " + search.failure(rateHz);
        if (rateHz == null || search.samples() == 0 || (options.needsVideo && found == null)) {
            throw new BadInputException(
                    FileKind.of(path).isPicture()
                            ? path + " is a picture or a video, not a signal; " + Setting.MEDIA_INPUT.mention()
                                    + " makes one of it"
                            : noVideo
                                    + (doubt.isEmpty() ? "" : "; " + doubt)
                                    + (options.needsVideo
                                            ? ""
                                            : "; to use it all the same, give its rate with "
                                                    + Setting.RATE.mention()));
        }
        if (found != null && inferred && found.subcarrier().basis() == Subcarrier.Basis.DOUBTFUL) {
            throw new BadInputException(name
                    + " has lines of another length than the standard's, so its colours cannot be told without its sample rate; give that with "
                    + Setting.RATE.mention());
        }
        SignalInfo info = new SignalInfo(
                found != null ? found.standard() : Objects.requireNonNullElse(stated, Standard.PAL),
                rateHz,
                search.channels() == 2 ? List.of(Channel.LUMA, Channel.CHROMA) : List.of(Channel.COMPOSITE),
                file.scales.subList(0, search.channels()));

        Notices notices = options.notices;
        remarks.forEach(remark -> notices.say(Notice.Kind.DAMAGED, remark));
        if (rf != null) {
            RfReader.describe(name, claims, rf.tuning, options.statedHz(claims.rateHz()), notices);
        }
        sayIfRescaled(name, info.scales().get(0), notices);
        if (search.channels() < claims.channels()) {
            notices.say(
                    Notice.Kind.ALTERED,
                    name + " has a burst of its own, so it is taken as composite and the second channel is left out");
        }
        if (inferred) {
            String why = statedHz == null
                    ? "no rate is given"
                    : String.format(Locale.ROOT, "a rate of %.0f does not fit its lines", statedHz.toDouble());
            notices.say(
                    Notice.Kind.ASSUMED,
                    String.format(
                            Locale.ROOT,
                            "%s: %s; inferred %.0f samples a second from the %s",
                            name,
                            why,
                            rateHz.toDouble(),
                            found != null && found.subcarrier().basis() == Subcarrier.Basis.BURSTS
                                    ? "burst"
                                    : "line period"));
        }
        if (!doubt.isEmpty()) {
            notices.say(
                    Notice.Kind.ASSUMED,
                    name + ": " + doubt
                            + (mayBeRf(found, options) ? "; if it is RF, give its I/Q format, such as cs16" : ""));
        }
        notices.accept(
                found == null
                        ? new Notice(Notice.Kind.NO_VIDEO, noVideo)
                        : new Notice(Notice.Kind.DETECTED, name + ": " + describe(found, info)));
        return new RecordingIdentity(
                info,
                search.acquired() == null
                        ? null
                        : Oddities.settle(
                                name,
                                search.acquired(),
                                claims.origin().at(rateHz),
                                Recordings.isCorrected(path) || Recordings.isFlac(path) || rf != null
                                        ? null
                                        : info.scales().get(0),
                                options),
                inferred || (rf != null && !rf.tuning.rateHz().equals(options.statedHz(claims.rateHz()))));
    }

    private static Ratio inferRateHz(DetectedFormat found) {
        Ratio inferred = KnownRates.nearest(found.likelyRateHz(), 20e-6 * found.likelyRateHz());
        return inferred.compareTo(Rates.MAX_HZ) > 0 ? Rates.MAX_HZ : inferred;
    }

    private static void sayIfRescaled(String name, Scale scale, Notices notices) {
        if (!scale.equals(Scale.STANDARD)) {
            notices.say(
                    Notice.Kind.ALTERED,
                    String.format(
                            Locale.ROOT,
                            "%s does not suit the range of 1 V either way; .f32 targets keep its volts, and others get (volts - %.4g) x %s",
                            name,
                            scale.voltsAtZero(),
                            (float) (Scale.STANDARD.voltsPerCode() / scale.voltsPerCode())));
        }
    }

    private static String describe(DetectedFormat found, SignalInfo info) {
        return (found.colour() ? found.standard() : found.lines().linesPerFrame() + " lines with no burst")
                + (info.separateYc() ? ", Y/C" : "")
                + (found.lines().fragment()
                        ? ", less than a field"
                        : found.frame().interlaced() ? "" : ", progressive")
                + (found.lines().sign() < 0 ? ", inverted" : "")
                + ", " + Rates.inWords(info.rateHz().toDouble());
    }

    /** I and Q, read in turn as one signal, show the lines of the vision carrier but no colour. */
    private static boolean mayBeRf(@Nullable DetectedFormat found, RecordingOptions options) {
        return found != null && !found.colour() && !options.formatGiven;
    }
}

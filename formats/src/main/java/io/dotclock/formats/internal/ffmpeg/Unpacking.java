package io.dotclock.formats.internal.ffmpeg;

import io.dotclock.dsp.Ratio;
import io.dotclock.formats.internal.clip.Clip;
import io.dotclock.formats.internal.clip.ClipOptions;
import io.dotclock.formats.internal.clip.Flicks;
import io.dotclock.formats.internal.clip.Frame;
import io.dotclock.formats.internal.clip.FrameLayout;
import io.dotclock.formats.internal.clip.ToneMap;
import io.dotclock.formats.internal.nut.NutReader;
import io.dotclock.formats.internal.sound.Leveller;
import io.dotclock.picture.MovieFormat;
import io.dotclock.signal.internal.sound.SoundSource;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Puts what one run of ffmpeg sends into a clip, after whatever is there, with its sound in step. */
final class Unpacking {
    /** Times in milliseconds are this far from those of an even rate. */
    private static final long JITTER_FLICKS = Flicks.ofSeconds(0.002);

    /** Where a file's times jump, sound follows the picture if that has been moved by more than this. */
    private static final long MAX_SKEW_FLICKS = Flicks.ofSeconds(0.004);

    private record Sound(long flicks, short[] samples) {}

    private final Child child;
    private final Probe probe;
    private final Decoding decoding;
    private final ClipOptions options;
    private final Clip clip;
    private final Leveller leveller;

    /** Null where each frame keeps its own time. */
    private final @Nullable Ratio rateHz;

    private final long clipStartFlicks;
    private final boolean steady;
    private final boolean discontinuous;
    private final List<Sound> early = new ArrayList<>();
    private long frames;

    /** The time in ffmpeg's count at which this part of the clip starts. */
    private long originFlicks;

    private long skewFlicks;
    private @Nullable FrameTags tags;
    private @Nullable FrameLayout layout;
    private @Nullable ToneMap toneMap;
    private byte[] hdr = new byte[0];
    private boolean fillsGap;
    private long lastChecksum;

    Unpacking(
            Child child,
            Probe probe,
            Decoding decoding,
            @Nullable Ratio rateHz,
            Leveller leveller,
            ClipOptions options,
            Clip clip) {
        this.child = child;
        this.probe = probe;
        this.decoding = decoding;
        this.rateHz = rateHz;
        this.leveller = leveller;
        this.options = options;
        this.clip = clip;
        clipStartFlicks = clip.endFlicks();
        steady = probe.steadyRateHz() != null;
        discontinuous = probe.isDiscontinuous();
    }

    long frames() {
        return frames;
    }

    /** Returns false, with nothing put into the clip, if the frames come at another rate than was asked for. */
    boolean run() throws IOException {
        for (NutReader.Packet packet = child.next(); packet != null; packet = child.next()) {
            byte[] bytes = !packet.video()
                    ? new byte[packet.bytes()]
                    : toneMap == null
                            ? clip.buffer(packet.bytes())
                            : hdr.length == packet.bytes() ? hdr : new byte[packet.bytes()];
            if (!child.packets.read(bytes)) {
                break;
            }
            if (!packet.video()) {
                takeSound(packet.flicks(), bytes);
            } else if (!takeFrame(packet.flicks(), bytes)) {
                return false;
            }
        }
        return true;
    }

    private void takeSound(long flicks, byte[] bytes) {
        short[] samples = new short[bytes.length / Short.BYTES];
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer().get(samples);
        leveller.level(samples, samples.length / SoundSource.CHANNELS);
        if (frames == 0) {
            early.add(new Sound(flicks, samples));
        } else {
            put(new Sound(flicks, samples));
        }
    }

    private void put(Sound sound) {
        clip.putSound(Flicks.toSoundFrames(clipStartFlicks + sound.flicks + skewFlicks - originFlicks), sound.samples);
    }

    private boolean takeFrame(long flicks, byte[] bytes) throws IOException {
        FrameTags now = child.log.tagsAt(flicks);
        if (now == null) {
            throw new IOException("ffmpeg does not describe its frames; is something hiding its messages?");
        }
        if (frames == 0 && rateHz != null && !decoding.still() && !rateHz.equals(now.rateHz())) {
            return false;
        }
        if (layout == null || !now.equals(tags)) {
            toneMap = tags != null && tags.colours().equals(now.colours()) ? toneMap : now.toneMap();
            layout = now.layout(
                    probe,
                    options.corrections().matrix(),
                    decoding.still() ? null : rateHz != null ? rateHz : now.likelyRateHz());
            tags = now;
        }
        Ratio frameRateHz = layout.format().frameRateHz();
        if (layout.bytes() != bytes.length) {
            throw new IOException("ffmpeg sends a frame of another size than it states");
        }
        Frame frame = frameRateHz == null
                ? new Frame(layout, bytes, 0, options.stillFlicks())
                : timed(layout, bytes, flicks, frameRateHz);
        if (frames++ == 0) {
            child.ffmpeg.noteDescendants();
            if (child.packets.hasSound()) {
                clip.expectSound();
            }
            early.forEach(this::put);
            early.clear();
        }
        boolean repeat = isInterlacedRepeat(frame);
        Frame shown = toneMap == null ? frame : mapped(frame, toneMap);
        clip.put(repeat ? shown.held() : shown);
        return true;
    }

    /** ffmpeg fills a gap by repeating a frame, whose first field would then step back in time. */
    private boolean isInterlacedRepeat(Frame frame) {
        if (options.corrections().apply(frame.format()).scan() == MovieFormat.Scan.PROGRESSIVE) {
            return false;
        }
        CRC32 checksum = new CRC32();
        checksum.update(frame.bytes());
        boolean same = checksum.getValue() == lastChecksum;
        lastChecksum = checksum.getValue();
        return fillsGap && same;
    }

    private Frame timed(FrameLayout shape, byte[] bytes, long flicks, Ratio frameRateHz) {
        long frameFlicks = Flicks.of(1, frameRateHz);
        if (frames == 0) {
            originFlicks = origin(flicks, frameRateHz);
        }
        if (rateHz == null) {
            long start = clipStartFlicks + flicks - originFlicks;
            start = Math.abs(start - clip.endFlicks()) < JITTER_FLICKS ? clip.endFlicks() : start;
            return new Frame(shape, bytes, start, start + frameFlicks);
        }
        OptionalLong moved = child.log.shiftAt(flicks, frameFlicks);
        fillsGap = frames > 0 && moved.isEmpty();
        long shift = moved.orElse(skewFlicks);
        if (steady && (frames == 0 || (discontinuous && Math.abs(shift - skewFlicks) > MAX_SKEW_FLICKS))) {
            skewFlicks = shift;
        }
        long number = Math.round(Flicks.toSeconds(flicks - originFlicks) * frameRateHz.toDouble());
        return new Frame(shape, bytes, Flicks.of(number, frameRateHz), Flicks.of(number + 1, frameRateHz));
    }

    /** A file's picture may start after its sound, and is then held. The result does not depend on whether sound is wanted. */
    private long origin(long firstFlicks, Ratio frameRateHz) {
        if (rateHz == null || decoding.runsUp() || probe.hasOneStream()) {
            return firstFlicks;
        }
        Integer track = decoding.soundTrack();
        double leadSeconds = track != null && discontinuous ? probe.leadSeconds(track) : 0;
        return Math.min(firstFlicks, Flicks.of(Math.round(leadSeconds * frameRateHz.toDouble()), frameRateHz));
    }

    private Frame mapped(Frame frame, ToneMap map) throws IOException {
        hdr = frame.bytes();
        FrameLayout mapped = ToneMap.resultOf(frame.format());
        byte[] bytes = clip.buffer(mapped.bytes());
        map.apply(frame, bytes);
        return new Frame(mapped, bytes, frame.startFlicks(), frame.endFlicks());
    }
}

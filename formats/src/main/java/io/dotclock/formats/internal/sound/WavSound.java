package io.dotclock.formats.internal.sound;

import io.dotclock.dsp.Ratio;
import io.dotclock.dsp.internal.Fixed;
import io.dotclock.dsp.internal.Resampler;
import io.dotclock.formats.internal.samples.SampleType;
import io.dotclock.formats.internal.wav.WavReader;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.internal.sound.SoundSource;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The sound in a WAV file, mixed down to stereo and resampled. */
public final class WavSound implements SoundReader {
    private static final int MIN_RATE_HZ = 1000;
    private static final int MAX_RATE_HZ = 768_000;
    private static final int BLOCK_FRAMES = 4096;
    private static final double HALF_POWER = Math.sqrt(0.5);

    /** By the bits of the channel mask, each speaker's side: left, right, centre, or none for the bass. */
    private static final String SIDES = "LRC-LRLRCLRCLCRLCR";

    /** By the number of channels, for files that state none. */
    private static final int[] USUAL_MASKS = {0, 0x4, 0x3, 0x7, 0x33, 0x37, 0x3F, 0x70F, 0x63F};

    private final InputStream in;
    private final WavReader.Pcm pcm;
    private final double[][] shares;
    private final List<Resampler> resamplers;
    private final short[][] block = new short[SoundSource.CHANNELS][BLOCK_FRAMES];
    private long bytesLeft;
    private boolean ended;

    /** The stream is this reader's to close. */
    public WavSound(Path path, InputStream in) throws IOException {
        this.in = in;
        pcm = WavReader.openPcm(path, in);
        if (pcm.rateHz() < MIN_RATE_HZ || pcm.rateHz() > MAX_RATE_HZ) {
            throw new BadInputException(
                    path + " has " + pcm.rateHz() + " samples a second, so it is no sound; is it a video signal?");
        }
        bytesLeft = pcm.bytes();
        shares = shares(pcm.types().size(), pcm.channelMask());
        resamplers = Stream.generate(() -> new Resampler(new Ratio(pcm.rateHz(), SoundSource.RATE_HZ)))
                .limit(pcm.rateHz() == SoundSource.RATE_HZ ? 0 : SoundSource.CHANNELS)
                .toList();
    }

    @Override
    public int read(short[] into, int frames) throws IOException {
        int done = 0;
        for (int got = 1; done < frames && got > 0; done += got) {
            int wanted = Math.min(BLOCK_FRAMES, frames - done);
            got = resamplers.isEmpty() ? mix(wanted) : resample(wanted);
            for (int i = 0; i < SoundSource.CHANNELS * got; i++) {
                into[SoundSource.CHANNELS * done + i] = block[i % SoundSource.CHANNELS][i / SoundSource.CHANNELS];
            }
        }
        return done;
    }

    @Override
    public List<String> remarks() {
        return pcm.remarks();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private int resample(int wanted) throws IOException {
        while (true) {
            int got = 0;
            for (int side = 0; side < SoundSource.CHANNELS; side++) {
                got = resamplers.get(side).read(block[side], 0, wanted);
            }
            if (got > 0 || ended) {
                return got;
            }
            int mixed = mix(BLOCK_FRAMES);
            ended = mixed == 0;
            for (int side = 0; side < SoundSource.CHANNELS; side++) {
                if (ended) {
                    resamplers.get(side).finish();
                } else {
                    resamplers.get(side).write(block[side], mixed);
                }
            }
        }
    }

    private int mix(int wanted) throws IOException {
        SampleType type = pcm.types().get(0);
        int frameBytes = pcm.types().size() * type.bytes();
        ByteBuffer bytes = ByteBuffer.wrap(in.readNBytes((int) Math.min(bytesLeft, (long) wanted * frameBytes)))
                .order(type.order());
        bytesLeft -= bytes.limit();
        double span = Math.pow(2, Byte.SIZE * type.bytes());
        double zero = type.kind() == SampleType.Kind.UNSIGNED ? span / 2 : 0;
        double gain = type.kind() == SampleType.Kind.FLOAT ? 0x1p15 : 0x1p16 / span;
        int frames = bytes.limit() / frameBytes;
        for (int side = 0; side < SoundSource.CHANNELS; side++) {
            for (int i = 0; i < frames; i++) {
                double sum = 0;
                for (int channel = 0; channel < shares[side].length; channel++) {
                    sum += shares[side][channel] * (type.stored(bytes, i * frameBytes + channel * type.bytes()) - zero);
                }
                block[side][i] = Fixed.saturate((int) Math.rint(gain * sum));
            }
        }
        return frames;
    }

    /** As ITU-R BS.775 mixes down, and then so much quieter that nothing can clip. */
    private static double[][] shares(int channels, int statedMask) {
        int mask = channels > 2 && Integer.bitCount(statedMask) == channels
                ? statedMask
                : channels < USUAL_MASKS.length ? USUAL_MASKS[channels] : -1;
        double[][] shares = new double[SoundSource.CHANNELS][channels];
        for (int channel = 0; channel < channels; channel++, mask &= mask - 1) {
            int speaker = Integer.numberOfTrailingZeros(mask);
            char side = speaker < SIDES.length() ? SIDES.charAt(speaker) : 'C';
            double share = speaker < 2 ? 1 : HALF_POWER;
            shares[0][channel] = side == 'L' || side == 'C' ? share : 0;
            shares[1][channel] = side == 'R' || side == 'C' ? share : 0;
        }
        double most = Math.max(
                Arrays.stream(shares[0]).sum(), Arrays.stream(shares[1]).sum());
        return Arrays.stream(shares)
                .map(side -> Arrays.stream(side).map(share -> share / most).toArray())
                .toArray(double[][]::new);
    }
}

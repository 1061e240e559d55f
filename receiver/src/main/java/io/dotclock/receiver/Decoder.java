package io.dotclock.receiver;

import io.dotclock.receiver.internal.FrameDecoder;
import io.dotclock.receiver.internal.Receiver;
import io.dotclock.receiver.internal.YuvFrame;
import io.dotclock.signal.Signal;
import io.dotclock.signal.internal.Pump;
import io.dotclock.signal.internal.Rates;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;

/**
 * Decodes a signal to pictures, in constant memory. It finds sync and burst in the samples, as a television does.
 *
 * <pre>{@code
 * Decoder decoder = Decoder.builder(signal).separation(Separation.COMB).build();
 * for (Optional<Picture> next = decoder.next(); next.isPresent(); next = decoder.next()) { ... }
 * }</pre>
 */
public final class Decoder {
    private final Signal signal;
    private final short[][] block;
    private final Queue<Picture> ready = new ArrayDeque<>();
    private final Receiver receiver;
    private boolean ended;

    private Decoder(Signal signal, Separation separation) {
        this.signal = signal;
        block = new short[signal.info().channels().size()][Pump.MAX_BLOCK];
        receiver = Receiver.of(signal, List.of(new FrameDecoder(separation) {
            @Override
            protected boolean wants(long frame, long firstSample) {
                return true;
            }

            @Override
            protected void show(YuvFrame picture, boolean whole) {
                ready.add(new Picture(picture, counter.frames() - 1, whole));
            }

            @Override
            public void finish() {
                showLoneField();
            }
        }));
    }

    /** The decoder reads the signal from where it stands. */
    public static Builder builder(Signal signal) {
        return new Builder(signal);
    }

    /** Reads as much of the signal as the next picture needs. Empty at the end. */
    public Optional<Picture> next() {
        while (ready.isEmpty() && !ended) {
            int count = signal.read(block, Pump.MAX_BLOCK);
            receiver.write(block, count);
            if (count < Pump.MAX_BLOCK) {
                ended = true;
                try {
                    receiver.finish();
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        }
        return Optional.ofNullable(ready.poll());
    }

    /** By default luma and chroma are parted as most sets do it, and no picture waits for later ones. */
    public static final class Builder {
        private final Signal signal;
        private Separation separation = Separation.AUTO;

        private Builder(Signal signal) {
            this.signal = signal;
        }

        public Builder separation(Separation separation) {
            this.separation = separation;
            return this;
        }

        /**
         * Makes the decoder.
         *
         * @throws io.dotclock.signal.BadInputException if the signal's rate is too low for a picture
         */
        public Decoder build() {
            Rates.requirePicture(signal.info().rateHz(), "the signal");
            return new Decoder(signal, separation);
        }
    }
}

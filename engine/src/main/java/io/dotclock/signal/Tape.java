package io.dotclock.signal;

import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalDouble;

/** A video recorder and the tape in it. It is immutable: each {@code with} returns another. */
public final class Tape {
    /** A machine at one speed. */
    public enum Format {
        VHS,
        VHS_LP,
        VHS_EP,
        SVHS,
        BETAMAX,
        VIDEO8
    }

    public enum Mode {
        PLAY(1),
        PAUSE(0),
        SEARCH(5);

        private final int speed;

        Mode(int speed) {
            this.speed = speed;
        }

        /** In times the speed of recording. */
        public int speed() {
            return speed;
        }
    }

    /** What can be set. Each has a figure of the format's own until it is. */
    public enum Part {
        /** The unweighted signal-to-noise ratio of mid-grey. */
        NOISE("dB", 20, 70),
        /** Where the luma's playback filter is 6 dB down. */
        BANDWIDTH("MHz", 1, 5.5),
        /** The lift of fine detail on playback, which makes edges ring. */
        SHARPNESS("%", 0, 200),
        /** The highest that pre-emphasis may go. The sync tip is 0%, and white 100%. */
        WHITE_CLIP("%", 100, 250),
        /** How far it may go below the sync tip. */
        DARK_CLIP("%", 10, 100),
        /** Below white, as for {@link #NOISE}. */
        CHROMA_NOISE("dB", 15, 90),
        /** How far from the subcarrier the chroma is 6 dB down. */
        CHROMA_BANDWIDTH("MHz", 0.25, 1.3),
        CHROMA_DELAY("ns", -1000, 1000),
        /** The root mean square of the hue's error. */
        PHASE_NOISE("deg", 0, 30),
        /** The share of the chroma that comes from the last line of the same kind. */
        LINE_AVERAGING("%", 0, 50),
        /** The root mean square of the time-base error that differs from line to line. */
        JITTER("ns", 0, 200),
        /** The same for that which takes tens of lines to change. */
        WOBBLE("ns", 0, 1000),
        /** The step in time at the head switch. */
        SKEW("us", -5, 5),
        DROPOUTS("/s", 0, 1000),
        /** The share of dropouts that are filled from the line above. */
        COMPENSATION("%", 0, 100),
        /** How far the heads stray from the tracks, which sends a band of noise up the picture. */
        TRACKING("%", 0, 100),
        /** Adds to the noise, the dropouts, the time-base error and the flutter, and takes from the bandwidths. */
        WEAR("%", 0, 100),
        /** 2 is a copy. */
        GENERATIONS("", 1, 8),
        SOUND_BANDWIDTH("kHz", 2, 20),
        /** Relative to a full-scale sine wave. */
        HISS("dB", -100, -20),
        /** The root mean square of the error in speed, wow included. */
        FLUTTER("%", 0, 3),
        SEED("", -0x1p53, 0x1p53);

        private final String unit;
        private final double min;
        private final double max;

        Part(String unit, double min, double max) {
            this.unit = unit;
            this.min = min;
            this.max = max;
        }

        /** As in {@code dB}; empty for a plain number, which must be whole. */
        public String unit() {
            return unit;
        }

        public double min() {
            return min;
        }

        public double max() {
            return max;
        }
    }

    private final Format format;
    private final Mode mode;
    private final Map<Part, Double> amounts;

    private Tape(Format format, Mode mode, Map<Part, Double> amounts) {
        this.format = format;
        this.mode = mode;
        this.amounts = amounts;
    }

    /** A good tape, playing. */
    public static Tape of(Format format) {
        return new Tape(format, Mode.PLAY, Map.of());
    }

    /** Parts that have been set stay so. */
    public Tape with(Format other) {
        return new Tape(other, mode, amounts);
    }

    public Tape with(Mode other) {
        return new Tape(format, other, amounts);
    }

    /**
     * This tape with one part set.
     *
     * @throws IllegalArgumentException if the amount, in the part's unit, is out of its range
     */
    public Tape with(Part part, double amount) {
        if (!(amount >= part.min && amount <= part.max) || (part.unit.isEmpty() && amount != Math.rint(amount))) {
            throw new IllegalArgumentException(part + " takes " + part.min + " to " + part.max + ", not " + amount);
        }
        Map<Part, Double> more = new EnumMap<>(Part.class);
        more.putAll(amounts);
        more.put(part, amount);
        return new Tape(format, mode, more);
    }

    public Format format() {
        return format;
    }

    public Mode mode() {
        return mode;
    }

    /** Empty unless it has been set. */
    public OptionalDouble amount(Part part) {
        Double amount = amounts.get(part);
        return amount == null ? OptionalDouble.empty() : OptionalDouble.of(amount);
    }
}

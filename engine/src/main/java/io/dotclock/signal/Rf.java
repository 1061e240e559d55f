package io.dotclock.signal;

import io.dotclock.signal.internal.Rates;
import io.dotclock.signal.internal.rf.ChannelPlans;
import io.dotclock.signal.internal.rf.SystemParameters;
import java.util.OptionalDouble;

/** A television channel to be made: its system, its sound and its place. It cannot be changed. */
public final class Rf {
    private static final double MIN_HZ = 1e6;
    private static final double MAX_HZ = 7e9;

    private final TvSystem system;
    private final Stereo stereo;
    private final OptionalDouble visionHz;

    private Rf(TvSystem system, Stereo stereo, OptionalDouble visionHz) {
        this.system = system;
        this.stereo = stereo;
        this.visionHz = visionHz;
    }

    /** With mono sound, and on no frequency, which will do for a file. */
    public static Rf of(TvSystem system) {
        return new Rf(system, Stereo.OFF, OptionalDouble.empty());
    }

    /** Throws a {@link BadInputException} if the system does not have it. */
    public Rf withStereo(Stereo wanted) {
        SystemParameters spec = SystemParameters.of(system);
        if ((wanted == Stereo.NICAM && spec.nicam() == null) || (wanted == Stereo.A2 && spec.a2Hz() == null)) {
            throw new BadInputException("system " + system + " has no " + wanted
                    + (spec.nicam() == null ? ", and its sound is mono here" : "; its stereo is NICAM"));
        }
        return new Rf(system, wanted, visionHz);
    }

    /** A name such as {@code E4}, {@code US3}, {@code JP1}, {@code R6}, {@code F5} or {@code AU0}; or a number in the system's usual plan. */
    public Rf withChannel(String name) {
        return withVisionHz(ChannelPlans.visionHz(name, system));
    }

    /** The frequency of the vision carrier. */
    public Rf withVisionHz(double hz) {
        if (!(hz >= MIN_HZ && hz <= MAX_HZ)) {
            throw new BadInputException(
                    "a vision carrier can be from 1 MHz to 7 GHz; write its frequency like 591.25M");
        }
        return new Rf(system, stereo, OptionalDouble.of(hz));
    }

    public TvSystem system() {
        return system;
    }

    public Stereo stereo() {
        return stereo;
    }

    public OptionalDouble visionHz() {
        return visionHz;
    }

    /** As in {@code system I with NICAM at 591.25 MHz}. */
    @Override
    public String toString() {
        return "system " + system + (stereo == Stereo.OFF ? "" : " with " + stereo)
                + (visionHz.isEmpty() ? "" : " at " + Rates.megahertz(visionHz.getAsDouble()));
    }
}

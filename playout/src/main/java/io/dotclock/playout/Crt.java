package io.dotclock.playout;

import io.dotclock.outputs.internal.tube.PhosphorMask;
import io.dotclock.outputs.internal.tube.PictureControls;
import io.dotclock.outputs.internal.tube.Tube;
import io.dotclock.outputs.internal.tube.TubeView;
import io.dotclock.receiver.Separation;
import io.dotclock.signal.BadInputException;
import io.dotclock.signal.Notice.Setting;

/** A simulated picture tube, which needs OpenGL 3.3. */
public final class Crt {
    /** The kinds of set. */
    public enum Preset {
        /** A living-room set. */
        TV,
        /** A studio monitor. */
        MONITOR,
        /** A black-and-white set. */
        MONO,
        /** No tube at all: the decoded picture. */
        FLAT
    }

    /** The patterns of phosphor. */
    public enum Mask {
        GRILLE,
        SLOT,
        SHADOW,
        NONE
    }

    private static final int MIN_PIXELS = 32;
    private static final int MAX_PIXELS = 4096;

    private final Tube tube;
    private PhosphorMask mask;
    private int width = 960;
    private int height = 720;

    private Crt(Preset preset) {
        tube = Tube.valueOf(preset.name());
        mask = tube.mask();
    }

    /** With the preset's own mask, at 960 × 720. */
    public static Crt of(Preset preset) {
        return new Crt(preset);
    }

    public Crt mask(Mask mask) {
        this.mask = PhosphorMask.valueOf(mask.name());
        return this;
    }

    /** In pixels. The tube is 4:3, with black beside it in a picture of another shape. */
    public Crt size(int width, int height) {
        if (Math.min(width, height) < MIN_PIXELS || Math.max(width, height) > MAX_PIXELS) {
            throw new BadInputException(Setting.PICTURE_SIZE.mention() + " " + width + "x" + height
                    + " is out of range; each side takes " + MIN_PIXELS + " to " + MAX_PIXELS);
        }
        this.width = width;
        this.height = height;
        return this;
    }

    TubeView view(Separation separation) {
        return new TubeView(new PictureControls(tube, mask, separation), width, height);
    }
}

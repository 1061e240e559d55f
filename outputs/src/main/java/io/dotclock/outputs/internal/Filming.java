package io.dotclock.outputs.internal;

import io.dotclock.outputs.internal.tube.Camera;
import io.dotclock.outputs.internal.tube.Knobs;
import java.io.IOException;
import java.io.UncheckedIOException;

/** The tube that picture and video targets show, and their size in pixels. */
public record Filming(Knobs knobs, int width, int height) {
    Camera openCamera() {
        try {
            return new Camera(knobs, width, height);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

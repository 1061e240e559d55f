package io.dotclock.outputs.internal.tube;

import org.jspecify.annotations.Nullable;

/** A texture to draw into, which is made anew when another size is asked for. */
final class Canvas {
    private final int format;
    private @Nullable Texture texture;

    /** {@code format} is an internal format of OpenGL's. */
    Canvas(int format) {
        this.format = format;
    }

    Texture sized(int width, int height) {
        if (texture == null || texture.width != width || texture.height != height) {
            if (texture != null) {
                texture.delete();
            }
            texture = new Texture(width, height, format);
        }
        return texture;
    }
}

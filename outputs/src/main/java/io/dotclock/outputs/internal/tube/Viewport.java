package io.dotclock.outputs.internal.tube;

import org.lwjgl.opengl.GL33C;

/** A rectangle of pixels, from the bottom left. */
public record Viewport(int x, int y, int width, int height) {
    /** The largest 4:3 one in the middle of a surface. */
    public static Viewport within(int width, int height) {
        int fittedWidth = Math.max(1, Math.min(width, Math.round(height * 4 / 3f)));
        int fittedHeight = Math.max(1, Math.min(height, Math.round(width * 3 / 4f)));
        return new Viewport((width - fittedWidth) / 2, (height - fittedHeight) / 2, fittedWidth, fittedHeight);
    }

    /** Reads these pixels of the bound framebuffer, as RGB by row from the top. {@code rgb} has their number. */
    public void read(int[] rgb) {
        GL33C.glReadPixels(x, y, width, height, GL33C.GL_BGRA, GL33C.GL_UNSIGNED_INT_8_8_8_8_REV, rgb);
        int[] row = new int[width];
        for (int top = 0, bottom = height - 1; top < bottom; top++, bottom--) {
            System.arraycopy(rgb, top * width, row, 0, width);
            System.arraycopy(rgb, bottom * width, rgb, top * width, width);
            System.arraycopy(row, 0, rgb, bottom * width, width);
        }
    }
}

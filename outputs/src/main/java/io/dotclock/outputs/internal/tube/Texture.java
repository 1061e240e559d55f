package io.dotclock.outputs.internal.tube;

import org.lwjgl.BufferUtils;
import org.lwjgl.opengl.GL33C;

/** A picture on the graphics card, which passes can read and draw into. It repeats beyond its edges, as a raster does. */
public final class Texture {
    final int width;
    final int height;
    private final int name = GL33C.glGenTextures();
    private int framebuffer;

    /** Starts black. {@code format} is an internal format of OpenGL's. */
    public Texture(int width, int height, int format) {
        this.width = width;
        this.height = height;
        bind();
        GL33C.glTexImage2D(
                GL33C.GL_TEXTURE_2D,
                0,
                format,
                width,
                height,
                0,
                GL33C.GL_RGBA,
                GL33C.GL_UNSIGNED_BYTE,
                BufferUtils.createByteBuffer(4 * width * height));
        GL33C.glTexParameteri(GL33C.GL_TEXTURE_2D, GL33C.GL_TEXTURE_MIN_FILTER, GL33C.GL_LINEAR);
        GL33C.glTexParameteri(GL33C.GL_TEXTURE_2D, GL33C.GL_TEXTURE_MAG_FILTER, GL33C.GL_LINEAR);
    }

    /** Eight bits each of alpha, red, green and blue. */
    public void load(int[] argb) {
        bind();
        GL33C.glTexSubImage2D(
                GL33C.GL_TEXTURE_2D, 0, 0, 0, width, height, GL33C.GL_BGRA, GL33C.GL_UNSIGNED_INT_8_8_8_8_REV, argb);
    }

    void load(float[] rgb) {
        bind();
        GL33C.glTexSubImage2D(GL33C.GL_TEXTURE_2D, 0, 0, 0, width, height, GL33C.GL_RGB, GL33C.GL_FLOAT, rgb);
    }

    /** Ten bits to a component, red lowest. */
    void loadPacked(int[] components) {
        bind();
        GL33C.glTexSubImage2D(
                GL33C.GL_TEXTURE_2D,
                0,
                0,
                0,
                width,
                height,
                GL33C.GL_RGBA,
                GL33C.GL_UNSIGNED_INT_2_10_10_10_REV,
                components);
    }

    void bind() {
        GL33C.glBindTexture(GL33C.GL_TEXTURE_2D, name);
    }

    int framebuffer() {
        if (framebuffer == 0) {
            framebuffer = GL33C.glGenFramebuffers();
            GL33C.glBindFramebuffer(GL33C.GL_FRAMEBUFFER, framebuffer);
            GL33C.glFramebufferTexture2D(
                    GL33C.GL_FRAMEBUFFER, GL33C.GL_COLOR_ATTACHMENT0, GL33C.GL_TEXTURE_2D, name, 0);
        }
        return framebuffer;
    }

    void delete() {
        GL33C.glDeleteFramebuffers(framebuffer);
        GL33C.glDeleteTextures(name);
    }
}

package io.dotclock.outputs.internal.tube;

import org.lwjgl.BufferUtils;
import org.lwjgl.opengl.GL33C;

/** A picture on the graphics card, which passes can read and draw into. */
public final class Texture {
    final int width;
    final int height;
    private final int name = GL33C.glGenTextures();
    private int framebuffer;

    /** Starts black, and is read as a blend of four texels. {@code format} is an internal format of OpenGL's. */
    public Texture(int width, int height, int format) {
        this.width = width;
        this.height = height;
        boolean words = format == GL33C.GL_R32UI;
        bind();
        GL33C.glTexImage2D(
                GL33C.GL_TEXTURE_2D,
                0,
                format,
                width,
                height,
                0,
                words ? GL33C.GL_RED_INTEGER : GL33C.GL_RGBA,
                words ? GL33C.GL_UNSIGNED_INT : GL33C.GL_UNSIGNED_BYTE,
                BufferUtils.createByteBuffer(4 * width * height));
        filter(GL33C.GL_LINEAR);
        wrap(GL33C.GL_CLAMP_TO_EDGE);
    }

    /** One of the words that packing.glsl reads and writes. */
    static Texture ofWords(int width, int height) {
        return new Texture(width, height, GL33C.GL_R32UI).unblended();
    }

    /** Makes shaders read the nearest texel alone. */
    Texture unblended() {
        bind();
        filter(GL33C.GL_NEAREST);
        return this;
    }

    /** Makes it repeat beyond its edges, as a raster or a tile does. Otherwise its edges go on. */
    Texture repeating() {
        bind();
        wrap(GL33C.GL_REPEAT);
        return this;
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

    void loadWords(int[] words) {
        bind();
        GL33C.glTexSubImage2D(
                GL33C.GL_TEXTURE_2D, 0, 0, 0, width, height, GL33C.GL_RED_INTEGER, GL33C.GL_UNSIGNED_INT, words);
    }

    void bind() {
        GL33C.glBindTexture(GL33C.GL_TEXTURE_2D, name);
    }

    public int framebuffer() {
        if (framebuffer == 0) {
            framebuffer = GL33C.glGenFramebuffers();
            GL33C.glBindFramebuffer(GL33C.GL_FRAMEBUFFER, framebuffer);
            GL33C.glFramebufferTexture2D(
                    GL33C.GL_FRAMEBUFFER, GL33C.GL_COLOR_ATTACHMENT0, GL33C.GL_TEXTURE_2D, name, 0);
        }
        return framebuffer;
    }

    /** Copies it over a part of a framebuffer, stretched to fit. Texels are repeated: in software, blending them costs nearly what a smaller picture saves. */
    void stretchOnto(int target, Viewport area) {
        int source = framebuffer();
        GL33C.glBindFramebuffer(GL33C.GL_FRAMEBUFFER, target);
        GL33C.glBindFramebuffer(GL33C.GL_READ_FRAMEBUFFER, source);
        GL33C.glBlitFramebuffer(
                0,
                0,
                width,
                height,
                area.x(),
                area.y(),
                area.x() + area.width(),
                area.y() + area.height(),
                GL33C.GL_COLOR_BUFFER_BIT,
                GL33C.GL_NEAREST);
        GL33C.glBindFramebuffer(GL33C.GL_FRAMEBUFFER, target);
    }

    void delete() {
        GL33C.glDeleteFramebuffers(framebuffer);
        GL33C.glDeleteTextures(name);
    }

    private static void filter(int mode) {
        GL33C.glTexParameteri(GL33C.GL_TEXTURE_2D, GL33C.GL_TEXTURE_MIN_FILTER, mode);
        GL33C.glTexParameteri(GL33C.GL_TEXTURE_2D, GL33C.GL_TEXTURE_MAG_FILTER, mode);
    }

    private static void wrap(int mode) {
        GL33C.glTexParameteri(GL33C.GL_TEXTURE_2D, GL33C.GL_TEXTURE_WRAP_S, mode);
        GL33C.glTexParameteri(GL33C.GL_TEXTURE_2D, GL33C.GL_TEXTURE_WRAP_T, mode);
    }
}

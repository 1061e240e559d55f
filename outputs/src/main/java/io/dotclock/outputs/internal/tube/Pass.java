package io.dotclock.outputs.internal.tube;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.lwjgl.opengl.GL33C;

/** A fragment shader that is run over a whole rectangle. Call {@link #use}, set its inputs, and then draw. */
public final class Pass {
    private final int program = GL33C.glCreateProgram();
    private final int vertices = GL33C.glGenVertexArrays();
    private final Map<String, Integer> locations = new HashMap<>();
    private int nextUnit;

    /** {@code name} is that of a {@code .glsl} file beside this class. */
    public Pass(String name) {
        attach(GL33C.GL_VERTEX_SHADER, "rectangle");
        attach(GL33C.GL_FRAGMENT_SHADER, name);
        GL33C.glLinkProgram(program);
        if (GL33C.glGetProgrami(program, GL33C.GL_LINK_STATUS) == GL33C.GL_FALSE) {
            throw new IllegalStateException(name + ".glsl: " + GL33C.glGetProgramInfoLog(program));
        }
    }

    public Pass use() {
        GL33C.glUseProgram(program);
        nextUnit = 1;
        return this;
    }

    public Pass set(String sampler, Texture texture) {
        GL33C.glActiveTexture(GL33C.GL_TEXTURE0 + nextUnit);
        texture.bind();
        GL33C.glUniform1i(location(sampler), nextUnit++);
        // Unit 0 is kept for loading textures, so that loading one cannot unbind another.
        GL33C.glActiveTexture(GL33C.GL_TEXTURE0);
        return this;
    }

    /** A float, or a vector of two or three. */
    Pass set(String uniform, double... values) {
        switch (values.length) {
            case 1 -> GL33C.glUniform1f(location(uniform), (float) values[0]);
            case 2 -> GL33C.glUniform2f(location(uniform), (float) values[0], (float) values[1]);
            default -> GL33C.glUniform3f(location(uniform), (float) values[0], (float) values[1], (float) values[2]);
        }
        return this;
    }

    /** Three rows of four. */
    Pass setMatrix(String uniform, float[] rows) {
        GL33C.glUniformMatrix4x3fv(location(uniform), true, rows);
        return this;
    }

    void drawInto(Texture target) {
        draw(target.framebuffer(), new Viewport(0, 0, target.width, target.height));
    }

    /** Framebuffer 0 is the window's. */
    public void draw(int framebuffer, Viewport area) {
        GL33C.glBindFramebuffer(GL33C.GL_FRAMEBUFFER, framebuffer);
        GL33C.glViewport(area.x(), area.y(), area.width(), area.height());
        GL33C.glBindVertexArray(vertices);
        GL33C.glDrawArrays(GL33C.GL_TRIANGLES, 0, 3);
    }

    private int location(String uniform) {
        return locations.computeIfAbsent(uniform, name -> GL33C.glGetUniformLocation(program, name));
    }

    private void attach(int kind, String name) {
        int shader = GL33C.glCreateShader(kind);
        try (InputStream source = Objects.requireNonNull(Pass.class.getResourceAsStream(name + ".glsl"), name)) {
            GL33C.glShaderSource(shader, new String(source.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        GL33C.glCompileShader(shader);
        if (GL33C.glGetShaderi(shader, GL33C.GL_COMPILE_STATUS) == GL33C.GL_FALSE) {
            throw new IllegalStateException(name + ".glsl: " + GL33C.glGetShaderInfoLog(shader));
        }
        GL33C.glAttachShader(program, shader);
    }
}

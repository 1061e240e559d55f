package io.dotclock.outputs.internal.tube;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lwjgl.opengl.GL33C;

/**
 * A fragment shader that is run over a whole rectangle. Call {@link #use}, set its inputs, and then draw.
 *
 * <p>A shader declares its numbers as {@code flat in}, and the vertex shader hands them on: Mesa's software renderer reads
 * a fragment shader's uniform anew for every few pixels, and a dozen of them cost as much as a texture.
 */
public final class Pass {
    private static final String VERSION = "#version 330 core\n";
    private static final Pattern INPUT = Pattern.compile("^flat in (\\w+) (\\w+);", Pattern.MULTILINE);
    private static final String GIVEN = "Given";

    private final int program = GL33C.glCreateProgram();
    private final int vertices = GL33C.glGenVertexArrays();
    private final Map<String, Integer> locations = new HashMap<>();
    private int nextUnit;

    /** {@code name} is that of a {@code .glsl} file beside this class, and {@code switches} are macros to define in it. */
    public Pass(String name, String... switches) {
        String fragment = source(name);
        String macros = Stream.of(switches).map(on -> "#define " + on + "\n").collect(joining());
        attach(GL33C.GL_VERTEX_SHADER, name, handOn(fragment) + source("rectangle"));
        attach(GL33C.GL_FRAGMENT_SHADER, name, macros + source("packing") + fragment);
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

    /** A float, or a vector of two to four. */
    Pass set(String input, double... values) {
        int at = location(input + GIVEN);
        float x = (float) values[0];
        switch (values.length) {
            case 1 -> GL33C.glUniform1f(at, x);
            case 2 -> GL33C.glUniform2f(at, x, (float) values[1]);
            case 3 -> GL33C.glUniform3f(at, x, (float) values[1], (float) values[2]);
            default -> GL33C.glUniform4f(at, x, (float) values[1], (float) values[2], (float) values[3]);
        }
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

    /** The part of a vertex shader that copies a uniform to each of a fragment shader's flat inputs. */
    private static String handOn(String fragment) {
        StringBuilder declarations = new StringBuilder();
        StringBuilder copies = new StringBuilder();
        for (Matcher input = INPUT.matcher(fragment); input.find(); ) {
            String typed = input.group(1) + " " + input.group(2);
            declarations.append("uniform " + typed + GIVEN + ";\nflat out " + typed + ";\n");
            copies.append(input.group(2) + " = " + input.group(2) + GIVEN + ";\n");
        }
        return declarations + "void handOn() {\n" + copies + "}\n";
    }

    private static String source(String name) {
        try (InputStream source = Objects.requireNonNull(Pass.class.getResourceAsStream(name + ".glsl"), name)) {
            return new String(source.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void attach(int kind, String name, String source) {
        int shader = GL33C.glCreateShader(kind);
        GL33C.glShaderSource(shader, VERSION + source);
        GL33C.glCompileShader(shader);
        if (GL33C.glGetShaderi(shader, GL33C.GL_COMPILE_STATUS) == GL33C.GL_FALSE) {
            throw new IllegalStateException(name + ".glsl: " + GL33C.glGetShaderInfoLog(shader));
        }
        GL33C.glAttachShader(program, shader);
    }
}

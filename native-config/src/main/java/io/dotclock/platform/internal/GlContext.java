package io.dotclock.platform.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Objects;
import org.lwjgl.BufferUtils;
import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;

/**
 * An OpenGL 3.3 core context, with a window or off screen. Open and close it on the main thread, which macOS insists on. Any one thread
 * at a time may draw, between {@link #enter} and {@link #leave}.
 */
public final class GlContext implements AutoCloseable {
    private static int openContexts;

    final long handle;
    private final GLCapabilities capabilities;

    private GlContext(long handle) {
        this.handle = handle;
        GLFW.glfwMakeContextCurrent(handle);
        capabilities = GL.createCapabilities();
        leave();
        openContexts++;
    }

    /** Needs no display on Linux, where Mesa's EGL can draw without one. The exception's message is the bare cause. */
    public static GlContext offScreen() throws IOException {
        try {
            return open(1, 1, false, false);
        } catch (IOException onDisplay) {
            if (openContexts > 0 || Platform.get() != Platform.LINUX) {
                throw onDisplay;
            }
            try {
                return open(1, 1, false, true);
            } catch (IOException withoutDisplay) {
                throw new IOException(onDisplay.getMessage() + ", and no EGL to draw without one", withoutDisplay);
            }
        }
    }

    /** The window is hidden at first. */
    static GlContext open(int width, int height, boolean forWindow, boolean withoutDisplay) throws IOException {
        Configuration.DEBUG_STREAM.set(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
        try {
            if (openContexts == 0) {
                start(withoutDisplay);
            }
            GLFW.glfwDefaultWindowHints();
            GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MAJOR, 3);
            GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MINOR, 3);
            GLFW.glfwWindowHint(GLFW.GLFW_OPENGL_PROFILE, GLFW.GLFW_OPENGL_CORE_PROFILE);
            GLFW.glfwWindowHint(GLFW.GLFW_OPENGL_FORWARD_COMPAT, GLFW.GLFW_TRUE);
            GLFW.glfwWindowHint(GLFW.GLFW_DEPTH_BITS, 0);
            GLFW.glfwWindowHint(GLFW.GLFW_STENCIL_BITS, 0);
            GLFW.glfwWindowHint(GLFW.GLFW_VISIBLE, GLFW.GLFW_FALSE);
            GLFW.glfwWindowHint(GLFW.GLFW_SCALE_TO_MONITOR, forWindow ? GLFW.GLFW_TRUE : GLFW.GLFW_FALSE);
            if (GLFW.glfwGetPlatform() == GLFW.GLFW_PLATFORM_NULL) {
                GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_CREATION_API, GLFW.GLFW_EGL_CONTEXT_API);
            }
            long handle = GLFW.glfwCreateWindow(width, height, "Dotclock", MemoryUtil.NULL, MemoryUtil.NULL);
            if (handle == MemoryUtil.NULL) {
                String cause = "OpenGL 3.3 is not available (" + lastError() + ")";
                stopIfIdle();
                throw new IOException(cause);
            }
            return new GlContext(handle);
        } catch (LinkageError | IllegalStateException e) {
            throw new IOException("OpenGL cannot be loaded (" + e.getMessage() + ")", e);
        }
    }

    public void enter() {
        GLFW.glfwMakeContextCurrent(handle);
        GL.setCapabilities(capabilities);
    }

    public void leave() {
        GLFW.glfwMakeContextCurrent(MemoryUtil.NULL);
    }

    /** All that was made in the context goes with it. */
    @Override
    public void close() {
        GLFW.glfwDestroyWindow(handle);
        openContexts--;
        stopIfIdle();
    }

    private static void start(boolean withoutDisplay) throws IOException {
        int platform = GLFW.GLFW_ANY_PLATFORM;
        if (withoutDisplay) {
            platform = GLFW.GLFW_PLATFORM_NULL;
        } else if (Platform.get() == Platform.LINUX) {
            // Left to choose, GLFW tries Wayland, whose library prints complaints of its own.
            if (!isSet("DISPLAY") && !isSet("WAYLAND_DISPLAY")) {
                throw new IOException("there is no display");
            }
            platform = isSet("DISPLAY") ? GLFW.GLFW_PLATFORM_X11 : GLFW.GLFW_PLATFORM_WAYLAND;
        }
        GLFW.glfwInitHint(GLFW.GLFW_PLATFORM, platform);
        if (!GLFW.glfwInit()) {
            throw new IOException("there is no display (" + lastError() + ")");
        }
    }

    private static void stopIfIdle() {
        if (openContexts == 0) {
            GLFW.glfwTerminate();
        }
    }

    private static boolean isSet(String variable) {
        return !Objects.requireNonNullElse(System.getenv(variable), "").isEmpty();
    }

    private static String lastError() {
        PointerBuffer text = BufferUtils.createPointerBuffer(1);
        GLFW.glfwGetError(text);
        return Objects.requireNonNullElse(MemoryUtil.memUTF8Safe(text.get(0)), "no reason given");
    }
}

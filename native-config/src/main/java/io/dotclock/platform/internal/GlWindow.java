package io.dotclock.platform.internal;

import java.io.IOException;
import org.lwjgl.glfw.Callbacks;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWVidMode;
import org.lwjgl.system.MemoryUtil;

/** A window to draw in. All but {@link #wake} is for the main thread. */
public final class GlWindow implements AutoCloseable {
    /** Is called from {@link #awaitEvents}. */
    public interface Listener {
        /**
         * A key has typed a character.
         *
         * @param character as the keyboard's layout makes it
         * @param shortcut the same, or for a letter of another script than Latin, what its key types on a US keyboard
         */
        void typed(int character, int shortcut);

        void pressed(Key key, boolean shift);

        /** The window was resized or uncovered. */
        void damaged();
    }

    private final GlContext context;
    private final long handle;

    /** Left, top, width and height before going full screen. */
    private final int[][] windowed = new int[4][1];

    /** What the key last pressed types on a US keyboard, or 0. GLFW tells of a key before its character. */
    private int usCharacter;

    /** Keeps its shape when resized. The exception's message is the bare cause. */
    public GlWindow(int width, int height) throws IOException {
        context = GlContext.open(width, height, true, false);
        handle = context.handle;
        context.enter();
        GLFW.glfwSwapInterval(1);
        // Full screen on one display must outlast a click on another.
        GLFW.glfwSetWindowAttrib(handle, GLFW.GLFW_AUTO_ICONIFY, GLFW.GLFW_FALSE);
        GLFW.glfwSetWindowAspectRatio(handle, width, height);
    }

    public void show(Listener listener) {
        GLFW.glfwSetCharCallback(handle, (window, character) -> listener.typed(character, shortcutOf(character)));
        GLFW.glfwSetKeyCallback(handle, (window, code, scanCode, action, modifiers) -> {
            if (action != GLFW.GLFW_RELEASE) {
                boolean shift = (modifiers & GLFW.GLFW_MOD_SHIFT) != 0;
                // The codes of the keys that type are those of ASCII, with capitals for the letters.
                boolean types = code >= GLFW.GLFW_KEY_SPACE && code <= GLFW.GLFW_KEY_GRAVE_ACCENT;
                usCharacter = !types ? 0 : shift ? code : Character.toLowerCase(code);
                Key.of(code).ifPresent(key -> listener.pressed(key, shift));
            }
        });
        GLFW.glfwSetWindowRefreshCallback(handle, window -> listener.damaged());
        GLFW.glfwSetFramebufferSizeCallback(handle, (window, width, height) -> listener.damaged());
        GLFW.glfwShowWindow(handle);
    }

    /** Width and height in the display's own pixels, of which a HiDPI one has more than the window's size says. */
    public int[] pixels() {
        int[] width = new int[1];
        int[] height = new int[1];
        GLFW.glfwGetFramebufferSize(handle, width, height);
        return new int[] {width[0], height[0]};
    }

    /** Another context may have been used on this thread since. */
    public void makeCurrent() {
        context.enter();
    }

    public void setTitle(String title) {
        GLFW.glfwSetWindowTitle(handle, title);
    }

    public void present() {
        GLFW.glfwSwapBuffers(handle);
    }

    public void awaitEvents(double maxSeconds) {
        if (maxSeconds > 0) {
            GLFW.glfwWaitEventsTimeout(maxSeconds);
        } else {
            GLFW.glfwPollEvents();
        }
    }

    /** Ends a wait for events, from any thread, while the window is open. */
    public void wake() {
        GLFW.glfwPostEmptyEvent();
    }

    public boolean closeRequested() {
        return GLFW.glfwWindowShouldClose(handle);
    }

    public void hide() {
        GLFW.glfwHideWindow(handle);
    }

    public boolean isFullScreen() {
        return GLFW.glfwGetWindowMonitor(handle) != MemoryUtil.NULL;
    }

    public void toggleFullScreen() {
        long monitor = GLFW.glfwGetPrimaryMonitor();
        GLFWVidMode mode = monitor == MemoryUtil.NULL ? null : GLFW.glfwGetVideoMode(monitor);
        if (isFullScreen()) {
            GLFW.glfwSetWindowMonitor(
                    handle,
                    MemoryUtil.NULL,
                    windowed[0][0],
                    windowed[1][0],
                    windowed[2][0],
                    windowed[3][0],
                    GLFW.GLFW_DONT_CARE);
        } else if (mode != null) {
            GLFW.glfwGetWindowPos(handle, windowed[0], windowed[1]);
            GLFW.glfwGetWindowSize(handle, windowed[2], windowed[3]);
            // Any other refresh rate, or none, would change the display's mode.
            GLFW.glfwSetWindowMonitor(handle, monitor, 0, 0, mode.width(), mode.height(), mode.refreshRate());
        }
        GLFW.glfwSetInputMode(
                handle, GLFW.GLFW_CURSOR, isFullScreen() ? GLFW.GLFW_CURSOR_HIDDEN : GLFW.GLFW_CURSOR_NORMAL);
    }

    @Override
    public void close() {
        Callbacks.glfwFreeCallbacks(handle);
        context.close();
    }

    private int shortcutOf(int character) {
        return switch (Character.UnicodeScript.of(character)) {
            case LATIN, COMMON -> character;
            default -> usCharacter == 0 ? character : usCharacter;
        };
    }
}

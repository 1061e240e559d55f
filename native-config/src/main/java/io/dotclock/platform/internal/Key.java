package io.dotclock.platform.internal;

import java.util.Arrays;
import java.util.Optional;
import org.lwjgl.glfw.GLFW;

/** The keys that type no character. */
public enum Key {
    ESCAPE(GLFW.GLFW_KEY_ESCAPE),
    ENTER(GLFW.GLFW_KEY_ENTER),
    BACKSPACE(GLFW.GLFW_KEY_BACKSPACE),
    LEFT(GLFW.GLFW_KEY_LEFT),
    RIGHT(GLFW.GLFW_KEY_RIGHT),
    UP(GLFW.GLFW_KEY_UP),
    DOWN(GLFW.GLFW_KEY_DOWN),
    PAGE_UP(GLFW.GLFW_KEY_PAGE_UP),
    PAGE_DOWN(GLFW.GLFW_KEY_PAGE_DOWN),
    F1(GLFW.GLFW_KEY_F1),
    F11(GLFW.GLFW_KEY_F11);

    private final int code;

    Key(int code) {
        this.code = code;
    }

    static Optional<Key> of(int code) {
        int plain = code == GLFW.GLFW_KEY_KP_ENTER ? GLFW.GLFW_KEY_ENTER : code;
        return Arrays.stream(values()).filter(key -> key.code == plain).findFirst();
    }
}

package io.dotclock.outputs.internal.view;

/** An oscilloscope's spot on a panel. It leaves light where it passes, and more where it moves slowly. */
final class Trace {
    private static final int MAX_STEPS = 400;

    private final Panel panel;
    private final float[] light;
    private float lastX;
    private float lastY;

    Trace(Panel panel) {
        this.panel = panel;
        light = new float[panel.argb.length];
    }

    void jumpTo(float x, float y) {
        lastX = x;
        lastY = y;
    }

    /** {@code energy} is spread along the way; 1 in one pixel makes it half bright. */
    void moveTo(float x, float y, float energy) {
        int steps = Math.min(MAX_STEPS, 1 + (int) (Math.abs(x - lastX) + Math.abs(y - lastY)));
        float stepX = (x - lastX) / steps;
        float stepY = (y - lastY) / steps;
        // A fast edge would be invisible with its true share.
        float each = energy / (float) Math.sqrt(steps);
        for (int i = 1; i <= steps; i++) {
            spot(lastX + i * stepX, lastY + i * stepY, each);
        }
        jumpTo(x, y);
    }

    /** Adds the light to the panel, and starts afresh. */
    void develop() {
        for (int i = 0; i < light.length; i++) {
            if (light[i] > 0) {
                float level = light[i] / (1 + light[i]);
                int under = panel.argb[i];
                panel.argb[i] = (under & 0xFF000000)
                        | Math.max(under >> 16 & 0xFF, (int) (170 * level * level)) << 16
                        | Math.max(under >> 8 & 0xFF, (int) (229 * Math.sqrt(level))) << 8
                        | Math.max(under & 0xFF, (int) (190 * level));
                light[i] = 0;
            }
        }
    }

    private void spot(float x, float y, float energy) {
        if (x >= 0 && x < panel.width - 1 && y >= 0 && y < panel.height - 1) {
            int at = ((int) y) * panel.width + (int) x;
            float right = x - (int) x;
            float below = y - (int) y;
            light[at] += energy * (1 - right) * (1 - below);
            light[at + 1] += energy * right * (1 - below);
            light[at + panel.width] += energy * (1 - right) * below;
            light[at + panel.width + 1] += energy * right * below;
        }
    }
}

package io.dotclock.outputs.internal.tube;

import io.dotclock.platform.internal.GlContext;
import io.dotclock.receiver.internal.RawField;
import io.dotclock.signal.Notice.Setting;
import io.dotclock.signal.UnavailableException;
import java.io.IOException;
import org.lwjgl.opengl.GL33C;

/** Photographs a tube off screen. Open and close it on the main thread; any one thread at a time may use it. */
public final class OffscreenCrt implements AutoCloseable {
    public final int width;
    public final int height;

    private final GlContext context;
    private final TubeRenderer renderer;
    private final int framebuffer;
    private final int[] rgb;

    /** The tube is 4:3, with black beside it in a picture of another shape. */
    public OffscreenCrt(TubeView view) throws IOException {
        width = view.width();
        height = view.height();
        try {
            context = GlContext.offScreen();
        } catch (IOException e) {
            throw new UnavailableException(
                    "cannot draw a tube: " + e.getMessage() + "; without " + Setting.TUBE.mention() + ", "
                            + Setting.STILL_TARGET.mention() + " needs no OpenGL",
                    e);
        }
        context.enter();
        renderer = new TubeRenderer(view.controls());
        // It starts black, and stays so beside the tube.
        framebuffer = new Texture(width, height, GL33C.GL_RGBA8).framebuffer();
        context.leave();
        rgb = new int[width * height];
    }

    /** As {@link TubeRenderer#scan}. */
    public void scan(RawField field, boolean follows) {
        context.enter();
        try {
            renderer.scan(field, follows);
        } finally {
            context.leave();
        }
    }

    /** RGB by row from the top, valid until the next call. */
    public int[] shoot() {
        context.enter();
        try {
            renderer.draw(framebuffer, Viewport.within(width, height), Quality.FULL);
            new Viewport(0, 0, width, height).read(rgb);
        } finally {
            context.leave();
        }
        return rgb;
    }

    @Override
    public void close() {
        context.close();
    }
}

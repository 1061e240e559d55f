package io.dotclock.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dotclock.engine.Generator;
import io.dotclock.engine.TestPattern;
import io.dotclock.outputs.internal.tube.PictureControls;
import io.dotclock.outputs.internal.tube.Quality;
import io.dotclock.outputs.internal.tube.Texture;
import io.dotclock.outputs.internal.tube.Tube;
import io.dotclock.outputs.internal.tube.TubeRenderer;
import io.dotclock.outputs.internal.tube.Viewport;
import io.dotclock.platform.internal.GlContext;
import io.dotclock.receiver.Separation;
import io.dotclock.receiver.internal.FieldGrabber;
import io.dotclock.receiver.internal.RawField;
import io.dotclock.receiver.internal.Receiver;
import io.dotclock.signal.Signal;
import io.dotclock.signal.Standard;
import io.dotclock.signal.internal.Pump;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lwjgl.opengl.GL33C;

/** The lower qualities, which only a busy window chooses. */
class TubeQualityIT {
    private static final Viewport AREA = new Viewport(7, 3, 241, 181);

    @Test
    void everyQualityShowsTheSameLightInTheSamePlaces() throws IOException {
        try (GlContext context = GlContext.offScreen()) {
            context.enter();
            TubeRenderer tube = new TubeRenderer(new PictureControls(Tube.TV, Tube.TV.mask(), Separation.AUTO));
            scanBars(tube);
            Light full = shoot(tube, Quality.FULL);
            for (Quality quality : List.of(Quality.PLAIN, Quality.NARROW, Quality.SMALL)) {
                Light lower = shoot(tube, quality);
                for (int bar = 0; bar < 8; bar++) {
                    double left = (bar + 0.4) / 8;
                    assertThat(lower.mean(left, 0.4, 0.025, 0.2))
                            .as("%s, bar %d", quality, bar)
                            .containsExactly(full.mean(left, 0.4, 0.025, 0.2), within(0.02));
                }
            }
            assertThat(full.mean(0.05, 0.4, 0.025, 0.2)[1]).isGreaterThan(0.5);
            assertThat(shoot(tube, Quality.FULL).column(0.3, 0, 0.1, 1)).isEqualTo(full.column(0.3, 0, 0.1, 1));
            context.leave();
        }
    }

    private static void scanBars(TubeRenderer tube) throws IOException {
        Signal bars = Generator.builder(Standard.PAL)
                .pattern(TestPattern.BARS75)
                .fields(4)
                .build();
        FieldGrabber guns = new FieldGrabber() {
            @Override
            protected void take(RawField field) {
                tube.scan(field, false);
            }

            @Override
            public void finish() {
                takeLastField();
            }
        };
        Pump.run(bars, List.of(Receiver.of(bars, List.of(guns))), samples -> true);
    }

    private static Light shoot(TubeRenderer tube, Quality quality) {
        tube.draw(new Texture(256, 192, GL33C.GL_RGBA8).framebuffer(), AREA, quality);
        int[] rgb = new int[AREA.width() * AREA.height()];
        AREA.read(rgb);
        BufferedImage image = new BufferedImage(AREA.width(), AREA.height(), BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, AREA.width(), AREA.height(), rgb, 0, AREA.width());
        return new Light(image);
    }
}

package io.dotclock.cli.options;

import io.dotclock.playout.Logo;
import io.dotclock.playout.Playout;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that put a logo in a corner. */
public final class LogoOptions {
    @Option(
            names = "--logo",
            paramLabel = "FILE",
            description = "A picture to keep in a corner, with its transparency.")
    private @Nullable Path path;

    @Option(
            names = "--logo-corner",
            paramLabel = "CORNER",
            description = "top-left, top-right (default), bottom-left or bottom-right.")
    private Logo.@Nullable Corner corner;

    @Option(names = "--logo-size", paramLabel = "SHARE", description = "Its width on the screen. Default: 12%%.")
    private @Nullable String size;

    public void applyTo(Playout.Builder playout, Given given) {
        if (path == null) {
            given.sayIgnored("there is no --logo", "--logo-corner", "--logo-size");
            return;
        }
        Logo logo = Logo.of(path);
        Optional.ofNullable(corner).ifPresent(logo::corner);
        playout.logo(size == null ? logo : logo.width(Quantities.share("--logo-size", size)));
    }
}

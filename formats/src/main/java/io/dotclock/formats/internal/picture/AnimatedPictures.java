package io.dotclock.formats.internal.picture;

import java.io.IOException;
import java.util.Optional;

/** Finds the animation in a picture file. */
public final class AnimatedPictures {
    private AnimatedPictures() {}

    /** Empty for a picture that needs no canvas. */
    public static Optional<Cels> of(PictureKind kind, byte[] file, String name) throws IOException {
        Optional<Cels> cels = switch (kind) {
            case GIF -> GifCels.of(file, name);
            case PNG -> PngCels.of(file, name);
            case WEBP -> WebpCels.of(file, name);
            default -> Optional.empty();
        };
        cels.ifPresent(found -> SizeLimit.check(name, found.width(), found.height(), SizeLimit.MAX_ANIMATED_PIXELS));
        return cels;
    }
}

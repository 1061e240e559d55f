package io.dotclock.formats.internal.picture;

import java.io.IOException;
import java.util.Optional;

/** Finds the animation in a picture file. */
public final class Reels {
    private Reels() {}

    /** Empty for a picture that needs no canvas. */
    public static Optional<Reel> of(PictureKind kind, byte[] file, String name) throws IOException {
        Optional<Reel> reel = switch (kind) {
            case GIF -> GifReel.of(file, name);
            case PNG -> PngReel.of(file, name);
            case WEBP -> WebpReel.of(file, name);
            default -> Optional.empty();
        };
        reel.ifPresent(found -> SizeLimit.check(name, found.width(), found.height(), SizeLimit.MAX_ANIMATED_PIXELS));
        return reel;
    }
}

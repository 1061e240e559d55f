package io.dotclock.formats.internal.picture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** The pictures that are read without ffmpeg. */
public enum PictureKind {
    PNG("\u0089PNG"),
    JPEG("\u00FF\u00D8\u00FF"),
    GIF("GIF8"),
    BMP("BM.{4}\0{4}"),
    TIFF("II[*+]\0|MM\0[*+]"),
    WEBP("RIFF.{4}WEBP"),
    /** Icons and cursors. The count of their images tells them from an MP4 or a TGA file that starts alike. */
    ICO("\0\0[\1\2]\0[^\0]\0");

    public static final int SIGNATURE_BYTES = 12;

    private final Pattern signature;

    PictureKind(String signature) {
        this.signature = Pattern.compile(signature, Pattern.DOTALL);
    }

    public static Optional<PictureKind> of(byte[] file) {
        String head = new String(file, 0, Math.min(file.length, SIGNATURE_BYTES), ISO_8859_1);
        return Arrays.stream(values())
                .filter(kind -> kind.signature.matcher(head).lookingAt())
                .findFirst();
    }

    /** Whether ffmpeg reads codings of it that ImageIO does not. */
    public boolean hasRareCodings() {
        return this == TIFF || this == WEBP || this == JPEG || this == ICO;
    }
}

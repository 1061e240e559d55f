package io.dotclock.formats.internal.ffmpeg;

import io.dotclock.formats.internal.Ffmpeg;
import io.dotclock.formats.internal.FileNames;
import io.dotclock.formats.internal.playlist.Item;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Something for ffmpeg and ffprobe to open, and all that they may open because of it.
 *
 * @param options those that come before the location
 * @param live whether it can be opened only to be played, and not first by ffprobe
 * @param orientation EXIF's, which only some versions obey; or 0 to leave the turning to ffmpeg
 */
public record FfmpegInput(String name, List<String> options, String location, boolean live, int orientation) {
    private static final Set<String> PICTURE_SUFFIXES = Set.of(
            ".tif", ".tiff", ".webp", ".tga", ".ppm", ".pgm", ".pbm", ".pcx", ".dpx", ".exr", ".jp2", ".jpg", ".jpeg",
            ".png", ".bmp");

    /** The protocols that reach what is on this machine. */
    private static final String LOCAL = "file,pipe,fd,unix,concat,concatf,subfile,cache,async,bluray,md5,tee";

    /** No name is taken for a protocol or a pattern, and only what is named as a playlist may lead to the network. */
    public static FfmpegInput ofFile(Path path, String name, @Nullable String demuxer, int orientation) {
        boolean hls = FileNames.suffix(path).matches("\\.m3u8?");
        List<String> options =
                new ArrayList<>(List.of("-protocol_whitelist", hls ? "file,crypto,data,http,https,tcp,tls" : "file"));
        options.addAll(demuxerOption(demuxer));
        if (demuxer == null
                && PICTURE_SUFFIXES.contains(FileNames.suffix(path))
                && path.toAbsolutePath().toString().matches("(?s).*[%*?{].*")) {
            options.addAll(List.of("-f", "image2", "-pattern_type", "none"));
        }
        return new FfmpegInput(name, options, Ffmpeg.fileArgument(path), false, orientation);
    }

    static FfmpegInput ofPipe(String name, @Nullable String demuxer) {
        List<String> options = new ArrayList<>(List.of("-protocol_whitelist", "pipe"));
        options.addAll(demuxerOption(demuxer));
        return new FfmpegInput(name, options, "pipe:0", true, 0);
    }

    /** A URL, which cannot lead to anything on this machine; or a device. */
    static FfmpegInput ofStream(Item item) {
        List<String> options = new ArrayList<>(demuxerOption(item.demuxer()));
        if (Item.isUrl(item.location())) {
            options.addAll(List.of("-protocol_blacklist", LOCAL));
        }
        // ffmpeg refuses an option that the protocol does not have.
        if (item.userAgent() != null && item.location().matches("(?is)(http|rtsp)s?:.*")) {
            options.addAll(List.of("-user_agent", item.userAgent()));
        }
        if (item.referrer() != null && item.location().matches("(?is)https?:.*")) {
            options.addAll(List.of("-headers", "Referer: " + item.referrer() + "\r\n"));
        }
        return new FfmpegInput(item.name(), options, item.location(), true, 0);
    }

    /** Whether it may turn out to be a broadcast, once it plays. */
    boolean mayBeBroadcast() {
        return live
                && !options.contains("-f")
                && !name.matches("(?is).*\\.(mp4|m4v|mov|mkv|webm|avi|wmv|ogv|gif|png|m?jpe?g)");
    }

    List<String> arguments() {
        return Stream.concat(options.stream(), Stream.of("-i", location)).toList();
    }

    /** One of ffmpeg's messages, without the location, which may hold a password. */
    String tidy(String message) {
        return message.replace(location + ": ", "").replaceAll("://[^/@\\s]*@", "://");
    }

    /** The filters that set it upright. */
    List<String> turns() {
        return switch (orientation) {
            case 2 -> List.of("hflip");
            case 3 -> List.of("hflip", "vflip");
            case 4 -> List.of("vflip");
            case 5 -> List.of("transpose=cclock_flip");
            case 6 -> List.of("transpose=clock");
            case 7 -> List.of("transpose=clock_flip");
            case 8 -> List.of("transpose=cclock");
            default -> List.of();
        };
    }

    private static List<String> demuxerOption(@Nullable String demuxer) {
        return demuxer == null ? List.of() : List.of("-f", demuxer);
    }
}

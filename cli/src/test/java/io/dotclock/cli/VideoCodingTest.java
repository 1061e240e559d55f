package io.dotclock.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dotclock.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What differs between versions of ffmpeg. CI runs this with several. */
class VideoCodingTest extends CommandTest {

    private void assertShows(String name, int rgb) {
        succeed("generate --input @" + name + " -o @out.png");
        int seen = picture("out.png").getRGB(384, 288);
        for (int shift = 0; shift < 24; shift += 8) {
            assertThat(seen >> shift & 0xFF).as("%06X", seen).isCloseTo(rgb >> shift & 0xFF, within(4));
        }
    }

    private double seconds(String options) throws IOException {
        succeed("generate --rate 12M --input @" + options + " -o @out.s16");
        return Files.size(folder.resolve("out.s16")) / 2.0 / 12e6;
    }

    /** The bars are read by the matrix that the file should have, whatever its tags say. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.mp4|--crt flat --size 1280x960|bt709|tv,bt709,bt709,bt709",
                "a.mkv|--crt flat --size 768x576|bt601|tv,bt470bg,smpte170m,bt470bg",
                "a.mp4|--standard pal|bt601|tv,bt470bg,smpte170m,bt470bg",
                "a.mkv|--standard ntsc|bt601|tv,smpte170m,smpte170m,smpte170m"
            })
    void writtenVideoHasItsColoursAndSaysWhich(String name, String options, String matrix, String tags)
            throws IOException {
        succeed("generate --pattern bars75 --fields 4 " + options + " -o @" + name);
        assertThat(Tools.run(
                        folder,
                        "ffprobe",
                        "-v",
                        "error",
                        "-of",
                        "csv=p=0",
                        "-show_entries",
                        "stream=color_range,color_space,color_transfer,color_primaries",
                        name))
                .startsWith(tags);
        ffmpeg("-i " + name + " -vf scale=in_color_matrix=" + matrix
                + ":in_range=tv:flags=accurate_rnd+full_chroma_int,format=rgb24 -frames:v 1 seen.png");
        assertThat(barsError("seen.png")).isLessThan(4);
    }

    @Test
    void aLargeAnimatedPngHasItsColours() {
        Tools.require("ffmpeg");
        succeed("generate --pattern bars75 --fields 4 -o @a.wav");
        succeed("decode @a.wav --crt flat --size 1280x960 -o @a.apng");
        assertThat(barsError("a.apng")).isLessThan(4);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.mp4|scale=out_color_matrix=bt709,format=yuv420p,setparams=colorspace=bt709",
                "a.mp4|scale=2560:1920:out_color_matrix=bt601,format=yuv420p,setparams=colorspace=bt470bg",
                "a.mkv|scale=out_color_matrix=bt709,format=yuv444p12le,setparams=colorspace=bt709 -c:v ffv1",
                "a.mp4|format=yuvj420p",
                "a.mkv|scale=1440:1080 -c:v png"
            })
    void readVideoHasItsColours(String name, String coding) throws IOException {
        ffmpeg("-f lavfi -i color=0x20C040:s=64x48:d=0.08,format=rgb24 -vf " + coding + " " + name);
        assertShows(name, 0x20C040);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.webm|-c:v libvpx-vp9 -pix_fmt yuva420p",
                "a.webm|-c:v libvpx -auto-alt-ref 0 -pix_fmt yuva420p",
                "a.mov|-c:v prores_ks -pix_fmt yuva444p10le",
                "a.mov|-c:v qtrle",
                "a.mov|-c:v png -pix_fmt rgba64be",
                "a.mkv|-c:v ffv1 -vf scale=out_color_matrix=bt709,format=yuva420p,setparams=colorspace=bt709",
                "a.avi|-c:v utvideo -pix_fmt gbrap"
            })
    void transparencyIsBlack(String name, String coding) throws IOException {
        ffmpeg("-f lavfi -i color=0x40F080@0.5:s=64x48:d=0.12,format=rgba " + coding + " " + name);
        assertShows(name, 0x207840);
    }

    @Test
    void aTransparentColourInAPaletteIsBlack() throws IOException {
        ffmpeg(
                "-f lavfi -i color=white@0:s=64x48:d=0.12,format=rgba,split[a][b];[a]palettegen[p];[b][p]paletteuse -c:v png a.mov");
        assertShows("a.mov", 0);
    }

    /** The small stream is blue and the large one red. */
    @ParameterizedTest
    @CsvSource({"a.mkv,0,default,BF0000", "a.mkv,default,0,0000BF", "a.ts,0,0,BF0000"})
    void theDefaultStreamIsTakenOrElseTheLargest(String name, String small, String large, String rgb)
            throws IOException {
        ffmpeg(
                "-f lavfi -i color=0x0000BF:s=64x48:d=0.2 -f lavfi -i color=0xBF0000:s=128x96:d=0.2 -map 0 -map 1 -disposition:v:0 "
                        + small + " -disposition:v:1 " + large + " " + name);
        assertShows(name, Integer.parseInt(rgb, 16));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.mjpeg", "a.jpg"})
    void bareMjpegPlays(String name) throws IOException {
        ffmpeg("-f lavfi -i testsrc=s=64x48:r=25:d=0.4 -f mjpeg " + name);
        assertThat(seconds(name)).isCloseTo(0.4, within(0.021));
        assertThat(seconds(name + " --start 0.2s")).isCloseTo(0.2, within(0.021));
    }
}

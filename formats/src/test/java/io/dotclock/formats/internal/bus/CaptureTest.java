package io.dotclock.formats.internal.bus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dotclock.signal.BadInputException;
import io.dotclock.testing.BitBanger;
import io.dotclock.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CaptureTest {
    private static final byte[] SAMPLES =
            new BitBanger(16).transfer(0x0BC, 0x8001).idle(100).transfer(0x00F).samples();
    private static final String PLAYED = "5000:[ BC 8001 ] 174000:[ F ]";

    @TempDir
    Path folder;

    /** 24 MHz has a sample period that is not whole, which sigrok rounds in its own way in each format. */
    @ParameterizedTest
    @CsvSource({
        "a.sr, srzip",
        "a.vcd, vcd",
        "vcd.txt, vcd",
        "a.csv, csv",
        "csv.txt, csv",
        "a.csv, csv:time=true",
        "a.csv, csv:time=true:dedup=true",
        "a.csv, csv:label=channel",
        "a.csv, csv:label=channel:time=true",
        "a.csv, csv:label=off",
        "a.csv, csv:label=off:time=true"
    })
    void sigroksOwnFilesGiveTheTransfersOnTime(String name, String format) throws IOException {
        for (int megahertz : new int[] {1, 24}) {
            byte[] samples = new byte[SAMPLES.length * megahertz];
            IntStream.range(0, samples.length).forEach(i -> samples[i] = SAMPLES[i / megahertz]);
            Files.write(folder.resolve("raw.bin"), samples);
            Tools.run(
                    folder,
                    "sigrok-cli",
                    "-I",
                    "binary:numchannels=3:samplerate=" + megahertz + "000000",
                    "-i",
                    "raw.bin",
                    "-o",
                    "raw.sr");
            Tools.run(folder, "sigrok-cli", "-i", "raw.sr", "-C", "0=cs,1=SCK,2=Mosi", "-O", format, "-o", name);
            assertThat(Played.log(folder.resolve(name))).isEqualTo(PLAYED);
        }
    }

    @Test
    void sigroksSpiDecoderReadsTheSameWordsAsWeDo() throws IOException {
        Files.write(folder.resolve("raw.bin"), SAMPLES);
        assertThat(Tools.run(
                        folder,
                        "sigrok-cli",
                        "-I",
                        "binary:numchannels=3:samplerate=1000000",
                        "-i",
                        "raw.bin",
                        "-P",
                        "spi:cs=0:clk=1:mosi=2:cpol=1:cpha=1:bitorder=lsb-first:wordsize=16",
                        "-A",
                        "spi=mosi-data"))
                .isEqualTo("spi-1: BC\nspi-1: 8001\nspi-1: 0F\n");
    }

    /** Logic 2; NumPy; Logic 2 with a title, units and notes; Logic 1 around a trigger; and the first as a German spreadsheet saves it. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Time [s],CS,CLK,DATA|%.9f,%d,%d,%d|0|en",
                "time,cs,clk,data|%.18e,%d.000e+00,%dE+00,%d.0|0|en",
                "My recorder~   ~Time [s],CS,CLK,DATA,Note~s,,,,|%.9f,%d,%d,%d,seen|0|en",
                "Time[s], /CS, SPI Clock, SIN|%.15e, %d, %d, %d|-0.00005|en",
                "\uFEFF\"Time [s]\";\"CS#\";\"SCLK\";\"SIN\";|%.9f;%d;%d;%d;|0|de"
            })
    void saleaeFilesHoldOnlyTheChanges(String header, String row, double startSeconds, String language)
            throws IOException {
        assertThat(Played.log(saleae(header, row, startSeconds, language))).isEqualTo(PLAYED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cs=Channel 0,sclk=channel 1,sin=Channel 2", "MOSI=2,CS=0,clk=1", "0,1,2"})
    void channelsWithoutTellingNamesAreListedAndCanBeChosen(String pins) throws IOException {
        Path file = saleae("Time [s],Channel 0,Channel 1,Channel 2", "%.9f,%d,%d,%d", 0, "en");
        assertThatThrownBy(() -> Played.log(file))
                .hasMessageContaining("'Channel 0', 'Channel 1', 'Channel 2'", "--pins");
        assertThat(Played.log(file, new CaptureOptions(pins, null))).isEqualTo(PLAYED);
    }

    @Test
    void aSimulatorsDumpMayHaveScopesVectorsAndUnknowns() throws IOException {
        Path file = Files.writeString(folder.resolve("a.vcd"), """
                $timescale
                  10us
                $end
                $scope module top $end $var wire 1 ! ncs $end $var reg 8 # count [7:0] $end
                $var wire 1 $ sclk $end $var wire 1 % sin $end $var wire 1 0 rst_n $end
                $scope module osd $end $var wire 1 ! CS $end $upscope $end $upscope $end
                $enddefinitions $end
                $dumpvars x! bxxxxxxxx # z$ 0% 10 $end
                #3 b0 ! b1010 # $comment 1! $end
                #4 1! #7 00
                """);
        assertThat(Played.log(file, new CaptureOptions("rst=rst_n", null))).isEqualTo("30000:[ ] 70000:reset");
    }

    @Test
    void aDumpThatIsCutOffInATimePlaysWhatItHas() throws IOException {
        String dump =
                "$var wire 1 a cs $end $var wire 1 b sclk $end $var wire 1 c sin $end $enddefinitions $end #100 0a #200 1a #3";
        assertThat(Played.log(Files.writeString(folder.resolve("a.vcd"), dump))).isEqualTo("100:[ ]");
        assertThatThrownBy(() -> Played.log(Files.writeString(folder.resolve("a.vcd"), dump + " 0a")))
                .hasMessageContaining("time goes backwards");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.csv|Time [s],CS,CLK,SCK,SIN~0,1,1,1,1|several channels could be SCLK",
                "a.csv|Time [s],CS,CLK,SIN~0.5,1,1,1~0.4,0,1,1|line 3: time goes backwards",
                "a.csv|Time [s],CS,CLK,SIN~0,1,1,1~0.1,1,3.3,1|line 3: 'CLK' is '3.3', not 0 or 1",
                "a.csv|Time [s],CS,CLK,SIN~0,1,1,1~0,1,1,0,1|line 3: the row has 5 columns",
                "a.csv|Time [s],CS,CLK,SIN~0,1,1,1~0.1,1|line 3: the row has 2 columns",
                "a.csv|Time [s],CS,CLK,SIN~NaN,1,1,1|line 2: 'NaN' is not a time",
                "a.csv|Time,CS,CLK,SIN~2025-02-30T10:00:00Z,1,1,1|line 2: '2025-02-30T10:00:00Z' is not a time",
                "a.csv|Time,CS,CLK,SIN~3 mV,1,1,1|line 2: '3 mV' is not a time",
                "a.csv|Time[s],CS,Time[s],CLK,SIN~0,1,0,1,1|'CLK' has a time column of its own",
                "a.csv|Time,CS,CLK,SIN~0,1,1,1~#REF!,0,1,1|line 3: '#REF!' is not a time",
                "a.fst|packed|fst2vcd",
                "a.csv|CS,CLK,SIN~1,1,1|--capture-rate",
                "a.csv|Time [s],Packet ID,MOSI~0.1,7,0xBC|not a protocol analyser's table",
                "a.vcd|$var wire 1 ! CS $end|ends before $enddefinitions",
                "a.sr|not a zip|not a whole sigrok session file"
            })
    void aFileThatCannotBeTrustedIsRefusedWithTheCause(String name, String content, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve(name), content.replace('~', '\n'));
        assertThatThrownBy(() -> Played.log(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(name, cause);
    }

    private Path saleae(String header, String row, double startSeconds, String language) throws IOException {
        StringBuilder text = new StringBuilder(header.replace('~', '\n')).append("\r\n");
        for (int us = 0; us < SAMPLES.length; us++) {
            int levels = SAMPLES[us];
            if (us == 0 || levels != SAMPLES[us - 1]) {
                text.append(String.format(
                                Locale.forLanguageTag(language),
                                row,
                                startSeconds + us / 1e6,
                                levels & 1,
                                levels >> 1 & 1,
                                levels >> 2))
                        .append("\r\n");
            }
        }
        return Files.writeString(folder.resolve("saleae.csv"), text);
    }
}

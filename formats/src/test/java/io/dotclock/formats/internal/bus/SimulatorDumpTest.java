package io.dotclock.formats.internal.bus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dotclock.signal.Notice.Setting;
import io.dotclock.testing.BitBanger;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulatorDumpTest {
    private static final byte[] SAMPLES =
            new BitBanger(16).transfer(0x0BC, 0x8001).samples();
    private static final String PLAYED = "5000:[ BC 8001 ]";
    private static final String BUS = "a=cs b=sclk c=mosi";
    private static final String CHANGES = "%sa %sb %sc";

    @TempDir
    Path folder;

    private Path file;

    @ParameterizedTest
    @CsvSource({"LH, Ua Wb -c", "lh, ua wb xc", "0Z, Xa zb Zc", "01, 1 a 1 b 0 c"})
    void weakLevelsCountAndUnknownOnesIdle(String lowAndHigh, String start) throws IOException {
        dump(BUS, start, CHANGES, lowAndHigh);
        assertThat(played("")).isEqualTo(PLAYED);
        assertThat(notes("")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"DU", "LH", "du", "01"})
    void anExtendedDumpGivesThePortsStates(String lowAndHigh) throws IOException {
        dump("<0=cs <1=sclk <2=sin", "$dumpports pN 6 6 <0 $end", "p%s 6 0 <0 p%s 6 0 <1 p%s 0 6 <2", lowAndHigh);
        assertThat(played("")).isEqualTo(PLAYED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "p1,p2,p3", "cs,sclk,mosi", "first,tb.p2,MOSI", "dut.cs,tb.dut.sclk,/tb/dut/mosi", "TB.P1"})
    void aNetAnswersToEachOfItsNames(String pins) throws IOException {
        dump("{ {tb a=first a=p1 b=p2 c=p3 {dut " + BUS + " } } }", "", CHANGES, "01");
        assertThat(played(pins)).isEqualTo(PLAYED);
    }

    @Test
    void aScopePartsTwoNetsOfOneName() throws IOException {
        dump("{tb {flash d=cs } {osd " + BUS + " } }", "1d", CHANGES, "01");
        for (String pins : List.of("", "cs=cs")) {
            assertThatThrownBy(() -> played(pins))
                    .hasMessageContainingAll("'tb.flash.cs', 'tb.osd.cs'", "the pins cs=");
        }
        assertThat(played("cs=osd.cs")).isEqualTo(PLAYED);
        assertThat(played("cs=flash.cs")).isEmpty();
        assertThatThrownBy(() -> played("cs=sd.cs")).hasMessageContaining("no free channel 'sd.cs'");
    }

    @Test
    void aPortThatIsListedAsANetOfItsOwnIsMentionedOnlyIfItDiffers() throws IOException {
        String nets = "{tb {dut d=mosi } " + BUS + " }";
        dump(nets, "", CHANGES + " %3$sd", "01");
        assertThat(played("")).isEqualTo(PLAYED);
        assertThat(notes("")).isEmpty();
        dump(nets, "0d", CHANGES, "01");
        assertThat(played("")).isEqualTo(PLAYED);
        assertThat(notes(""))
                .singleElement()
                .asString()
                .contains("'tb.dut.mosi' differs", Setting.PINS.mention() + " sin=");
    }

    @Test
    void theSerialClockGoesBeforeTheDesignsOwn() throws IOException {
        dump("d=clk e=data f=enable " + BUS, "", CHANGES, "01");
        assertThat(played("")).isEqualTo(PLAYED);
        dump("d=clk a=cs b=spi_clk c=mosi", "", CHANGES, "01");
        assertThat(played("")).isEqualTo(PLAYED);
        assertThat(notes("")).singleElement().asString().contains("'spi_clk' was taken for SCLK, and not 'clk'");
    }

    /** The value is the same four digits each time, or fewer where it starts with zeros. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "io [3:0]|io[2],io[1],tb.io[0]",
                "io[4:7]|io(5),io(6),io(7)",
                "io|io[2],io[1],io[0]",
                "io [9:6]|io [8],io[7],io[6]"
            })
    void aPinMayBeABitOfAVector(String vector, String pins) throws IOException {
        dump("{tb $var wire 4 v " + vector + " $end }", "bx v", "b0%s%s%s v", "01");
        Files.writeString(file, Files.readString(file).replaceAll("b0+(?=[01])", "b"));
        assertThat(played(pins)).isEqualTo(PLAYED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rst", "reset_n", "sys_rst"})
    void aTestBenchsResetIsLeftAloneUnlessAskedFor(String name) throws IOException {
        dump("{tb r=" + name + " " + BUS + " }", "0r", CHANGES, "01");
        assertThat(played("")).isEqualTo(PLAYED);
        assertThat(notes(""))
                .singleElement()
                .asString()
                .contains("'tb." + name + "'", "rst=NAME to " + Setting.PINS.mention());
        assertThat(played("rst=" + name)).isEqualTo("0:reset 5000:[ ]");
        assertThat(notes("rst=" + name)).isEmpty();
        assertThat(notes("rst=none")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"$version libsigrok 0.5.2 $end", "{libsigrok4DSL", "$comment Saleae Logic $end"})
    void anAnalysersResetIsFoundByNameAndSaysWhenItHidesBits(String writer) throws IOException {
        dump(writer + " r=RST " + BUS, "0r", CHANGES, "01");
        assertThat(played("")).isEqualTo("0:reset 5000:[ ]");
        assertThat(notes("")).singleElement().asString().contains("'RST' was taken for RST", "rst=none");
        assertThat(played("rst=none")).isEqualTo(PLAYED);
        dump(writer + " r=RST " + BUS, "0r #0.5 1r", CHANGES, "01");
        assertThat(played("")).isEqualTo("0:reset " + PLAYED);
        assertThat(notes("")).isEmpty();
    }

    @Test
    void theFirstValuesMayEndTheDeclarations() throws IOException {
        dump(BUS, "", CHANGES, "01");
        Files.writeString(file, Files.readString(file).replace("$enddefinitions", "$dumpvars"));
        assertThat(played("")).isEqualTo(PLAYED);
    }

    @Test
    void unknownBitsGapsAndACutAreReported() throws IOException {
        dump(BUS, "", "%sa %sb xc", "01");
        assertThat(notes("")).singleElement().asString().contains("32 bits, the first at 0.000007000 s");
        dump(BUS, "$dumpoff xa xb xc $end #0.5 $dumpon 1a 1b 1c $end", CHANGES, "01");
        assertThat(notes("")).singleElement().asString().contains("gap");
        dump(BUS, "", CHANGES, "01");
        Files.writeString(file, Files.readString(file) + "#");
        assertThat(played("")).isEqualTo(PLAYED);
        assertThat(notes("")).singleElement().asString().contains("cut off");
    }

    /**
     * In {@code nets}, braces open and close scopes, and {@code a=cs} is a wire with the code {@code a}. {@code changes}
     * is a format for the levels of CS, SCLK and SIN.
     */
    private void dump(String nets, String start, String changes, String lowAndHigh) throws IOException {
        StringBuilder text = new StringBuilder("$timescale 1 us $end\n")
                .append(nets.replaceAll("(\\S+)=(\\S+)", "\\$var wire 1 $1 $2 \\$end")
                        .replaceAll("\\{(\\S*)", "\\$scope module $1 \\$end")
                        .replace("}", "$upscope $end"))
                .append("\n$enddefinitions $end\n#0 " + start + "\n");
        for (int us = 1; us < SAMPLES.length; us++) {
            text.append("#" + us + " ")
                    .append(changes.formatted(
                            lowAndHigh.charAt(SAMPLES[us] & 1),
                            lowAndHigh.charAt(SAMPLES[us] >> 1 & 1),
                            lowAndHigh.charAt(SAMPLES[us] >> 2)))
                    .append('\n');
        }
        file = Files.writeString(folder.resolve("a.vcd"), text);
    }

    private String played(String pins) {
        return Played.log(file, new CaptureOptions(pins, null));
    }

    private List<String> notes(String pins) {
        return Played.notes(file, new CaptureOptions(pins, null));
    }
}

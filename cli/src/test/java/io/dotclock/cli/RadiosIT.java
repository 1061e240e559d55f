package io.dotclock.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.dotclock.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The real libhackrf over a stand-in for libusb, and the real SoapySDR over a module of our own and over its module for the HackRF. */
class RadiosIT extends ShellTest {
    private static final String SEND =
            " ./dotclock generate --pattern card --sound tone --rf i --rf-channel 36 --stereo nicam ";

    @TempDir
    static Path standIns;

    @BeforeAll
    static void compileTheStandIns() throws IOException {
        Tools.require(Files.exists(Path.of("/usr/include/libusb-1.0/libusb.h")), "libusb's header");
        Tools.require(Files.exists(Path.of("/usr/include/SoapySDR/Device.hpp")), "SoapySDR's header");
        Tools.require(
                Tools.run(standIns, "sh", "-c", "PATH=$PATH:/sbin ldconfig -p || true")
                        .contains("libhackrf"),
                "libhackrf");
        Path sources = Path.of("src/test/c").toAbsolutePath();
        Files.createDirectory(standIns.resolve("modules"));
        Tools.run(standIns, "gcc", "-shared", "-fPIC", "-Wall", "-Werror", "-o", "usb.so", sources + "/fake-hackrf.c");
        Tools.run(
                standIns,
                "g++",
                "-std=c++17",
                "-O2",
                "-shared",
                "-fPIC",
                "-o",
                "modules/fake.so",
                sources + "/fake-soapy.cpp",
                "-lSoapySDR");
    }

    /** No installed module is loaded, since some search the network. */
    private String withRadios(String script) throws IOException {
        return bash("export FAKE_LOG=log FAKE_RECORD=air SOAPY_SDR_ROOT=$PWD LD_PRELOAD='" + standIns
                + "/usb.so' SOAPY_SDR_PLUGIN_PATH='" + standIns + "/modules'\n" + script);
    }

    private List<String> log() throws IOException {
        return Files.readAllLines(folder.resolve("log"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "hackrf|amplifier 0,bias 0,gain 0,rate 16000000,filter 12000000,filter 15000000,frequency 591250000,mode 2,mode 0",
                "soapy|gain 0,rate 16000000,frequency 591250000,mode 2,end 1,mode 0"
            })
    void everySampleGoesOnAirAtLowGain(String radio, String settings) throws IOException {
        assertThat(withRadios(SEND + "--duration 0.25s -o beside.cs8 -o " + radio))
                .contains("system I with NICAM at 591.25 MHz", "attenuator, never to an aerial", "not been tried");
        assertThat(log()).containsExactly(settings.split(",", -1));
        assertThat(Files.mismatch(folder.resolve("air"), folder.resolve("beside.cs8")))
                .isEqualTo(8_000_000);
    }

    @Test
    void soapysOwnHackrfKeepsItsAmplifierOffAtHighGain() throws IOException {
        String module = bash("ls /usr/lib/*/SoapySDR/modules0.8/libHackRFSupport.so || true")
                .strip();
        Tools.require(module.startsWith("/"), "SoapySDR's module for the HackRF");
        withRadios("mkdir one; ln -s " + module + " one; SOAPY_SDR_PLUGIN_PATH=one" + SEND
                + "--duration 0.2s --tx-gain 30 -o soapy; rm -r one");
        assertThat(log())
                .containsSubsequence("amplifier 0", "gain 30", "bias 0", "mode 2")
                .doesNotContain("amplifier 1", "bias 1")
                .endsWith("mode 0");
        assertThat(succeed("decode @air --format cs8 --rate 16M -o @a.mkv")).contains("system I with NICAM");
    }

    @Test
    void theSignalIsMadeForTheRateThatTheRadioTakes() throws IOException {
        assertThat(withRadios(SEND + "--rate 16.04M --fields 2 --tx-antenna BAND1 --tx-gain 12 -o soapy"))
                .contains("16000000 samples a second");
        assertThat(log()).contains("antenna 1", "gain 12");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "FAKE_FAULT=absent|hackrf|no HackRF is plugged in|",
                "FAKE_FAULT=denied|hackrf|60-dotclock-radios.rules|",
                "JAVA_OPTS=-Ddotclock.hackrf=/no/such.so|hackrf|cannot load /no/such.so|",
                "FAKE_FAULT=hang|hackrf|has stopped taking samples|mode 0",
                "FAKE_FAULT=vanish|hackrf|it was unplugged|",
                "FAKE_FAULT=absent|soapy|finds no radio|",
                "FAKE_FAULT=receiver|soapy|cannot transmit|",
                "FAKE_FAULT=none|soapy --tx-antenna X|no such antenna|",
                "FAKE_FAULT=hang|soapy|has stopped taking samples|mode 0",
                "FAKE_FAULT=stall|soapy|has stopped taking samples|mode 0",
                "FAKE_FAULT=vanish|soapy|was it unplugged|mode 0"
            })
    void eachFaultEndsTheRunAndTheCarrier(String fault, String radio, String remedy, String lastSetting)
            throws IOException {
        assertThat(withRadios(fault + SEND + "-o " + radio + "; echo $?"))
                .containsPattern("dotclock: .*" + remedy)
                .endsWith("\n1\n");
        if (lastSetting != null) {
            assertThat(log()).endsWith(lastSetting);
        }
    }

    @ParameterizedTest
    @CsvSource({"FAKE_LINK=20e6, hackrf", "FAKE_FAULT=underflow, soapy"})
    void theRadiosOwnUnderrunsAreTold(String fault, String radio) throws IOException {
        assertThat(withRadios(fault + SEND + "--duration 0.5s -o " + radio)).contains("underrun");
    }

    @Test
    void aRadioThatWouldSendElsewhereSendsNothing() throws IOException {
        assertThat(withRadios("./dotclock generate --rf b --rf-channel E4 -o soapy; echo $?"))
                .contains("cannot reach this frequency")
                .endsWith("\n1\n");
        assertThat(log()).doesNotContain("mode 2");
    }

    @ParameterizedTest
    @CsvSource({"hackrf, INT", "hackrf, HUP", "soapy, TERM"})
    void aSignalStopsTheCarrier(String radio, String signal) throws IOException {
        withRadios("set -m; FAKE_FAULT=old" + SEND + "-o " + radio + " &\nuntil [ -s air ]; do sleep 0.05; done; kill -"
                + signal + " $!; wait");
        assertThat(log()).contains("mode 2").endsWith("mode 0");
    }

    @Test
    void bothAreListed() throws IOException {
        assertThat(withRadios("./dotclock devices"))
                .containsPattern("-o hackrf --device 0: 0+beef")
                .contains("-o soapy --device 0: driver=fake,serial=7");
    }
}

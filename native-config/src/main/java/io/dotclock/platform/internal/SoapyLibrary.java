package io.dotclock.platform.internal;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import com.sun.jna.ptr.LongByReference;
import com.sun.jna.ptr.PointerByReference;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The functions of SoapySDR 0.8 that Dotclock calls, without their prefix {@code SoapySDRDevice_}. A {@code size_t} is a {@code long}. */
interface SoapyLibrary extends Library {
    int TRANSMIT = 0;
    int END_BURST = 2;
    int TIMEOUT = -1;
    int UNDERFLOW = -7;

    String lastError();

    @Nullable
    Pointer enumerateStrArgs(String arguments, LongByReference length);

    @Nullable
    Pointer makeStrArgs(String arguments);

    int unmake(Pointer device);

    String getDriverKey(Pointer device);

    long getNumChannels(Pointer device, int direction);

    int setSampleRate(Pointer device, int direction, long channel, double hz);

    double getSampleRate(Pointer device, int direction, long channel);

    int setBandwidth(Pointer device, int direction, long channel, double hz);

    int setFrequency(Pointer device, int direction, long channel, double hz, @Nullable Pointer arguments);

    double getFrequency(Pointer device, int direction, long channel);

    int setGain(Pointer device, int direction, long channel, double decibels);

    int setGainElement(Pointer device, int direction, long channel, String name, double decibels);

    int setAntenna(Pointer device, int direction, long channel, String name);

    int writeSetting(Pointer device, String key, String value);

    @Nullable
    Pointer setupStream(
            Pointer device,
            int direction,
            String format,
            @Nullable Pointer channels,
            long channelCount,
            @Nullable Pointer arguments);

    int activateStream(Pointer device, Pointer stream, int flags, long timeNanos, long count);

    int writeStream(
            Pointer device,
            Pointer stream,
            PointerByReference buffers,
            long count,
            IntByReference flags,
            long timeNanos,
            long timeoutUs);

    int readStreamStatus(
            Pointer device,
            Pointer stream,
            LongByReference channels,
            IntByReference flags,
            LongByReference timeNanos,
            long timeoutUs);

    int deactivateStream(Pointer device, Pointer stream, int flags, long timeNanos);

    int closeStream(Pointer device, Pointer stream);

    static SoapyLibrary load() throws IOException {
        if (Native.SIZE_T_SIZE != Long.BYTES) {
            throw new IOException("SoapySDR can be used only from a 64-bit Java");
        }
        FunctionMapper prefixed = (library, method) -> "SoapySDRDevice_" + method.getName();
        return Natives.load(
                SoapyLibrary.class,
                Map.of(OPTION_FUNCTION_MAPPER, prefixed),
                "dotclock.soapy",
                List.of(
                        "libSoapySDR.so.0.8",
                        "SoapySDR",
                        "/opt/homebrew/lib/libSoapySDR.dylib",
                        "/usr/local/lib/libSoapySDR.so.0.8"),
                "the library SoapySDR 0.8 is missing; install it and your radio's module, as with: sudo apt install soapysdr0.8-module-all");
    }
}

package io.dotclock.platform.internal;

import com.sun.jna.Callback;
import com.sun.jna.Library;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The functions of libhackrf that Dotclock calls. Most return 0, or an error below that. */
interface HackrfLibrary extends Library {

    /** Gets a {@code hackrf_transfer} to fill in. */
    interface TransmitCallback extends Callback {
        int invoke(Pointer transfer);
    }

    int hackrf_init();

    @Nullable
    Pointer hackrf_device_list();

    void hackrf_device_list_free(Pointer list);

    int hackrf_device_list_open(Pointer list, int index, PointerByReference device);

    int hackrf_set_sample_rate(Pointer device, double hz);

    int hackrf_set_baseband_filter_bandwidth(Pointer device, int hz);

    int hackrf_set_freq(Pointer device, long hz);

    int hackrf_set_txvga_gain(Pointer device, int decibels);

    int hackrf_set_amp_enable(Pointer device, byte on);

    int hackrf_set_antenna_enable(Pointer device, byte on);

    /** From 2022, as is the next. */
    int hackrf_set_tx_underrun_limit(Pointer device, int bytes);

    int hackrf_get_m0_state(Pointer device, Pointer state);

    int hackrf_start_tx(Pointer device, TransmitCallback callback, @Nullable Pointer context);

    int hackrf_is_streaming(Pointer device);

    int hackrf_close(Pointer device);

    String hackrf_error_name(int error);

    static HackrfLibrary load() throws IOException {
        return Natives.load(
                HackrfLibrary.class,
                Map.of(),
                "dotclock.hackrf",
                List.of(
                        "libhackrf.so.0",
                        "hackrf",
                        "libhackrf",
                        "/opt/homebrew/lib/libhackrf.dylib",
                        "/usr/local/lib/libhackrf.so.0"),
                "the library libhackrf is missing; install it, as with: sudo apt install libhackrf0");
    }
}

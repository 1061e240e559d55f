package io.dotclock.platform.internal;

import com.sun.jna.Callback;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The functions of libosmo-fl2k 0.1 and 0.2 that Dotclock calls. */
interface Fl2kLibrary extends Library {
    /** Gets a {@code fl2k_data_info_t} to fill in. */
    interface TransmitCallback extends Callback {
        void invoke(Pointer info);
    }

    int fl2k_get_device_count();

    String fl2k_get_device_name(int index);

    int fl2k_open(PointerByReference device, int index);

    int fl2k_set_sample_rate(Pointer device, int hz);

    int fl2k_get_sample_rate(Pointer device);

    int fl2k_start_tx(Pointer device, TransmitCallback callback, @Nullable Pointer context, int transfers);

    int fl2k_stop_tx(Pointer device);

    int fl2k_close(Pointer device);

    /** The property {@code dotclock.fl2k} names a library that lies somewhere unusual. */
    static Fl2kLibrary load() throws IOException {
        String chosen = System.getProperty("dotclock.fl2k");
        UnsatisfiedLinkError failure = null;
        for (String name :
                chosen != null ? List.of(chosen) : List.of("libosmo-fl2k.so.0", "osmo-fl2k", "libosmo-fl2k")) {
            try {
                return Native.load(name, Fl2kLibrary.class);
            } catch (UnsatisfiedLinkError e) {
                failure = e;
            }
        }
        throw new IOException(
                "the library libosmo-fl2k is missing; install it, on Debian or Ubuntu with 'apt install libosmo-fl2k0'",
                failure);
    }
}

package io.dotclock.platform.internal;

import com.sun.jna.Callback;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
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

    /** {@code chosen} names a library that lies somewhere unusual. */
    static Fl2kLibrary load(@Nullable String chosen) throws Fl2kException {
        UnsatisfiedLinkError failure = null;
        for (String name : chosen != null ? List.of(chosen) : Host.current().fl2kLibraryNames()) {
            try {
                return Native.load(name, Fl2kLibrary.class);
            } catch (UnsatisfiedLinkError e) {
                failure = e;
            }
        }
        throw new Fl2kException(Fl2kException.Fault.NO_LIBRARY, 0, failure);
    }

    /** Whether it is older than 0.2. It does not tell its version, but 0.2.0 was the first release with I2C. */
    static boolean isEarly(Fl2kLibrary library) {
        NativeLibrary symbols = Native.getNativeLibrary(library);
        try {
            symbols.getFunction("fl2k_i2c_read");
            return false;
        } catch (UnsatisfiedLinkError e) {
            return true;
        }
    }
}

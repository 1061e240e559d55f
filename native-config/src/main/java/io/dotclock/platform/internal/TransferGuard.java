package io.dotclock.platform.internal;

import com.sun.jna.Callback;
import com.sun.jna.CallbackReference;
import com.sun.jna.CallbackThreadInitializer;
import com.sun.jna.Function;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps failed transfers from libosmo-fl2k 0.1. On seeing one, that version frees its buffers while its other thread may
 * be filling them, which ends the process. Its interface offers no way round that, so the guard finds the transfers in
 * the library's own record of the device and puts itself before their callback.
 */
final class TransferGuard {
    interface Completion extends Callback {
        void invoke(Pointer transfer);
    }

    // The offsets in struct fl2k_dev of version 0.1, with 64-bit pointers.
    private static final int DEVICE_TRANSFER_COUNT = 20;
    private static final int DEVICE_TRANSFER_BYTES = 24;
    private static final int DEVICE_TRANSFERS = 32;
    // The offsets in struct libusb_transfer, and two values of its status.
    private static final int TRANSFER_STATUS = 16;
    private static final int TRANSFER_CALLBACK = 32;
    private static final int COMPLETED = 0;
    private static final int CANCELLED = 3;

    /** Held so that it is not collected while libusb can call it. */
    private final Completion completion;

    private final Pointer entry;
    private final Runnable failed;
    private volatile @Nullable Pointer libraryCallback;

    /** All that is slow is done here, since the transfers are unguarded from the start until {@link #install}. */
    TransferGuard(Runnable failed) {
        this.failed = failed;
        completion = transfer -> {
            if (hasFailed(transfer)) {
                failed.run();
            } else {
                Function.getFunction(libraryCallback).invokeVoid(new Object[] {transfer});
            }
        };
        Native.setCallbackThreadInitializer(completion, new CallbackThreadInitializer(true, false, "fl2k usb"));
        entry = CallbackReference.getFunctionPointer(completion);
    }

    /**
     * Call as soon as the device has started; a failure that came even sooner is reported too. A record that is not laid
     * out as expected is left alone.
     */
    void install(Pointer device, int transferCount, int transferBytes) {
        if (Native.POINTER_SIZE != Long.BYTES
                || device.getInt(DEVICE_TRANSFER_COUNT) != transferCount
                || device.getInt(DEVICE_TRANSFER_BYTES) != transferBytes) {
            return;
        }
        Pointer transfers = device.getPointer(DEVICE_TRANSFERS);
        if (transfers == null) {
            failed.run();
            return;
        }
        for (Pointer transfer : transfers.getPointerArray(0, transferCount)) {
            if (hasFailed(transfer)) {
                failed.run();
                return;
            }
            libraryCallback = transfer.getPointer(TRANSFER_CALLBACK);
            transfer.setPointer(TRANSFER_CALLBACK, entry);
        }
    }

    private static boolean hasFailed(Pointer transfer) {
        int status = transfer.getInt(TRANSFER_STATUS);
        return status != COMPLETED && status != CANCELLED;
    }
}

/*
 * A stand-in for libusb with one FL2000 plugged in, to be preloaded under the real libosmo-fl2k.
 *
 * FAKE_RATE    samples a second at which transfers are consumed
 * FAKE_RECORD  a file that gets every transfer
 * FAKE_FAULT   absent, denied, usbfs, or unplug (after twelve transfers)
 */
#include <libusb-1.0/libusb.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { QUEUE = 64, CHANNELS = 3, IN_FLIGHT = 4, TRANSFERS_BEFORE_UNPLUG = 12 };

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static struct libusb_transfer *queue[QUEUE];
static unsigned head, tail, consumed;
static double busy_until;
static FILE *record;
static char thing;

static int fault(const char *name) {
    const char *chosen = getenv("FAKE_FAULT");
    return chosen && !strcmp(chosen, name);
}

static int unplugged(void) { return fault("unplug") && consumed >= TRANSFERS_BEFORE_UNPLUG; }

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + time.tv_nsec / 1e9;
}

int libusb_init(libusb_context **context) {
    *context = (libusb_context *)&thing;
    return 0;
}

ssize_t libusb_get_device_list(libusb_context *context, libusb_device ***list) {
    static libusb_device *devices[2];
    devices[0] = fault("absent") ? NULL : (libusb_device *)&thing;
    *list = devices;
    return devices[0] != NULL;
}

int libusb_get_device_descriptor(libusb_device *device, struct libusb_device_descriptor *descriptor) {
    *descriptor = (struct libusb_device_descriptor){.idVendor = 0x1d5c, .idProduct = 0x2000};
    return 0;
}

int libusb_open(libusb_device *device, libusb_device_handle **handle) {
    if (fault("denied")) return LIBUSB_ERROR_ACCESS;
    if (getenv("FAKE_RECORD")) record = fopen(getenv("FAKE_RECORD"), "wb");
    *handle = (libusb_device_handle *)&thing;
    return 0;
}

void libusb_close(libusb_device_handle *handle) {
    if (record) fclose(record);
    record = NULL;
}

int libusb_control_transfer(libusb_device_handle *handle, uint8_t type, uint8_t request, uint16_t value, uint16_t index,
                            unsigned char *data, uint16_t length, unsigned timeout) {
    if (type & LIBUSB_ENDPOINT_IN) memset(data, 0, length);
    return length;
}

struct libusb_transfer *libusb_alloc_transfer(int packets) { return calloc(1, sizeof(struct libusb_transfer)); }

int libusb_submit_transfer(struct libusb_transfer *transfer) {
    if (fault("usbfs")) return LIBUSB_ERROR_NO_MEM;
    if (unplugged()) return LIBUSB_ERROR_NO_DEVICE;
    pthread_mutex_lock(&lock);
    transfer->status = LIBUSB_TRANSFER_COMPLETED;
    if (head == tail) busy_until = now();
    queue[tail++ % QUEUE] = transfer;
    pthread_mutex_unlock(&lock);
    return 0;
}

int libusb_cancel_transfer(struct libusb_transfer *transfer) {
    int result = LIBUSB_ERROR_NOT_FOUND;
    pthread_mutex_lock(&lock);
    for (unsigned i = head; i != tail; i++) {
        if (queue[i % QUEUE] == transfer) {
            transfer->status = LIBUSB_TRANSFER_CANCELLED;
            result = 0;
        }
    }
    pthread_mutex_unlock(&lock);
    return result;
}

/* Completes the oldest transfer if its time is up. */
int libusb_handle_events_timeout_completed(libusb_context *context, struct timeval *timeout, int *completed) {
    pthread_mutex_lock(&lock);
    struct libusb_transfer *transfer = head == tail ? NULL : queue[head % QUEUE];
    if (transfer && transfer->status == LIBUSB_TRANSFER_COMPLETED) {
        double seconds = (double)transfer->length / CHANNELS / atof(getenv("FAKE_RATE"));
        if (unplugged()) {
            transfer->status = LIBUSB_TRANSFER_NO_DEVICE;
        } else if (now() < busy_until + seconds) {
            transfer = NULL;
        } else {
            /* If the whole process was stopped, the transfers in flight are done, and then the adapter ran dry. */
            busy_until += seconds;
            if (busy_until < now() - IN_FLIGHT * seconds) busy_until = now() - (IN_FLIGHT - 1) * seconds;
            consumed++;
            if (record) fwrite(transfer->buffer, 1, transfer->length, record);
        }
    }
    head += transfer != NULL;
    pthread_mutex_unlock(&lock);
    if (transfer) {
        transfer->callback(transfer);
    } else {
        nanosleep(&(struct timespec){.tv_nsec = 1000000}, NULL);
    }
    return 0;
}

void libusb_free_transfer(struct libusb_transfer *transfer) { free(transfer); }
unsigned char *libusb_dev_mem_alloc(libusb_device_handle *handle, size_t length) { return calloc(1, length); }
int libusb_dev_mem_free(libusb_device_handle *handle, unsigned char *buffer, size_t length) { return 0; }
void libusb_exit(libusb_context *context) {}
void libusb_set_debug(libusb_context *context, int level) {}
int libusb_set_option(libusb_context *context, enum libusb_option option, ...) { return 0; }
void libusb_free_device_list(libusb_device **list, int unref) {}
int libusb_kernel_driver_active(libusb_device_handle *handle, int interface) { return 0; }
int libusb_detach_kernel_driver(libusb_device_handle *handle, int interface) { return 0; }
int libusb_claim_interface(libusb_device_handle *handle, int interface) { return 0; }
int libusb_release_interface(libusb_device_handle *handle, int interface) { return 0; }
int libusb_set_interface_alt_setting(libusb_device_handle *handle, int interface, int setting) { return 0; }

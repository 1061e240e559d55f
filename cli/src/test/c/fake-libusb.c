/*
 * A stand-in for libusb with one FL2000 plugged in, to be preloaded under the real libosmo-fl2k.
 *
 * FAKE_RATE    samples a second at which transfers are consumed
 * FAKE_LINK    the most bytes a second that the link carries
 * FAKE_RECORD  a file that gets every transfer
 * FAKE_LEVELS  a file that gets, for each 128th of a transfer, two doubles: when it went out, and the red DAC's mean
 * FAKE_UNPLUG  when the adapter goes: seconds after the first transfer was submitted, or open, rate or start for just
 *              before that step
 * FAKE_FAULT   absent; denied; busy; driver (Windows without WinUSB); usbfs (too little memory for it); endpoints
 *              (Linux from 5.5, where only setting 1 of interface 0 has the endpoint); or hang (after twelve transfers)
 *
 * What libusb would free is made unreadable, so that a late use of it always crashes, as it sometimes does in life.
 */
#include <libusb-1.0/libusb.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <time.h>

enum { QUEUE = 64, CHANNELS = 3, IN_FLIGHT = 4, PARTS = 128, TRANSFERS_BEFORE_HANG = 12, PLL_REGISTER = 0x802c };

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static struct libusb_transfer *queue[QUEUE];
static unsigned head, tail, consumed, pll_writes;
static double busy_until, unplug_at = 1e300;
static int endpoint_chosen;
static FILE *record, *levels;
static char thing;

static int is(const char *variable, const char *value) {
    return getenv(variable) && !strcmp(getenv(variable), value);
}

static int fault(const char *name) { return is("FAKE_FAULT", name); }

static double number(const char *variable) { return getenv(variable) ? atof(getenv(variable)) : 0; }

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + time.tv_nsec / 1e9;
}

static int unplugged(void) { return now() >= unplug_at; }

static int unplugged_by(const char *step) {
    if (is("FAKE_UNPLUG", step)) unplug_at = 0;
    return unplugged();
}

static void *allocate(size_t length) {
    return mmap(NULL, length, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
}

static int release(void *memory, size_t length) { return mprotect(memory, length, PROT_NONE); }

static void touch(void *memory) { (void)*(volatile char *)memory; }

int libusb_init(libusb_context **context) {
    *context = allocate(1);
    return 0;
}

ssize_t libusb_get_device_list(libusb_context *context, libusb_device ***list) {
    static libusb_device *devices[2];
    devices[0] = fault("absent") || unplugged() ? NULL : (libusb_device *)&thing;
    *list = devices;
    return devices[0] != NULL;
}

int libusb_get_device_descriptor(libusb_device *device, struct libusb_device_descriptor *descriptor) {
    *descriptor = (struct libusb_device_descriptor){.idVendor = 0x1d5c, .idProduct = 0x2000};
    return 0;
}

int libusb_open(libusb_device *device, libusb_device_handle **handle) {
    if (fault("denied")) return LIBUSB_ERROR_ACCESS;
    if (fault("driver")) return LIBUSB_ERROR_NOT_SUPPORTED;
    if (unplugged_by("open")) return LIBUSB_ERROR_NO_DEVICE;
    if (getenv("FAKE_RECORD")) record = fopen(getenv("FAKE_RECORD"), "wb");
    if (record) setbuf(record, NULL);
    if (getenv("FAKE_LEVELS")) levels = fopen(getenv("FAKE_LEVELS"), "wb");
    *handle = allocate(1);
    return 0;
}

int libusb_claim_interface(libusb_device_handle *handle, int interface) {
    return fault("busy") ? LIBUSB_ERROR_BUSY : 0;
}

int libusb_set_interface_alt_setting(libusb_device_handle *handle, int interface, int setting) {
    endpoint_chosen = interface == 0 && setting == 1;
    return 0;
}

int libusb_control_transfer(libusb_device_handle *handle, uint8_t type, uint8_t request, uint16_t value, uint16_t index,
                            unsigned char *data, uint16_t length, unsigned timeout) {
    /* Opening sets the PLL once, to its slowest. */
    if (index == PLL_REGISTER && ++pll_writes == 2 && unplugged_by("rate")) return LIBUSB_ERROR_NO_DEVICE;
    if (type & LIBUSB_ENDPOINT_IN) memset(data, 0, length);
    return length;
}

int libusb_submit_transfer(struct libusb_transfer *transfer) {
    touch(transfer->dev_handle);
    if (unplugged_by("start")) return LIBUSB_ERROR_NO_DEVICE;
    if (fault("usbfs")) return LIBUSB_ERROR_NO_MEM;
    if (fault("endpoints") && !endpoint_chosen) return LIBUSB_ERROR_IO;
    pthread_mutex_lock(&lock);
    transfer->status = LIBUSB_TRANSFER_COMPLETED;
    if (tail == 0 && number("FAKE_UNPLUG") > 0) unplug_at = now() + number("FAKE_UNPLUG");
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

static double seconds_for(struct libusb_transfer *transfer) {
    double bytes_a_second = CHANNELS * number("FAKE_RATE"), link = number("FAKE_LINK");
    return transfer->length / (link > 0 && link < bytes_a_second ? link : bytes_a_second);
}

/* Of every 24 bytes, the second is one of the red DAC's. */
static void note_levels(struct libusb_transfer *transfer, double start, double seconds) {
    for (int part = 0, bytes = transfer->length / PARTS; part < PARTS; part++) {
        double entry[2] = {start + seconds * part / PARTS, 0};
        for (int at = 1; at < bytes; at += 24 * 5) entry[1] += transfer->buffer[part * bytes + at] * 24.0 * 5 / bytes;
        fwrite(entry, sizeof entry, 1, levels);
    }
    fflush(levels);
}

/* Takes the oldest transfer off the queue if its time is up. */
static struct libusb_transfer *reap(void) {
    pthread_mutex_lock(&lock);
    struct libusb_transfer *transfer = head == tail ? NULL : queue[head % QUEUE];
    if (transfer && transfer->status == LIBUSB_TRANSFER_COMPLETED) {
        double seconds = seconds_for(transfer);
        if (unplugged() && unplug_at < busy_until + seconds) {
            transfer->status = LIBUSB_TRANSFER_NO_DEVICE;
        } else if (now() < busy_until + seconds || (fault("hang") && consumed >= TRANSFERS_BEFORE_HANG)) {
            transfer = NULL;
        } else {
            /* If the whole process was stopped, the transfers in flight are done, and then the adapter ran dry. */
            busy_until += seconds;
            if (busy_until < now() - IN_FLIGHT * seconds) busy_until = now() - (IN_FLIGHT - 1) * seconds;
            consumed++;
            if (levels) note_levels(transfer, busy_until - seconds, seconds);
            if (record) fwrite(transfer->buffer, 1, transfer->length, record);
        }
    }
    head += transfer != NULL;
    pthread_mutex_unlock(&lock);
    return transfer;
}

int libusb_handle_events_timeout_completed(libusb_context *context, struct timeval *timeout, int *completed) {
    touch(context);
    struct libusb_transfer *transfer = reap();
    if (transfer) {
        transfer->callback(transfer);
    } else if (timeout->tv_sec > 0 && !(completed && *completed)) {
        nanosleep(&(struct timespec){.tv_nsec = 1000000}, NULL);
    }
    return 0;
}

struct libusb_transfer *libusb_alloc_transfer(int packets) { return allocate(sizeof(struct libusb_transfer)); }
void libusb_free_transfer(struct libusb_transfer *transfer) { release(transfer, sizeof *transfer); }
unsigned char *libusb_dev_mem_alloc(libusb_device_handle *handle, size_t length) { return allocate(length); }
int libusb_dev_mem_free(libusb_device_handle *handle, unsigned char *buffer, size_t length) {
    touch(handle);
    return release(buffer, length);
}
void libusb_close(libusb_device_handle *handle) { release(handle, 1); }
void libusb_exit(libusb_context *context) { release(context, 1); }
void libusb_set_debug(libusb_context *context, int level) {}
int libusb_set_option(libusb_context *context, enum libusb_option option, ...) { return 0; }
void libusb_free_device_list(libusb_device **list, int unref) {}
int libusb_kernel_driver_active(libusb_device_handle *handle, int interface) { return 0; }
int libusb_detach_kernel_driver(libusb_device_handle *handle, int interface) { return 0; }
int libusb_release_interface(libusb_device_handle *handle, int interface) { return 0; }

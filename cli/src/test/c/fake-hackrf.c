/*
 * A stand-in for libusb with one HackRF plugged in, to be preloaded under the real libhackrf.
 *
 * FAKE_LOG     a file that gets a line for each setting that the radio is given
 * FAKE_RECORD  a file that gets what goes on air. The radio holds its last 32 KiB back, and loses them on a stop
 * FAKE_LINK    the most bytes a second that the link carries; with too few, the radio counts shortfalls
 * FAKE_FAULT   absent; denied; old (firmware that counts nothing); or, after forty transfers, hang or vanish
 */
#include <libusb-1.0/libusb.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { QUEUE = 16, HELD_BACK = 32768, TRANSFERS_BEFORE_FAULT = 40 };
enum { MODE = 1, RATE = 6, FILTER = 7, FREQUENCY = 16, AMPLIFIER = 17, PART_AND_SERIAL = 18, GAIN = 21, BIAS_TEE = 23, STATE = 41 };

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static struct libusb_transfer *queue[QUEUE];
static unsigned head, tail, consumed;
static uint32_t shortfalls;
static double bytes_a_second = 20e6, busy_until;
static unsigned char held[HELD_BACK];
static int held_length, transmitting;
static char thing;

static int fault(const char *name) { return getenv("FAKE_FAULT") && !strcmp(getenv("FAKE_FAULT"), name); }

static int late_fault(const char *name) { return fault(name) && consumed >= TRANSFERS_BEFORE_FAULT; }

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + time.tv_nsec / 1e9;
}

static void append(const char *variable, const void *bytes, size_t length) {
    FILE *file = getenv(variable) ? fopen(getenv(variable), "ab") : NULL;
    if (!file) return;
    fwrite(bytes, 1, length, file);
    fclose(file);
}

static void note(const char *name, double value) {
    char line[64];
    append("FAKE_LOG", line, snprintf(line, sizeof line, "%s %.0f\n", name, value));
}

ssize_t libusb_get_device_list(libusb_context *context, libusb_device ***list) {
    static libusb_device *devices[2];
    devices[0] = fault("absent") ? NULL : (libusb_device *)&thing;
    *list = devices;
    return devices[0] != NULL;
}

int libusb_get_device_descriptor(libusb_device *device, struct libusb_device_descriptor *descriptor) {
    *descriptor = (struct libusb_device_descriptor){
        .idVendor = 0x1d50, .idProduct = 0x6089, .bcdDevice = fault("old") ? 0x0102 : 0x0107, .iSerialNumber = 1};
    return 0;
}

int libusb_get_string_descriptor_ascii(libusb_device_handle *handle, uint8_t index, unsigned char *data, int length) {
    return snprintf((char *)data, length, "0000000000000000000000000000beef");
}

int libusb_open(libusb_device *device, libusb_device_handle **handle) {
    *handle = (libusb_device_handle *)&thing;
    return fault("denied") ? LIBUSB_ERROR_ACCESS : 0;
}

static void answer(uint8_t request, uint16_t index, unsigned char *data, uint16_t length) {
    memset(data, 0, length);
    if (request == GAIN) note("gain", index);
    if (length == 1) data[0] = 2;
    if (request == STATE) memcpy(data + 16, &shortfalls, sizeof shortfalls);
    if (request == PART_AND_SERIAL) memcpy(data + 20, &(uint32_t){0xbeef}, 4);
}

static void obey(uint8_t request, uint16_t value, uint16_t index, const uint32_t *words) {
    if (request == MODE) note("mode", transmitting = value);
    if (request == RATE) note("rate", (bytes_a_second = 2.0 * words[0] / words[1]) / 2);
    if (request == FILTER) note("filter", index * 65536.0 + value);
    if (request == FREQUENCY) note("frequency", words[0] * 1e6 + words[1]);
    if (request == AMPLIFIER) note("amplifier", value);
    if (request == BIAS_TEE) note("bias", value);
}

int libusb_control_transfer(libusb_device_handle *handle, uint8_t type, uint8_t request, uint16_t value, uint16_t index,
                            unsigned char *data, uint16_t length, unsigned timeout) {
    if (late_fault("vanish")) return LIBUSB_ERROR_NO_DEVICE;
    if (type & LIBUSB_ENDPOINT_IN) {
        answer(request, index, data, length);
    } else {
        obey(request, value, index, (uint32_t *)data);
    }
    return length;
}

int libusb_submit_transfer(struct libusb_transfer *transfer) {
    if (late_fault("vanish")) return LIBUSB_ERROR_NO_DEVICE;
    pthread_mutex_lock(&lock);
    transfer->status = LIBUSB_TRANSFER_COMPLETED;
    if (head == tail) busy_until = now();
    queue[tail++ % QUEUE] = transfer;
    pthread_mutex_unlock(&lock);
    return 0;
}

int libusb_cancel_transfer(struct libusb_transfer *transfer) {
    pthread_mutex_lock(&lock);
    transfer->status = LIBUSB_TRANSFER_CANCELLED;
    pthread_mutex_unlock(&lock);
    return 0;
}

static void send(const unsigned char *bytes, int length) {
    int kept = length < HELD_BACK ? length : HELD_BACK;
    append("FAKE_RECORD", held, held_length);
    append("FAKE_RECORD", bytes, length - kept);
    memcpy(held, bytes + length - kept, held_length = kept);
}

/* Takes the oldest transfer off the queue if its time is up. */
static struct libusb_transfer *reap(void) {
    pthread_mutex_lock(&lock);
    struct libusb_transfer *transfer = head == tail ? NULL : queue[head % QUEUE];
    if (transfer && transfer->status == LIBUSB_TRANSFER_COMPLETED) {
        double link = getenv("FAKE_LINK") ? atof(getenv("FAKE_LINK")) : bytes_a_second;
        double seconds = transfer->length / link;
        if (late_fault("vanish")) {
            transfer->status = LIBUSB_TRANSFER_NO_DEVICE;
        } else if (now() < busy_until + seconds || late_fault("hang") || !transmitting) {
            transfer = NULL;
        } else {
            /* A stop of the whole process runs the radio dry. A hiccup of a busy test machine is forgiven. */
            int dry = now() > busy_until + 0.4;
            busy_until = dry ? now() : busy_until + seconds;
            shortfalls += dry || link < bytes_a_second;
            consumed++;
            transfer->actual_length = transfer->length;
            send(transfer->buffer, transfer->length);
        }
    }
    head += transfer != NULL;
    pthread_mutex_unlock(&lock);
    return transfer;
}

int libusb_handle_events_timeout(libusb_context *context, struct timeval *timeout) {
    struct libusb_transfer *transfer = reap();
    if (transfer) {
        transfer->callback(transfer);
    } else {
        nanosleep(&(struct timespec){.tv_nsec = 1000000}, NULL);
    }
    return 0;
}

int libusb_get_active_config_descriptor(libusb_device *device, struct libusb_config_descriptor **descriptor) {
    static struct libusb_config_descriptor configuration = {.bNumInterfaces = 1};
    *descriptor = &configuration;
    return 0;
}

int libusb_get_configuration(libusb_device_handle *handle, int *configuration) {
    *configuration = 1;
    return 0;
}

int libusb_init(libusb_context **context) {
    *context = (libusb_context *)&thing;
    return 0;
}

libusb_device_handle *libusb_open_device_with_vid_pid(libusb_context *context, uint16_t vendor, uint16_t product) {
    return (libusb_device_handle *)&thing;
}

libusb_device *libusb_get_device(libusb_device_handle *handle) { return (libusb_device *)&thing; }
struct libusb_transfer *libusb_alloc_transfer(int packets) { return calloc(1, sizeof(struct libusb_transfer)); }
void libusb_free_transfer(struct libusb_transfer *transfer) { free(transfer); }
void libusb_free_config_descriptor(struct libusb_config_descriptor *descriptor) {}
void libusb_free_device_list(libusb_device **list, int unref) {}
void libusb_interrupt_event_handler(libusb_context *context) {}
void libusb_close(libusb_device_handle *handle) {}
void libusb_exit(libusb_context *context) {}
int libusb_kernel_driver_active(libusb_device_handle *handle, int interface) { return 0; }
int libusb_claim_interface(libusb_device_handle *handle, int interface) { return 0; }
int libusb_release_interface(libusb_device_handle *handle, int interface) { return 0; }

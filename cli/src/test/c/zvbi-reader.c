/*
 * Reads a .u8 signal at 13.5 MS/s that starts at 0H of line 1 through libzvbi, and prints a line for all that it finds:
 *
 *   FRAME packet LINE HEX
 *   FRAME wss HEX
 *   FRAME time UNIX_SECONDS SECONDS_EAST
 *   FRAME page NUMBER SUBCODE LINK,LINK,LINK,LINK |ROW|ROW|...     at level 1.5, with a mosaic as ~
 *   FRAME caption |ROW|ROW|...
 *
 * Usage: zvbi-reader 625|525 <FILE
 */
#include <libzvbi.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LINES_PER_FIELD = 18, FIRST_LINE = 6, SKIPPED_SAMPLES = 120 };

static vbi_decoder *decoder;
static long frame;

static void print_rows(vbi_page *page) {
    for (int row = 0; row < page->rows; row++) {
        putchar('|');
        for (int column = 0; column < page->columns && column < 40; column++) {
            vbi_char cell = page->text[row * page->columns + column];
            printf("%lc", cell.size > VBI_DOUBLE_SIZE ? ' ' : cell.unicode >= 0xEE00 ? '~' : cell.unicode);
        }
    }
    putchar('\n');
}

static void on_event(vbi_event *event, void *unused) {
    vbi_page page = {0};
    if (event->type == VBI_EVENT_CAPTION && vbi_fetch_cc_page(decoder, &page, event->ev.caption.pgno, TRUE)) {
        printf("%ld caption ", frame);
        print_rows(&page);
    } else if (event->type == VBI_EVENT_TTX_PAGE
               && vbi_fetch_vt_page(decoder, &page, event->ev.ttx_page.pgno, event->ev.ttx_page.subno, VBI_WST_LEVEL_1p5, 25, TRUE)) {
        printf("%ld page %03X %04X %03X,%03X,%03X,%03X ", frame, page.pgno, page.subno, page.nav_link[0].pgno,
               page.nav_link[1].pgno, page.nav_link[2].pgno, page.nav_link[3].pgno);
        print_rows(&page);
    } else if (event->type == VBI_EVENT_LOCAL_TIME) {
        printf("%ld time %ld %d\n", frame, (long)event->ev.local_time->time, event->ev.local_time->seconds_east);
    }
}

int main(int argc, char **argv) {
    int lines = atoi(argv[1]), width = lines == 625 ? 864 : 858, second = lines / 2 + 1;
    unsigned char *samples = malloc(lines * width), *interval = calloc(2 * LINES_PER_FIELD, width);
    vbi_sliced sliced[2 * LINES_PER_FIELD];
    vbi_raw_decoder raw;
    setlocale(LC_ALL, "C.UTF-8");
    vbi_raw_decoder_init(&raw);
    raw.scanning = lines;
    raw.sampling_format = VBI_PIXFMT_YUV420;
    raw.sampling_rate = 13500000;
    raw.bytes_per_line = width - SKIPPED_SAMPLES;
    raw.offset = SKIPPED_SAMPLES;
    raw.start[0] = FIRST_LINE;
    raw.start[1] = FIRST_LINE + second;
    raw.count[0] = raw.count[1] = LINES_PER_FIELD;
    raw.synchronous = TRUE;
    vbi_raw_decoder_add_services(&raw, lines == 625 ? VBI_SLICED_TELETEXT_B | VBI_SLICED_WSS_625 : VBI_SLICED_CAPTION_525, 0);
    decoder = vbi_decoder_new();
    vbi_event_handler_register(decoder, VBI_EVENT_TTX_PAGE | VBI_EVENT_CAPTION | VBI_EVENT_LOCAL_TIME, on_event, NULL);
    for (; fread(samples, lines * width, 1, stdin); frame++) {
        for (int i = 0; i < 2 * LINES_PER_FIELD; i++) {
            int line = raw.start[i / LINES_PER_FIELD] + i % LINES_PER_FIELD;
            memcpy(interval + i * raw.bytes_per_line, samples + (line - 1) * width + SKIPPED_SAMPLES, raw.bytes_per_line);
        }
        int count = vbi_raw_decode(&raw, interval, sliced);
        for (int i = 0; i < count; i++) {
            if (sliced[i].id & VBI_SLICED_WSS_625) printf("%ld wss %04X\n", frame, (sliced[i].data[1] << 8 | sliced[i].data[0]) & 0x3FFF);
            if (!(sliced[i].id & VBI_SLICED_TELETEXT_B)) continue;
            printf("%ld packet %d ", frame, sliced[i].line);
            for (int at = 0; at < 42; at++) printf("%02x%s", sliced[i].data[at], at == 41 ? "\n" : "");
        }
        vbi_decode(decoder, sliced, count, 1 + frame * (lines == 625 ? 0.04 : 1001 / 30000.0));
    }
    return 0;
}

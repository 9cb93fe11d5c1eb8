/* What the stand-in libraries need of a bridge. The test supplies it from the simulator. */
#include <string.h>

static void (*usb_control)(int request, int value);
static int (*usb_write)(const void *bytes, int length, int millis); /* the count, or -1 once unplugged */
static int (*usb_read)(void *bytes, int length, int millis);        /* with length 0: how many are waiting */
static int held_elsewhere, is_open;

void plug_in(void *control, void *write, void *read) {
    usb_control = control;
    usb_write = write;
    usb_read = read;
    held_elsewhere = is_open = 0;
}

void hold_elsewhere(void) { held_elsewhere = 1; }

int open_handles(void) { return is_open; }

static inline int store_count(int count, unsigned *length) {
    *length = count < 0 ? 0 : count;
    return count >= 0;
}

/* Stands in for WCH's library: the signatures of CH347DLL.H, over a CH341A at index 0 and a CH347F at index 1. */
#include "usb.h"

typedef unsigned int ULONG;
typedef int BOOL;
typedef void *HANDLE;
enum { CH341A, INDEX };
static const ULONG FOR_EVER = 0xFFFFFFFF;
static ULONG write_millis, read_millis;
static int in_jtag_mode;

void toggle_jtag_mode(void) { in_jtag_mode = !in_jtag_mode; }

static BOOL is_ours(ULONG index) { return index == INDEX && is_open; }

HANDLE CH347OpenDevice(ULONG index) {
    if (index == CH341A) return &write_millis;
    if (index != INDEX) return (HANDLE)-1;
    is_open = 1;
    write_millis = read_millis = FOR_EVER;
    return &is_open;
}

BOOL CH347CloseDevice(ULONG index) {
    if (index == INDEX) is_open = 0;
    return 1;
}

unsigned char CH347GetChipType(ULONG index) { return index == CH341A ? 0 : in_jtag_mode ? 1 : 2; }

/* The structure starts with the index and the device's path. */
BOOL CH347GetDeviceInfor(ULONG index, char *information) {
    if (!is_ours(index)) return 0;
    information[0] = index;
    strcpy(information + 1, in_jtag_mode ? "usb#vid_1a86&pid_55dd&mi_02" : "USB#VID_1A86&PID_55DE&MI_04");
    return 1;
}

BOOL CH347SetTimeout(ULONG index, ULONG write, ULONG read) {
    write_millis = write;
    read_millis = read;
    return is_ours(index);
}

BOOL CH347WriteData(ULONG index, void *buffer, ULONG *length) {
    return is_ours(index) && write_millis != FOR_EVER && store_count(usb_write(buffer, *length, write_millis), length);
}

BOOL CH347ReadData(ULONG index, void *buffer, ULONG *length) {
    return is_ours(index) && read_millis != FOR_EVER && store_count(usb_read(buffer, *length, read_millis), length);
}

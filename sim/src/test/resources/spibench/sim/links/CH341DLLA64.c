/* Stands in for WCH's library: the signatures of CH341DLL.H, over a CH347 at index 0 and a CH341A at index 2. */
#include "usb.h"

typedef unsigned int ULONG;
typedef int BOOL;
typedef void *HANDLE;
enum { CH347 = 0, INDEX = 2, LARGEST_BUFFER = 4096, PACKET = 32 };
static const ULONG FOR_EVER = 0xFFFFFFFF;
static ULONG write_millis, read_millis;
static int exclusive;

static BOOL is_ours(ULONG index) { return index == INDEX && is_open; }

HANDLE CH341OpenDevice(ULONG index) {
    if (index == CH347) return &exclusive;
    if (index != INDEX || held_elsewhere) return (HANDLE)-1;
    is_open = 1;
    write_millis = read_millis = FOR_EVER;
    return &is_open;
}

void CH341CloseDevice(ULONG index) {
    if (index == INDEX) is_open = exclusive = 0;
}

void *CH341GetDeviceName(ULONG index) {
    return index == INDEX ? "usb#vid_1a86&pid_5512" : index == CH347 ? "usb#vid_1a86&pid_55db&mi_02" : NULL;
}

BOOL CH341SetExclusive(ULONG index, ULONG on) {
    exclusive = on;
    return is_ours(index);
}

BOOL CH341SetTimeout(ULONG index, ULONG write, ULONG read) {
    write_millis = write;
    read_millis = read;
    return is_ours(index);
}

/* The real library would wait for ever without a time-out, and share the device; this one refuses. */
BOOL CH341WriteData(ULONG index, void *buffer, ULONG *length) {
    if (!is_ours(index) || !exclusive || write_millis == FOR_EVER || *length > LARGEST_BUFFER) return 0;
    /* The chip takes no packet while it holds the reply to an SPI packet. */
    for (ULONG at = 0; at + PACKET < *length; at += PACKET)
        if (((unsigned char *)buffer)[at] == 0xA8) return 0;
    return store_count(usb_write(buffer, *length, write_millis), length);
}

BOOL CH341ReadData(ULONG index, void *buffer, ULONG *length) {
    return is_ours(index) && read_millis != FOR_EVER && store_count(usb_read(buffer, *length, read_millis), length);
}

/* Stands in for FTDI's library: the signatures of ftd2xx.h, over an FT232R cable, an FT232H and an FT2232H. */
#include "usb.h"

typedef unsigned int DWORD, ULONG, FT_STATUS;
typedef unsigned short USHORT;
typedef unsigned char UCHAR;
typedef void *FT_HANDLE;
enum { FT_OK, FT_INVALID_HANDLE, FT_DEVICE_NOT_FOUND, FT_DEVICE_NOT_OPENED, FT_IO_ERROR, FT_INVALID_PARAMETER = 6 };

static struct Entry {
    DWORD type, id, location;
    const char *serial, *description;
} entries[] = {
    {5, 0x04036001, 0x11, "CABLE", "FT232R USB UART"},
    {8, 0x04036014, 0x21, "FT1", "Single RS232-HS"},
    {6, 0x04036010, 0x311, "A", "Dual RS232-HS A"},
    {6, 0x04036010, 0x312, "B", "Dual RS232-HS B"},
};
enum { COUNT = sizeof entries / sizeof *entries, HELD = 1 };
static FT_HANDLE opened;
static ULONG read_millis, write_millis;

#define CHECK(handle) if (!is_open || (handle) != opened) return FT_INVALID_HANDLE

int last_opened(void) { return (struct Entry *)opened - entries; }

FT_STATUS FT_CreateDeviceInfoList(DWORD *count) {
    *count = COUNT;
    return FT_OK;
}

FT_STATUS FT_GetDeviceInfoDetail(DWORD index, DWORD *flags, DWORD *type, DWORD *id, DWORD *location, void *serial,
                                 void *description, FT_HANDLE *handle) {
    static const struct Entry unknown = {3, 0, 0, "", ""};
    if (index >= COUNT) return FT_DEVICE_NOT_FOUND;
    int ours = is_open && opened == &entries[index], hidden = held_elsewhere && index == HELD;
    const struct Entry *entry = hidden ? &unknown : &entries[index];
    *flags = 2 | (ours || hidden);
    *type = entry->type;
    *id = entry->id;
    *location = entry->location;
    strncpy(serial, entry->serial, 16);
    strncpy(description, entry->description, 64);
    *handle = ours ? opened : NULL;
    return FT_OK;
}

FT_STATUS FT_Open(int index, FT_HANDLE *handle) {
    if (index < 0 || index >= COUNT) return FT_DEVICE_NOT_FOUND;
    if (is_open || (held_elsewhere && index == HELD)) return FT_DEVICE_NOT_OPENED;
    is_open = 1;
    read_millis = write_millis = 0;
    *handle = opened = &entries[index];
    return FT_OK;
}

FT_STATUS FT_OpenEx(void *argument, DWORD how, FT_HANDLE *handle) {
    for (int i = 0; i < COUNT; i++)
        if (how == 1 ? !strcmp(argument, entries[i].serial) : how == 4 && (size_t)argument == entries[i].location)
            return FT_Open(i, handle);
    return FT_DEVICE_NOT_FOUND;
}

FT_STATUS FT_Close(FT_HANDLE handle) {
    CHECK(handle);
    is_open = 0;
    return FT_OK;
}

static FT_STATUS control(FT_HANDLE handle, int valid, int request, int value) {
    CHECK(handle);
    if (!valid) return FT_INVALID_PARAMETER;
    usb_control(request, value);
    return FT_OK;
}

FT_STATUS FT_ResetDevice(FT_HANDLE handle) { return control(handle, 1, 0x00, 0); }

FT_STATUS FT_Purge(FT_HANDLE handle, ULONG mask) { return control(handle, mask == 3, 0x00, 2); }

FT_STATUS FT_SetChars(FT_HANDLE handle, UCHAR event, UCHAR event_on, UCHAR error, UCHAR error_on) {
    return control(handle, !error && !error_on, 0x06, event_on << 8 | event);
}

FT_STATUS FT_SetLatencyTimer(FT_HANDLE handle, UCHAR millis) { return control(handle, millis >= 2, 0x09, millis); }

FT_STATUS FT_SetFlowControl(FT_HANDLE handle, USHORT mode, UCHAR xon, UCHAR xoff) {
    return control(handle, mode == 0x0100, 0x02, xoff << 8 | xon);
}

FT_STATUS FT_SetBitMode(FT_HANDLE handle, UCHAR mask, UCHAR mode) { return control(handle, 1, 0x0B, mode << 8 | mask); }

FT_STATUS FT_SetUSBParameters(FT_HANDLE handle, ULONG in, ULONG out) {
    CHECK(handle);
    return in % 64 || in > 65536 || out % 64 ? FT_INVALID_PARAMETER : FT_OK;
}

FT_STATUS FT_SetTimeouts(FT_HANDLE handle, ULONG read, ULONG write) {
    CHECK(handle);
    read_millis = read;
    write_millis = write;
    return FT_OK;
}

static FT_STATUS counted(int count, DWORD *done) {
    *done = count < 0 ? 0 : count;
    return count < 0 ? FT_IO_ERROR : FT_OK;
}

FT_STATUS FT_GetQueueStatus(FT_HANDLE handle, DWORD *waiting) {
    CHECK(handle);
    return counted(usb_read(NULL, 0, 0), waiting);
}

/* The real library waits for ever without a time-out; this one refuses. */
FT_STATUS FT_Read(FT_HANDLE handle, void *buffer, DWORD length, DWORD *done) {
    CHECK(handle);
    return read_millis ? counted(usb_read(buffer, length, read_millis), done) : FT_INVALID_PARAMETER;
}

FT_STATUS FT_Write(FT_HANDLE handle, void *buffer, DWORD length, DWORD *done) {
    CHECK(handle);
    return write_millis ? counted(usb_write(buffer, length, write_millis), done) : FT_INVALID_PARAMETER;
}

/*
 * Preloaded into a program, this turns usbfs device nodes into Unix sockets to the simulator. For the node
 * /dev/bus/usb/001/N, the variable USBFS_N holds "SOCKET INTERFACE OUT_ENDPOINT IN_ENDPOINT KERNEL_DRIVER_IS_BOUND".
 *
 * It knows no bridge and has no thread. Each URB goes out stamped with the time of its submission. The simulator works
 * ahead and answers with the time at which the URB ends, and poll() keeps the answer from libusb until then. So the trip
 * through the socket costs the program nothing, as long as it is shorter than the transfer.
 */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/usbdevice_fs.h>
#include <poll.h>
#include <pthread.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/syscall.h>
#include <sys/un.h>
#include <time.h>
#include <unistd.h>

#define NEVER INT64_MAX
#define SECOND INT64_C(1000000000)
#define SETUP_BYTES 8
#define MOST_LINKS 64
#define MOST_ADDRESSES 128
#define MOST_IN_FLIGHT 254 /* as in a Windows process with usb4java's libusb */
#define MOST_ENDED 1024

/* Message.java has the same kinds and the same header. */
enum kind { CONTROL, BULK_OUT, BULK_IN, CANCEL, TICK, DONE, STALLED, CANCELLED, ALARM };

struct header {
    uint64_t urb;
    int64_t time; /* CLOCK_MONOTONIC, in nanoseconds */
    int32_t kind;
    int32_t length; /* of the transfer */
    int64_t payload; /* how many bytes follow */
};

struct device {
    struct sockaddr_un socket;
    unsigned address, interface, out_endpoint, in_endpoint, has_driver;
};

/* One open device node. */
struct link {
    atomic_int fd; /* 0 while the slot is free */
    bool broken;
    struct device device;
    int64_t alarm; /* when the bridge's own timer needs a TICK */
    size_t ended_count;
    struct header ended[MOST_ENDED]; /* earliest first */
};

static struct link links[MOST_LINKS];
static pthread_mutex_t guard = PTHREAD_MUTEX_INITIALIZER;
static bool driver_detached[MOST_ADDRESSES];
static int in_flight;

static int64_t now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * SECOND + time.tv_nsec;
}

static int64_t sooner(int64_t one, int64_t other) {
    return one < other ? one : other;
}

static struct link *slot_holding(int fd) {
    for (struct link *link = links; link < links + MOST_LINKS; link++) {
        if (link->fd == fd) return link;
    }
    return NULL;
}

static struct link *link_of(int fd) {
    return fd > 0 ? slot_holding(fd) : NULL;
}

/* ---- The socket ---- */

static bool receive(struct link *link, void *into, size_t length) {
    while (length > 0 && !link->broken) {
        ssize_t count = recv(link->fd, into, length, 0);
        if (count > 0) {
            into = (char *)into + count;
            length -= count;
        } else if (count == 0 || errno != EINTR) {
            link->broken = true;
        }
    }
    return !link->broken;
}

static void take_answer(struct link *link) {
    struct header answer;
    if (!receive(link, &answer, sizeof answer)) return;
    if (answer.kind == ALARM) {
        link->alarm = sooner(link->alarm, answer.time);
        return;
    }
    struct usbdevfs_urb *urb = (void *)(uintptr_t)answer.urb;
    size_t skipped = urb->type == USBDEVFS_URB_TYPE_CONTROL ? SETUP_BYTES : 0;
    link->broken = link->ended_count == MOST_ENDED;
    if (!receive(link, (char *)urb->buffer + skipped, answer.payload)) return;
    size_t place = link->ended_count++;
    for (; place > 0 && link->ended[place - 1].time > answer.time; place--) {
        link->ended[place] = link->ended[place - 1];
    }
    link->ended[place] = answer;
}

static void take_waiting_answers(struct link *link) {
    struct pollfd socket = {link->fd, POLLIN, 0};
    while (!link->broken && ppoll(&socket, 1, &(struct timespec){0}, NULL) > 0) take_answer(link);
}

/* Takes answers while the socket is full, or both ends could wait for each other to read. */
static int tell(struct link *link, struct header header, void *payload) {
    header.time = now();
    struct iovec parts[] = {{&header, sizeof header}, {payload, header.payload}};
    while (!link->broken && parts[0].iov_len + parts[1].iov_len > 0) {
        ssize_t sent = sendmsg(link->fd, &(struct msghdr){.msg_iov = parts, .msg_iovlen = 2}, MSG_DONTWAIT | MSG_NOSIGNAL);
        if (sent < 0) {
            link->broken = errno != EAGAIN && errno != EINTR;
            ppoll(&(struct pollfd){link->fd, POLLIN | POLLOUT, 0}, 1, &(struct timespec){.tv_sec = 1}, NULL);
            take_waiting_answers(link);
        }
        for (struct iovec *part = parts; sent > 0; part++) {
            size_t count = sooner(sent, part->iov_len);
            *part = (struct iovec){(char *)part->iov_base + count, part->iov_len - count};
            sent -= count;
        }
    }
    return link->broken ? -ENODEV : 0;
}

static bool find_device(const char *path, struct device *device) {
    char name[32];
    *device = (struct device){.socket.sun_family = AF_UNIX};
    if (sscanf(path, "/dev/bus/usb/001/%u", &device->address) != 1 || device->address >= MOST_ADDRESSES) return false;
    snprintf(name, sizeof name, "USBFS_%u", device->address);
    return getenv(name) && sscanf(getenv(name), "%107s %u %u %u %u", device->socket.sun_path, &device->interface,
                                  &device->out_endpoint, &device->in_endpoint, &device->has_driver) == 5;
}

static int connect_link(struct device device) {
    int fd = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
    pthread_mutex_lock(&guard);
    struct link *link = slot_holding(0);
    bool connected = link && connect(fd, (struct sockaddr *)&device.socket, sizeof device.socket) == 0;
    if (connected) {
        link->broken = false;
        link->device = device;
        link->alarm = NEVER;
        link->ended_count = 0;
        link->fd = fd;
    }
    pthread_mutex_unlock(&guard);
    if (connected) return fd;
    close(fd);
    errno = ENODEV;
    return -1;
}

/* ---- usbfs: each function returns 0 or a negated errno, as the kernel's do ---- */

static int64_t next_end(const struct link *link) {
    return link->ended_count > 0 ? link->ended[0].time : NEVER;
}

static int submit_urb(struct link *link, struct usbdevfs_urb *urb) {
    enum kind kind = urb->type == USBDEVFS_URB_TYPE_CONTROL ? CONTROL : urb->endpoint & 0x80 ? BULK_IN : BULK_OUT;
    unsigned endpoint = kind == BULK_OUT ? link->device.out_endpoint : link->device.in_endpoint;
    if (kind != CONTROL && urb->endpoint != endpoint) return -ENOENT;
    if (in_flight == MOST_IN_FLIGHT) return -ENOMEM;
    in_flight++;
    struct header header = {.urb = (uintptr_t)urb, .kind = kind, .length = urb->buffer_length};
    header.payload = kind == CONTROL ? SETUP_BYTES : kind == BULK_OUT ? urb->buffer_length : 0;
    return tell(link, header, urb->buffer);
}

static int reap_urb(struct link *link, struct usbdevfs_urb **reaped) {
    if (next_end(link) > now()) return link->broken ? -ENODEV : -EAGAIN;
    struct header answer = link->ended[0];
    memmove(link->ended, link->ended + 1, --link->ended_count * sizeof answer);
    in_flight--;
    *reaped = (void *)(uintptr_t)answer.urb;
    (*reaped)->status = answer.kind == DONE ? 0 : answer.kind == STALLED ? -EPIPE : -ENOENT;
    (*reaped)->actual_length = answer.length;
    return 0;
}

static int serve_ioctl(struct link *link, unsigned request, void *argument) {
    /* The kernel's serial driver holds an FTDI port until a program detaches it. */
    bool *detached = &driver_detached[link->device.address];
    const char *driver = link->device.has_driver && !*detached ? "ftdi_sio" : "";
    switch (request) {
    case USBDEVFS_SUBMITURB:
        return submit_urb(link, argument);
    case USBDEVFS_REAPURBNDELAY:
        return reap_urb(link, argument);
    case USBDEVFS_DISCARDURB:
        return tell(link, (struct header){.urb = (uintptr_t)argument, .kind = CANCEL}, NULL);
    case USBDEVFS_GET_CAPABILITIES: /* with these, libusb makes one URB of a transfer of any length */
        *(uint32_t *)argument = USBDEVFS_CAP_NO_PACKET_SIZE_LIM | USBDEVFS_CAP_BULK_SCATTER_GATHER;
        return 0;
    case USBDEVFS_GETDRIVER:
        snprintf(((struct usbdevfs_getdriver *)argument)->driver, USBDEVFS_MAXDRIVERNAME, "%s", driver);
        return *driver ? 0 : -ENODATA;
    case USBDEVFS_IOCTL:
        *detached = ((struct usbdevfs_ioctl *)argument)->ioctl_code == (int)USBDEVFS_DISCONNECT;
        return *detached && !*driver ? -ENODATA : 0;
    case USBDEVFS_DISCONNECT_CLAIM:
        *detached = true;
        return 0;
    case USBDEVFS_CLAIMINTERFACE:
        return *(unsigned *)argument != link->device.interface ? -ENOENT : *driver ? -EBUSY : 0;
    case USBDEVFS_RELEASEINTERFACE:
    case USBDEVFS_SETCONFIGURATION:
    case USBDEVFS_SETINTERFACE:
        return 0;
    default:
        return -ENOTTY;
    }
}

/* What a device node would show to poll() just now. Lowers *wake to when that may change without a message. */
static short events_of(struct link *link, bool readable, int64_t *wake) {
    pthread_mutex_lock(&guard);
    if (readable) take_waiting_answers(link);
    if (link->alarm <= now()) {
        link->alarm = NEVER;
        tell(link, (struct header){.kind = TICK}, NULL);
    }
    *wake = sooner(*wake, sooner(link->alarm, next_end(link)));
    short events = link->broken ? POLLERR | POLLHUP : next_end(link) <= now() ? POLLOUT : 0;
    pthread_mutex_unlock(&guard);
    return events;
}

/* Each process adds a line with its peak resident memory, in KiB. */
__attribute__((destructor)) static void report_memory(void) {
    struct rusage usage;
    FILE *file = getenv("USBFS_MEMORY") ? fopen(getenv("USBFS_MEMORY"), "a") : NULL;
    if (!file) return;
    if (getrusage(RUSAGE_SELF, &usage) == 0) fprintf(file, "%ld\n", usage.ru_maxrss);
    fclose(file);
}

/* ---- The C library's functions that libusb calls ---- */

int poll(struct pollfd *fds, nfds_t count, int milliseconds) {
    bool ours = false;
    for (nfds_t i = 0; i < count; i++) ours |= link_of(fds[i].fd) != NULL;
    if (!ours) {
        struct timespec timeout = {milliseconds / 1000, milliseconds % 1000 * 1000000L};
        return ppoll(fds, count, milliseconds < 0 ? NULL : &timeout, NULL);
    }
    prctl(PR_SET_TIMERSLACK, 1); /* the usual 50 us would be added to every transfer */
    int64_t deadline = milliseconds < 0 ? NEVER : now() + milliseconds * (SECOND / 1000);
    struct pollfd watched[count];
    for (nfds_t i = 0; i < count; i++) {
        watched[i] = (struct pollfd){fds[i].fd, link_of(fds[i].fd) ? POLLIN : fds[i].events, 0};
    }
    for (int64_t wait = 0;;) {
        if (ppoll(watched, count, &(struct timespec){wait / SECOND, wait % SECOND}, NULL) < 0) return -1;
        int ready = 0;
        int64_t wake = sooner(deadline, now() + SECOND);
        for (nfds_t i = 0; i < count; i++) {
            struct link *link = link_of(fds[i].fd);
            fds[i].revents = link ? events_of(link, watched[i].revents, &wake) : watched[i].revents;
            ready += fds[i].revents != 0;
        }
        int64_t time = now();
        if (ready > 0 || time >= deadline) return ready;
        wait = wake > time ? wake - time : 0;
    }
}

int ioctl(int fd, unsigned long request, ...) {
    va_list rest;
    va_start(rest, request);
    void *argument = va_arg(rest, void *);
    va_end(rest);
    struct link *link = link_of(fd);
    if (!link) return syscall(SYS_ioctl, fd, request, argument);
    pthread_mutex_lock(&guard);
    int result = serve_ioctl(link, request, argument);
    pthread_mutex_unlock(&guard);
    if (result == 0) return 0;
    errno = -result;
    return -1;
}

int close(int fd) {
    struct link *link = link_of(fd);
    if (link) link->fd = 0;
    int (*next)(int) = dlsym(RTLD_NEXT, "close");
    return next(fd);
}

/* Every other path goes on to umockdev's library, which supplies /sys. */
static int open_path(const char *path, int flags, mode_t mode) {
    struct device device;
    if (find_device(path, &device)) return connect_link(device);
    int (*next)(const char *, int, ...) = dlsym(RTLD_NEXT, "open64");
    return next(path, flags, mode);
}

int open64(const char *path, int flags, ...) {
    va_list rest;
    va_start(rest, flags);
    mode_t mode = flags & O_CREAT || (flags & O_TMPFILE) == O_TMPFILE ? va_arg(rest, mode_t) : 0;
    va_end(rest);
    return open_path(path, flags, mode);
}

int open(const char *path, int flags, ...) __attribute__((alias("open64")));

/* What open() becomes in a library built with _FORTIFY_SOURCE. */
int __open_2(const char *path, int flags) {
    return open_path(path, flags, 0);
}

int __open64_2(const char *path, int flags) __attribute__((alias("__open_2")));

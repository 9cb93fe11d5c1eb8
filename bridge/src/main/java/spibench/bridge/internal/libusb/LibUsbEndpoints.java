package spibench.bridge.internal.libusb;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.usb4java.Context;
import org.usb4java.DeviceHandle;
import org.usb4java.LibUsb;
import org.usb4java.Transfer;
import spibench.bridge.internal.pipe.ReplyQueue;
import spibench.bridge.internal.scan.Advice;
import spibench.bridge.internal.usb.UsbEndpoints;
import spibench.core.Numbers;

/**
 * Asynchronous bulk transfers on a claimed interface. There is no event thread: callbacks run inside this class's own
 * waits, on the caller's thread, in a libusb context that no other bridge shares.
 */
final class LibUsbEndpoints implements UsbEndpoints {
    private static final Logger LOG = LoggerFactory.getLogger(LibUsbEndpoints.class);
    private static final byte VENDOR_REQUEST = 0x40;
    private static final Duration CONTROL_TIMEOUT = Duration.ofSeconds(3);
    private static final Duration CANCEL_TIMEOUT = Duration.ofSeconds(3);

    private final LibUsbSession session;
    private final Context context;
    private final DeviceHandle handle;
    private final UsbInterface claimed;
    private final int packetSize;
    private final Endpoint out;
    private final Endpoint in;

    LibUsbEndpoints(LibUsbSession session, DeviceHandle handle, UsbInterface claimed, int packetSize) {
        this.session = session;
        this.context = session.context();
        this.handle = handle;
        this.claimed = claimed;
        this.packetSize = packetSize;
        this.out = new Endpoint(claimed.outEndpoint());
        this.in = new Endpoint(claimed.inEndpoint());
    }

    @Override
    public int packetSize() {
        return packetSize;
    }

    @Override
    public void control(int request, int value, int index) {
        check(LibUsb.controlTransfer(
                handle,
                VENDOR_REQUEST,
                (byte) request,
                (short) value,
                (short) index,
                ByteBuffer.allocateDirect(0),
                CONTROL_TIMEOUT.toMillis()));
    }

    @Override
    public void submitOut(byte[] data) {
        retireWrites();
        Slot slot = out.take(data.length);
        slot.buffer.put(0, data);
        out.submit(slot);
    }

    @Override
    public void submitIn(int length) {
        in.submit(in.take(length));
    }

    @Override
    public byte @Nullable [] awaitIn(Duration timeout) {
        Slot oldest = in.queued.element();
        boolean arrived = handleEventsUntil(timeout, () -> {
            retireWrites();
            return oldest.finished;
        });
        if (!arrived) {
            return null;
        }
        in.retireOldest();
        byte[] bytes = new byte[oldest.transfer.actualLength()];
        oldest.buffer.get(0, bytes);
        return bytes;
    }

    @Override
    public void cancel() {
        if (!abandonTransfers()) {
            throw ReplyQueue.silent();
        }
    }

    @Override
    public void pause(Duration duration) {
        handleEventsUntil(duration, () -> false);
    }

    @Override
    public void close() {
        if (!abandonTransfers()) {
            LOG.debug("Transfers are stuck in the USB stack; freeing them would crash it, so they are leaked");
            return;
        }
        out.free();
        in.free();
        // The kernel's serial driver is not put back: it would turn MISO into an output and drop the display's lines.
        LibUsb.releaseInterface(handle, claimed.number());
        LibUsb.close(handle);
        session.release();
    }

    private boolean abandonTransfers() {
        List<Slot> slots = new ArrayList<>(out.queued);
        slots.addAll(in.queued);
        // Newest first, or cancelling one would let the next begin.
        Collections.reverse(slots);
        for (Slot slot : slots) {
            if (!slot.finished) {
                LibUsb.cancelTransfer(slot.transfer);
            }
        }
        if (!handleEventsUntil(CANCEL_TIMEOUT, () -> slots.stream().allMatch(slot -> slot.finished))) {
            return false;
        }
        out.forget();
        in.forget();
        return true;
    }

    private void retireWrites() {
        while (!out.queued.isEmpty() && out.queued.element().finished) {
            out.retireOldest();
        }
    }

    /** Looks once more after the deadline, in case it was the host that was slow. */
    private boolean handleEventsUntil(Duration timeout, BooleanSupplier done) {
        long deadline = System.nanoTime() + timeout.toNanos();
        boolean expired = false;
        while (!done.getAsBoolean()) {
            if (expired) {
                return false;
            }
            long left = deadline - System.nanoTime();
            expired = left <= 0;
            int result = LibUsb.handleEventsTimeout(context, expired ? 0 : left / 1000 + 1);
            if (result < 0 && result != LibUsb.ERROR_INTERRUPTED) {
                LOG.debug("libusb event handling: {}", LibUsb.errorName(result));
            }
        }
        return true;
    }

    private static void check(int result) {
        if (result < 0) {
            throw Advice.lost(LibUsb.errorName(result));
        }
    }

    /** The transfers of one endpoint. They are reused, since direct buffers are slow to make and slower to free. */
    private final class Endpoint {
        private final byte endpoint;
        private final Deque<Slot> queued = new ArrayDeque<>();
        private final Deque<Slot> spare = new ArrayDeque<>();

        Endpoint(int endpoint) {
            this.endpoint = (byte) endpoint;
        }

        Slot take(int length) {
            Slot slot = spare.isEmpty() ? new Slot(handle, endpoint) : spare.pop();
            slot.prepare(length);
            return slot;
        }

        void submit(Slot slot) {
            int result = LibUsb.submitTransfer(slot.transfer);
            (result < 0 ? spare : queued).add(slot);
            check(result);
        }

        void retireOldest() {
            int status = queued.element().transfer.status();
            if (status != LibUsb.TRANSFER_COMPLETED) {
                throw Advice.lost(
                        status == LibUsb.TRANSFER_NO_DEVICE
                                ? "LIBUSB_TRANSFER_NO_DEVICE"
                                : "LIBUSB_TRANSFER_STATUS " + status);
            }
            spare.push(queued.remove());
        }

        void forget() {
            spare.addAll(queued);
            queued.clear();
        }

        void free() {
            spare.forEach(slot -> LibUsb.freeTransfer(slot.transfer));
            spare.clear();
        }
    }

    private static final class Slot {
        private final Transfer transfer = LibUsb.allocTransfer();
        private ByteBuffer buffer = ByteBuffer.allocateDirect(Numbers.KIB);
        private boolean finished;

        Slot(DeviceHandle handle, byte endpoint) {
            LibUsb.fillBulkTransfer(transfer, handle, endpoint, buffer, done -> finished = true, null, 0);
        }

        /** usb4java ignores a buffer's limit, so the length is set apart, and after the buffer. */
        void prepare(int length) {
            if (buffer.capacity() < length) {
                buffer = ByteBuffer.allocateDirect(Integer.highestOneBit(length - 1) << 1);
                transfer.setBuffer(buffer);
            }
            transfer.setLength(length);
            finished = false;
        }
    }
}

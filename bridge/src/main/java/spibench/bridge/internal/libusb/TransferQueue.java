package spibench.bridge.internal.libusb;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import org.usb4java.DeviceHandle;
import org.usb4java.LibUsb;
import org.usb4java.Transfer;
import spibench.bridge.internal.scan.Advice;
import spibench.core.Numbers;

/** The transfers of one endpoint. Those that the budget does not yet allow wait here, and keep their order. */
final class TransferQueue {
    private final DeviceHandle handle;
    private final byte address;
    private final TransferBudget.Allowance allowance;
    private final Deque<Request> waiting = new ArrayDeque<>();
    private final Deque<Slot> submitted = new ArrayDeque<>();

    /** Reused, since direct buffers are slow to make and slower to free. */
    private final Deque<Slot> spare = new ArrayDeque<>();

    /** An IN request has a length but no bytes. */
    @SuppressWarnings("ArrayRecordComponent") // passes through uncopied and is never compared
    private record Request(byte[] bytes, int length) {}

    TransferQueue(DeviceHandle handle, int address, TransferBudget.Allowance allowance) {
        this.handle = handle;
        this.address = (byte) address;
        this.allowance = allowance;
    }

    void queue(byte[] bytes, int length) {
        waiting.add(new Request(bytes, length));
        submitWaiting();
    }

    void submitWaiting() {
        while (!waiting.isEmpty() && allowance.tryTake()) {
            Slot slot = spare.isEmpty() ? newSlot() : spare.pop();
            slot.prepare(waiting.remove());
            int result = LibUsb.submitTransfer(slot.transfer);
            if (result < 0) {
                allowance.giveBack();
                spare.push(slot);
                throw Advice.lost(LibUsb.errorName(result));
            }
            submitted.add(slot);
        }
    }

    boolean isIdle() {
        return submitted.isEmpty() && waiting.isEmpty();
    }

    boolean oldestHasFinished() {
        return !submitted.isEmpty() && submitted.element().finished;
    }

    /** What the oldest transfer brought. It must have finished. */
    byte[] takeOldest() {
        Slot slot = retireOldest();
        byte[] bytes = new byte[slot.transfer.actualLength()];
        slot.buffer.get(0, bytes);
        return bytes;
    }

    void dropFinished() {
        while (oldestHasFinished()) {
            retireOldest();
        }
    }

    /** Newest first, or cancelling one would let the next begin. */
    void cancelAll() {
        waiting.clear();
        for (Iterator<Slot> slots = submitted.descendingIterator(); slots.hasNext(); ) {
            Slot slot = slots.next();
            if (!slot.finished) {
                LibUsb.cancelTransfer(slot.transfer);
            }
        }
    }

    boolean allHaveFinished() {
        for (Slot slot : submitted) {
            if (!slot.finished) {
                return false;
            }
        }
        return true;
    }

    /** Frees every transfer. All must have finished. */
    void free() {
        spare.addAll(submitted);
        submitted.clear();
        while (!spare.isEmpty()) {
            LibUsb.freeTransfer(spare.pop().transfer);
        }
    }

    private Slot retireOldest() {
        int status = submitted.element().transfer.status();
        if (status != LibUsb.TRANSFER_COMPLETED) {
            throw Advice.lost(
                    status == LibUsb.TRANSFER_NO_DEVICE
                            ? "LIBUSB_TRANSFER_NO_DEVICE"
                            : "LIBUSB_TRANSFER_STATUS " + status);
        }
        spare.push(submitted.remove());
        return spare.element();
    }

    private Slot newSlot() {
        Slot slot = new Slot(LibUsb.allocTransfer());
        LibUsb.fillBulkTransfer(
                slot.transfer,
                handle,
                address,
                slot.buffer,
                done -> {
                    slot.finished = true;
                    allowance.giveBack();
                },
                null,
                0);
        return slot;
    }

    private static final class Slot {
        private final Transfer transfer;
        private ByteBuffer buffer = ByteBuffer.allocateDirect(Numbers.KIB);
        private boolean finished;

        Slot(Transfer transfer) {
            this.transfer = transfer;
        }

        /** usb4java ignores a buffer's limit, so the length is set apart, and after the buffer. */
        void prepare(Request request) {
            if (buffer.capacity() < request.length()) {
                buffer = ByteBuffer.allocateDirect(Integer.highestOneBit(request.length() - 1) << 1);
                transfer.setBuffer(buffer);
            }
            buffer.put(0, request.bytes());
            transfer.setLength(request.length());
            finished = false;
        }
    }
}

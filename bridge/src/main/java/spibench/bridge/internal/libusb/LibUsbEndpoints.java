package spibench.bridge.internal.libusb;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.usb4java.Context;
import org.usb4java.DeviceHandle;
import org.usb4java.LibUsb;
import spibench.bridge.internal.Host;
import spibench.bridge.internal.pipe.ReplyQueue;
import spibench.bridge.internal.scan.Advice;
import spibench.bridge.internal.usb.UsbEndpoints;
import spibench.bridge.internal.usb.UsbInterface;

/**
 * Asynchronous bulk transfers on a claimed interface. There is no event thread: callbacks run inside this class's own
 * waits, on the caller's thread, in a libusb context that no other bridge shares.
 */
final class LibUsbEndpoints implements UsbEndpoints {
    private static final int PROCESSORS = Runtime.getRuntime().availableProcessors();
    private static final byte VENDOR_REQUEST = 0x40;
    private static final byte[] NOTHING = {};
    private static final Duration CONTROL_TIMEOUT = Duration.ofSeconds(3);
    private static final Duration CANCEL_TIMEOUT = Duration.ofSeconds(3);

    private final LibUsbSession session;
    private final Context context;
    private final DeviceHandle handle;
    private final UsbInterface claimed;
    private final int packetSize;
    private final TransferBudget.Share share;
    private final TransferQueue out;
    private final TransferQueue in;

    LibUsbEndpoints(
            LibUsbSession session,
            DeviceHandle handle,
            UsbInterface claimed,
            int packetSize,
            TransferBudget.Share share) {
        this.session = session;
        this.context = session.context();
        this.handle = handle;
        this.claimed = claimed;
        this.packetSize = packetSize;
        this.share = share;
        this.out = new TransferQueue(handle, claimed.outEndpoint(), share.out);
        this.in = new TransferQueue(handle, claimed.inEndpoint(), share.in);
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
        out.dropFinished();
        out.queue(data, data.length);
    }

    @Override
    public void submitIn(int length) {
        in.queue(NOTHING, length);
    }

    @Override
    public byte @Nullable [] awaitIn(Duration timeout) {
        if (!keepMovingUntil(timeout, in::oldestHasFinished)) {
            awaitLateReports();
        }
        return in.oldestHasFinished() ? in.takeOldest() : null;
    }

    @Override
    public boolean awaitOut(Duration timeout) {
        return keepMovingUntil(timeout, out::isIdle);
    }

    @Override
    public boolean isHostCrowded() {
        return share.crowds(PROCESSORS);
    }

    @Override
    public void cancel() {
        if (!abandonTransfers()) {
            throw ReplyQueue.silent();
        }
    }

    @Override
    public void pause(Duration duration) {
        Host.pause(duration);
    }

    @Override
    public void close() {
        if (!abandonTransfers()) {
            LoggerFactory.getLogger(LibUsbEndpoints.class)
                    .debug("Transfers are stuck in the USB stack; freeing them would crash it, so they are leaked");
            return;
        }
        share.close();
        // The kernel's serial driver is not put back: it would turn MISO into an output and drop the display's lines.
        LibUsb.releaseInterface(handle, claimed.number());
        LibUsb.close(handle);
        session.release();
    }

    /**
     * A busy host may report a finished transfer late: on macOS, for one, another thread passes it on. Drivers take a
     * time-out as proof that the device is quiet, so it must not rest on the host's clock alone. Transfers are reported in
     * the order in which they end, so once this request has ended, in whatever way, every earlier end has been reported.
     */
    private void awaitLateReports() {
        LibUsb.controlTransfer(
                handle,
                LibUsb.ENDPOINT_IN,
                LibUsb.REQUEST_GET_STATUS,
                (short) 0,
                (short) 0,
                ByteBuffer.allocateDirect(Short.BYTES),
                CONTROL_TIMEOUT.toMillis());
    }

    private boolean abandonTransfers() {
        in.cancelAll();
        out.cancelAll();
        if (!handleEventsUntil(CANCEL_TIMEOUT, () -> in.allHaveFinished() && out.allHaveFinished())) {
            return false;
        }
        out.free();
        in.free();
        return true;
    }

    /** Each transfer that ends makes room for one that waits. */
    private boolean keepMovingUntil(Duration timeout, BooleanSupplier done) {
        return handleEventsUntil(timeout, () -> {
            out.dropFinished();
            out.submitWaiting();
            in.submitWaiting();
            return done.getAsBoolean();
        });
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
                LoggerFactory.getLogger(LibUsbEndpoints.class)
                        .debug("libusb event handling: {}", LibUsb.errorName(result));
            }
        }
        return true;
    }

    private static void check(int result) {
        if (result < 0) {
            throw Advice.lost(LibUsb.errorName(result));
        }
    }
}

package spibench.bridge.internal.libusb;

import java.util.ArrayList;
import java.util.List;
import org.slf4j.LoggerFactory;
import org.usb4java.Context;
import org.usb4java.Device;
import org.usb4java.DeviceList;
import org.usb4java.LibUsb;
import org.usb4java.LoaderException;
import spibench.bridge.BridgeException;
import spibench.bridge.internal.scan.Advice;
import spibench.bridge.internal.scan.BridgeScan;
import spibench.bridge.internal.scan.Candidate;
import spibench.core.Message;

/** A libusb context of its own and the bridges that it sees. It lives on while a bridge opened from it does. */
public final class LibUsbSession implements BridgeScan {
    static {
        NativeFolder.provide();
    }

    private final Context context;
    private final DeviceList devices = new DeviceList();
    private final List<Candidate> candidates = new ArrayList<>();
    private boolean listed;
    private int users = 1;

    private LibUsbSession(Context context) {
        this.context = context;
    }

    private void findBridges() {
        listed = LibUsb.getDeviceList(context, devices) >= 0;
        if (listed) {
            for (Device device : devices) {
                LibUsbCandidate.of(this, device).ifPresent(candidates::add);
            }
        }
    }

    /** A failure is left for {@link #scan} to report. */
    public static void preload() {
        try {
            LibUsb.getApiVersion();
        } catch (LinkageError | LoaderException failure) {
            LoggerFactory.getLogger(LibUsbSession.class)
                    .debug("Loading libusb: {}", String.valueOf(failure.getMessage()));
        }
    }

    /** Loads the native library on first use. */
    public static BridgeScan scan() {
        try {
            Context context = new Context();
            int result = LibUsb.init(context);
            if (result < 0) {
                throw new BridgeException(
                        BridgeException.Reason.ABSENT,
                        Message.of("USB is not available here ({error}).", LibUsb.errorName(result))
                                .then("In a container or virtual machine, pass the bridge through."));
            }
            LibUsbSession session = new LibUsbSession(context);
            session.findBridges();
            return session;
        } catch (LinkageError | LoaderException failure) {
            throw Advice.cannotLoad("usb4java", failure);
        }
    }

    @Override
    public List<Candidate> candidates() {
        return List.copyOf(candidates);
    }

    @Override
    public void close() {
        if (listed) {
            LibUsb.freeDeviceList(devices, true);
        }
        release();
    }

    Context context() {
        return context;
    }

    void retain() {
        users++;
    }

    void release() {
        if (--users == 0) {
            LibUsb.exit(context);
        }
    }
}

package spibench.bridge.internal.libusb;

import java.nio.ByteBuffer;
import java.util.Optional;
import org.usb4java.Device;
import org.usb4java.DeviceDescriptor;
import org.usb4java.DeviceHandle;
import org.usb4java.LibUsb;
import spibench.bridge.Bridge;
import spibench.bridge.BridgeException;
import spibench.bridge.BridgeId;
import spibench.bridge.internal.Host;
import spibench.bridge.internal.mpsse.FtdiModel;
import spibench.bridge.internal.scan.Advice;
import spibench.bridge.internal.scan.BridgeType;
import spibench.bridge.internal.scan.Candidate;
import spibench.bridge.internal.scan.OpenOptions;
import spibench.bridge.internal.usb.UsbEndpoints;
import spibench.bridge.internal.usb.UsbInterface;
import spibench.core.Message;

/** A USB device that is a bridge, or would be with another jumper setting. */
final class LibUsbCandidate implements Candidate {

    private static final int DEEPEST_PORT_PATH = 7;

    private final LibUsbSession session;
    private final Device device;
    private final DeviceDescriptor descriptor;
    private final BridgeType type;
    private final boolean usable;

    private LibUsbCandidate(
            LibUsbSession session, Device device, DeviceDescriptor descriptor, BridgeType type, boolean usable) {
        this.session = session;
        this.device = device;
        this.descriptor = descriptor;
        this.type = type;
        this.usable = usable;
    }

    static Optional<Candidate> of(LibUsbSession session, Device device) {
        DeviceDescriptor descriptor = new DeviceDescriptor();
        if (LibUsb.getDeviceDescriptor(device, descriptor) < 0) {
            return Optional.empty();
        }
        int product = Short.toUnsignedInt(descriptor.idProduct());
        BridgeType type = BridgeType.withId(Short.toUnsignedInt(descriptor.idVendor()), product)
                .orElse(null);
        if (type == null) {
            return Optional.empty();
        }
        if (!type.isFtdi()) {
            return Optional.of(new LibUsbCandidate(
                    session, device, descriptor, type, type.productIds().contains(product)));
        }
        FtdiModel model =
                FtdiModel.ofRelease(Short.toUnsignedInt(descriptor.bcdDevice())).orElse(null);
        return Optional.of(new LibUsbCandidate(
                session, device, descriptor, model == null ? BridgeType.FT2232H : BridgeType.of(model), model != null));
    }

    @Override
    public BridgeType type() {
        return type;
    }

    @Override
    public String location() {
        return locationOf(device);
    }

    @Override
    public Optional<Message> whyUnusable() {
        return usable ? Optional.empty() : Optional.of(Advice.wrongMode(type));
    }

    @Override
    public Optional<String> serial() {
        DeviceHandle handle = new DeviceHandle();
        if (descriptor.iSerialNumber() == 0 || LibUsb.open(device, handle) < 0) {
            return Optional.empty();
        }
        try {
            return Optional.ofNullable(LibUsb.getStringDescriptor(handle, descriptor.iSerialNumber()))
                    .filter(text -> !text.isEmpty());
        } finally {
            LibUsb.close(handle);
        }
    }

    /** A claim sends nothing to the device. A kernel driver stays bound; it is no obstacle, as opening detaches it. */
    @Override
    public Optional<BridgeException> whyNotOpen(int port) {
        int number = type.usbInterface(productId(), port).number();
        DeviceHandle handle = new DeviceHandle();
        int result = LibUsb.open(device, handle);
        if (result >= 0) {
            if (!Host.isLinux() || LibUsb.kernelDriverActive(handle, number) != 1) {
                result = LibUsb.claimInterface(handle, number);
                LibUsb.releaseInterface(handle, number);
            }
            LibUsb.close(handle);
        }
        return result < 0 ? Optional.of(failureOf(result)) : Optional.empty();
    }

    @Override
    public Bridge open(OpenOptions options) {
        BridgeId id = id();
        UsbInterface wanted = type.usbInterface(productId(), options.port());
        DeviceHandle handle = new DeviceHandle();
        check(LibUsb.open(device, handle));
        int packetSize;
        try {
            // No driver to detach, or no way to, is fine; the claim decides.
            LibUsb.detachKernelDriver(handle, wanted.number());
            check(LibUsb.claimInterface(handle, wanted.number()));
            packetSize = check(LibUsb.getMaxPacketSize(device, (byte) wanted.inEndpoint()));
        } catch (BridgeException failure) {
            LibUsb.close(handle);
            throw failure;
        }
        session.retain();
        UsbEndpoints endpoints =
                new LibUsbEndpoints(session, handle, wanted, packetSize, TransferBudget.OF_PROCESS.join());
        return type.open(id, productId(), endpoints, options);
    }

    private int productId() {
        return Short.toUnsignedInt(descriptor.idProduct());
    }

    private int check(int result) {
        if (result < 0) {
            throw failureOf(result);
        }
        return result;
    }

    private BridgeException failureOf(int result) {
        BridgeException.Reason reason = switch (result) {
            // Windows and macOS have no permissions on USB devices, and say this of one that is in use.
            case LibUsb.ERROR_ACCESS -> Host.isLinux() ? BridgeException.Reason.DENIED : BridgeException.Reason.BUSY;
            case LibUsb.ERROR_BUSY -> BridgeException.Reason.BUSY;
            case LibUsb.ERROR_NOT_SUPPORTED, LibUsb.ERROR_NOT_FOUND -> BridgeException.Reason.DRIVER;
            default -> BridgeException.Reason.LOST;
        };
        return Advice.cannotOpen(reason, type, location());
    }

    /** The bus and port path, as Linux names it: {@code 1-2.3}. On macOS 26 libusb knows only the address. */
    private static String locationOf(Device device) {
        ByteBuffer ports = ByteBuffer.allocateDirect(DEEPEST_PORT_PATH);
        int depth = LibUsb.getPortNumbers(device, ports);
        StringBuilder location = new StringBuilder().append(LibUsb.getBusNumber(device));
        for (int i = 0; i < depth; i++) {
            location.append(i == 0 ? '-' : '.').append(Byte.toUnsignedInt(ports.get(i)));
        }
        return depth > 0 ? location.toString() : location + "-@" + LibUsb.getDeviceAddress(device);
    }
}

package spibench.bridge.internal.libusb;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.usb4java.Device;
import org.usb4java.DeviceDescriptor;
import org.usb4java.DeviceHandle;
import org.usb4java.LibUsb;
import spibench.bridge.BridgeException;
import spibench.bridge.internal.Host;
import spibench.bridge.internal.ch341.Ch341UsbPipe;
import spibench.bridge.internal.mpsse.FtdiModel;
import spibench.bridge.internal.mpsse.FtdiUsbPipe;
import spibench.bridge.internal.pipe.CommandPipe;
import spibench.bridge.internal.scan.Advice;
import spibench.bridge.internal.scan.BridgeType;
import spibench.bridge.internal.scan.Candidate;
import spibench.bridge.internal.usb.UsbEndpoints;
import spibench.core.Message;

/** A USB device that is a bridge, or would be with another jumper setting. */
final class LibUsbCandidate implements Candidate {
    private static final Set<Integer> CH341A_OTHER_MODES = Set.of(0x5523, 0x5584);
    private static final int DEEPEST_PORT_PATH = 7;

    private final LibUsbSession session;
    private final Device device;
    private final byte serialIndex;
    private final BridgeType type;
    private final boolean usable;

    private LibUsbCandidate(LibUsbSession session, Device device, byte serialIndex, BridgeType type, boolean usable) {
        this.session = session;
        this.device = device;
        this.serialIndex = serialIndex;
        this.type = type;
        this.usable = usable;
    }

    static Optional<Candidate> of(LibUsbSession session, Device device) {
        DeviceDescriptor descriptor = new DeviceDescriptor();
        if (LibUsb.getDeviceDescriptor(device, descriptor) < 0) {
            return Optional.empty();
        }
        int vendor = Short.toUnsignedInt(descriptor.idVendor());
        int product = Short.toUnsignedInt(descriptor.idProduct());
        byte serialIndex = descriptor.iSerialNumber();
        boolean known = Stream.of(BridgeType.values())
                .anyMatch(type -> type.vendorId() == vendor && type.productIds().contains(product));
        if (vendor == BridgeType.CH341A.vendorId() && (known || CH341A_OTHER_MODES.contains(product))) {
            return Optional.of(new LibUsbCandidate(session, device, serialIndex, BridgeType.CH341A, known));
        }
        if (known) {
            Optional<FtdiModel> model = FtdiModel.ofRelease(Short.toUnsignedInt(descriptor.bcdDevice()));
            BridgeType type = model.map(BridgeType::of).orElse(BridgeType.FT2232H);
            return Optional.of(new LibUsbCandidate(session, device, serialIndex, type, model.isPresent()));
        }
        return Optional.empty();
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
        if (serialIndex == 0 || LibUsb.open(device, handle) < 0) {
            return Optional.empty();
        }
        try {
            return Optional.ofNullable(LibUsb.getStringDescriptor(handle, serialIndex))
                    .filter(text -> !text.isEmpty());
        } finally {
            LibUsb.close(handle);
        }
    }

    /** A claim sends nothing to the device. A kernel driver stays bound; it is no obstacle, as opening detaches it. */
    @Override
    public Optional<BridgeException> whyNotOpen(int port) {
        DeviceHandle handle = new DeviceHandle();
        int result = LibUsb.open(device, handle);
        if (result >= 0) {
            if (!Host.isLinux() || LibUsb.kernelDriverActive(handle, port) != 1) {
                result = LibUsb.claimInterface(handle, port);
                LibUsb.releaseInterface(handle, port);
            }
            LibUsb.close(handle);
        }
        return result < 0 ? Optional.of(failureOf(result)) : Optional.empty();
    }

    @Override
    public CommandPipe open(int port) {
        UsbInterface wanted = type == BridgeType.CH341A ? UsbInterface.CH341A : UsbInterface.ftdi(port);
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
        UsbEndpoints endpoints = new LibUsbEndpoints(session, handle, wanted, packetSize);
        return type == BridgeType.CH341A ? new Ch341UsbPipe(endpoints) : new FtdiUsbPipe(endpoints, port);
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

    /** The bus and port path, as Linux names it: {@code 1-2.3}. */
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

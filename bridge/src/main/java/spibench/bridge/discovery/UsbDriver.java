package spibench.bridge.discovery;

import spibench.bridge.internal.libusb.LibUsbSession;
import spibench.bridge.internal.scan.BridgeScan;
import spibench.bridge.internal.scan.BridgeType;
import spibench.bridge.internal.vendor.Ch341DllScan;
import spibench.bridge.internal.vendor.D2xxScan;

/** The ways to reach a USB bridge. Each loads its native library only when it is asked to scan. */
enum UsbDriver {
    LIBUSB,
    D2XX,
    CH341DLL;

    /** The values of {@code driver=}. */
    enum Family {
        LIBUSB,
        VENDOR
    }

    static UsbDriver vendorOf(BridgeType type) {
        return type == BridgeType.CH341A ? CH341DLL : D2XX;
    }

    BridgeScan scan() {
        return switch (this) {
            case LIBUSB -> LibUsbSession.scan();
            case D2XX -> D2xxScan.scan();
            case CH341DLL -> Ch341DllScan.scan();
        };
    }
}

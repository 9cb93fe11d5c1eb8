package spibench.bridge.discovery;

import spibench.bridge.internal.libusb.LibUsbSession;
import spibench.bridge.internal.scan.BridgeScan;
import spibench.bridge.internal.scan.BridgeType;
import spibench.bridge.internal.vendor.D2xxScan;
import spibench.bridge.internal.vendor.WchScan;

/** The ways to reach a USB bridge. Each loads its native library only when it is asked to scan. */
enum UsbDriver {
    LIBUSB,
    D2XX,
    CH341DLL,
    CH347DLL;

    /** The values of {@code driver=}. */
    enum Family {
        LIBUSB,
        VENDOR
    }

    static UsbDriver vendorOf(BridgeType type) {
        return switch (type) {
            case FT232H, FT2232H, FT4232H -> D2XX;
            case CH341A -> CH341DLL;
            case CH347 -> CH347DLL;
        };
    }

    BridgeScan scan() {
        return switch (this) {
            case LIBUSB -> LibUsbSession.scan();
            case D2XX -> D2xxScan.scan();
            case CH341DLL -> WchScan.ofCh341Dll();
            case CH347DLL -> WchScan.ofCh347Dll();
        };
    }
}

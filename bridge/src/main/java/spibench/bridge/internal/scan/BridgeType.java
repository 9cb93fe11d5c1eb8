package spibench.bridge.internal.scan;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import spibench.bridge.Bridge;
import spibench.bridge.BridgeId;
import spibench.bridge.internal.ch341.Ch341Bridge;
import spibench.bridge.internal.ch341.Ch341UsbPipe;
import spibench.bridge.internal.ch347.Ch347Bridge;
import spibench.bridge.internal.ch347.Ch347Model;
import spibench.bridge.internal.mpsse.FtdiModel;
import spibench.bridge.internal.mpsse.FtdiUsbPipe;
import spibench.bridge.internal.mpsse.MpsseBridge;
import spibench.bridge.internal.usb.UsbEndpoints;
import spibench.bridge.internal.usb.UsbInterface;

/** The USB bridges that have an encoder here: how each is recognised, and how it is opened. */
public enum BridgeType {
    FT232H,
    FT2232H,
    FT4232H,
    CH341A,
    CH347;

    public static BridgeType of(FtdiModel model) {
        return valueOf(model.name());
    }

    /** The type that has this USB ID, in a usable mode or not. */
    public static Optional<BridgeType> withId(int vendorId, int productId) {
        for (BridgeType type : values()) {
            if (type.vendorId() == vendorId
                    && (type.productIds().contains(productId)
                            || type.otherModes().contains(productId))) {
                return Optional.of(type);
            }
        }
        return Optional.empty();
    }

    public boolean isFtdi() {
        return this == FT232H || this == FT2232H || this == FT4232H;
    }

    /** Its MPSSE, if it {@linkplain #isFtdi has one}. */
    public FtdiModel ftdiModel() {
        return FtdiModel.valueOf(name());
    }

    public int vendorId() {
        return isFtdi() ? 0x0403 : 0x1A86;
    }

    /** The USB product IDs of its variants. */
    public List<Integer> productIds() {
        return switch (this) {
            case FT232H -> List.of(0x6014, 0x6044, 0x6045);
            case FT2232H -> List.of(0x6010, 0x6040, 0x6042);
            case FT4232H -> List.of(0x6011, 0x6041, 0x6043, 0x6048);
            case CH341A -> List.of(0x5512);
            case CH347 ->
                Stream.of(Ch347Model.values()).map(Ch347Model::productId).toList();
        };
    }

    public int ports() {
        return isFtdi() ? ftdiModel().ports() : 1;
    }

    /** {@code port} is 0 for A and 1 for B. */
    public UsbInterface usbInterface(int productId, int port) {
        return switch (this) {
            case FT232H, FT2232H, FT4232H -> new UsbInterface(port, 0x02 + 2 * port, 0x81 + 2 * port);
            case CH341A -> new UsbInterface(0, 0x02, 0x82);
            case CH347 -> Ch347Model.ofProduct(productId).usbInterface();
        };
    }

    /** Puts this type's encoder on the claimed interface, which the bridge then owns. */
    public Bridge open(BridgeId id, int productId, UsbEndpoints usb, OpenOptions options) {
        return switch (this) {
            case FT232H, FT2232H, FT4232H ->
                MpsseBridge.open(id, new FtdiUsbPipe(usb, options.port()), ftdiModel(), options.clockLimit());
            case CH341A -> Ch341Bridge.open(id, new Ch341UsbPipe(usb));
            case CH347 -> Ch347Bridge.open(id, usb, Ch347Model.ofProduct(productId), options.clockLimit());
        };
    }

    /** The product IDs that it has when its jumpers choose a mode without SPI. */
    private List<Integer> otherModes() {
        return switch (this) {
            case FT232H, FT2232H, FT4232H -> List.of();
            case CH341A -> List.of(0x5523, 0x5584);
            case CH347 -> List.of(0x55DA, 0x55DC, 0x55DD);
        };
    }
}

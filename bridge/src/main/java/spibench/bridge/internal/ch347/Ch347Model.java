package spibench.bridge.internal.ch347;

import java.util.List;
import java.util.Map;
import spibench.bridge.internal.pins.PinLayout;
import spibench.bridge.internal.usb.UsbInterface;

/** The two chips that are sold as CH347. */
public enum Ch347Model {
    /** In mode 1. Its other GPIOs share pins with SPI, I2C or the mode strap, so SCS1 serves as a third output. */
    CH347T(0x55DB, 2, List.of("GPIO4", "GPIO6", "SCS1")),
    CH347F(0x55DE, 4, List.of("GPIO0", "GPIO1", "GPIO2", "GPIO3", "GPIO4", "GPIO5", "GPIO6", "GPIO7"));

    private final int productId;
    private final int spiInterface;

    @SuppressWarnings("ImmutableEnumChecker") // List.of
    private final List<String> sparePins;

    Ch347Model(int productId, int spiInterface, List<String> sparePins) {
        this.productId = productId;
        this.spiInterface = spiInterface;
        this.sparePins = sparePins;
    }

    public static Ch347Model ofProduct(int productId) {
        return productId == CH347F.productId ? CH347F : CH347T;
    }

    public int productId() {
        return productId;
    }

    /** The interfaces below it are serial ports, which keep their driver. */
    public UsbInterface usbInterface() {
        return new UsbInterface(spiInterface, 0x06, 0x86);
    }

    PinLayout layout() {
        return new PinLayout(sparePins, sparePins.size(), Map.of());
    }
}

package spibench.bridge.internal.mpsse;

import java.util.Optional;
import spibench.bridge.internal.pins.PinLayout;

/** The high-speed FTDI parts that have MPSSE. */
public enum FtdiModel {
    FT232H(1, true),
    FT2232H(2, true),
    FT4232H(2, false);

    private final int ports;
    private final boolean highByte;

    FtdiModel(int ports, boolean highByte) {
        this.ports = ports;
        this.highByte = highByte;
    }

    /** The product ID does not tell: 6010 is also the FT2232D, which lacks half the opcodes. */
    public static Optional<FtdiModel> ofRelease(int bcdDevice) {
        return switch (bcdDevice) {
            case 0x0900, 0x3200, 0x3300 -> Optional.of(FT232H);
            case 0x0700, 0x2800, 0x3000 -> Optional.of(FT2232H);
            case 0x0800, 0x2900, 0x3100, 0x3600 -> Optional.of(FT4232H);
            default -> Optional.empty();
        };
    }

    /** How many of its ports, from A, have MPSSE. */
    public int ports() {
        return ports;
    }

    public PinLayout layout() {
        return PinLayout.mpsse(highByte);
    }
}

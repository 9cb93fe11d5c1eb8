package spibench.devices.chip;

import java.util.HexFormat;
import spibench.core.Numbers;
import spibench.devices.Range;

/** Bytes that a font ROM is known to hold at an address, in hex. */
public record Fingerprint(int address, String hex) {
    private static final int TABLE_ALIGNMENT = 4 * Numbers.KIB;

    public byte[] bytes() {
        return HexFormat.of().parseHex(hex);
    }

    public Range range() {
        return new Range(address, hex.length() / 2);
    }

    /** Where the fonts begin: the vendor's check bytes all lie in a chip's first table. */
    public int fontsStart() {
        return address & -TABLE_ALIGNMENT;
    }
}

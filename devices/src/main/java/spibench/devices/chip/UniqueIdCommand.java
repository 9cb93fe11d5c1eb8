package spibench.devices.chip;

import java.util.HexFormat;

/**
 * How a chip gives the unique ID that its factory wrote.
 *
 * @param hex the opcode, and the address and dummy bytes that come before the ID
 * @param length the ID's length in bytes
 */
public record UniqueIdCommand(String hex, int length) {
    public byte[] bytes() {
        return HexFormat.of().parseHex(hex);
    }
}

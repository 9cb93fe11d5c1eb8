package spibench.decode.memory;

import spibench.core.Numbers;

/** What a chip has been told about its addresses: their length, their top byte, and whether they mean its OTP area. */
final class AddressState {
    private static final int BANK_SHIFT = 24;

    private final boolean large;
    private boolean fourBytes;
    private boolean stated;
    private boolean inOtpArea;
    private int bank;

    /** A chip of up to 16 MiB has no such modes. */
    AddressState(CapturedChip start) {
        large = start.chip().size() > 16 * Numbers.MIB || start.fourByteMode();
        fourBytes = start.fourByteMode();
        stated = fourBytes;
    }

    int length(Opcode.Address kind) {
        return switch (kind) {
            case NONE -> 0;
            case THREE -> 3;
            case FOUR -> 4;
            case BY_MODE -> fourBytes ? 4 : 3;
        };
    }

    /** The whole address, from the bytes that were sent. */
    int resolve(Opcode.Address kind, int sent) {
        return kind == Opcode.Address.BY_MODE && !fourBytes ? bank << BANK_SHIFT | sent : sent;
    }

    /** Whether the length of such an address rests on the chip being as it powers up. */
    boolean isAssumed(Opcode.Address kind) {
        return large && !stated && kind == Opcode.Address.BY_MODE;
    }

    boolean inOtpArea() {
        return inOtpArea;
    }

    /** Follows a command that the chip carried out. */
    void follow(int opcode, byte[] data) {
        int value = data.length == 0 || !large ? 0 : data[0];
        switch (opcode) {
            case 0xB7, 0xE9, 0x29 -> setMode(opcode == 0xB7, bank);
            case 0x17 -> setMode(value < 0, value & 0x7F);
            case 0xC5 -> bank = value & 0x7F;
            case 0x99, 0xF0 -> setMode(false, 0);
            // Macronix uses B1h and C1h, and Eon 3Ah and 04h. Micron's B1h has data.
            case 0xB1, 0x3A -> inOtpArea = data.length == 0;
            case 0xC1, 0x04 -> inOtpArea = false;
            default -> {}
        }
    }

    private void setMode(boolean four, int top) {
        fourBytes = large && four;
        bank = top;
        stated = true;
    }
}

package spibench.devices.flash;

import spibench.bridge.SpiBatch;

/** The status register. It is always read twice in one go, so that one flipped bit cannot pass for "ready". */
record Status(int first, int second) {
    static final int LENGTH = 2;

    private static final int BUSY = 0x01;
    private static final int WRITE_ENABLED = 0x02;

    static SpiBatch ask(SpiBatch batch) {
        return batch.transfer(Commands.of(Commands.READ_STATUS), LENGTH);
    }

    static Status at(byte[] reply, int index) {
        return new Status(Byte.toUnsignedInt(reply[index]), Byte.toUnsignedInt(reply[index + 1]));
    }

    static Status read(Link link) {
        return at(link.ask(Commands.READ_STATUS, LENGTH), 0);
    }

    /** All ones: no chip, a sleeping chip, or a font ROM without the command. */
    boolean isSilent() {
        return (first & second) == 0xFF;
    }

    boolean isBusy() {
        return ((first | second) & BUSY) != 0;
    }

    boolean isWriteEnabled() {
        return ((first | second) & WRITE_ENABLED) != 0;
    }
}

package spibench.devices.flash.internal.link;

import spibench.bridge.SpiBatch;

/** The status register. It is always read twice in one go, so that one flipped bit cannot pass for "ready". */
public record Status(int first, int second) {
    public static final int LENGTH = 2;

    private static final int BUSY = 0x01;
    private static final int WRITE_ENABLED = 0x02;
    private static final int AAI = 0x40;

    public static SpiBatch ask(SpiBatch batch) {
        return batch.transfer(Commands.of(Commands.READ_STATUS), LENGTH);
    }

    public static Status at(byte[] reply, int index) {
        return new Status(Byte.toUnsignedInt(reply[index]), Byte.toUnsignedInt(reply[index + 1]));
    }

    public static Status read(Link link) {
        return at(link.ask(Commands.READ_STATUS, LENGTH), 0);
    }

    /** All ones: no chip, a sleeping chip, or a font ROM without the command. */
    public boolean isSilent() {
        return (first & second) == 0xFF;
    }

    public boolean isBusy() {
        return ((first | second) & BUSY) != 0;
    }

    /** On an SST25, bit 6 with the latch means that it waits for the next word of a write that was cut. */
    public boolean mayBeInAai() {
        return !isBusy() && isWriteEnabled() && (first & second & AAI) != 0;
    }

    public boolean isWriteEnabled() {
        return ((first | second) & WRITE_ENABLED) != 0;
    }
}

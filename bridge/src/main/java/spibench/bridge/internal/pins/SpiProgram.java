package spibench.bridge.internal.pins;

/** A {@link PinProgram} for a bridge that queues its commands, and that can also use its SPI engine. */
public interface SpiProgram extends PinProgram {
    /** Encodes the sending of {@code out} and then the reading of {@code readLength} bytes into the result. */
    void shift(byte[] out, int readLength);

    /** Encodes one pin step that changes nothing. */
    void repeatPins();

    /** Starts a new USB packet, on a bridge that runs one packet at a time. */
    default void endPacket() {}
}

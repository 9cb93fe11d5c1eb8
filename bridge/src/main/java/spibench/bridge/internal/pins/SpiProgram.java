package spibench.bridge.internal.pins;

/** A {@link PinProgram} that can also use the bridge's SPI engine. */
public interface SpiProgram extends PinProgram {
    /** Encodes the sending of {@code out} and then the reading of {@code readLength} bytes into the result. */
    void shift(byte[] out, int readLength);
}

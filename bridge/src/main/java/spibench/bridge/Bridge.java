package spibench.bridge;

import java.util.List;

/** An open bridge. One thread uses it at a time; separate bridges share nothing. */
public interface Bridge extends AutoCloseable {
    BridgeId id();

    /** Starts driving the SPI pins. The wiring may move {@code cs}. */
    SpiBus spi(Wiring wiring);

    /**
     * Takes these lines and puts each at its role's idle level. Lines may be used beside the SPI bus and beside other
     * lines, on other pins.
     */
    LinePort lines(List<Line> lines, Wiring wiring);

    /** Deselects and releases the SPI pins, leaves lines as they are, and frees the bridge. Never throws. */
    @Override
    void close();
}

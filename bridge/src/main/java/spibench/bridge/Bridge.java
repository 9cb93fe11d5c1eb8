package spibench.bridge;

import java.util.List;
import spibench.core.Message;

/** An open bridge. One thread uses it at a time; separate bridges share nothing. */
public interface Bridge extends AutoCloseable {
    BridgeId id();

    /** What the user should know about how it was opened, such as a clock limit that it cannot keep. */
    default List<Message> warnings() {
        return List.of();
    }

    /**
     * Starts driving the SPI pins. The wiring may move {@code cs}.
     *
     * @throws spibench.core.InputException if the wiring names a line or a pin that this bridge cannot use
     * @throws BridgeException if the bridge is closed or does not respond
     */
    SpiBus spi(Wiring wiring);

    /** As {@link #spi(Wiring)}, with the default wiring. */
    default SpiBus spi() {
        return spi(Wiring.DEFAULT);
    }

    /**
     * Takes these lines and puts each at its role's idle level. Lines may be used beside the SPI bus and beside other
     * lines, on other pins.
     *
     * @throws spibench.core.InputException if this bridge cannot drive these lines, or not on these pins
     * @throws BridgeException if the bridge is closed or does not respond
     */
    LinePort lines(List<Line> lines, Wiring wiring);

    /** As {@link #lines(List, Wiring)}, with the default wiring. */
    default LinePort lines(List<Line> lines) {
        return lines(lines, Wiring.DEFAULT);
    }

    /** Deselects and releases the SPI pins, leaves lines as they are, and frees the bridge. Never throws. */
    @Override
    void close();
}

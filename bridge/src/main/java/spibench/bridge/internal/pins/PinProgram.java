package spibench.bridge.internal.pins;

import java.time.Duration;
import spibench.bridge.internal.pipe.Reply;

/** Commands being gathered for one bridge. Pin changes are made in {@link Pins} and then flushed. */
public interface PinProgram {
    /** Encodes whatever changed in the pins' shadow since the last flush. */
    void flushPins();

    /** Encodes a wait of at least this long. */
    void hold(Duration duration);

    /** See {@link spibench.bridge.LinePort#holdStretch}. */
    double holdStretch();

    /** See {@link spibench.bridge.LinePort#pulseStretch}. */
    default double pulseStretch() {
        return holdStretch();
    }

    /** Encodes a read of the port that holds this pin, which adds one byte to the result. */
    void sample(int pin);

    /** Sends it all. The reply waits until the bridge has run it, and gives the bytes that were read. */
    Reply send();
}

package spibench.bridge;

import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import spibench.core.Message;

/**
 * Which bridge this is.
 *
 * @param type as a programmer's text begins: {@code ft232h}, {@code ch341a}, {@code ch347}, {@code serprog}
 * @param location its bus and port path such as {@code 1-2.3}; for serprog, its device or address
 * @param serial its serial number, if it has one that could be read
 */
public record BridgeId(
        String type, String location, @Nullable String serial) {
    private static final Pattern NUMBERED = Pattern.compile("([0-9]+-@|wch-|d2xx-n)[0-9]+");

    /**
     * Present if the location is not that of a USB socket, and so may name another bridge after the next plugging in.
     * WCH's drivers and some systems only number their devices.
     */
    public Optional<Message> locationWarning() {
        if (!NUMBERED.matcher(location).matches()) {
            return Optional.empty();
        }
        return Optional.of(Message.of(
                        "The {type} at {location} has no lasting USB path: its number can change when any bridge is plugged in again.",
                        type,
                        location)
                .then("List the bridges again after that, or choose an FTDI bridge by its serial number."));
    }

    @Override
    public String toString() {
        return type + " at " + location + (serial == null ? "" : " (serial " + serial + ")");
    }
}

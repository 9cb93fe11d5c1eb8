package spibench.bridge;

import org.jspecify.annotations.Nullable;

/**
 * Which bridge this is.
 *
 * @param type as a programmer's text begins: {@code ft232h}, {@code ch341a}, {@code serprog}
 * @param location its bus and port path such as {@code 1-2.3}; for serprog, its device or address
 * @param serial its serial number, if it has one that could be read
 */
public record BridgeId(
        String type, String location, @Nullable String serial) {
    @Override
    public String toString() {
        return type + " at " + location + (serial == null ? "" : " (serial " + serial + ")");
    }
}

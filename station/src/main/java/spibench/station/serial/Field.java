package spibench.station.serial;

import spibench.devices.Range;
import spibench.devices.image.Image;

/** Bytes that differ from unit to unit: the serial, or another value beside it. */
public record Field(String name, Range range, Encoding encoding, Source source) {
    /** The name of the field that identifies a unit. */
    public static final String SERIAL = "serial";

    /** The value's bytes at their address. */
    public Image image(String value) {
        return Image.of(range.start(), encoding.encode(value));
    }

    /**
     * Goes before the field's values and its counter's name in the database. Serials and MAC addresses have none, since
     * they must be unique whichever field holds them.
     */
    public String keyPrefix() {
        return name.equals(SERIAL) || encoding instanceof Encoding.Mac ? "" : name + "=";
    }

    /** All that decides where and how its bytes are written, for the recipe's checksum. */
    public String layout() {
        return name + " " + range.start() + " " + encoding.layout();
    }
}

package spibench.station.internal.unit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import spibench.devices.image.Image;
import spibench.station.internal.Images;
import spibench.station.serial.Field;

/**
 * What a chip says about itself before anything is written.
 *
 * @param serial the text of its serial field, or of the copy that an interrupted write left
 * @param field the bytes of its serial field; none if the recipe has no serial or the chip cannot be read
 * @param otherSerials the text at the places where other recipes keep their serials
 */
public record Arrival(Optional<String> uid, Optional<String> serial, Image field, List<String> otherSerials) {
    public static final Arrival NOTHING = new Arrival(Optional.empty(), Optional.empty(), Image.EMPTY, List.of());

    public boolean hasField() {
        return !field.isEmpty();
    }

    public boolean holds(Field serialField, byte[] bytes) {
        return Arrays.equals(field.bytes(serialField.range()), bytes);
    }

    /** Erased, or filled with zeros that are no serial. */
    public boolean isBlank(Field serialField) {
        return Images.isBlank(field.bytes(serialField.range()))
                || (serial.isEmpty()
                        && holds(serialField, new byte[serialField.range().length()]));
    }

    /** Whether an unfinished write or erase of this serial could have left the field like this. */
    public boolean holdsPartOf(Field serialField, String text) {
        return serialField.encoding().fits(text)
                && Images.isPartOf(
                        field.bytes(serialField.range()), serialField.encoding().encode(text));
    }
}

package spibench.station.serial;

import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import spibench.devices.image.Image;

/**
 * A recipe's fields, and what it does with a chip that arrives with a serial.
 *
 * @param fields the serial first
 * @param warnBelow a series with fewer values left than this gives a warning
 */
public record Serials(List<Field> fields, Foreign foreign, Returns returns, long warnBelow) {
    /** What to do with a chip whose serial field holds something that is no serial of this product. */
    public enum Foreign {
        REPLACE,
        REJECT
    }

    /** What to do with a chip that has no unique ID and carries a serial that has passed. */
    public enum Returns {
        ACCEPT,
        REFUSE
    }

    public Field serial() {
        return fields.get(0);
    }

    /** Present if serials are scanned or given. */
    public Optional<SerialPattern> pattern() {
        return serial().source() instanceof SerialPattern pattern ? Optional.of(pattern) : Optional.empty();
    }

    /** The fields, other than checksums, for which these values have nothing that fits. */
    public List<Field> missingFrom(Map<String, String> values) {
        return fields.stream()
                .filter(field -> !(field.source() instanceof Checksum))
                .filter(field -> Optional.ofNullable(values.get(field.name()))
                        .filter(field.encoding()::fits)
                        .isEmpty())
                .toList();
    }

    /** A value for every field, by name and in the recipe's order. Only checksums may be missing from {@code values}. */
    public Map<String, String> complete(Map<String, String> values) {
        Map<String, String> all = new LinkedHashMap<>();
        Map<String, byte[]> bytes = new HashMap<>();
        for (Field field : fields) {
            String value = values.get(field.name());
            if (field.source() instanceof Checksum crc && field.encoding() instanceof Encoding.Hex hex) {
                ByteArrayOutputStream covered = new ByteArrayOutputStream();
                crc.over().forEach(name -> covered.writeBytes(Objects.requireNonNull(bytes.get(name))));
                value = hex.text(crc.algorithm().of(covered.toByteArray()));
            }
            all.put(field.name(), Objects.requireNonNull(value));
            bytes.put(field.name(), field.encoding().encode(value));
        }
        return all;
    }

    /** The bytes of every field, from {@link #complete} values. */
    public Image image(Map<String, String> values) {
        return Image.union(fields.stream()
                .map(field -> field.image(Objects.requireNonNull(values.get(field.name()))))
                .toList());
    }
}

package spibench.station.serial;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.devices.Range;
import spibench.devices.files.TomlSection;
import spibench.station.internal.RelativePaths;

/** Reads one {@code [serial]} or {@code [[field]]} table of a recipe, and the list that it may name. */
public final class FieldReader {
    private static final int LONGEST_TEXT = 256;
    private static final int LARGEST_STEP = 1 << 20;
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_]{0,31}");

    private final TomlSection table;
    private final Path folder;
    private final String name;
    private final List<String> commonKeys;

    private enum Order {
        LITTLE,
        BIG
    }

    private FieldReader(TomlSection table, Path folder, String name, String... commonKeys) {
        this.table = table;
        this.folder = folder;
        this.name = name;
        this.commonKeys = List.of(commonKeys);
    }

    public static Field readSerial(TomlSection table, Path folder) {
        FieldReader reader =
                new FieldReader(table, folder, Field.SERIAL, "address", "overlay", "foreign", "returns", "warn_below");
        reader.allow(
                "format",
                "width",
                "list",
                "pattern",
                "mac",
                "start",
                "step",
                "end",
                "byte_order",
                "column",
                "length",
                "pad");
        return reader.read(List.of(), "format", "width", "list", "pattern");
    }

    /** @param earlier the serial and the fields above this one */
    public static Field readField(TomlSection table, Path folder, List<Field> earlier) {
        String name = table.text("name");
        if (!NAME.matcher(name).matches()
                || earlier.stream().anyMatch(field -> field.name().equals(name))) {
            throw table.error(
                    "name",
                    Message.of(
                            "each field needs a name of its own, in lower-case letters, digits and '_', as in name = \"mac\"."));
        }
        FieldReader reader = new FieldReader(table, folder, name, "name", "address", "overlay");
        reader.allow(
                "format",
                "width",
                "list",
                "mac",
                "date",
                "crc",
                "start",
                "step",
                "end",
                "over",
                "byte_order",
                "column",
                "length",
                "pad");
        return reader.read(earlier, "format", "width", "list", "date", "crc");
    }

    private Field read(List<Field> earlier, String... sourceKeys) {
        List<String> given = Stream.of(sourceKeys).filter(table::has).toList();
        if (given.isEmpty() && table.flag("mac")) {
            return macCounter();
        }
        if (given.size() != 1) {
            throw table.error(
                    given.isEmpty() ? "format" : given.get(1),
                    Message.of(
                            "give exactly one of these keys, or mac = true: {keys}.",
                            Message.join(", ", List.of(sourceKeys))));
        }
        return switch (given.get(0)) {
            case "format" -> textCounter();
            case "width" -> binaryCounter();
            case "list" -> list();
            case "pattern" -> pattern();
            case "date" -> date();
            default -> checksum(earlier);
        };
    }

    private Field textCounter() {
        allow("format", "start", "step", "end", "length", "pad");
        SerialFormat format = table.parsed("format", SerialFormat::parse);
        long first = format.width() > 0
                ? 0
                : table.has("end") ? table.number("end") : number("start").orElse(1);
        Encoding encoding = text(format.format(first));
        return counter(
                encoding,
                Counter.Notation.of(format, encoding.length()),
                number("start").orElse(1),
                number("end"));
    }

    private Field binaryCounter() {
        allow("width", "byte_order", "start", "step", "end");
        int width = table.integer("width");
        if (width < 1 || width > Long.BYTES) {
            throw table.error("width", Message.of("'width' counts bytes, and must be from 1 to 8."));
        }
        Encoding.Binary encoding = new Encoding.Binary(width, width > 1 ? order() : ByteOrder.LITTLE_ENDIAN);
        return counter(encoding, Counter.Notation.of(encoding), number("start").orElse(1), number("end"));
    }

    private Field macCounter() {
        allow("mac", "byte_order", "start", "step", "end");
        long start = table.parsed("start", FieldReader::unicastMac);
        long end = table.parsed("end", FieldReader::unicastMac);
        return counter(mac(), Counter.Notation.ofMacsFrom(start), start, OptionalLong.of(end));
    }

    private Field counter(Encoding encoding, Counter.Notation notation, long start, OptionalLong end) {
        int step = table.integer("step", 1);
        if (step < 1 || step > LARGEST_STEP) {
            throw table.error("step", Message.of("'step' must be from 1 to {largest}.", LARGEST_STEP));
        }
        if (end.orElse(start) < start) {
            throw table.error("end", Message.of("'end' is below 'start'. Correct one of them."));
        }
        if (end.orElse(0) > notation.largest()) {
            throw table.error("end", notation.outgrown().apply(end.getAsLong()));
        }
        Counter counter = new Counter(notation, start, step, end);
        if (counter.countFrom(start) == 0) {
            throw table.error("start", counter.whyEnded(start));
        }
        return field(encoding, counter);
    }

    private Field list() {
        boolean macs = table.flag("mac");
        allow(
                macs
                        ? new String[] {"list", "column", "mac", "byte_order"}
                        : new String[] {"list", "column", "mac", "length", "pad"});
        Path file = table.parsed("list", text -> RelativePaths.resolve(folder, text));
        List<String> values = column(table.at("list", () -> SerialSheet.read(file)));
        if (macs) {
            List<String> spelt = table.at(
                    "list",
                    () -> values.stream()
                            .map(text -> Encoding.Mac.text(unicastMac(text)))
                            .toList());
            return field(mac(), SerialList.of(file, spelt));
        }
        return field(
                text(Collections.max(values, Comparator.comparingInt(String::length))), SerialList.of(file, values));
    }

    private List<String> column(SerialSheet sheet) {
        if (!table.has("column")) {
            return sheet.serials();
        }
        if (table.isText("column")) {
            return table.parsed("column", sheet::serialsUnder);
        }
        if (table.integer("column") == 0) {
            throw table.error("column", Message.of("columns are counted from 1."));
        }
        return sheet.serialsIn(table.integer("column") - 1);
    }

    private Field pattern() {
        allow("pattern", "length", "pad");
        int length = table.integer("length");
        return field(text("0"), table.parsed("pattern", text -> SerialPattern.parse(text, length)));
    }

    private Field date() {
        allow("date", "length", "pad");
        DateStamp stamp = table.parsed("date", DateStamp::parse);
        return field(text(stamp.pattern()), stamp);
    }

    private Field checksum(List<Field> earlier) {
        allow("crc", "over", "byte_order");
        List<String> names = earlier.stream().map(Field::name).toList();
        List<String> over = table.has("over") ? table.texts("over") : names;
        if (over.isEmpty() || !names.containsAll(over)) {
            throw table.error(
                    "over",
                    Message.of(
                            "'over' must name fields that stand above this one: {names}.", Message.join(", ", names)));
        }
        Checksum.Algorithm algorithm = table.choice("crc", Checksum.Algorithm.class);
        return field(new Encoding.Hex(algorithm.length(), order()), new Checksum(algorithm, over));
    }

    private Field field(Encoding encoding, Source source) {
        int address = table.integer("address");
        return new Field(name, table.at("address", () -> new Range(address, encoding.length())), encoding, source);
    }

    private Encoding text(String mustFit) {
        int length = table.integer("length", mustFit.length());
        if (length < mustFit.length() || length > LONGEST_TEXT) {
            throw table.error(
                    "length",
                    Message.of(
                            "the field must hold {text} ({characters}) and be at most {longest} long, but its length is {length}.",
                            mustFit,
                            Message.count(mustFit.length(), "{count} character", "{count} characters"),
                            LONGEST_TEXT,
                            length));
        }
        int pad = table.integer("pad", 0xFF);
        if (pad != 0 && pad != 0xFF) {
            throw table.error("pad", Message.of("'pad' must be 0xFF or 0x00."));
        }
        return new Encoding.Text(length, (byte) pad);
    }

    private Encoding mac() {
        return new Encoding.Mac(table.has("byte_order") ? order() : ByteOrder.BIG_ENDIAN);
    }

    private ByteOrder order() {
        return table.choice("byte_order", Order.class) == Order.BIG ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    }

    private OptionalLong number(String key) {
        return table.has(key) ? OptionalLong.of(table.number(key)) : OptionalLong.empty();
    }

    private void allow(String... keys) {
        table.allow(Stream.concat(commonKeys.stream(), Stream.of(keys)).toArray(String[]::new));
    }

    /** IEEE 802: the lowest bit of the first byte marks a group address. */
    private static long unicastMac(String text) {
        long mac = Encoding.Mac.parse(text);
        if (mac == 0 || (mac >>> 40 & 1) == 1) {
            throw new InputException(Message.of(
                    "{mac} cannot be a device's MAC address: it is zero, or its first byte is odd. Check its digits.",
                    text));
        }
        return mac;
    }
}

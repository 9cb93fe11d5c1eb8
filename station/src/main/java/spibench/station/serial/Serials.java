package spibench.station.serial;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import spibench.core.Message;
import spibench.devices.Range;
import spibench.devices.files.TomlSection;
import spibench.devices.image.Image;
import spibench.station.internal.RelativePaths;

/** A recipe's {@code [serial]} table: where the serial goes and where it comes from. */
public record Serials(SerialField field, SerialSeries series, Foreign foreign) {
    private static final int LONGEST_TEXT = 256;

    /** What to do with a chip that carries a serial that the database never issued. */
    public enum Foreign {
        REPLACE,
        REJECT
    }

    private enum Order {
        LITTLE,
        BIG
    }

    /** Reads the table, and the list that it may name in {@code folder}. */
    public static Serials read(TomlSection table, Path folder) {
        table.allow("address", "format", "width", "list", "start", "byte_order", "column", "length", "pad", "foreign");
        List<String> sources =
                Stream.of("format", "width", "list").filter(table::has).toList();
        if (sources.size() != 1) {
            throw table.error(
                    sources.isEmpty() ? "format" : sources.get(1),
                    Message.of(
                            "give exactly one of 'format' (a counter as text), 'width' (a binary counter) and 'list' (a CSV file)."));
        }
        Serials serials = table.has("format")
                ? textCounter(table)
                : table.has("width") ? binaryCounter(table) : list(table, folder);
        SerialSeries series = serials.series();
        if (series.at(series.start()).isEmpty()) {
            throw table.error("start", series.whyEnded(series.start()));
        }
        return serials;
    }

    /** The serial's bytes at their address. */
    public Image image(String serial) {
        return Image.of(field.range().start(), field.encode(serial));
    }

    private static Serials textCounter(TomlSection table) {
        table.allow("address", "format", "start", "length", "pad", "foreign");
        SerialFormat format = table.parsed("format", SerialFormat::parse);
        long start = start(table);
        SerialField field = textField(table, format.format(format.width() > 0 ? 0 : start));
        return new Serials(field, new TextCounter(format, start, field.range().length()), foreign(table));
    }

    private static Serials binaryCounter(TomlSection table) {
        table.allow("address", "width", "byte_order", "start", "foreign");
        int width = table.integer("width");
        if (width < 1 || width > Long.BYTES) {
            throw table.error("width", Message.of("'width' counts bytes, and must be from 1 to 8."));
        }
        boolean big = width > 1 && table.choice("byte_order", Order.class) == Order.BIG;
        SerialField.Binary field =
                new SerialField.Binary(range(table, width), big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        return new Serials(field, new BinaryCounter(field, start(table)), foreign(table));
    }

    private static Serials list(TomlSection table, Path folder) {
        table.allow("address", "list", "column", "length", "pad", "foreign");
        Path file = table.parsed("list", name -> RelativePaths.resolve(folder, name));
        SerialSheet sheet = table.at("list", () -> SerialSheet.read(file));
        List<String> serials;
        if (!table.has("column")) {
            serials = sheet.serials();
        } else if (table.isText("column")) {
            serials = table.parsed("column", sheet::serialsUnder);
        } else if (table.integer("column") > 0) {
            serials = sheet.serialsIn(table.integer("column") - 1);
        } else {
            throw table.error("column", Message.of("columns are counted from 1."));
        }
        String longest = Collections.max(serials, Comparator.comparingInt(String::length));
        return new Serials(textField(table, longest), SerialList.of(file, serials), foreign(table));
    }

    private static SerialField textField(TomlSection table, String mustFit) {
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
        return new SerialField.Text(range(table, length), (byte) pad);
    }

    private static Range range(TomlSection table, int length) {
        int address = table.integer("address");
        return table.at("address", () -> new Range(address, length));
    }

    private static long start(TomlSection table) {
        return table.has("start") ? table.number("start") : 1;
    }

    private static Foreign foreign(TomlSection table) {
        return table.has("foreign") ? table.choice("foreign", Foreign.class) : Foreign.REPLACE;
    }
}

package spibench.devices.font.build;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.devices.font.Glyph;

/** Reads X11's Portable Compiled Format, as fontforge.org/docs/techref/pcf-format.html describes it. */
final class PcfReader {
    static final String MARK = "\1fcp";

    private static final int PROPERTIES = 1;
    private static final int ACCELERATORS = 2;
    private static final int METRICS = 4;
    private static final int BITMAPS = 8;
    private static final int ENCODINGS = 32;
    private static final int BDF_ACCELERATORS = 256;
    private static final int HIGH_BYTE_FIRST = 4;
    private static final int HIGH_BIT_FIRST = 8;
    private static final int COMPRESSED_METRICS = 0x100;
    private static final int NO_GLYPH = 0xFFFF;
    private static final int LARGEST_METRIC = 1024;

    private final byte[] bytes;
    private final String name;
    private final Map<Integer, Integer> offsets = new HashMap<>();

    private record Table(int format, ByteBuffer data) {}

    private record Metrics(int left, int right, int advance, int ascent, int descent) {}

    private PcfReader(byte[] bytes, String name) {
        this.bytes = bytes;
        this.name = name;
    }

    static BitmapTypeface read(byte[] bytes, String name) {
        PcfReader reader = new PcfReader(bytes, name);
        try {
            return reader.font();
        } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException outsideTheFile) {
            throw reader.damaged().causedBy(outsideTheFile);
        }
    }

    private BitmapTypeface font() {
        ByteBuffer contents =
                ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).position(MARK.length());
        for (int left = contents.getInt(); left > 0; left--) {
            int type = contents.getInt();
            skip(contents, 2 * Integer.BYTES);
            offsets.put(type, contents.getInt());
        }
        Map<String, String> properties = properties();
        BdfEncoding encoding = BdfEncoding.of(
                properties.getOrDefault("CHARSET_REGISTRY", ""), properties.getOrDefault("CHARSET_ENCODING", ""), name);
        ByteBuffer accelerators = table(offsets.containsKey(BDF_ACCELERATORS) ? BDF_ACCELERATORS : ACCELERATORS)
                .data();
        skip(accelerators, 8);
        Shape.Extent line = new Shape.Extent(metric(accelerators.getInt()), metric(accelerators.getInt()));
        String size = properties.getOrDefault("PIXEL_SIZE", "");
        return new BitmapTypeface(
                name,
                line,
                size.matches("[0-9]{1,4}") ? Integer.parseInt(size) : line.height(),
                byCharacter(shapes(metrics()), encoding));
    }

    private Map<String, String> properties() {
        ByteBuffer data = table(PROPERTIES).data();
        int count = data.getInt();
        int strings = data.position() + 9 * count + Math.floorMod(-count, 4) + Integer.BYTES;
        Map<String, String> properties = new HashMap<>();
        for (int i = 0; i < count; i++) {
            String key = string(strings + data.getInt());
            boolean isString = data.get() != 0;
            int value = data.getInt();
            properties.put(key, isString ? string(strings + value) : String.valueOf(value));
        }
        return properties;
    }

    private List<Metrics> metrics() {
        Table table = table(METRICS);
        ByteBuffer data = table.data();
        boolean compressed = (table.format() & COMPRESSED_METRICS) != 0;
        IntSupplier next = () -> compressed ? (data.get() & 0xFF) - 0x80 : metric(data.getShort());
        List<Metrics> metrics = new ArrayList<>();
        for (int left = compressed ? data.getChar() : data.getInt(); left > 0; left--) {
            metrics.add(
                    new Metrics(next.getAsInt(), next.getAsInt(), next.getAsInt(), next.getAsInt(), next.getAsInt()));
            skip(data, compressed ? 0 : Short.BYTES);
        }
        return metrics;
    }

    private List<Shape> shapes(List<Metrics> all) {
        Table table = table(BITMAPS);
        ByteBuffer data = table.data();
        int format = table.format();
        int start = data.position() + Integer.BYTES * (1 + all.size() + 4);
        long dots = all.stream()
                .mapToLong(box -> (long) Math.abs(box.right() - box.left()) * Math.abs(box.ascent() + box.descent()))
                .sum();
        if (data.getInt() != all.size() || dots > 8L * bytes.length) {
            throw damaged();
        }
        int padding = 1 << (format & 3);
        boolean highBitFirst = (format & HIGH_BIT_FIRST) != 0;
        // Where the orders of bits and bytes differ, the bytes of each scan unit are reversed.
        int swap = highBitFirst == ((format & HIGH_BYTE_FIRST) != 0) ? 0 : (1 << ((format >> 4) & 3)) - 1;
        List<Shape> shapes = new ArrayList<>();
        for (Metrics box : all) {
            int first = data.getInt();
            int width = Math.max(0, box.right() - box.left());
            int stride = (width + 8 * padding - 1) / (8 * padding) * padding;
            Glyph glyph = Glyph.of(
                    width,
                    Math.max(0, box.ascent() + box.descent()),
                    (x, y) -> ((bytes[start + ((first + y * stride + x / 8) ^ swap)]
                                            >> (highBitFirst ? 7 - x % 8 : x % 8))
                                    & 1)
                            * Glyph.INK);
            shapes.add(new Shape(glyph, box.left(), box.ascent(), box.advance()));
        }
        return shapes;
    }

    private Map<Integer, Shape> byCharacter(List<Shape> shapes, BdfEncoding encoding) {
        ByteBuffer data = table(ENCODINGS).data();
        int firstColumn = data.getChar();
        int lastColumn = data.getChar();
        int firstRow = data.getChar();
        int lastRow = data.getChar();
        skip(data, Short.BYTES);
        Map<Integer, Shape> byCharacter = new HashMap<>();
        for (int row = firstRow; row <= lastRow; row++) {
            for (int column = firstColumn; column <= lastColumn; column++) {
                int number = data.getChar();
                if (number != NO_GLYPH) {
                    encoding.character(row << 8 | column)
                            .ifPresent(character -> byCharacter.putIfAbsent(character, shapes.get(number)));
                }
            }
        }
        return byCharacter;
    }

    /** A table starts with its format, low byte first. The format gives the byte order of the rest. */
    private Table table(int type) {
        Integer offset = offsets.get(type);
        if (offset == null) {
            throw damaged();
        }
        ByteBuffer data = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).position(offset);
        int format = data.getInt();
        return new Table(
                format, data.order((format & HIGH_BYTE_FIRST) != 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN));
    }

    private String string(int start) {
        int end = start;
        while (bytes[end] != 0) {
            end++;
        }
        return new String(bytes, start, end - start, StandardCharsets.ISO_8859_1);
    }

    private int metric(int dots) {
        if (dots < -LARGEST_METRIC || dots > LARGEST_METRIC) {
            throw damaged();
        }
        return dots;
    }

    private static void skip(ByteBuffer data, int count) {
        data.position(data.position() + count);
    }

    private InputException damaged() {
        return new InputException(
                Message.of("{file} is a damaged PCF font.", name).then("Get a complete copy of it."));
    }
}

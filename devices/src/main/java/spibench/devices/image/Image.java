package spibench.devices.image;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Numbers;
import spibench.devices.Range;

/** Bytes at addresses, with gaps. Its memory follows the data, not the span of the addresses. */
public final class Image {
    public static final Image EMPTY = new Image(new TreeMap<>());

    /** Runs that neither overlap nor are empty, by first address. */
    private final NavigableMap<Integer, byte[]> runs;

    private Image(NavigableMap<Integer, byte[]> runs) {
        this.runs = runs;
    }

    /** One run of bytes. The image keeps the array, which must not change afterwards. */
    public static Image of(int address, byte[] bytes) {
        return new Range(address, bytes.length).isEmpty() ? EMPTY : new Image(new TreeMap<>(Map.of(address, bytes)));
    }

    /** A range full of one value. */
    public static Image filled(Range range, byte value) {
        byte[] bytes = new byte[range.length()];
        Arrays.fill(bytes, value);
        return of(range.start(), bytes);
    }

    /**
     * The bytes of all these images.
     *
     * @throws InputException if two of them overlap
     */
    public static Image union(List<Image> images) {
        NavigableMap<Integer, byte[]> runs = new TreeMap<>();
        for (Image image : images) {
            image.runs.forEach((address, bytes) -> {
                Map.Entry<Integer, byte[]> last = runs.lowerEntry(address + bytes.length);
                if (last != null && rangeOf(last).end() > address) {
                    throw new InputException(Message.of(
                            "Two images both hold {address}. Move one of them.",
                            Numbers.address(Math.max(address, last.getKey()))));
                }
                runs.put(address, bytes);
            });
        }
        return new Image(runs);
    }

    /** The addresses that it holds, in order, with touching runs joined. */
    public List<Range> ranges() {
        return rangesIn(span());
    }

    /** Those of {@link #ranges} that lie in the window, cut to it. */
    public List<Range> rangesIn(Range window) {
        List<Range> ranges = new ArrayList<>();
        for (Map.Entry<Integer, byte[]> run : near(window).entrySet()) {
            Range range = rangeOf(run).intersection(window);
            int last = ranges.size() - 1;
            if (last >= 0 && ranges.get(last).end() == range.start()) {
                ranges.set(last, Range.between(ranges.get(last).start(), range.end()));
            } else if (!range.isEmpty()) {
                ranges.add(range);
            }
        }
        return ranges;
    }

    /** From its first address to its last, gaps included. */
    public Range span() {
        return isEmpty()
                ? new Range(0, 0)
                : Range.between(runs.firstKey(), rangeOf(runs.lastEntry()).end());
    }

    /** How many bytes it holds. */
    public int size() {
        int size = 0;
        for (byte[] bytes : runs.values()) {
            size += bytes.length;
        }
        return size;
    }

    /** The CRC-32 of ZIP, over the bytes that it holds in the order of their addresses. Gaps are left out. */
    public long crc32() {
        CRC32 crc = new CRC32();
        runs.values().forEach(crc::update);
        return crc.getValue();
    }

    public boolean isEmpty() {
        return runs.isEmpty();
    }

    /** Whether it holds every address of the window. */
    public boolean covers(Range window) {
        List<Range> held = rangesIn(window);
        return window.isEmpty() || (held.size() == 1 && held.get(0).length() == window.length());
    }

    /** Copies what it holds over {@code target}, whose first byte stands for {@code address}. Gaps are left alone. */
    public void copyOnto(int address, byte[] target) {
        Range window = new Range(address, target.length);
        for (Map.Entry<Integer, byte[]> run : near(window).entrySet()) {
            Range part = rangeOf(run).intersection(window);
            if (!part.isEmpty()) {
                System.arraycopy(
                        run.getValue(), part.start() - run.getKey(), target, part.start() - address, part.length());
            }
        }
    }

    /** A copy of the window's bytes, with FF in the gaps as in erased flash. */
    public byte[] bytes(Range window) {
        byte[] bytes = new byte[window.length()];
        Arrays.fill(bytes, (byte) 0xFF);
        copyOnto(window.start(), bytes);
        return bytes;
    }

    /** The part that lies in the window. */
    public Image within(Range window) {
        if (window.contains(span())) {
            return this;
        }
        return union(rangesIn(window).stream()
                .map(range -> of(range.start(), bytes(range)))
                .toList());
    }

    /** The same bytes at addresses this much higher. */
    public Image moved(int offset) {
        return union(runs.entrySet().stream()
                .map(run -> of(run.getKey() + offset, run.getValue()))
                .toList());
    }

    /** Images are equal when they hold the same bytes at the same addresses. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Image image
                && ranges().equals(image.ranges())
                && ranges().stream().allMatch(range -> Arrays.equals(bytes(range), image.bytes(range)));
    }

    @Override
    public int hashCode() {
        return ranges().hashCode();
    }

    @Override
    public String toString() {
        return Numbers.size(size()) + " in " + span();
    }

    private Map<Integer, byte[]> near(Range window) {
        Integer before = runs.floorKey(window.start());
        return runs.subMap(before == null ? window.start() : before, window.end());
    }

    private static Range rangeOf(Map.Entry<Integer, byte[]> run) {
        return new Range(run.getKey(), run.getValue().length);
    }
}

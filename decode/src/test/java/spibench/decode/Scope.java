package spibench.decode;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import spibench.decode.capture.Capture;
import spibench.decode.frame.Bus;
import spibench.decode.frame.Probes;
import spibench.decode.frame.Replay;

/** Draws waveforms for the tests, and saves them as analysers do. Times are in nanoseconds, and all wires start high. */
public final class Scope {
    public static final int CS = 0;
    public static final int CLK = 1;
    public static final int DATA = 2;
    public static final int EXTRA = 3;

    private final List<String> names;
    private final NavigableMap<Long, Integer> changes = new TreeMap<>();
    private int levels = -1;
    private long now;
    private long phase = 100;
    private boolean clockIdlesHigh = true;

    public Scope(String... names) {
        this.names = List.of(names);
        changes.put(0L, levels);
    }

    /** SPI mode 0 at 5 MHz. */
    public static Scope flash() {
        return new Scope("CS#", "SCK", "MOSI", "MISO").mode0().rest(1000);
    }

    public Scope mode0() {
        clockIdlesHigh = false;
        return set(CLK, false);
    }

    public Scope phase(long nanos) {
        phase = nanos;
        return this;
    }

    public long now() {
        return now;
    }

    public Scope rest(long nanos) {
        now += nanos;
        changes.put(now, levels);
        return this;
    }

    public Scope set(int wire, boolean high) {
        levels = high ? levels | 1 << wire : levels & ~(1 << wire);
        return rest(0);
    }

    /** A frame of bytes in hex. The answer fills the end of the frame. */
    public Scope spi(String sent, String answer) {
        return frame(
                bits(sent) + "0".repeat(bits(answer).length()),
                "1".repeat(bits(sent).length()) + bits(answer));
    }

    public Scope spi(String sent) {
        return spi(sent, "");
    }

    /** A frame of bytes that go lowest bit first. */
    public Scope lsbFirst(String hex) {
        StringBuilder bits = new StringBuilder();
        for (byte value : HexFormat.of().parseHex(hex.replace(" ", ""))) {
            bits.append(new StringBuilder(bits(HexFormat.of().toHexDigits(value))).reverse());
        }
        return frame(bits.toString(), "");
    }

    /** A frame of bits on the data line and on the fourth wire. Spaces are for reading, and r is a pulse of RD#. */
    public Scope frame(String data, String extra) {
        set(CS, false).rest(phase);
        String bits = data.replace(" ", "");
        int clock = CLK;
        for (int i = 0; i < bits.length(); i++) {
            if (bits.charAt(i) == 'r' || bits.charAt(i) == 'w') {
                clock = bits.charAt(i) == 'r' ? EXTRA : CLK;
                continue;
            }
            set(clock, false).set(DATA, bits.charAt(i) == '1');
            if (!extra.isEmpty()) {
                set(EXTRA, extra.charAt(i) == '1');
            }
            rest(phase).set(clock, true).rest(phase);
        }
        set(CLK, clockIdlesHigh).rest(phase).set(CS, true);
        return (extra.isEmpty() ? this : set(EXTRA, true)).rest(4 * phase);
    }

    public static String bits(String hex) {
        return hex.replace(" ", "")
                .chars()
                .mapToObj(digit ->
                        Integer.toBinaryString(16 + Character.digit(digit, 16)).substring(1))
                .collect(Collectors.joining());
    }

    /** The levels from {@code start} to {@code end}, as an analyser with this period sees them. */
    public Scope sampled(long start, long end, double period) {
        Scope copy = new Scope(names.toArray(String[]::new));
        copy.changes.clear();
        copy.changes.put(0L, levelsAt(start));
        changes.subMap(start, false, end, true)
                .forEach((time, after) ->
                        copy.changes.put(Math.round(Math.ceil((time - start) / period) * period), after));
        copy.now = copy.changes.lastKey();
        return copy;
    }

    /** The same wires under other names and in another order. {@code order} gives the wire for each channel. */
    public Scope rewired(List<Integer> order, String... channels) {
        Scope copy = new Scope(channels);
        changes.forEach((time, after) -> copy.changes.put(
                time,
                IntStream.range(0, order.size())
                        .map(i -> (after >> order.get(i) & 1) << i)
                        .sum()));
        copy.now = now;
        return copy;
    }

    public int levelsAt(long time) {
        return changes.floorEntry(time).getValue();
    }

    /** The times of a wire's edges, in picoseconds. */
    public List<Long> edges(int wire) {
        return changes.tailMap(0L, false).keySet().stream()
                .filter(time -> ((levelsAt(time) ^ levelsAt(time - 1)) >> wire & 1) != 0)
                .map(time -> time * 1000)
                .toList();
    }

    public String vcd() {
        StringBuilder text = new StringBuilder("$timescale 1ns $end\n");
        for (int i = 0; i < names.size(); i++) {
            text.append("$var wire 1 " + (char) ('!' + i) + " " + names.get(i) + " $end\n");
        }
        text.append("$enddefinitions $end\n");
        changes.forEach((time, after) -> {
            text.append('#').append(time).append('\n');
            IntStream.range(0, names.size())
                    .forEach(i ->
                            text.append(after >> i & 1).append((char) ('!' + i)).append('\n'));
        });
        return text.toString();
    }

    public String csv() {
        StringBuilder text = new StringBuilder("Time [s]," + String.join(",", names) + "\n");
        changes.forEach((time, after) -> {
            text.append(BigDecimal.valueOf(time, 9).toPlainString());
            IntStream.range(0, names.size()).forEach(i -> text.append(',').append(after >> i & 1));
            text.append('\n');
        });
        return text.toString();
    }

    /** A sigrok session. With {@code chunk} samples in a member it has version 2, and with 0 version 1. */
    public byte[] session(int period, int unit, int chunk) throws IOException {
        byte[] samples = new byte[(int) (now / period + 1) * unit];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (byte) ((long) levelsAt((long) i / unit * period) >> (8 * (i % unit)));
        }
        String probes = IntStream.range(0, names.size())
                .mapToObj(i -> "probe" + (i + 1) + "=" + names.get(i) + "\n")
                .collect(Collectors.joining());
        List<Map.Entry<String, byte[]>> members = new ArrayList<>();
        members.add(member("version", chunk == 0 ? "1" : "2"));
        members.add(member(
                "metadata",
                "[device 1]\ncapturefile=logic-1\ntotal probes=" + 8 * unit + "\nsamplerate=" + 1_000_000_000 / period
                        + " Hz\n" + probes + "unitsize=" + unit + "\n"));
        int step = chunk == 0 ? samples.length : chunk * unit;
        for (int at = 0; at < samples.length; at += step) {
            members.add(Map.entry(
                    chunk == 0 ? "logic-1" : "logic-1-" + (at / step + 1),
                    Arrays.copyOfRange(samples, at, Math.min(samples.length, at + step))));
        }
        return zip(members);
    }

    public static Map.Entry<String, byte[]> member(String name, String text) {
        return Map.entry(name, text.getBytes(StandardCharsets.UTF_8));
    }

    public static byte[] zip(List<Map.Entry<String, byte[]>> members) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> member : members) {
                zip.putNextEntry(new ZipEntry(member.getKey()));
                zip.write(member.getValue());
            }
        }
        return bytes.toByteArray();
    }

    public static Capture read(byte[] contents) throws IOException {
        Path file = Files.write(Files.createTempFile("capture", ""), contents);
        try {
            return Capture.read(file);
        } finally {
            Files.delete(file);
        }
    }

    public static Capture read(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    public Replay replay(Bus bus) throws IOException {
        return new Replay(Probes.find(read(vcd()), bus, Map.of(), false), false);
    }
}

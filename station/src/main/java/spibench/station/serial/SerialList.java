package spibench.station.serial;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import spibench.core.Message;
import spibench.station.internal.Sha256;

/**
 * Values that were handed over in a file. An edited list is a new one, searched again from its first line.
 *
 * @param prefixes the letters that its serials begin with, such as {@code PA} for {@code PA000017}
 */
public record SerialList(String name, Path file, List<String> serials, Set<String> prefixes) implements Series {
    /** With more than this many, the letters are part of the number and say nothing about the product. */
    private static final int MOST_PREFIXES = 2;

    static SerialList of(Path file, List<String> serials) {
        byte[] all = String.join("\n", serials).getBytes(StandardCharsets.US_ASCII);
        Set<String> prefixes = serials.stream().map(SerialList::prefixOf).collect(Collectors.toUnmodifiableSet());
        return new SerialList(
                "list " + Sha256.of(all),
                file,
                List.copyOf(serials),
                prefixes.size() > MOST_PREFIXES ? Set.of() : prefixes);
    }

    static String prefixOf(String serial) {
        int letters = (int) serial.chars().takeWhile(Character::isLetter).count();
        return serial.substring(0, letters).toUpperCase(Locale.ROOT);
    }

    @Override
    public long start() {
        return 0;
    }

    @Override
    public long step() {
        return 1;
    }

    @Override
    public long last() {
        return serials.size() - 1L;
    }

    @Override
    public String at(long position) {
        return serials.get((int) position);
    }

    @Override
    public Message whyEnded(long position) {
        return Message.of(
                "The list {file} has run out after {serials}. Add more and start the station again.",
                file,
                Message.count(serials.size(), "{count} serial", "{count} serials"));
    }

    /** A unit from an earlier list of the same product is not in this one, but begins with the same letters. */
    @Override
    public boolean resembles(String text) {
        return prefixes.isEmpty() || prefixes.contains(prefixOf(text));
    }

    @Override
    public Message describe() {
        return Message.of("from {first} to {last} ({count} in the list)", at(0), at(last()), serials.size());
    }
}

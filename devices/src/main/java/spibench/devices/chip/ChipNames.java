package spibench.devices.chip;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Finds the entries that a name can mean, as people copy it from a chip's marking, an order code or flashrom. */
final class ChipNames {
    private static final int SHORTEST_PART = 5;

    /** From each part's name, as {@link #plain} gives it, to its entry's main name. */
    private final NavigableMap<String, String> entries = new TreeMap<>();

    void add(String name, String main) {
        entries.put(plain(name), main);
    }

    /** Capitals and digits only, with the full-width forms of a Chinese keyboard as ASCII. Dots stay, as flashrom's wildcards. */
    static String plain(String name) {
        StringBuilder plain = new StringBuilder();
        for (char c : name.toUpperCase(Locale.ROOT).toCharArray()) {
            char ascii = c >= '\uFF01' && c <= '\uFF5E' ? (char) (c - '\uFF01' + '!') : c;
            if (Character.isLetterOrDigit(ascii) || ascii == '.') {
                plain.append(ascii);
            }
        }
        return plain.toString();
    }

    Optional<String> exactly(String text) {
        return Optional.ofNullable(entries.get(plain(text)));
    }

    /**
     * The entries that fit best. flashrom writes {@code MX25L6406E/MX25L6408E}, {@code GD25Q32(B)} and {@code W25Q128.V};
     * a marking may add a package code and lack the maker's letters, as in {@code 25Q128JVSQ}.
     */
    Match match(String text) {
        String wanted = plain(text.split("[/(]", 2)[0]);
        if (entries.containsKey(wanted)) {
            return new Match(Set.of(entries.get(wanted)), Set.of());
        }
        boolean bare = !wanted.isEmpty() && Character.isDigit(wanted.charAt(0));
        Set<String> best = new TreeSet<>();
        String longest = "";
        for (Map.Entry<String, String> entry : entries.entrySet()) {
            String part = bare ? withoutMaker(entry.getKey()) : entry.getKey();
            if (starts(wanted, part) && part.length() >= longest.length()) {
                if (part.length() > longest.length()) {
                    best.clear();
                }
                longest = entry.getKey().substring(entry.getKey().length() - part.length());
                best.add(entry.getValue());
            }
        }
        Set<String> relatives = new TreeSet<>();
        for (Map.Entry<String, String> entry : entries.entrySet()) {
            String part = bare ? withoutMaker(entry.getKey()) : entry.getKey();
            if (!best.isEmpty() && part.length() > longest.length() && part.startsWith(longest)) {
                relatives.add(entry.getValue());
            }
        }
        return new Match(best, relatives);
    }

    /**
     * @param best the entries with the longest name that starts the text
     * @param relatives those with names that go on from there, such as the W25Q128JW from the W25Q128
     */
    record Match(Set<String> best, Set<String> relatives) {}

    /** The entries with a name that holds the text, or else those that share the longest start with it. */
    List<String> near(String text) {
        String wanted = plain(text);
        for (int length = wanted.length(); length >= Math.min(SHORTEST_PART, Math.max(4, wanted.length())); length--) {
            String start = wanted.substring(0, length);
            List<String> found = entries.entrySet().stream()
                    .filter(entry -> entry.getKey().contains(start))
                    .map(Map.Entry::getValue)
                    .distinct()
                    .toList();
            if (!found.isEmpty()) {
                return found;
            }
        }
        return List.of();
    }

    /** A number is never cut: W25Q16 does not start W25Q160. */
    private static boolean starts(String text, String part) {
        if (part.length() < SHORTEST_PART || part.length() > text.length()) {
            return false;
        }
        for (int i = 0; i < part.length(); i++) {
            if (text.charAt(i) != part.charAt(i) && (text.charAt(i) != '.' || Character.isDigit(part.charAt(i)))) {
                return false;
            }
        }
        return part.length() == text.length()
                || !Character.isDigit(text.charAt(part.length()))
                || !Character.isDigit(part.charAt(part.length() - 1));
    }

    private static String withoutMaker(String name) {
        int at = 0;
        while (at < name.length() && Character.isLetter(name.charAt(at))) {
            at++;
        }
        return name.substring(at);
    }
}

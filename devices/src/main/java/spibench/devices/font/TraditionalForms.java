package spibench.devices.font;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import spibench.devices.files.Resources;

/** The traditional hanzi that GB/T 12345 puts at the codes of GB 2312's simplified ones. */
final class TraditionalForms {
    private static final Map<Integer, Integer> TRADITIONAL = read();
    private static final Map<Integer, Integer> SIMPLIFIED = TRADITIONAL.entrySet().stream()
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getValue, Map.Entry::getKey));

    private TraditionalForms() {}

    /** The traditional form, or the character itself if it has no other. */
    static int of(int simplified) {
        return TRADITIONAL.getOrDefault(simplified, simplified);
    }

    /** The inverse of {@link #of}. */
    static int simplified(int traditional) {
        return SIMPLIFIED.getOrDefault(traditional, traditional);
    }

    private static Map<Integer, Integer> read() {
        return Resources.text(TraditionalForms.class, "gb12345.txt")
                .lines()
                .filter(line -> !line.startsWith("#"))
                .flatMap(line -> Stream.of(line.split(" ", -1)))
                .collect(Collectors.toUnmodifiableMap(pair -> pair.codePointAt(0), pair -> pair.codePointAt(1)));
    }
}

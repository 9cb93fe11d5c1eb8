package spibench.decode.capture;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import spibench.core.Message;

/** Reads a value change dump (IEEE 1364, clause 18). A wire that floats counts as high; an unknown one keeps its level. */
final class VcdReader {
    private static final Pattern TIMESCALE = Pattern.compile("(\\d{1,9}(?:\\.\\d{1,6})?)([a-z]+)");
    private static final Pattern SIGROK_RATE = Pattern.compile("Acquisition with .* at (.*)");
    private static final int WIDEST_BUS = 64;
    private static final int LONGEST_SECTION = 1000;

    private final TextLines lines;
    private final Recorder recorder;

    /** By identifier code. A bus has its lowest bit first, and a variable that is not digital has no channel. */
    private final Map<String, List<Channel>> variables = new HashMap<>();

    private final Set<String> names = new HashSet<>();
    private final List<String> scopes = new ArrayList<>();
    private OptionalDouble rate = OptionalDouble.empty();
    private long tickFemtos;
    private String line = "";
    private int column;

    VcdReader(TextLines lines, Recorder recorder) {
        this.lines = lines;
        this.recorder = recorder;
    }

    Capture read() throws IOException {
        readHeader();
        for (String word = word(); word != null; word = word()) {
            switch (word.charAt(0)) {
                case '#' -> advance(word);
                case '0', '1', 'x', 'X', 'z', 'Z', 'h', 'H', 'l', 'L', 'u', 'U', 'w', 'W', '-' ->
                    change(word.length() > 1 ? word.substring(1) : requiredWord(), word, 1);
                case 'b', 'B' -> change(requiredWord(), word.substring(1), word.length() - 1);
                case 'r', 'R', 's', 'S' -> requiredWord();
                case '$' -> skipUnlessItHoldsChanges(word);
                default -> throw lines.fault(notAChange(word));
            }
        }
        return recorder.finish(SamplePeriod.ofRate(rate, Math.max(1, tickFemtos / 1000)));
    }

    /** Text outside the sections is passed over, since sigrok can put a line of its own first. */
    private void readHeader() throws IOException {
        for (String word = requiredWord(); !word.equals("$enddefinitions"); word = requiredWord()) {
            List<String> section = word.startsWith("$") && !word.equals("$end") ? section() : List.of();
            switch (word) {
                case "$timescale" -> setTimescale(String.join("", section));
                case "$var" -> declare(section);
                case "$scope" -> scopes.add(section.isEmpty() ? "" : section.get(section.size() - 1));
                case "$upscope" ->
                    scopes.subList(Math.max(0, scopes.size() - 1), scopes.size())
                            .clear();
                case "$comment" -> noteRate(String.join(" ", section));
                default -> {}
            }
        }
        if (tickFemtos == 0) {
            throw lines.fault(Message.of("the header has no $timescale, so the times have no unit."));
        }
    }

    private void noteRate(String comment) {
        Matcher stated = SIGROK_RATE.matcher(comment);
        if (stated.find()) {
            rate = SamplePeriod.parseRate(stated.group(1));
        }
    }

    private void setTimescale(String text) {
        Matcher scale = TIMESCALE.matcher(text);
        double femtos = scale.matches()
                ? Double.parseDouble(scale.group(1))
                        * Math.pow(10, Times.exponentOf(scale.group(2)).orElse(-99) + 3)
                : 0;
        if (femtos < 1 || femtos > 1e17) {
            throw lines.fault(Message.of("'{text}' is not a timescale such as 10 ns.", TextLines.quote(text)));
        }
        tickFemtos = Math.round(femtos);
    }

    /** The words are the type, the width, the identifier code and the name. */
    private void declare(List<String> words) {
        if (words.size() < 4 || !words.get(1).matches("\\d{1,9}")) {
            throw lines.fault(Message.of("this $var lacks its width, its code or its name."));
        }
        int width = Integer.parseInt(words.get(1));
        boolean digital = width <= WIDEST_BUS && !words.get(0).matches("real.*|string|event");
        String name = String.join(" ", words.subList(3, words.size())).replace(" [", "[");
        if (!variables.containsKey(words.get(2))) {
            List<Channel> bits = new ArrayList<>();
            for (int bit = 0; digital && bit < width; bit++) {
                bits.add(addChannel(width == 1 ? name : name.replaceFirst("\\[.*", "") + "[" + bit + "]"));
            }
            variables.put(words.get(2), bits);
        }
    }

    private Channel addChannel(String name) {
        return recorder.addChannel(names.add(name) ? name : String.join(".", scopes) + "." + name);
    }

    private void advance(String word) {
        long time;
        try {
            long ticks = Long.parseLong(word, 1, word.length(), 10);
            time = tickFemtos % 1000 == 0
                    ? Math.multiplyExact(ticks, tickFemtos / 1000)
                    : Math.multiplyExact(ticks, tickFemtos) / 1000;
        } catch (NumberFormatException | ArithmeticException unusable) {
            time = -1;
        }
        if (time < 0 || time > Times.LATEST) {
            throw lines.fault(Message.of("'{text}' is not a time of up to eleven days.", TextLines.quote(word)));
        }
        if (!recorder.advanceTo(time)) {
            throw lines.fault(Message.of("the time goes backwards."));
        }
    }

    /** The first {@code digits} characters of the value are the bits, highest first. */
    private void change(String code, String value, int digits) {
        List<Channel> bits = variables.get(code);
        if (bits == null) {
            throw lines.fault(Message.of("no $var declares the code '{code}'.", TextLines.quote(code)));
        }
        if (digits == 0) {
            throw lines.fault(notAChange("b"));
        }
        for (int bit = 0; bit < bits.size(); bit++) {
            // A short value is filled with zeros, or with its first digit if that is x or z.
            char level = bit < digits ? value.charAt(digits - 1 - bit) : value.charAt(0) == '1' ? '0' : value.charAt(0);
            switch (level) {
                case '0', 'l', 'L' -> recorder.set(bits.get(bit), false);
                case '1', 'h', 'H', 'z', 'Z' -> recorder.set(bits.get(bit), true);
                case 'x', 'X', 'u', 'U', 'w', 'W', '-' -> {}
                default -> throw lines.fault(notAChange(value));
            }
        }
    }

    private static Message notAChange(String word) {
        return Message.of("'{text}' is neither a time nor a change of a value.", TextLines.quote(word));
    }

    private void skipUnlessItHoldsChanges(String keyword) throws IOException {
        if (!keyword.startsWith("$dump") && !keyword.equals("$end")) {
            section();
        }
    }

    private List<String> section() throws IOException {
        List<String> words = new ArrayList<>();
        for (String word = requiredWord(); !word.equals("$end"); word = requiredWord()) {
            if (words.size() < LONGEST_SECTION) {
                words.add(word);
            }
        }
        return words;
    }

    private String requiredWord() throws IOException {
        String word = word();
        if (word == null) {
            throw lines.fault(Message.of("the file ends too early."));
        }
        return word;
    }

    private @Nullable String word() throws IOException {
        while (column >= line.length() || line.charAt(column) <= ' ') {
            if (++column >= line.length()) {
                String next = lines.next();
                if (next == null) {
                    return null;
                }
                line = next;
                column = 0;
            }
        }
        int start = column;
        while (column < line.length() && line.charAt(column) > ' ') {
            column++;
        }
        return line.substring(start, column);
    }
}

package spibench.devices.chip;

import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import spibench.core.Message;
import spibench.devices.files.TomlSection;

/** The keys of one chip. A key that the chip's own table lacks is taken from the next table that has it. */
record EntryKeys(List<TomlSection> tables) {
    private static final Pattern TIME = Pattern.compile("([0-9]{1,6}) ?(ns|us|ms|s)");

    TomlSection own() {
        return tables.get(0);
    }

    /** The table that has the key, or else the chip's own. */
    TomlSection holder(String key) {
        for (TomlSection table : tables) {
            if (table.has(key)) {
                return table;
            }
        }
        return own();
    }

    boolean has(String key) {
        return holder(key).has(key);
    }

    Optional<String> text(String key) {
        return has(key) ? Optional.of(holder(key).text(key)) : Optional.empty();
    }

    Optional<Duration> time(String key) {
        return has(key) ? Optional.of(time(holder(key), key)) : Optional.empty();
    }

    TomlSection section(String key) {
        return holder(key).section(key);
    }

    static Duration time(TomlSection section, String key) {
        Matcher form = TIME.matcher(section.text(key));
        if (!form.matches()) {
            throw section.error(key, Message.of("'{key}' must be a whole number and a unit: ns, us, ms or s.", key));
        }
        long nanos = switch (form.group(2)) {
            case "ns" -> 1;
            case "us" -> 1_000;
            case "ms" -> 1_000_000;
            default -> 1_000_000_000;
        };
        return Duration.ofNanos(Long.parseLong(form.group(1)) * nanos);
    }

    /** Pairs of hex digits, in upper case and without spaces. */
    static String hex(TomlSection section, String key) {
        String hex = section.text(key).replace(" ", "").toUpperCase(Locale.ROOT);
        if (hex.isEmpty() || hex.length() % 2 != 0 || !hex.chars().allMatch(HexFormat::isHexDigit)) {
            throw section.error(key, Message.of("'{key}' must be pairs of hex digits.", key));
        }
        return hex;
    }
}

package spibench.devices.image;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Numbers;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.devices.files.TextFiles;
import spibench.devices.files.UserFiles;

/** Named regions of a chip: {@code user}, {@code font} and {@code all}, and those of a flashrom layout file. */
public final class Layout {
    /** Without a file, only the chip's own regions. */
    public static final Layout NONE = new Layout(Map.of());

    private static final Pattern ENTRY =
            Pattern.compile("(?:0[xX])?(\\p{XDigit}{1,8})\\h*:\\h*(?:0[xX])?(\\p{XDigit}{1,8})\\h+(\\H+)");

    private final Map<String, Range> regions;

    private Layout(Map<String, Range> regions) {
        this.regions = regions;
    }

    /**
     * Reads lines of {@code START:END NAME}, in hex, with END the region's last address.
     *
     * @throws InputException if the file cannot be read, or a line is wrong
     */
    public static Layout read(Path file) {
        Map<String, Range> regions = new LinkedHashMap<>();
        List<String> lines = TextFiles.decodeSettings(UserFiles.read(file, Numbers.MIB), file.toString())
                .lines()
                .toList();
        for (int number = 1; number <= lines.size(); number++) {
            String line = RecordLines.trim(lines.get(number - 1).replaceFirst("(^|\\h)#.*", ""));
            Matcher entry = ENTRY.matcher(line);
            if (line.isEmpty()) {
                continue;
            }
            if (!entry.matches()) {
                throw InputException.at(
                        file.toString(),
                        number,
                        Message.of("this is not START:END NAME. Write it as 00000000:0000ffff boot."));
            }
            long start = Long.parseLong(entry.group(1), 16);
            long last = Long.parseLong(entry.group(2), 16);
            if (last < start || last >= Chip.LARGEST_SIZE) {
                throw InputException.at(
                        file.toString(),
                        number,
                        Message.of("the region must end at or after its start, and within 256 MiB."));
            }
            if (regions.put(entry.group(3), Range.between((int) start, (int) last + 1)) != null) {
                throw InputException.at(
                        file.toString(),
                        number,
                        Message.of("the name '{name}' is used twice. Rename one region.", entry.group(3)));
            }
        }
        return new Layout(regions);
    }

    /**
     * The region with this name.
     *
     * @throws InputException if there is none, or it does not fit the chip
     */
    public Range region(String name, Chip chip) {
        Map<String, Range> known = new LinkedHashMap<>(regions);
        known.putIfAbsent("user", chip.userArea());
        known.putIfAbsent("font", chip.fontArea());
        known.putIfAbsent("all", chip.whole());
        known.values().removeIf(Range::isEmpty);
        Range region = known.getOrDefault(name, known.get(name.toLowerCase(Locale.ROOT)));
        if (region == null) {
            Message unknown = Message.of(
                    "The {chip} has no region '{name}'. Choose from: {choices}.",
                    chip,
                    name,
                    String.join(", ", known.keySet()));
            throw new InputException(
                    regions.isEmpty() ? unknown.then("A layout file can name more regions.") : unknown);
        }
        if (!chip.whole().contains(region)) {
            throw new InputException(Message.of(
                    "The region '{name}' ({range}) reaches past the end of the {chip} ({whole}). Check that the layout is for this chip.",
                    name,
                    region,
                    chip,
                    chip.whole()));
        }
        return region;
    }
}

package spibench.devices.chip;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import spibench.devices.files.Resources;
import spibench.devices.files.TomlSection;

/**
 * The catalogue's files of ordinary flash. So that start-up does not grow with them, a look-up finds its lines
 * in the text and parses only those, with the keys above them.
 */
final class FlashFiles {
    private static final String FOLDER = "flash/";
    private static final String FAMILY = "[[family]]";
    private static final String CHIP_LINE = "  { name = \"";
    private static final String OTHER_NAMES = "also = [\"";

    /** A file, and the first bytes of the IDs in it. */
    private record File(String name, List<String> makerBytes) {}

    private final List<File> files;
    private final Map<String, String> texts = new ConcurrentHashMap<>();
    private final Map<String, Chip> parsed = new ConcurrentHashMap<>();

    private FlashFiles(List<File> files) {
        this.files = files;
    }

    static FlashFiles open() {
        List<File> files = new ArrayList<>();
        for (String line :
                Resources.text(FlashFiles.class, FOLDER + "index.txt").split("\n", -1)) {
            if (!line.isBlank() && !line.startsWith("#")) {
                List<String> words = List.of(line.strip().split(" ", -1));
                files.add(new File(words.get(0), words.subList(1, words.size())));
            }
        }
        return new FlashFiles(files);
    }

    List<Chip> all() {
        List<Chip> chips = new ArrayList<>();
        for (File file : files) {
            for (Chip chip : ChipEntry.families(TomlSection.parseShipped(text(file), file.name()))) {
                chips.add(parsed.computeIfAbsent(chip.name(), name -> chip));
            }
        }
        return List.copyOf(chips);
    }

    /** The entries with an ID that starts with these hex digits. */
    List<Chip> withIdStarting(String digits) {
        List<Chip> chips = new ArrayList<>();
        for (File file : files) {
            if (file.makerBytes().contains(digits.substring(0, 2))) {
                for (String line : chipLines(file)) {
                    int ids = line.indexOf("jedec = [");
                    if (line.substring(ids, line.indexOf(']', ids)).contains('"' + digits)) {
                        chips.add(parse(file, line));
                    }
                }
            }
        }
        return chips;
    }

    /** The entry with exactly this main name. */
    Optional<Chip> named(String name) {
        for (File file : files) {
            for (String line : chipLines(file)) {
                if (nameIn(line).equals(name)) {
                    return Optional.of(parse(file, line));
                }
            }
        }
        return Optional.empty();
    }

    /** Hands over every name of a part, and the main name of its entry. */
    void forEachName(BiConsumer<String, String> action) {
        for (File file : files) {
            for (String line : chipLines(file)) {
                String main = nameIn(line);
                action.accept(main, main);
                int others = line.indexOf(OTHER_NAMES);
                if (others >= 0) {
                    for (String other : line.substring(others + OTHER_NAMES.length(), line.lastIndexOf('"'))
                            .split(",", -1)) {
                        action.accept(other.replace('"', ' ').strip(), main);
                    }
                }
            }
        }
    }

    private Chip parse(File file, String line) {
        return parsed.computeIfAbsent(nameIn(line), name -> {
            String text = text(file);
            int at = text.indexOf(line);
            String fileKeys = text.substring(0, text.indexOf(FAMILY));
            int family = text.lastIndexOf(FAMILY, at);
            String familyKeys = text.substring(family, text.indexOf(CHIP_LINE, family));
            return ChipEntry.families(TomlSection.parseShipped(fileKeys + familyKeys + line + "]\n", file.name()))
                    .get(0);
        });
    }

    private List<String> chipLines(File file) {
        String text = text(file);
        List<String> lines = new ArrayList<>();
        for (int at = text.indexOf(CHIP_LINE); at >= 0; at = text.indexOf(CHIP_LINE, at + 1)) {
            lines.add(text.substring(at, text.indexOf('\n', at) + 1));
        }
        return lines;
    }

    private String text(File file) {
        return texts.computeIfAbsent(file.name(), name -> Resources.text(FlashFiles.class, FOLDER + name));
    }

    private static String nameIn(String line) {
        return line.substring(CHIP_LINE.length(), line.indexOf('"', CHIP_LINE.length()));
    }
}

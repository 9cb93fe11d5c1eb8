package spibench.tools.usecase.scan;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Numbers;
import spibench.devices.Range;
import spibench.devices.files.UserFiles;
import spibench.devices.flash.Flash;
import spibench.devices.font.FontDump;
import spibench.devices.font.FontMap;
import spibench.devices.font.scan.FontScan;
import spibench.devices.image.Image;

/**
 * A dump or a chip, and what a scan found in it.
 *
 * @param name the file's or the chip's name, which the map takes too
 * @param scan the tables and the regions between them
 */
public record ScannedImage(String name, FontScan scan) {
    /** Eight times the largest font ROM. A scan needs three times its dump's size in memory. */
    private static final int LARGEST_DUMP = 64 * Numbers.MIB;

    /**
     * Scans a raw, Intel HEX or S-record file.
     *
     * @throws InputException if the file cannot be read, is empty or is too large
     */
    public static ScannedImage ofDump(Path dump) {
        return of(String.valueOf(dump.getFileName()), FontDump.read(dump).contents());
    }

    /**
     * Reads the whole chip and scans it.
     *
     * @throws InputException before reading, if the chip is too large
     */
    public static ScannedImage ofChip(Flash flash) {
        checkSize(flash.chip().name(), flash.chip().size());
        return of(flash.chip().name(), flash.read(List.of(flash.chip().whole())));
    }

    /**
     * Scans an image. Its gaps count as erased bytes.
     *
     * @throws InputException if it is too large
     */
    public static ScannedImage of(String name, Image image) {
        int end = image.span().end();
        checkSize(name, end);
        return new ScannedImage(name, FontScan.of(image.bytes(Range.between(0, end))));
    }

    private static void checkSize(String name, int end) {
        if (end > LARGEST_DUMP) {
            throw new InputException(Message.of(
                            "{name} reaches {address}, but a scan takes at most {limit}.",
                            name,
                            Numbers.address(end),
                            Numbers.size(LARGEST_DUMP))
                    .then("Scan a raw dump of a part of it."));
        }
    }

    /** The fonts and the code tables, in the order of their addresses. */
    public List<FoundEntry> tables() {
        return Stream.concat(
                        scan.fonts().stream().map(FoundEntry::new),
                        scan.codeTables().stream().map(FoundEntry::new))
                .sorted(Comparator.comparingInt(entry -> entry.range().start()))
                .toList();
    }

    /** A map of all the tables found. */
    public FontMap map() {
        return scan.toMap(name);
    }

    /**
     * Writes the map. If no table was found, it leaves the file alone and returns false.
     *
     * @throws InputException if the file cannot be written
     */
    public boolean saveMap(Path file) {
        if (scan.isEmpty()) {
            return false;
        }
        UserFiles.write(file, map().toToml().getBytes(StandardCharsets.UTF_8));
        return true;
    }
}

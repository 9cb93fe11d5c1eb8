package spibench.devices.font;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import spibench.core.InputException;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.devices.chip.ChipCatalog;
import spibench.devices.chip.Fingerprint;
import spibench.devices.image.Image;
import spibench.devices.image.ImageFile;
import spibench.devices.image.ImageFormat;

/** A file that is read in place of a chip: raw, Intel HEX or S-records. */
public final class FontDump {
    private final String name;
    private final boolean raw;
    private final Image contents;

    private FontDump(String name, boolean raw, Image contents) {
        this.name = name;
        this.raw = raw;
        this.contents = contents;
    }

    /**
     * Reads a dump.
     *
     * @throws InputException if the file cannot be read or is damaged
     */
    public static FontDump read(Path file) {
        return of(file.toString(), ImageFile.read(file, Optional.empty(), OptionalLong.of(0)));
    }

    /**
     * As {@link #read}, from the bytes of a file.
     *
     * @throws InputException naming {@code fileName}, if they are damaged
     */
    public static FontDump parse(byte[] bytes, String fileName) {
        return of(fileName, ImageFile.parse(fileName, bytes, Optional.empty(), OptionalLong.of(0)));
    }

    /** Bytes that are already at their chip addresses. */
    public static FontDump of(String name, Image contents) {
        return new FontDump(name, false, contents);
    }

    private static FontDump of(String name, ImageFile file) {
        return new FontDump(name, file.format() == ImageFormat.RAW, file.placeOn(Chip.ofSize(Chip.LARGEST_SIZE)));
    }

    /** What messages call it. */
    public String name() {
        return name;
    }

    /** Its bytes. A raw file of exactly the area's length is taken to start where the area does, and any other at 0. */
    public FontSource source(Range area) {
        return FontSource.of(placed(area), name);
    }

    /** What the file holds, a raw one from address 0. */
    public Image contents() {
        return contents;
    }

    /** The font ROM of which this is the whole or the font area, going by its size and its fingerprint. */
    public Optional<Chip> identify() {
        List<Chip> fitting = ChipCatalog.standard().fontRoms().stream()
                .filter(chip -> List.of(chip.size(), chip.fontArea().length()).contains(contents.size()))
                .filter(chip -> holds(chip, chip.fingerprint()))
                .toList();
        List<Chip> likeliest = fitting.size() > 1
                ? fitting.stream().filter(chip -> holds(chip, chip.landmark())).toList()
                : fitting;
        return likeliest.size() == 1 ? Optional.of(likeliest.get(0)) : Optional.empty();
    }

    private boolean holds(Chip chip, Optional<Fingerprint> mark) {
        return mark.filter(print -> Arrays.equals(placed(chip.fontArea()).bytes(print.range()), print.bytes()))
                .isPresent();
    }

    private Image placed(Range area) {
        return raw && contents.size() == area.length() ? contents.moved(area.start()) : contents;
    }
}

package spibench.devices.flash;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import spibench.core.InputException;
import spibench.devices.chip.Chip;
import spibench.devices.chip.ChipCatalog;
import spibench.devices.image.Image;
import spibench.devices.image.ImageFormat;

/** The folder where bytes wait, as Intel HEX, between the erase that takes them and the verify that shows them back. */
public final class RecoveryStore {
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final Path folder;

    public RecoveryStore(Path folder) {
        this.folder = folder.toAbsolutePath();
    }

    /** The files of writes that never finished, oldest first. */
    public List<Path> pending() {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".hex"))
                    .sorted()
                    .toList();
        } catch (IOException failure) {
            throw InputException.cannot("read", folder, failure);
        }
    }

    /** The catalogue's chip whose bytes these are, if the file is one of this store's. */
    public Optional<Chip> chipOf(Path file) {
        return ChipCatalog.standard().chips().stream()
                .filter(chip -> isOwn(file, chip))
                .findFirst();
    }

    /** Deletes the file, once its bytes are back, if it is one of this store's and was saved from this kind of chip. */
    public void settle(Path file, Chip chip) {
        try {
            if (isOwn(file, chip)) {
                Files.delete(file);
            }
        } catch (IOException failure) {
            throw InputException.cannot("delete", file, failure);
        }
    }

    /** Returns once the bytes are on the disk. */
    Path save(Chip chip, Image bytes) {
        String name =
                STAMP.format(Instant.now()) + labelOf(chip) + Integer.toHexString(new Random().nextInt()) + ".hex";
        Path file = folder.resolve(name);
        try {
            Files.createDirectories(folder);
        } catch (IOException failure) {
            throw InputException.cannot("write", file, failure);
        }
        ImageFormat.HEX.write(file, bytes);
        return file;
    }

    private boolean isOwn(Path file, Chip chip) {
        try {
            return String.valueOf(file.getFileName()).contains(labelOf(chip))
                    && Files.isDirectory(folder)
                    && Files.exists(file)
                    && Files.isSameFile(file.toAbsolutePath().resolveSibling("."), folder);
        } catch (IOException failure) {
            throw InputException.cannot("read", file, failure);
        }
    }

    private static String labelOf(Chip chip) {
        return "-" + chip.name().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "") + "-";
    }
}

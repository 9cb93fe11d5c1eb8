package spibench.devices.flash;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import spibench.core.InputException;
import spibench.devices.chip.Chip;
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

    /** Deletes the file if it is one of this store's, once its bytes are back on the chip. */
    public void settle(Path file) {
        try {
            for (Path pending : pending()) {
                if (Files.exists(file) && Files.exists(pending) && Files.isSameFile(pending, file)) {
                    Files.delete(pending);
                }
            }
        } catch (IOException failure) {
            throw InputException.cannot("delete", file, failure);
        }
    }

    /** Returns once the bytes are on the disk. */
    Path save(Chip chip, Image bytes) {
        String name = STAMP.format(Instant.now()) + "-"
                + chip.name().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "") + "-"
                + Integer.toHexString(new Random().nextInt()) + ".hex";
        Path file = folder.resolve(name);
        try {
            Files.createDirectories(folder);
        } catch (IOException failure) {
            throw InputException.cannot("write", file, failure);
        }
        ImageFormat.HEX.write(file, bytes);
        return file;
    }
}

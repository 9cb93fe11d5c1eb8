package spibench.devices.flash;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import spibench.core.FailureCode;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.devices.StateFolder;
import spibench.devices.chip.Chip;
import spibench.devices.chip.ChipCatalog;
import spibench.devices.image.Image;
import spibench.devices.image.ImageFormat;

/** The folder where bytes wait, as Intel HEX, between the erase that takes them and the verify that shows them back. */
public final class RecoveryStore {
    private static final Pattern NAME = Pattern.compile("[0-9]{8}-[0-9]{6}-([a-z0-9]*)-\\p{XDigit}+\\.hex");

    /** New files go into the first. */
    private final List<Path> folders;

    /** A store of its own, in this folder only. */
    public RecoveryStore(Path folder) {
        this(List.of(folder));
    }

    private RecoveryStore(List<Path> folders) {
        this.folders = folders.stream().map(Path::toAbsolutePath).toList();
    }

    /** The store that the commands, the web page, the station and the library share. */
    public static RecoveryStore standard() {
        return inStateFolder(StateFolder.of(System.getenv()));
    }

    /** As {@link #standard}, for another state folder. It includes the folders where earlier releases left files. */
    public static RecoveryStore inStateFolder(Path state) {
        return new RecoveryStore(List.of(
                state.resolve("recovery"),
                state.resolve("station-recovery"),
                Path.of(System.getProperty("user.home"), ".spibench-recovery")));
    }

    /** Where new files go. */
    public Path folder() {
        return folders.get(0);
    }

    /**
     * The files of writes that never finished, oldest first.
     *
     * @throws InputException if a folder cannot be read
     */
    public List<Path> pending() {
        List<Path> pending = new ArrayList<>();
        for (Path folder : folders.stream().filter(Files::isDirectory).toList()) {
            try (Stream<Path> files = Files.list(folder)) {
                files.filter(file -> file.toString().endsWith(".hex")).forEach(pending::add);
            } catch (IOException failure) {
                throw InputException.cannot("read", folder, failure);
            }
        }
        pending.sort(Comparator.comparing(Path::getFileName));
        return List.copyOf(pending);
    }

    /** The catalogue's chip whose bytes these are, if the file is one of this store's. */
    public Optional<Chip> chipOf(Path file) {
        return labelIn(file)
                .filter(label -> isOwn(file))
                .flatMap(label -> ChipCatalog.standard()
                        .find(label)
                        .filter(chip -> labelOf(chip).equals(label)));
    }

    /** Deletes the file, once its bytes are back, if it is one of this store's and was saved from this kind of chip. */
    public void settle(Path file, Chip chip) {
        try {
            if (isOwn(file)
                    && labelIn(file).filter(label -> isLabelOf(label, chip)).isPresent()) {
                Files.delete(file);
            }
        } catch (IOException failure) {
            throw InputException.cannot("delete", file, failure);
        }
    }

    /** Returns once the bytes are on the disk. */
    Path save(Chip chip, Image bytes) {
        // Not a constant, since every flash command loads this class and few of them save.
        DateTimeFormatter stamp =
                DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);
        String name = stamp.format(Instant.now()) + "-" + labelOf(chip) + "-"
                + Integer.toHexString(new Random().nextInt()) + ".hex";
        Path file = folder().resolve(name);
        try {
            Files.createDirectories(folder());
        } catch (IOException failure) {
            throw InputException.cannot("write", file, failure);
        }
        ImageFormat.HEX.write(file, bytes);
        return file;
    }

    /** Whether this is the name of a recovery file, or of a copy of one. */
    public static boolean isRecoveryName(String name) {
        return NAME.matcher(name).matches();
    }

    /**
     * Checks by the file's name that it was saved from this model. A file that was renamed passes.
     *
     * @throws ChipException with {@code WRONG_CHIP} if it was not
     */
    public static void requireSameModel(Path file, Chip chip) {
        if (labelIn(file).filter(label -> !isLabelOf(label, chip)).isPresent()) {
            throw new ChipException(
                    FailureCode.WRONG_CHIP,
                    Message.of("{file} was not saved from a {chip}. Nothing was changed.", file, chip)
                            .then("Seat the chip that the file's name gives."));
        }
    }

    /** An earlier release named a chip after its ID if the catalogue did not list it yet. */
    private static boolean isLabelOf(String label, Chip chip) {
        return label.equals(labelOf(chip)) || chip.ids().stream().anyMatch(id -> label.equals("sfdp" + id));
    }

    private static Optional<String> labelIn(Path file) {
        Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
        return name.matches() ? Optional.of(name.group(1)) : Optional.empty();
    }

    private boolean isOwn(Path file) {
        try {
            for (Path folder : folders) {
                if (Files.isDirectory(folder)
                        && Files.exists(file)
                        && Files.isSameFile(file.toAbsolutePath().resolveSibling("."), folder)) {
                    return true;
                }
            }
            return false;
        } catch (IOException failure) {
            throw InputException.cannot("read", file, failure);
        }
    }

    private static String labelOf(Chip chip) {
        return chip.name().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }
}

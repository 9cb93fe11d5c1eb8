package spibench.tools.usecase.flash;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import spibench.core.InputException;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.devices.flash.RecoveryStore;
import spibench.devices.flash.WriteOption;
import spibench.devices.image.ImageFile;
import spibench.devices.image.ImageFormat;
import spibench.tools.usecase.connect.Target;

/** The recovery files that failed writes have left. A request names one by its file name or its contents, never by a path. */
public record UnfinishedWrites(RecoveryStore store) {
    /**
     * One recovery file.
     *
     * @param id its name, without the folder
     * @param chip the model that it was saved from, if the catalogue has it
     * @param ranges the addresses that it holds; none if it cannot be read
     */
    public record Entry(String id, Path file, @Nullable String chip, Instant time, List<Range> ranges) {}

    public static UnfinishedWrites of(Target target) {
        return new UnfinishedWrites(FlashSession.recoveryOf(target));
    }

    /** Oldest first. */
    public List<Path> files() {
        return store.pending();
    }

    /** As {@link #files}, with what each holds. */
    public List<Entry> list() {
        return files().stream()
                .map(file -> new Entry(
                        String.valueOf(file.getFileName()),
                        file,
                        chipOf(file).orElse(null),
                        Instant.ofEpochMilli(file.toFile().lastModified()),
                        rangesIn(file)))
                .toList();
    }

    /** The chip to expect for this file, if it is a recovery file. A font ROM may not be able to say what it is. */
    public Optional<String> chipOf(Path file) {
        return store.chipOf(file).map(Chip::name);
    }

    public Optional<Path> withId(String id) {
        return files().stream()
                .filter(file -> String.valueOf(file.getFileName()).equals(id))
                .findFirst();
    }

    /** The file of which these bytes are a copy. */
    public Optional<Path> withContents(byte[] bytes) {
        return files().stream()
                .filter(file -> file.toFile().length() == bytes.length && Arrays.equals(read(file), bytes))
                .findFirst();
    }

    /** Puts the file's bytes back, and deletes it. Another model is refused. */
    public WriteRequest restore(Path file, Set<WriteOption> options) {
        ImageFile saved = parse(file);
        return new WriteRequest(
                flash -> {
                    RecoveryStore.requireSameModel(file, flash.chip());
                    return saved.placeOn(flash.chip());
                },
                options,
                Optional.of(file));
    }

    /** Deletes the file without putting its bytes back. */
    public void discard(String id) {
        withId(id).ifPresent(file -> {
            try {
                Files.deleteIfExists(file);
            } catch (IOException failure) {
                throw InputException.cannot("delete", file, failure);
            }
        });
    }

    private static List<Range> rangesIn(Path file) {
        try {
            return parse(file).placeOn(Chip.ofSize(Chip.LARGEST_SIZE)).ranges();
        } catch (InputException damaged) {
            return List.of();
        }
    }

    private static ImageFile parse(Path file) {
        return ImageFile.read(file, Optional.of(ImageFormat.HEX), OptionalLong.empty());
    }

    private static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException failure) {
            throw InputException.cannot("read", file, failure);
        }
    }
}

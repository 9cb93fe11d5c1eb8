package spibench.tools.web.chip;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.SpibenchException;
import spibench.devices.files.UserFiles;
import spibench.tools.json.Json;
import spibench.tools.usecase.connect.Target;

/**
 * A note on the disk of the write that was begun last, until that write is known to be complete. It outlives the server,
 * and also covers a write that erased no neighbours and so left no recovery file.
 */
record WriteJournal(Path file) {
    private static final int VERSION = 1;

    /** {@code file} is empty for an erase. Of a later release's note, only the version is read. */
    record Entry(
            int version,
            @Nullable String file,
            @Nullable String chip,
            @Nullable Instant time) {}

    static WriteJournal of(Target target) {
        return new WriteJournal(
                target.home().resolve(target.simulator().isPresent() ? "sim/web-write.json" : "web-write.json"));
    }

    /** A write that is refused has changed nothing, so the note of an earlier one stays. */
    <T> T during(String name, String chip, Supplier<T> write) {
        Optional<Entry> earlier = unfinished();
        if (earlier.filter(note -> note.version() > VERSION).isPresent()) {
            throw new InputException(Message.of(
                    "{file} is a later release's note of a write that did not finish. Nothing was written. Use that release, or dismiss the note.",
                    file));
        }
        store(new Entry(VERSION, name, chip, Instant.now()));
        try {
            T result = write.get();
            clear();
            return result;
        } catch (SpibenchException failure) {
            if (failure.kind() == SpibenchException.Kind.REFUSED) {
                earlier.ifPresentOrElse(this::store, this::clear);
            }
            throw failure;
        }
    }

    /** Empty too if the note is damaged, since it is only a reminder. */
    Optional<Entry> unfinished() {
        try {
            JsonObject note = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
            int version = note.get("version") instanceof JsonPrimitive number ? number.getAsInt() : VERSION;
            if (version > VERSION) {
                return Optional.of(new Entry(version, null, null, null));
            }
            return Stream.of("file", "chip", "time").allMatch(key -> note.get(key) instanceof JsonPrimitive)
                    ? Optional.of(new Entry(
                            VERSION,
                            note.get("file").getAsString(),
                            note.get("chip").getAsString(),
                            Instant.parse(note.get("time").getAsString())))
                    : Optional.empty();
        } catch (IOException
                | JsonParseException
                | IllegalStateException
                | NumberFormatException
                | DateTimeException absentOrDamaged) {
            return Optional.empty();
        }
    }

    void clear() {
        try {
            Files.deleteIfExists(file);
        } catch (IOException failure) {
            throw InputException.cannot("write", file, failure);
        }
    }

    private void store(Entry entry) {
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
        } catch (IOException failure) {
            throw InputException.cannot("write", file, failure);
        }
        UserFiles.write(file, Json.line(entry).getBytes(StandardCharsets.US_ASCII));
    }
}

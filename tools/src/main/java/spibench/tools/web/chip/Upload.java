package spibench.tools.web.chip;

import io.javalin.http.Context;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Numbers;
import spibench.devices.Monitor;
import spibench.devices.chip.Chip;
import spibench.devices.flash.RecoveryStore;
import spibench.devices.image.Image;
import spibench.devices.image.ImageFile;
import spibench.devices.image.ImageFormat;
import spibench.tools.usecase.flash.UnfinishedWrites;
import spibench.tools.web.http.Body;
import spibench.tools.web.http.Query;

/** A file in a request's body, and how its query says to read it. Its name is only a label. */
final class Upload {
    /** Holds a 16 MiB chip as Intel HEX. */
    static final int LARGEST = 64 * Numbers.MIB;

    private static final int LONGEST_NAME = 120;

    private final String name;
    private final OptionalLong offset;
    private final Optional<ImageFormat> format;
    private final int skip;
    private final boolean isRuns;
    private final byte[] bytes;

    private Upload(
            String name, OptionalLong offset, Optional<ImageFormat> format, int skip, boolean isRuns, byte[] bytes) {
        this.name = name;
        this.offset = offset;
        this.format = format;
        this.skip = skip;
        this.isRuns = isRuns;
        this.bytes = bytes;
    }

    static Upload of(Context context) {
        Query query = Query.of(context);
        OptionalLong offset =
                query.value("offset").stream().mapToLong(Numbers::parseSigned).findFirst();
        boolean isRuns = query.value("format").filter(Runs.FORMAT::equals).isPresent();
        if (isRuns && offset.isPresent()) {
            throw new InputException(Message.of("Runs carry their own addresses. Leave the offset out."));
        }
        return new Upload(
                label(query.value("name").orElse("upload")),
                offset,
                query.value("format").filter(text -> !isRuns).map(ImageFormat::parse),
                query.value("skip").map(Numbers::parseInt).orElse(0),
                isRuns,
                Body.bytes(context, LARGEST));
    }

    String name() {
        return name;
    }

    /** Reads the file now, and gives what places it on a chip. */
    Function<Chip, Image> parse(Monitor monitor) {
        if (isRuns) {
            Image image = Runs.decode(bytes);
            return chip -> image;
        }
        ImageFile file = ImageFile.parse(name, bytes, format, offset).skipping(skip);
        file.warnings().forEach(monitor::warn);
        return file::placeOn;
    }

    /** The recovery file of which this is a copy. Its bytes may only go back to where they came from. */
    Optional<Path> recoveryFile(UnfinishedWrites unfinished) {
        Optional<Path> file = unfinished.withContents(bytes);
        boolean moved = offset.orElse(0) != 0 || skip != 0 || format.orElse(ImageFormat.HEX) != ImageFormat.HEX;
        if (moved && (file.isPresent() || RecoveryStore.isRecoveryName(name))) {
            throw new InputException(Message.of(
                    "{file} is a recovery file, and its bytes must go back to where they came from. Give it no offset and no format.",
                    name));
        }
        return file;
    }

    /** The end of a name is kept, since it may tell the format. */
    private static String label(String name) {
        return name.substring(Math.max(0, name.length() - LONGEST_NAME)).replaceAll("\\p{Cc}", "?");
    }
}

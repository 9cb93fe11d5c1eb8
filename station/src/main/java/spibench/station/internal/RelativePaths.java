package spibench.station.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import spibench.core.InputException;
import spibench.core.Message;

/** File names in a recipe, which may have been written on another system. */
public final class RelativePaths {
    private RelativePaths() {}

    public static Path resolve(Path folder, String name) {
        try {
            return folder.resolve(name.replace('\\', '/'));
        } catch (InvalidPathException invalid) {
            throw new InputException(
                            Message.of("'{name}' is not a file name. In double quotes, write / between folders.", name))
                    .causedBy(invalid);
        }
    }
}

package spibench.tools.cli.font;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import spibench.core.InputException;
import spibench.devices.files.UserFiles;

/** Checks the files that a command is about to write. */
final class Outputs {
    private Outputs() {}

    /** Fails now if the file cannot be written, or if it is one of the command's inputs. */
    static void check(Path output, List<Path> inputs) {
        for (Path input : inputs) {
            try {
                if (Files.exists(input) && Files.exists(output) && Files.isSameFile(input, output)) {
                    throw new InputException(
                            output + " is also an input, and would be lost. Choose another name for the output.");
                }
            } catch (IOException failure) {
                throw InputException.cannot("read", input, failure);
            }
        }
        UserFiles.checkWritable(output);
    }
}

package spibench.tools.usecase.font;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.devices.files.UserFiles;

/** Checks the files that a job is about to write. */
public final class Outputs {
    private Outputs() {}

    /** Fails now if the file cannot be written, or if it is one of the job's inputs. */
    public static void check(Path output, List<Path> inputs) {
        for (Path input : inputs) {
            try {
                if (Files.exists(input) && Files.exists(output) && Files.isSameFile(input, output)) {
                    throw new InputException(Message.of("{file} is also an input, and would be lost.", output)
                            .then("Choose another name for the output."));
                }
            } catch (IOException failure) {
                throw InputException.cannot("read", input, failure);
            }
        }
        UserFiles.checkWritable(output);
    }
}

package spibench.core;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/** Wrong usage, or a file that cannot be read, understood or written. */
public class InputException extends SpibenchException {
    public InputException(String message) {
        super(Kind.BAD_INPUT, "bad-input", message);
    }

    /** A fault at one line of a text file, counted from 1. */
    public static InputException at(String file, int line, String message) {
        return new InputException(file + ", line " + line + ": " + message);
    }

    /** A file operation that failed; {@code verb} is "read" or "write". */
    public static SpibenchException cannot(String verb, Path file, IOException cause) {
        return new InputException("Cannot " + verb + " " + file + ": " + explain(file, cause)).causedBy(cause);
    }

    private static String explain(Path file, IOException cause) {
        if (Files.isDirectory(file)) {
            return "it is a folder. Name a file.";
        }
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder. Check the path.";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied. Check who may use the file and its folder.";
        }
        String reason = cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
        return Objects.requireNonNullElse(reason, "input/output error") + ". Check the path and the disk.";
    }
}

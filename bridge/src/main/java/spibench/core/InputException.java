package spibench.core;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Wrong usage, or a file that cannot be read, understood or written. */
public class InputException extends SpibenchException {
    public InputException(Message message) {
        super(FailureCode.BAD_INPUT, message);
    }

    /** With a message that is never reworded. */
    public InputException(String message) {
        this(Message.verbatim(message));
    }

    /** A fault at one line of a text file, counted from 1. */
    public static InputException at(String file, int line, Message fault) {
        return new InputException(Message.of("{file}, line {line}: {fault}", file, line, fault));
    }

    /** As {@link #at(String, int, Message)}, with a message that is never reworded. */
    public static InputException at(String file, int line, String message) {
        return at(file, line, Message.verbatim(message));
    }

    /** A file operation that failed; {@code verb} is "read" or "write". */
    public static SpibenchException cannot(String verb, Path file, IOException cause) {
        Message reason = explain(file, cause);
        Message message = switch (verb) {
            case "read" -> Message.of("Cannot read {file}: {reason}", file, reason);
            case "write" -> Message.of("Cannot write {file}: {reason}", file, reason);
            default -> Message.of("Cannot {verb} {file}: {reason}", verb, file, reason);
        };
        return new InputException(message).causedBy(cause);
    }

    private static Message explain(Path file, IOException cause) {
        if (Files.isDirectory(file)) {
            return Message.of("it is a folder. Name a file.");
        }
        if (cause instanceof NoSuchFileException) {
            return Message.of("no such file or folder. Check the path.");
        }
        if (cause instanceof AccessDeniedException) {
            return Message.of("permission denied. Check who may use the file and its folder.");
        }
        String reason = cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
        return Message.of(
                "{reason}. Check the path and the disk.", reason == null ? Message.of("input/output error") : reason);
    }
}

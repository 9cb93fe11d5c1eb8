package spibench.devices.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Numbers;

/** Reads users' files within a size limit, and writes files whole or not at all. */
public final class UserFiles {
    /** Writes a file's contents. */
    @FunctionalInterface
    public interface Contents {
        void writeTo(OutputStream out) throws IOException;
    }

    private UserFiles() {}

    /**
     * The whole file.
     *
     * @throws InputException if it cannot be read, or has more than {@code limit} bytes
     */
    public static byte[] read(Path file, int limit) {
        try {
            if (Files.size(file) <= limit) {
                try (InputStream in = Files.newInputStream(file)) {
                    byte[] bytes = Files.isRegularFile(file) ? Files.readAllBytes(file) : in.readNBytes(limit + 1);
                    if (bytes.length <= limit) {
                        return bytes;
                    }
                }
            }
        } catch (IOException failure) {
            throw InputException.cannot("read", file, failure);
        }
        throw new InputException(
                Message.of("{file} is larger than {limit}, the limit for this kind of file.", file, Numbers.size(limit))
                        .then("Check that it is the file you meant."));
    }

    /**
     * A check to make before slow work.
     *
     * @throws InputException if {@link #write} would have nowhere to put the file
     */
    public static void checkWritable(Path file) {
        try {
            if (!isDevice(file)) {
                Files.delete(Files.createFile(scratchBeside(destination(file))));
            }
        } catch (IOException failure) {
            throw InputException.cannot("write", file, failure);
        }
    }

    /** As {@link #write(Path, Contents)}, for bytes that are at hand. */
    public static void write(Path file, byte[] bytes) {
        write(file, out -> out.write(bytes));
    }

    /**
     * Puts the file in place only once all of it is on the disk.
     *
     * @throws InputException if it cannot be written; an older file is then untouched
     */
    public static void write(Path file, Contents contents) {
        try {
            if (isDevice(file)) {
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                    contents.writeTo(out);
                }
            } else {
                replace(destination(file), contents);
            }
        } catch (IOException failure) {
            throw InputException.cannot("write", file, failure);
        }
    }

    private static void replace(Path file, Contents contents) throws IOException {
        Path scratch = scratchBeside(file);
        try {
            try (FileChannel channel =
                    FileChannel.open(scratch, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
                contents.writeTo(out);
                out.flush();
                channel.force(true);
            }
            if (Files.exists(file)
                    && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(scratch, Files.getPosixFilePermissions(file));
            }
            Files.move(scratch, file, StandardCopyOption.ATOMIC_MOVE);
            syncFolder(file.resolveSibling("."));
        } finally {
            Files.deleteIfExists(scratch);
        }
    }

    private static void syncFolder(Path folder) {
        try (FileChannel channel = FileChannel.open(folder)) {
            channel.force(true);
        } catch (IOException unsupported) {
            // Windows cannot open a folder; there the rename is journalled.
        }
    }

    /** A pipe or a device such as /dev/stdout must be written to, not replaced. */
    private static boolean isDevice(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
    }

    private static Path destination(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString());
        }
        if (Files.exists(file) && !Files.isWritable(file)) {
            throw new AccessDeniedException(file.toString());
        }
        return Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    }

    private static Path scratchBeside(Path file) {
        return file.resolveSibling(
                ".spibench-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
    }
}

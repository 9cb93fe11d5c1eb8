package spibench.sim;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import spibench.bridge.BridgeException;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Numbers;
import spibench.sim.board.Part;
import spibench.sim.board.PartState;

/**
 * The files of one simulated part, held for as long as a command uses it: {@code NAME.state} for its registers, and
 * for a memory chip {@code NAME.bin}, its contents byte for byte.
 */
public final class SimStore implements AutoCloseable {
    private final Path folder;
    private final String name;
    private final FileChannel lock;

    private SimStore(Path folder, String name, FileChannel lock) {
        this.folder = folder;
        this.name = name;
        this.lock = lock;
    }

    /** Fails as a busy bridge does if another command holds the part. */
    public static SimStore open(Path folder, String part) {
        String name = part.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9-]", "_");
        Path lockFile = folder.resolve(name + ".lock");
        try {
            Files.createDirectories(folder);
            FileChannel lock = FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (tryLock(lock) == null) {
                lock.close();
                throw new BridgeException(
                        BridgeException.Reason.BUSY,
                        Message.of(
                                "The simulated {part} is busy. Wait for the other command, or set SPIBENCH_HOME to another folder.",
                                part));
            }
            return new SimStore(folder, name, lock);
        } catch (IOException failure) {
            throw InputException.cannot("write", lockFile, failure);
        }
    }

    public void restore(Part part) {
        part.restore(PartState.load(file(".state")));
    }

    public void save(Part part) {
        PartState state = PartState.load(file(".state"));
        part.save(state);
        state.store();
    }

    /**
     * A chip's contents, mapped so that they change in place and outlast even a killed command.
     *
     * @param image the user's own file, in place of the stored one
     * @param fresh what a new chip holds
     */
    public ByteBuffer memory(Optional<Path> image, int size, Supplier<byte[]> fresh) {
        Path file = image.orElse(file(".bin"));
        try {
            if (!Files.exists(file)) {
                Path scratch = Files.write(file.resolveSibling(file.getFileName() + ".part"), fresh.get());
                Files.move(scratch, file, StandardCopyOption.ATOMIC_MOVE);
            }
            if (Files.isRegularFile(file) && Files.size(file) != size) {
                throw new InputException(Message.of(
                                "{file} holds {size}, but the simulated {chip} holds {chipSize}.",
                                file,
                                Numbers.size(Files.size(file)),
                                name,
                                Numbers.size(size))
                        .then("Name the chip of that size, or use another file."));
            }
            if (!Files.isWritable(file)) {
                return ByteBuffer.wrap(Files.readAllBytes(file));
            }
            try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
                return channel.map(FileChannel.MapMode.READ_WRITE, 0, size);
            }
        } catch (IOException failure) {
            throw InputException.cannot("use", file, failure);
        }
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException failure) {
            throw InputException.cannot("write", file(".lock"), failure);
        }
    }

    private static @Nullable FileLock tryLock(FileChannel lock) throws IOException {
        try {
            return lock.tryLock();
        } catch (OverlappingFileLockException heldInThisProcess) {
            return null;
        }
    }

    private Path file(String extension) {
        return folder.resolve(name + extension);
    }
}

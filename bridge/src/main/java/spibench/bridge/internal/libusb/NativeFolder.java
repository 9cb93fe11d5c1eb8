package spibench.bridge.internal.libusb;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.ThreadLocalRandom;
import org.slf4j.LoggerFactory;
import org.usb4java.Loader;
import spibench.bridge.internal.Host;

/**
 * The temporary folder into which usb4java unpacks its native library. Left to itself, usb4java starts Java's security
 * providers only to name that folder, which is slow. It has no setting for the folder, so its field is set.
 */
final class NativeFolder {
    private NativeFolder() {}

    /** Call it before usb4java is first used. After a failure, usb4java makes its own folder. */
    @SuppressWarnings("LockOnNonEnclosingClassLiteral") // usb4java holds this lock while it loads
    static void provide() {
        synchronized (Loader.class) {
            try {
                Field field = Loader.class.getDeclaredField("tmp");
                field.setAccessible(true);
                if (field.get(null) == null) {
                    File folder = createIn(Path.of(System.getProperty("java.io.tmpdir")))
                            .toFile();
                    folder.deleteOnExit();
                    field.set(null, folder);
                }
            } catch (IOException | ReflectiveOperationException | RuntimeException failure) {
                LoggerFactory.getLogger(NativeFolder.class).debug("No folder for libusb: {}", failure.toString());
            }
        }
    }

    /** The name need not be secret: making the folder fails if it exists, and no other user can write into it. */
    static Path createIn(Path parent) throws IOException {
        Path folder = parent.resolve(
                "spibench-usb-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
        return Host.isWindows()
                ? Files.createDirectory(folder)
                : Files.createDirectory(
                        folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    }
}

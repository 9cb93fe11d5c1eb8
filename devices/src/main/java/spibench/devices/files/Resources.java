package spibench.devices.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Data files that ship inside the program. */
public final class Resources {
    private Resources() {}

    /** A resource in the owner's package. A missing one is a fault of the build, not of the user. */
    public static byte[] bytes(Class<?> owner, String name) {
        // The class would first search every module of the JDK, which takes milliseconds. Its module does not.
        String path = name.startsWith("/") ? name : owner.getPackageName().replace('.', '/') + "/" + name;
        try (InputStream in = Objects.requireNonNull(owner.getModule().getResourceAsStream(path), name)) {
            return in.readAllBytes();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static String text(Class<?> owner, String name) {
        return new String(bytes(owner, name), StandardCharsets.UTF_8);
    }
}

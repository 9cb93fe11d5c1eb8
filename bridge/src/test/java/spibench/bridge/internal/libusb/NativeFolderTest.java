package spibench.bridge.internal.libusb;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.usb4java.Loader;

class NativeFolderTest {
    /** It fails if a new usb4java no longer has the field, which would otherwise only cost time. */
    @Test
    void usb4javaUnpacksIntoIt() throws ReflectiveOperationException {
        LibUsbSession.preload();

        Field field = Loader.class.getDeclaredField("tmp");
        field.setAccessible(true);
        File folder = (File) field.get(null);
        assertThat(folder.getName()).startsWith("spibench-usb-");
        assertThat(folder.list()).singleElement().asString().startsWith("libusb4java.");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "There the temporary folder is the user's own")
    void noOtherUserCanPutALibraryThere(@TempDir Path parent) throws IOException {
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(NativeFolder.createIn(parent))))
                .isEqualTo("rwx------");
    }
}

package spibench.tools.links;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import spibench.testkit.OutsideProgram;

@EnabledOnOs(OS.LINUX)
class NativeLibraryTest {
    @TempDir
    Path folder;

    private String failureOf(String programmer, String... javaOptions) throws IOException, InterruptedException {
        OutsideProgram.Outcome outcome = OutsideProgram.run(
                OwnProcess.of(folder, List.of(javaOptions), "flash", "probe", "--verbose", "-p", programmer));
        assertThat(outcome.status()).as(outcome.output()).isEqualTo(3);
        assertThat(outcome.output()).doesNotContain("\tat ");
        return outcome.output();
    }

    /** Linux gets as far as refusing the Mach-O file, which shows that the loader found and unpacked it. */
    @Test
    void usb4javaFindsTheNativeForAppleSilicon() throws IOException, InterruptedException {
        assertThat(failureOf("ft232h:usb=none,driver=libusb", "-Dos.name=Mac OS X", "-Dos.arch=aarch64"))
                .contains(
                        "libusb4java.dylib: invalid ELF header",
                        "usb4java library cannot be loaded on Mac OS X aarch64");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ft232h:usb=none,driver=libusb | usb4java",
                "ft232h:usb=none,driver=vendor | JNA",
                "serprog:dev=FILE | jSerialComm"
            })
    void aNativeThatCannotBeUnpackedGivesAdvice(String programmer, String library)
            throws IOException, InterruptedException {
        Path file = Files.createFile(folder.resolve("not-a-folder"));
        assertThat(failureOf(
                        programmer.replace("FILE", file.toString()),
                        "-Djava.io.tmpdir=" + file,
                        "-Djna.tmpdir=" + file,
                        "-Duser.home=" + file))
                .contains("The " + library + " library cannot be loaded", "-Djava.io.tmpdir=FOLDER");
    }

    @Test
    void aMissingVendorLibraryIsNamed() throws IOException, InterruptedException {
        assertThat(failureOf("ch341a:driver=vendor")).contains("CH341PAR driver is not installed");
    }

    @Test
    void theLibUsbPathLoadsNeitherJnaNorJSerialComm() throws IOException, InterruptedException {
        assertThat(failureOf("ft232h:usb=none", "-verbose:class"))
                .contains("spibench.bridge.discovery.Inventory")
                .doesNotContain("com.sun.jna", "com.fazecast");
    }
}

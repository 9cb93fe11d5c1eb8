package spibench.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import spibench.core.Numbers;
import spibench.proof.usbfs.Testbed;
import spibench.sim.SimBridge;
import spibench.testkit.Bytes;

/** {@code bridge} and {@code devices} as someone else's program sees them. */
class LibraryIT {
    @Test
    void theExampleCompilesAndWritesAChip(@TempDir Path folder) throws Exception {
        Testbed testbed = Build.testbedIn(folder);
        String libraries =
                "{spibench-bridge,spibench-devices,slf4j,usb4java,libusb4java,commons-lang3,jna,jSerialComm,tomlj,jspecify}-*";
        String classPath = Build.filesIn(Build.unzipInto(folder).resolve("lib"), libraries).stream()
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        Path source = Build.CHECKOUT.resolve("examples/library/src/main/java/example/WriteChip.java");
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        byte[] old = Bytes.noise(128 * Numbers.KIB, 1);
        byte[] logo = Bytes.noise(3000, 2);
        Files.write(folder.resolve("logo.bin"), logo);
        SeatedChip chip = new SeatedChip(testbed, SimBridge.FT232H, old);

        Testbed.Run run = chip.run(
                List.of(java.toString(), "-Duser.home=" + folder, "-cp", classPath, source.toString()), "logo.bin");

        assertThat(run.succeeded().output()).contains("Wrote and verified 3000 bytes on a W25X10");
        assertThat(chip.contents()).isEqualTo(Bytes.patched(old, 0, logo));
    }

    @Test
    void theExampleAsksForThisVersion() {
        assertThat(Build.CHECKOUT.resolve("examples/library/pom.xml"))
                .content()
                .containsIgnoringWhitespaces("spibench-devices</artifactId><version>" + Build.VERSION + "<");
    }

    @ParameterizedTest
    @CsvSource({"bridge, spibench/bridge/Bridge", "devices, spibench/devices/flash/Flash"})
    void comesWithSourcesAndTheJavadocOfItsApiAlone(String module, String type) throws Exception {
        assertThat(entries(module, "sources")).contains(type + ".java");
        assertThat(entries(module, "javadoc"))
                .contains("spibench." + module + "/" + type + ".html")
                .noneMatch(name -> name.contains("/internal/"));
    }

    private static List<String> entries(String module, String classifier) throws IOException {
        String name = "%s/target/spibench-%s-%s-%s.jar".formatted(module, module, Build.VERSION, classifier);
        try (ZipFile jar = new ZipFile(Build.CHECKOUT.resolve(name).toFile())) {
            return jar.stream().map(ZipEntry::getName).toList();
        }
    }
}

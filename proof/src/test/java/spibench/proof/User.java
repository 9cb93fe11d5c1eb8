package spibench.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import spibench.testkit.Bytes;
import spibench.testkit.OutsideProgram;

/** Someone without root's rights, with a new home folder and a bare environment, who runs an installed spibench. */
final class User {
    private final Path home;
    private final Path launcher;
    private final Map<String, String> environment = new HashMap<>();

    /** The home is made in this folder, and the program is called through a symbolic link there. */
    User(Path folder, Path installed) throws IOException {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
        home = Files.createTempDirectory(folder, "a home");
        Files.setPosixFilePermissions(home, PosixFilePermissions.fromString("rwxrwxrwx"));
        launcher = Files.createSymbolicLink(home.resolve("spibench"), home.relativize(installed));
        environment.put("HOME", home.toString());
        environment.put("PATH", "/usr/bin:/bin");
        environment.put("JAVA_HOME", System.getProperty("java.home"));
    }

    Path home() {
        return home;
    }

    void export(String name, String value) {
        environment.put(name, value);
    }

    OutsideProgram.Outcome run(String... arguments) throws IOException, InterruptedException {
        ProcessBuilder builder = "root".equals(System.getProperty("user.name"))
                ? OutsideProgram.require("setpriv").command("--reuid=65534", "--regid=65534", "--clear-groups")
                : new ProcessBuilder();
        builder.command().add(launcher.toString());
        builder.command().addAll(List.of(arguments));
        builder.directory(home.toFile()).environment().clear();
        builder.environment().putAll(environment);
        return OutsideProgram.run(builder);
    }

    /** Programs a simulated font ROM from a file of this name, and reads it back. */
    void doesTheMainJob(String fileName) throws IOException, InterruptedException {
        byte[] logo = Bytes.noise(5000, 1);
        Files.write(home.resolve(fileName), logo);
        for (OutsideProgram.Outcome outcome : List.of(
                run("-p", "sim", "-c", "gt32l32s0140", "flash", "write", fileName),
                run("-p", "sim", "-c", "gt32l32s0140", "flash", "read", "back " + fileName, "--length", "5000"))) {
            assertThat(outcome.status()).as(outcome.output()).isZero();
        }
        assertThat(home.resolve("back " + fileName)).hasBinaryContent(logo);
    }

    /** The version, and not a word more on either stream. */
    void startsSilently() throws IOException, InterruptedException {
        assertThat(run("--version")).isEqualTo(new OutsideProgram.Outcome(0, "spibench " + Build.VERSION + "\n"));
    }
}

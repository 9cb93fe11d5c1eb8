package spibench.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import spibench.testkit.OutsideProgram;

/** The Debian package, installed by dpkg into a root folder of its own. */
class DebIT {
    @Test
    void installsRunsTheMainJobAndLeavesNothingBehind(@TempDir Path folder) throws Exception {
        Path root = folder.resolve("a root");
        Files.createDirectories(root.resolve("var/lib/dpkg"));
        dpkg(root, "--install", Build.DEB.toString());

        User user = new User(folder, root.resolve("usr/bin/spibench"));
        user.doesTheMainJob("logo.bin");
        user.startsSilently();
        assertThat(Build.filesIn(root.resolve("usr/lib/spibench"), "*.jsa"))
                .singleElement()
                .satisfies(archive -> assertThat(archive).isNotEmptyFile());
        assertThat(user.home().resolve(".cache/spibench")).doesNotExist();
        assertThat(Stream.of(
                        "lib/udev/rules.d/60-spibench.rules",
                        "share/bash-completion/completions/spibench",
                        "share/doc/spibench/copyright",
                        "share/doc/spibench/licenses/THIRD-PARTY.txt"))
                .allSatisfy(
                        name -> assertThat(root.resolve("usr").resolve(name)).isNotEmptyFile());

        dpkg(root, "--purge", "spibench");
        assertThat(root.resolve("usr")).doesNotExist();
    }

    private static void dpkg(Path root, String action, String target) throws Exception {
        ProcessBuilder dpkg = OutsideProgram.require("dpkg")
                .command(
                        "--root=" + root,
                        "--log=/dev/null",
                        "--force-not-root,depends,script-chrootless,bad-path",
                        // A container's dpkg is often told to drop documentation.
                        "--path-include=*",
                        action,
                        target);
        dpkg.environment().put("JAVA_HOME", System.getProperty("java.home"));
        OutsideProgram.Outcome outcome = OutsideProgram.run(dpkg);
        assertThat(outcome.status()).as(outcome.output()).isZero();
    }
}

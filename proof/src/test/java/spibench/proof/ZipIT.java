package spibench.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import spibench.testkit.Bytes;
import spibench.testkit.OutsideProgram;

/** The zip, unpacked read-only on a path with spaces, away from the checkout. */
class ZipIT {
    /** A line of THIRD-PARTY.txt: licences in brackets, a name, and the coordinates. */
    private static final Pattern LISTED = Pattern.compile("(?m)^ +(\\(.*) \\(([\\w.-]+):([\\w.-]+):([\\w.-]+) - ");

    @TempDir
    static Path folder;

    private static Path app;
    private static User user;

    @BeforeAll
    static void install() throws Exception {
        app = Build.unzipInto(folder.resolve("Program Files"));
        OutsideProgram.require("chmod").output("-R", "a-w", app.toString());
        user = new User(folder, app.resolve("bin/spibench"));
    }

    @AfterAll
    static void allowRemoval() throws Exception {
        OutsideProgram.require("chmod").output("-R", "u+w", folder.toString());
    }

    @Test
    void runsTheMainJobAndKeepsItsArchiveInTheCache() throws Exception {
        user.doesTheMainJob("logo.bin");

        assertThat(archive()).isNotEmptyFile();
        FileTime made = Files.getLastModifiedTime(archive());
        user.startsSilently();
        assertThat(Files.getLastModifiedTime(archive())).as("not made again").isEqualTo(made);
        assertThat(Build.filesIn(app, "*.jsa*")).isEmpty();
    }

    @Test
    void opensChineseNamesInALocaleThatIsNotInstalled() throws Exception {
        User abroad = new User(folder, app.resolve("bin/spibench"));
        abroad.export("LANG", "xx_XX.UTF-8");
        abroad.export("XDG_CACHE_HOME", "/dev/null/no cache");

        abroad.doesTheMainJob("字库 é.bin");
        abroad.startsSilently();
    }

    @Test
    void aSpoiltArchiveIsHarmlessAndSilent() throws Exception {
        user.startsSilently();
        byte[] good = Files.readAllBytes(archive());

        replaceArchive(Arrays.copyOf(good, good.length / 2));
        user.startsSilently();
        assertThat(Files.size(archive())).as("made again").isGreaterThan(good.length / 2);

        replaceArchive(new byte[0]);
        user.startsSilently();

        replaceArchive(Bytes.noise((int) Files.size(archive()), 1));
        user.startsSilently();
        replaceArchive(good);
    }

    @Test
    void anArchiveOfAnOlderLibraryIsHarmlessAndSilent() throws Exception {
        user.startsSilently();
        Path library = Build.filesIn(app.resolve("lib"), "spibench-bridge-*").get(0);

        assertThat(library.toFile().setLastModified(0)).isTrue();

        user.startsSilently();
    }

    @ParameterizedTest
    @CsvSource({"flash probe, '', true", "font scan, '', false", "flash probe, -XX:TieredStopAtLevel=4, false"})
    void choosesTheCompilerAndFindsJavaOnThePath(String command, String options, boolean quick) throws Exception {
        User tuning = new User(folder, app.resolve("bin/spibench"));
        tuning.export("JAVA_HOME", "");
        tuning.export("PATH", "/no such folder:" + System.getProperty("java.home") + "/bin:/usr/bin:/bin");
        tuning.export("XDG_CACHE_HOME", "/dev/null/no cache");
        tuning.export("SPIBENCH_JAVA_OPTS", options + " -XX:+PrintCommandLineFlags");

        OutsideProgram.Outcome outcome = tuning.run((command + " --help").split(" "));

        assertThat(outcome.status()).as(outcome.output()).isZero();
        assertThat(outcome.output().contains("TieredStopAtLevel=1")).isEqualTo(quick);
    }

    @Test
    void namesAMissingJava() throws Exception {
        User lost = new User(folder, app.resolve("bin/spibench"));
        lost.export("JAVA_HOME", lost.home().toString());

        OutsideProgram.Outcome outcome = lost.run("--version");

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.output()).contains("Java was not found", lost.home().toString());
    }

    @Test
    void needsNothingOutsideItsFolder() throws Exception {
        try (JarFile jar = new JarFile(app.resolve("spibench.jar").toFile())) {
            String[] classPath =
                    jar.getManifest().getMainAttributes().getValue("Class-Path").split(" ");

            assertThat(Stream.of(classPath).map(app::resolve))
                    .containsExactlyInAnyOrderElementsOf(Build.filesIn(app.resolve("lib"), "*"));
        }
    }

    @Test
    void holdsWhatTheManualPromises() {
        assertThat(app.resolve("bin/spibench.cmd")).content().startsWith("@echo off\r\n");
        assertThat(app.resolve("udev/60-spibench.rules")).content().contains("0403", "1a86");
        assertThat(Stream.of(
                        "LICENSE",
                        "docs/install.md",
                        "examples/library/pom.xml",
                        "licenses/unifont/COPYING",
                        "licenses/LGPL-2.1.txt"))
                .allSatisfy(name -> assertThat(app.resolve(name)).isNotEmptyFile());
    }

    @ParameterizedTest
    @CsvSource({"fla, flash", "flash wr, write", "flash write --dry, --dry-run"})
    void bashCompletesCommandsAndOptions(String typed, String completed) throws Exception {
        String script = """
                . "$1"
                COMP_LINE="spibench $2" COMP_WORDS=(spibench $2)
                COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                _complete_spibench 2>/dev/null
                echo "${COMPREPLY[@]}"
                """;

        assertThat(OutsideProgram.require("bash")
                        .output(
                                "-c",
                                script,
                                "bash",
                                app.resolve("completion/spibench.bash").toString(),
                                typed))
                .isEqualToIgnoringWhitespace(completed);
    }

    @Test
    void everyLibraryIsListedAndItsLicenceIsThere() throws Exception {
        Path licenses = app.resolve("licenses");
        List<Path> unlisted = Build.filesIn(app.resolve("lib"), "*");
        unlisted.removeAll(Build.filesIn(app.resolve("lib"), "spibench-*"));
        Matcher line = LISTED.matcher(Files.readString(licenses.resolve("THIRD-PARTY.txt")));
        while (line.find()) {
            List<Path> jars = Build.filesIn(app.resolve("lib"), line.group(3) + "-" + line.group(4) + "*.jar");
            unlisted.removeAll(jars);
            boolean hasText = Build.filesIn(licenses, "*.txt").stream()
                    .map(text -> text.getFileName().toString().replace(".txt", ""))
                    .anyMatch(name -> line.group(1).contains("(" + name + ")") || name.equals(line.group(2)));
            assertThat(hasText || carriesLicence(jars.get(0)))
                    .as("The licence of %s belongs in tools/src/dist/licenses", line.group())
                    .isTrue();
        }
        assertThat(unlisted).isEmpty();
    }

    private static boolean carriesLicence(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream().anyMatch(entry -> entry.getName().matches("META-INF/.*LICENSE.*"));
        }
    }

    private static void replaceArchive(byte[] contents) throws IOException {
        Path archive = archive();
        FileTime date = Files.getLastModifiedTime(archive);
        Files.delete(archive);
        Files.setLastModifiedTime(Files.write(archive, contents), date);
    }

    private static Path archive() throws IOException {
        List<Path> archives = Build.filesIn(user.home().resolve(".cache/spibench"), "*.jsa");
        assertThat(archives).hasSize(1);
        return archives.get(0);
    }
}

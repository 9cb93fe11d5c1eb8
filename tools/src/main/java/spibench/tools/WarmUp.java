package spibench.tools;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.Writer;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import spibench.tools.cli.Terminal;

/**
 * Runs the common commands on the simulator, so that the launcher can archive the classes that they load. It opens no
 * real bridge.
 */
public final class WarmUp {
    /** The shortest come first, so that their classes lie together in the archive. */
    private static final List<String> COMMANDS = List.of(
            "flash probe -p ft232h:usb=none",
            "-p sim -c w25q80 flash probe",
            "-p sim -c w25q80 flash probe --json",
            "-p sim:chip=w25q80,bridge=ch341a flash write FILE --offset 1",
            "-p sim:chip=w25q80 flash write FILE --offset 2",
            "-p sim:chip=w25q80 flash verify FILE",
            "-p sim:chip=w25q80 flash read FILE --length 200K",
            "-p sim:chip=w25q80,bridge=ch347 flash probe",
            "-p sim lcd text 12 --glass dm8ba10",
            "-p sim vfd text Hello");

    /** Only a real bridge or another chip would load some of their classes, so they are archived whole. */
    private static final String WHOLE_JARS = "{spibench-bridge,spibench-devices,usb4java}-*.jar";

    private WarmUp() {}

    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        runCommands();
        Path lib = Path.of(System.getProperty("java.class.path")).resolveSibling("lib");
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(lib, WHOLE_JARS)) {
            for (Path jar : jars) {
                loadClasses(jar);
            }
        }
    }

    private static void loadClasses(Path jar) throws IOException, ClassNotFoundException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (String entry : zip.stream().map(ZipEntry::getName).toList()) {
                if (entry.endsWith(".class") && !entry.endsWith("-info.class")) {
                    Class.forName(entry.replace(".class", "").replace('/', '.'), false, WarmUp.class.getClassLoader());
                }
            }
        }
    }

    private static void runCommands() throws IOException {
        Main.configureLibraries(false);
        Terminal.ofProcess().finish();
        Path home = Files.createTempDirectory("spibench");
        try {
            Path data = Files.writeString(home.resolve("data.bin"), "some data");
            for (String command : COMMANDS) {
                PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
                Terminal terminal = new Terminal(
                        new BufferedReader(new StringReader("")),
                        nowhere,
                        nowhere,
                        Map.of("SPIBENCH_HOME", home.toString()),
                        false);
                List<String> words = Stream.of(command.split(" "))
                        .map(word -> word.equals("FILE") ? data.toString() : word)
                        .toList();
                Preload.start(words).await();
                Program.run(RawArguments.recover(words), terminal);
                terminal.finish();
            }
        } finally {
            try (Stream<Path> files = Files.walk(home)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }
}

package spibench.tools;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import spibench.tools.cli.Terminal;

/**
 * Runs the common commands on the simulator, so that the launcher can archive the classes that they load. It opens no
 * real bridge.
 */
public final class WarmUp {
    private static final List<String> COMMANDS = List.of(
            "-p sim -c w25q80 flash probe --json",
            "-p sim:chip=w25q80,bridge=ch341a flash write FILE --offset 1",
            "-p sim:chip=w25q80 flash write FILE --offset 2",
            "-p sim:chip=w25q80 flash verify FILE",
            "-p sim:chip=w25q80 flash read FILE --length 200K",
            "-p sim:chip=w25q80,bridge=ch347 flash probe",
            "-p ft232h:usb=none flash probe");

    private WarmUp() {}

    public static void main(String[] arguments) throws IOException {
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
                Preload.start(words);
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

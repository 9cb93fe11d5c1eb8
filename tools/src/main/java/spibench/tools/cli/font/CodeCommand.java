package spibench.tools.cli.font;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import spibench.core.InputException;
import spibench.core.Numbers;
import spibench.devices.files.UserFiles;
import spibench.devices.font.FontMap;
import spibench.devices.font.code.CDriver;
import spibench.tools.cli.Action;
import spibench.tools.cli.Report;
import spibench.tools.cli.Table;
import spibench.tools.cli.Terminal;
import spibench.tools.usecase.font.DriverRequest;

@Command(
        name = "code",
        description = "Write a small C99 driver that reads the fonts of a chip or a map in your firmware.",
        footer = {
            "  spibench font code -c gt32l32s0140 -o src/font",
            "  spibench font code -c gt32l32s0140 --font song-16,ascii-8x16 -o src/font",
            "  spibench font code --map menu.map.toml --name menu -o src/font"
        })
final class CodeCommand extends Action {
    private static final int LARGEST_SOURCE = 64 * Numbers.MIB;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FOLDER",
            required = true,
            order = 1,
            description = "The folder for the .c and the .h file. It is made if it is missing.")
    private Path folder;

    @Option(
            names = {"--font", "--fonts"},
            paramLabel = "NAME",
            split = ",",
            order = 2,
            description = "The fonts to include, from 'font list'. Default: all.")
    private List<String> fonts = new ArrayList<>();

    @Option(
            names = "--name",
            paramLabel = "NAME",
            order = 3,
            description = "The name of the files, and the start of each C name. Default: font.")
    private String name = CDriver.USUAL_NAME;

    @Option(names = "--force", order = 4, description = "Replace files of that name that spibench did not write.")
    private boolean force;

    @Mixin
    private FontOptions source;

    @Override
    protected Report run(Terminal terminal) {
        FontMap map = source.access(global, terminal).map();
        CDriver driver = new DriverRequest(fonts, name).driver(map, terminal);
        makeFolder();
        List<Path> files = driver.files().keySet().stream().map(folder::resolve).toList();
        files.forEach(this::checkOutput);
        driver.files()
                .forEach((file, text) ->
                        UserFiles.write(folder.resolve(file), text.getBytes(StandardCharsets.US_ASCII)));
        return new Written(
                map.name(),
                files,
                driver.constants().entrySet().stream()
                        .map(entry -> new Font(entry.getKey(), entry.getValue()))
                        .toList(),
                driver.tableBytes());
    }

    private void makeFolder() {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException(
                    folder + " is a file, but -o takes the folder for the driver's two files. Name a folder.");
        }
        try {
            Files.createDirectories(folder);
        } catch (IOException failure) {
            throw InputException.cannot("write", folder, failure);
        }
    }

    /** Many projects have a font.c of their own, and the user named only the folder. */
    private void checkOutput(Path file) {
        source.checkOutput(file);
        if (!force && Files.isRegularFile(file) && !CDriver.isDriver(UserFiles.read(file, LARGEST_SOURCE))) {
            throw new InputException(
                    file
                            + " exists, and spibench did not write it. Choose another --name or folder, or add --force to replace it.");
        }
    }

    private record Font(String name, String constant) {}

    private record Written(String map, List<Path> files, List<Font> fonts, int tableBytes) implements Report {
        @Override
        public void print(PrintWriter out) {
            Table table = new Table("Font", "In C");
            fonts.forEach(font -> table.row(font.name(), font.constant()));
            table.print(out);
            out.println("Wrote " + files.get(0) + " and " + files.get(1) + " for " + Table.printable(map)
                    + ". The header starts with an example.");
            out.println(
                    "Its lookup tables take about " + Numbers.count(tableBytes, "byte") + " of your firmware's flash.");
        }
    }
}

package spibench.tools.cli.font;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import spibench.core.InputException;
import spibench.core.Numbers;
import spibench.devices.Range;
import spibench.devices.files.UserFiles;
import spibench.devices.font.FontTable;
import spibench.devices.font.build.BuiltImage;
import spibench.devices.font.build.ChipImageBuilder;
import spibench.devices.font.build.Typeface;
import spibench.devices.image.ImageFormat;
import spibench.tools.cli.Action;
import spibench.tools.cli.CommandWording;
import spibench.tools.cli.Report;
import spibench.tools.cli.Table;
import spibench.tools.cli.Terminal;
import spibench.tools.usecase.font.BuildRequest;
import spibench.tools.usecase.font.FontMaps;
import spibench.tools.usecase.font.Outputs;

@Command(
        name = "build",
        description =
                "Turn a BDF, PCF or TrueType font into an image and its map: for the user area, or in the layout of a whole font ROM.",
        footer = {
            "  spibench font build -c gt32l32s0140 wqy.bdf --chars \"温度湿度0123456789\" -o menu.bin",
            "  spibench font build NotoSansSC.otf --size 24 --layout gray --chars-file menus.txt -o menu.bin",
            "  spibench font build DejaVuSansMono.ttf wqy.pcf --size 8x16 --charset ascii,gb2312 -o full.bin",
            "  spibench font build ter-u16n_unicode.pcf.gz --range 0020-007E,0400-045F -o cyrillic.bin",
            "  spibench font build DejaVuSans.ttf NotoSansSC.otf --like gt32l32s0140 -o rom.bin"
        })
final class BuildCommand extends Action {

    @Parameters(
            paramLabel = "FONT",
            arity = "1..*",
            description = "A BDF, PCF, Unifont .hex, TrueType or OpenType file. Further ones supply what it lacks.")
    private List<Path> fonts;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            required = true,
            order = 1,
            description = "The image to write: raw, or .hex or .srec.")
    private Path output;

    @Option(
            names = "--map",
            paramLabel = "FILE",
            order = 2,
            description = "The map to write. Default: the image's name with .map.toml.")
    private @Nullable Path mapFile;

    @Option(
            names = "--like",
            paramLabel = "CHIP|MAP",
            order = 3,
            description = "Build every table of this font ROM, for a plain flash chip to stand in for it.")
    private @Nullable String like;

    @Option(
            names = "--face",
            paramLabel = "NAME",
            order = 4,
            description = "Part of the name of a face in a .ttc collection. Default: simplified Chinese.")
    private String face = "";

    @Mixin
    private UserFontOptions user;

    @Override
    protected Report run(Terminal terminal) {
        Path map = mapFile != null ? mapFile : Path.of(output.toString().replaceFirst("\\.\\w+$", "") + ".map.toml");
        if (map.toAbsolutePath().normalize().equals(output.toAbsolutePath().normalize())) {
            throw new InputException("The image and its map are both named " + output + ". Rename one.");
        }
        List<Path> inputs = Stream.of(
                        fonts.stream(),
                        user.file().stream(),
                        Stream.ofNullable(like).map(Path::of))
                .flatMap(paths -> paths)
                .toList();
        Outputs.check(output, inputs);
        Outputs.check(map, inputs);
        BuiltImage built = like == null ? forUserArea() : whole(like);
        if (like == null && built.tables().stream().anyMatch(BuildCommand::wasRaised)) {
            terminal.note("To keep the font's own height, add --crop.");
        }
        Range span = built.image().span();
        ImageFormat.ofName(output).write(output, built.image());
        UserFiles.write(map, built.map().toToml().getBytes(StandardCharsets.UTF_8));
        return new Built(
                output,
                map,
                span.start(),
                span.length(),
                built.tables().stream().map(Made::of).toList());
    }

    private static boolean wasRaised(BuiltImage.Filled table) {
        return table.adjustments().stream()
                .anyMatch(adjustment -> adjustment.fact("own").isPresent());
    }

    private BuiltImage forUserArea() {
        BuildRequest request = user.request();
        return request.build(typefaces(), FontOptions.namedChip(global));
    }

    private List<Typeface> typefaces() {
        return fonts.stream().map(file -> Typeface.read(file, face)).toList();
    }

    private BuiltImage whole(String chip) {
        if (user.anyGiven()) {
            throw new InputException(
                    "With --like the map decides the characters, sizes, layout and addresses. Leave those options out.");
        }
        return ChipImageBuilder.build(FontMaps.named(chip), typefaces());
    }

    private record Made(
            String name, int address, int width, int height, int glyphs, int missing, List<String> remarks) {

        static Made of(BuiltImage.Filled table) {
            FontTable font = table.font();
            return new Made(
                    font.name(),
                    font.address(),
                    font.format().width(),
                    font.format().height(),
                    table.glyphs(),
                    table.missing().size(),
                    table.remarks().stream().map(CommandWording::of).toList());
        }
    }

    private record Built(Path file, Path map, int address, int size, List<Made> fonts) implements Report {
        @Override
        public void print(PrintWriter out) {
            Table table = new Table("Font", "Address", "Cell", "Glyphs");
            fonts.forEach(font -> table.row(
                    font.name(),
                    Numbers.address(font.address()),
                    font.width() + "x" + font.height(),
                    font.glyphs(),
                    String.join("; ", font.remarks())));
            table.print(out);
            out.println("Wrote " + file + " (" + Numbers.size(size) + ") and " + map + ".");
            String offset = ImageFormat.ofName(file) == ImageFormat.RAW ? " --offset " + Numbers.address(address) : "";
            out.println("Write it to a chip with: spibench flash write " + file + offset);
        }
    }
}

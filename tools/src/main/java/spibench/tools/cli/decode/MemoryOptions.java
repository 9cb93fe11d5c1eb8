package spibench.tools.cli.decode;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Names;
import spibench.core.SpibenchException;
import spibench.decode.memory.CapturedChip;
import spibench.devices.chip.Chip;
import spibench.devices.chip.ChipCatalog;
import spibench.devices.font.FontMap;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.GlyphLayout;
import spibench.devices.image.Image;
import spibench.devices.image.ImageFile;
import spibench.devices.lcd.LcdModel;
import spibench.devices.vfd.VfdModel;
import spibench.tools.usecase.decode.CaptureRequest;
import spibench.tools.usecase.decode.DecodedMemory;
import spibench.tools.usecase.font.FontMaps;
import spibench.tools.usecase.font.Outputs;

/** The options of {@code decode} for a flash or a font ROM. */
final class MemoryOptions {
    private static final Pattern GLYPH =
            Pattern.compile("(\\d{1,3})x(\\d{1,3})(?:,(?!proportional)([a-z-]+))?(,proportional)?");

    @Option(
            names = "--map",
            paramLabel = "FILE",
            order = 10,
            description = "A font map, or the name of a chip whose map to use. Default: the chip's.")
    private @Nullable String map;

    @Option(
            names = "--glyph",
            paramLabel = "WxH[,LAYOUT]",
            order = 11,
            description = "Without a map, draw each read as glyphs of this size. Default for a font ROM: guess it.")
    private @Nullable String glyph;

    @Option(
            names = "--compare",
            order = 12,
            description = "Count where the simulator's chip would have answered otherwise.")
    private boolean compare;

    @Option(
            names = "--contents",
            paramLabel = "FILE",
            order = 13,
            description = "For --compare, what the chip held at the start. Default: blank.")
    private @Nullable Path contents;

    @Option(
            names = "--four-byte",
            order = 14,
            description = "The chip is in four-byte address mode when the capture begins.")
    private boolean fourByteMode;

    boolean anyGiven() {
        return map != null || glyph != null || compare || contents != null || fourByteMode;
    }

    PartView decode(String part, CaptureRequest request, Optional<Path> output) {
        Chip chip = chipNamed(part);
        if (map != null && glyph != null) {
            throw new InputException("A map already gives each glyph's size. Give --map or --glyph, not both.");
        }
        if (output.filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".png"))
                .isPresent()) {
            throw new InputException("A memory chip gives bytes, not a picture. Name a .hex, .srec or .bin file.");
        }
        Optional<FontMap> fonts = Optional.ofNullable(map).map(FontMaps::named);
        Optional<GlyphFormat> format = Optional.ofNullable(glyph).map(MemoryOptions::parseFormat);
        List<Path> inputs = Stream.of(part, map, contents)
                .filter(Objects::nonNull)
                .map(name -> Path.of(name.toString()))
                .toList();
        output.ifPresent(file -> Outputs.check(file, inputs));
        Optional<Image> simulated = Optional.ofNullable(contents)
                .map(file -> ImageFile.read(file, Optional.empty(), OptionalLong.empty())
                        .placeOn(chip))
                .or(() -> Optional.of(Image.EMPTY).filter(blank -> compare));
        DecodedMemory decoded = DecodedMemory.of(request, new CapturedChip(chip, fourByteMode));
        output.ifPresent(decoded::save);
        return new MemoryView(
                decoded, decoded.glyphs(fonts, format), simulated.map(image -> decoded.compare(part, image)), output);
    }

    private static Chip chipNamed(String part) {
        try {
            return ChipCatalog.standard().resolve(part, Path.of(""));
        } catch (InputException unknown) {
            String displays = Stream.concat(
                            Stream.of(LcdModel.values()).map(Names::of),
                            Stream.of(VfdModel.values()).map(VfdModel::toString))
                    .map(name -> name.toLowerCase(Locale.ROOT))
                    .collect(Collectors.joining(", "));
            throw part.endsWith(".toml")
                    ? unknown
                    : new SpibenchException(unknown, unknown.message().then("The displays are: {names}.", displays));
        }
    }

    private static GlyphFormat parseFormat(String text) {
        Matcher form = GLYPH.matcher(text.toLowerCase(Locale.ROOT));
        if (!form.matches()) {
            throw new InputException("'" + text
                    + "' is not a glyph's size. Write it as 24x24, 16x16,columns or 16x16,rows,proportional.");
        }
        return new GlyphFormat(
                Integer.parseInt(form.group(1)),
                Integer.parseInt(form.group(2)),
                form.group(3) == null
                        ? GlyphLayout.ROWS
                        : Names.parse(GlyphLayout.class, Message.verbatim("layout"), form.group(3)),
                form.group(4) != null);
    }
}

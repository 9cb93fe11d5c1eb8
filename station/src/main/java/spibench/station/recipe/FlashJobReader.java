package spibench.station.recipe;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import spibench.core.Message;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.devices.chip.ChipCatalog;
import spibench.devices.chip.Programming;
import spibench.devices.files.TomlSection;
import spibench.devices.files.UserFiles;
import spibench.devices.image.Image;
import spibench.devices.image.ImageFile;
import spibench.devices.image.ImageFormat;
import spibench.station.internal.Images;
import spibench.station.internal.RelativePaths;
import spibench.station.internal.Sha256;
import spibench.station.serial.Field;
import spibench.station.serial.FieldReader;
import spibench.station.serial.Serials;

/** Reads the keys of a recipe that programs chips, and checks that all it names fits the chip. */
final class FlashJobReader {
    static final List<String> KEYS = List.of(
            "chip",
            "image",
            "offset",
            "sha256",
            "format",
            "serial",
            "field",
            "returns",
            "font_sha256",
            "blank_check",
            "unprotect",
            "protect",
            "clock");

    private static final Message MOVE_ONE = Message.of("Move one of them.");
    private static final int USUAL_WARN_BELOW = 100;

    private final TomlSection top;
    private final Path folder;
    private final Chip chip;
    private final List<Placed> placed = new ArrayList<>();
    private final List<Field> fields = new ArrayList<>();
    private final List<Message> warnings = new ArrayList<>();
    private final List<String> digests = new ArrayList<>();

    private record Placed(String name, int line, Image image) {}

    private FlashJobReader(TomlSection top, Path folder, Chip chip) {
        this.top = top;
        this.folder = folder;
        this.chip = chip;
    }

    static FlashJob read(TomlSection top, Path folder, int version) {
        return new FlashJobReader(
                        top,
                        folder,
                        top.parsed("chip", name -> ChipCatalog.standard().resolve(name, folder)))
                .read(version);
    }

    private FlashJob read(int version) {
        readImages();
        Optional<Serials> serials =
                top.has("serial") ? Optional.of(readSerials(top.section("serial"), version)) : Optional.empty();
        for (String key : List.of("field", "returns")) {
            if (serials.isEmpty() && top.has(key)) {
                throw top.error(
                        key, Message.of("'{key}' needs a [serial], by which the records know the unit. Add one.", key));
            }
        }
        Optional<String> fontDigest = readFontDigest();
        if (placed.isEmpty() && serials.isEmpty() && fontDigest.isEmpty() && !top.flag("blank_check")) {
            throw top.error("image", Message.of("the recipe does nothing. Add an image, as in image = \"logo.bin\"."));
        }
        if (top.flag("protect")
                && chip.programming().map(Programming::protectBits).orElse(0) == 0) {
            throw top.error(
                    "protect", Message.of("spibench knows no way to protect a {chip}. Remove 'protect'.", chip));
        }
        if (top.flag("blank_check") && chip.userArea().isEmpty()) {
            throw top.error("blank_check", Message.of("a {chip} has no user area. Remove 'blank_check'.", chip));
        }
        Image images = Image.union(placed.stream().map(Placed::image).toList());
        List<Range> holes = fields.stream().map(Field::range).toList();
        return new FlashJob(
                chip,
                Images.without(images, holes),
                Image.union(holes.stream().map(images::within).toList()),
                List.copyOf(digests),
                List.copyOf(warnings),
                serials,
                fontDigest,
                top.flag("blank_check"),
                top.flag("unprotect"),
                top.flag("protect"));
    }

    private void readImages() {
        if (top.isText("image")) {
            readImage(top, "image");
            return;
        }
        for (String key : List.of("offset", "sha256", "format")) {
            if (top.has(key)) {
                throw top.error(key, Message.of("'{key}' belongs to an image. Move it below its [[image]].", key));
            }
        }
        top.sections("image").forEach(table -> readImage(table.allow("file", "offset", "sha256", "format"), "file"));
    }

    private void readImage(TomlSection table, String key) {
        requireWritable(table, key);
        Path file = table.parsed(key, name -> RelativePaths.resolve(folder, name));
        OptionalLong offset = table.has("offset") ? OptionalLong.of(table.number("offset")) : OptionalLong.empty();
        String digest = table.at(key, () -> digestOf(file));
        if (table.has("sha256") && !table.parsed("sha256", Sha256::parse).equals(digest)) {
            throw table.error(
                    "sha256",
                    Message.of(
                            "{file} has the SHA-256 {digest}. Get the right file, or correct the recipe.",
                            file,
                            digest));
        }
        Optional<ImageFormat> format =
                table.has("format") ? Optional.of(table.parsed("format", ImageFormat::parse)) : Optional.empty();
        ImageFile contents = table.at(key, () -> ImageFile.read(file, format, offset));
        if (contents.mayBeCutShort() && !table.has("sha256")) {
            throw table.error(
                    key, Message.join(" ", contents.warnings()).then("If it is whole, vouch for it with 'sha256'."));
        }
        Image image = table.at(key, () -> contents.placeOn(chip));
        if (!table.at(key, () -> digestOf(file)).equals(digest)) {
            throw table.error(key, Message.of("{file} changed while it was read. Start again.", file));
        }
        // A dump of a whole font ROM may be named: its fonts are compared, never written.
        if (!image.covers(chip.whole())) {
            requireUserArea(table, key, Message.verbatim(file.toString()), image.span());
        }
        refuseOverlap(table, key, Message.verbatim(file.toString()), image.ranges(), MOVE_ONE);
        placed.add(new Placed(file.toString(), table.lineOf(key), image));
        digests.add(digest);
        warnings.addAll(contents.warnings());
    }

    private Serials readSerials(TomlSection table, int version) {
        requireWritable(table, "address");
        addField(table, FieldReader.readSerial(table, folder));
        top.sections("field").forEach(other -> addField(other, FieldReader.readField(other, folder, fields)));
        if (table.has("returns") && top.has("returns")) {
            throw top.error("returns", Message.of("'returns' is also given under [serial]. Remove one of them."));
        }
        TomlSection returns = top.has("returns") ? top : table;
        return new Serials(
                List.copyOf(fields),
                table.has("foreign")
                        ? table.choice("foreign", Serials.Foreign.class)
                        : version == 1 ? Serials.Foreign.REPLACE : Serials.Foreign.REJECT,
                returns.has("returns")
                        ? returns.choice("returns", Serials.Returns.class)
                        : version == 1 ? Serials.Returns.ACCEPT : Serials.Returns.REFUSE,
                table.integer("warn_below", USUAL_WARN_BELOW));
    }

    private void addField(TomlSection table, Field field) {
        Message what = fields.isEmpty() ? Message.of("the serial") : Message.of("the field '{name}'", field.name());
        requireUserArea(table, "address", what, field.range());
        if (!table.flag("overlay")) {
            refuseOverlap(
                    table,
                    "address",
                    what,
                    List.of(field.range()),
                    Message.of("Move one of them, or add overlay = true to replace those bytes."));
        }
        for (Field other : fields) {
            if (other.range().overlaps(field.range())) {
                throw table.error(
                        "address",
                        Message.of("{what} overlaps the field '{name}' ({range}).", what, other.name(), other.range())
                                .then(MOVE_ONE));
            }
        }
        fields.add(field);
    }

    private Optional<String> readFontDigest() {
        if (!top.has("font_sha256")) {
            return Optional.empty();
        }
        if (!chip.isFontRom()) {
            throw top.error("font_sha256", Message.of("a {chip} has no font area. Remove 'font_sha256'.", chip));
        }
        return Optional.of(top.parsed("font_sha256", Sha256::parse));
    }

    private void requireWritable(TomlSection table, String key) {
        if (chip.programming().isEmpty()) {
            throw table.error(
                    key, Message.of("spibench only reads the {chip}: {reason}.", chip, chip.readOnlyReason()));
        }
    }

    private void requireUserArea(TomlSection table, String key, Message what, Range range) {
        if (!chip.userArea().contains(range)) {
            throw table.error(
                    key,
                    Message.of(
                            "{what} ({range}) does not fit in the {chip}'s user area, {area}. Move it there.",
                            what,
                            range,
                            chip,
                            chip.userArea()));
        }
    }

    private void refuseOverlap(TomlSection table, String key, Message what, List<Range> ranges, Message cure) {
        for (Placed other : placed) {
            for (Range range : ranges) {
                List<Range> shared = other.image().rangesIn(range);
                if (!shared.isEmpty()) {
                    throw table.error(
                            key,
                            Message.of(
                                            "{what} overlaps {other} (line {line}) at {range}.",
                                            what,
                                            other.name(),
                                            other.line(),
                                            shared.get(0))
                                    .then(cure));
                }
            }
        }
    }

    private static String digestOf(Path file) {
        return Sha256.of(UserFiles.read(file, Chip.LARGEST_SIZE));
    }
}

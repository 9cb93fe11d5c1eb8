package spibench.tools.web.font;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Numbers;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.devices.chip.ChipCatalog;
import spibench.devices.files.TextFiles;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.GlyphLayout;
import spibench.devices.font.build.BuiltImage;
import spibench.devices.font.build.Typeface;
import spibench.devices.image.Image;
import spibench.tools.usecase.font.BuildRequest;
import spibench.tools.usecase.font.CharacterSet;
import spibench.tools.usecase.font.CodeTableStyle;
import spibench.tools.web.chip.WriteRoutes;
import spibench.tools.web.http.Body;
import spibench.tools.web.http.MessageData;
import spibench.tools.web.http.Query;
import spibench.tools.web.http.Replies;
import spibench.tools.web.http.Routes;

/** Builds a font from uploaded font files. It needs no bridge. */
final class BuildRoutes implements Routes {
    private static final int LARGEST_TEXT = 4 * Numbers.MIB;

    private final FontSources sources;
    private final RecentItems<Typeface> typefaces = new RecentItems<>(6);

    private record Stored(String id, String name) {}

    private record Listed(String characters) {}

    private record Table(String name, int width, int height, int glyphs, List<MessageData> remarks) {
        static Table of(BuiltImage.Filled table) {
            GlyphFormat format = table.font().format();
            return new Table(
                    table.font().name(),
                    format.width(),
                    format.height(),
                    table.glyphs(),
                    MessageData.of(table.remarks()));
        }
    }

    /** {@code map} is the text of its map file. */
    private record Built(String id, Range range, List<Table> fonts, String map) {}

    BuildRoutes(FontSources sources) {
        this.sources = sources;
    }

    @Override
    public void addTo(RoutesConfig routes) {
        routes.post("/api/fonts/typeface", this::typeface);
        routes.post("/api/fonts/characters", BuildRoutes::characters);
        routes.post("/api/fonts/build", this::build);
        routes.get("/api/fonts/image/{id}", this::image);
    }

    private void typeface(Context context) {
        byte[] bytes = Body.bytes(context, WriteRoutes.LARGEST_UPLOAD);
        Typeface typeface = Typeface.parse(
                bytes,
                FontSources.fileName(context),
                Query.of(context).value("face").orElse(""),
                WriteRoutes.LARGEST_UPLOAD);
        Replies.ok(context, new Stored(typefaces.add(typeface), typeface.name()));
    }

    /** The server decodes the file, so that the page follows the same rules as the command line. */
    private static void characters(Context context) {
        byte[] bytes = Body.bytes(context, LARGEST_TEXT);
        String text = FontSources.inEncoding(context, () -> TextFiles.decode(bytes, FontSources.fileName(context)));
        Replies.ok(
                context,
                new Listed(text.codePoints()
                        .filter(character -> !Character.isISOControl(character))
                        .distinct()
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining())));
    }

    private void build(Context context) {
        Body body = Body.of(
                context,
                "typefaces",
                "name",
                "characters",
                "sets",
                "ranges",
                "traditional",
                "code_table",
                "height",
                "width",
                "layout",
                "crop",
                "offset");
        List<Typeface> chosen =
                body.texts("typefaces").stream().map(typefaces::get).toList();
        if (chosen.isEmpty()) {
            throw new InputException(
                    Message.of("There is no font to build from.").then("Add a font file."));
        }
        Optional<Chip> chip = Query.of(context).value("chip").map(ChipCatalog.standard()::named);
        BuiltImage built = request(body).build(chosen, chip);
        Replies.ok(
                context,
                new Built(
                        sources.builds.add(built),
                        built.image().span(),
                        built.tables().stream().map(Table::of).toList(),
                        built.map().toToml()));
    }

    private static BuildRequest request(Body body) {
        return new BuildRequest(
                body.optionalText("name").orElse(BuildRequest.USUAL_NAME),
                new BuildRequest.Contents(
                        body.optionalText("characters").orElse(""),
                        body.texts("sets").stream().map(CharacterSet::named).toList(),
                        body.texts("ranges"),
                        body.flag("traditional"),
                        body.has("code_table")
                                ? Optional.of(body.choice("code_table", CodeTableStyle.class))
                                : Optional.empty()),
                new BuildRequest.Cells(
                        number(body, "height"),
                        number(body, "width"),
                        body.has("layout") ? body.choice("layout", GlyphLayout.class) : GlyphLayout.ROWS,
                        body.flag("crop")),
                number(body, "offset"));
    }

    private static OptionalInt number(Body body, String key) {
        return body.has(key) ? OptionalInt.of(body.number(key)) : OptionalInt.empty();
    }

    private void image(Context context) {
        Image image = sources.builds.get(context.pathParam("id")).image();
        Replies.download(context, "font.bin", "application/octet-stream").result(image.bytes(image.span()));
    }
}

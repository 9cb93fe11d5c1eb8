package spibench.tools.web.font;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.devices.Monitor;
import spibench.devices.Range;
import spibench.devices.font.FontChoice;
import spibench.devices.font.FontMap;
import spibench.devices.font.FontReader;
import spibench.devices.font.FontTable;
import spibench.devices.font.GlyphIndex;
import spibench.devices.font.SlotOrder;
import spibench.devices.font.StoredGlyph;
import spibench.tools.usecase.font.FontAccess;
import spibench.tools.usecase.font.FontSelection;
import spibench.tools.usecase.font.GlyphEntry;
import spibench.tools.web.chip.ChipSocket;
import spibench.tools.web.http.Body;
import spibench.tools.web.http.Replies;
import spibench.tools.web.http.Routes;
import spibench.tools.web.http.WarningLog;
import spibench.tools.web.job.Jobs;

/** The font tables and glyphs of a chip, a dump or a build. It brings the view's other routes with it. */
public final class FontRoutes implements Routes {
    private static final int MOST_GLYPHS = 512;
    private static final int SAMPLE_LENGTH = 16;

    private final FontSources sources;
    private final Jobs jobs;

    /** {@code slots} are the runs of slots that exist, since a table may have a gap. */
    private record Font(
            String name,
            int address,
            int width,
            int height,
            int spacing,
            boolean pictures,
            String sample,
            List<Range> slots) {
        static Font of(FontTable font) {
            return new Font(
                    font.name(),
                    font.address(),
                    font.format().width(),
                    font.format().height(),
                    font.spacing(),
                    font.index().isPictures(),
                    sample(font.index()),
                    font.index().slotRuns());
        }

        /** A text that the font can show. */
        private static String sample(GlyphIndex index) {
            String usual = characters(index.isChinese() ? "你好，世界" : "Hello 0123456789", index);
            if (index.isChinese()) {
                return usual + " Hello";
            }
            return index.order() == SlotOrder.ASCII
                    ? usual
                    : IntStream.range(0, index.slots())
                            .flatMap(slot -> index.characterAt(slot).stream())
                            .limit(SAMPLE_LENGTH)
                            .mapToObj(Character::toString)
                            .collect(Collectors.joining());
        }

        private static String characters(String wanted, GlyphIndex index) {
            return wanted.codePoints()
                    .filter(character -> index.slotOf(character).isPresent())
                    .mapToObj(Character::toString)
                    .collect(Collectors.joining());
        }
    }

    private record Fonts(String chip, String usual, List<Font> fonts) {}

    private record Glyphs(List<GlyphEntry> glyphs) {
        static Glyphs of(List<StoredGlyph> stored) {
            return new Glyphs(stored.stream().map(GlyphEntry::of).toList());
        }
    }

    private record Lines(List<Glyphs> lines, List<String> missing) {}

    /** {@code map} is the one that the server was started with. */
    public FontRoutes(ChipSocket chips, Optional<FontMap> map, Jobs jobs) {
        this.sources = new FontSources(chips, map);
        this.jobs = jobs;
    }

    @Override
    public void addTo(RoutesConfig routes) {
        routes.post("/api/fonts/list", context -> answer(context, (access, monitor) -> list(access.map())));
        routes.post("/api/fonts/text", this::text);
        routes.post("/api/fonts/slots", this::slots);
        new MapRoutes(sources, jobs).addTo(routes);
        new BuildRoutes(sources).addTo(routes);
        new ExportRoutes(sources, jobs).addTo(routes);
    }

    @Override
    public List<String> queryKeys() {
        return List.of("dump", "map", "build", "name", "encoding", "face");
    }

    private static Fonts list(FontMap map) {
        return new Fonts(
                map.name(),
                FontChoice.usual(map).fonts().get(0).name(),
                map.fonts().stream().map(Font::of).toList());
    }

    private void text(Context context) {
        Body body = Body.of(context, "font", "text", "partial");
        Optional<String> font = body.optionalText("font");
        String text = body.text("text");
        checkCount(text.codePointCount(0, text.length()));
        FontSelection fonts = FontSelection.of(font);
        boolean partial = body.flag("partial");
        read(
                context,
                reader -> partial
                        ? partialLines(reader, fonts, text)
                        : new Lines(
                                fonts.lines(reader, text).stream()
                                        .map(Glyphs::of)
                                        .toList(),
                                List.of()));
    }

    /** Leaves out the characters that have no glyph, and lists them. */
    private static Lines partialLines(FontReader reader, FontSelection fonts, String text) {
        List<String> lines = text.replace('\t', ' ').lines().toList();
        String all = String.join("", lines);
        Map<Integer, StoredGlyph> glyphs = reader.glyphs(all, fonts.choice(reader.map()));
        return new Lines(
                lines.stream()
                        .map(line -> Glyphs.of(line.codePoints()
                                .mapToObj(glyphs::get)
                                .filter(Objects::nonNull)
                                .toList()))
                        .toList(),
                all.codePoints()
                        .distinct()
                        .filter(character -> !glyphs.containsKey(character))
                        .mapToObj(Character::toString)
                        .toList());
    }

    private void slots(Context context) {
        Body body = Body.of(context, "font", "first", "count");
        String font = body.text("font");
        int first = body.number("first");
        int count = body.number("count");
        checkCount(count);
        read(context, reader -> Glyphs.of(reader.slots(reader.map().font(font), first, count)));
    }

    private void read(Context context, Function<FontReader, ?> work) {
        answer(context, (access, monitor) -> access.read(monitor, work));
    }

    /** A dump or a build can be read while a job holds the bridge. */
    private void answer(Context context, BiFunction<FontAccess, Monitor, ?> work) {
        Function<Monitor, FontAccess> access = sources.access(context);
        Function<Monitor, ?> withAccess =
                monitor -> FontSources.orNoMap(() -> work.apply(access.apply(monitor), monitor));
        if (FontSources.meansChip(context)) {
            jobs.answer(context, withAccess::apply);
        } else {
            WarningLog warnings = new WarningLog();
            Replies.ok(context, withAccess.apply(warnings), warnings.reply());
        }
    }

    private static void checkCount(int glyphs) {
        if (glyphs > MOST_GLYPHS) {
            throw new InputException(
                    Message.of("The page shows up to {most} glyphs at a time, not {count}.", MOST_GLYPHS, glyphs)
                            .then("Ask for fewer."));
        }
    }
}

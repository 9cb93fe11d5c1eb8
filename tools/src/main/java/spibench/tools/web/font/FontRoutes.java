package spibench.tools.web.font;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import spibench.core.FailureCode;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.devices.Monitor;
import spibench.devices.Range;
import spibench.devices.font.FontChoice;
import spibench.devices.font.FontMap;
import spibench.devices.font.FontReader;
import spibench.devices.font.FontTable;
import spibench.devices.font.GlyphIndex;
import spibench.devices.font.StoredGlyph;
import spibench.tools.usecase.flash.FlashSession;
import spibench.tools.usecase.font.FontAccess;
import spibench.tools.usecase.font.FontSelection;
import spibench.tools.usecase.font.GlyphEntry;
import spibench.tools.usecase.font.NoMapException;
import spibench.tools.web.chip.ChipSocket;
import spibench.tools.web.http.Body;
import spibench.tools.web.http.Refusal;
import spibench.tools.web.http.Routes;
import spibench.tools.web.job.Jobs;

/** A chip's font tables and glyphs. */
public final class FontRoutes implements Routes {
    private static final int MOST_GLYPHS = 512;

    private final ChipSocket chips;
    private final Optional<FontMap> map;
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
            return index.isChinese()
                    ? "你好，世界 Hello"
                    : "Hello 0123456789"
                            .codePoints()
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

    private record Lines(List<Glyphs> lines) {}

    public FontRoutes(ChipSocket chips, Optional<FontMap> map, Jobs jobs) {
        this.map = map;
        this.chips = chips;
        this.jobs = jobs;
    }

    @Override
    public void addTo(RoutesConfig routes) {
        routes.post("/api/fonts/list", context -> answer(context, reader -> list(reader.map())));
        routes.post("/api/fonts/text", this::text);
        routes.post("/api/fonts/slots", this::slots);
    }

    private static Fonts list(FontMap map) {
        return new Fonts(
                map.name(),
                FontChoice.usual(map).fonts().get(0).name(),
                map.fonts().stream().map(Font::of).toList());
    }

    private void text(Context context) {
        Body body = Body.of(context, "font", "text");
        Optional<String> font = body.optionalText("font");
        String text = body.text("text");
        checkCount(text.codePointCount(0, text.length()));
        answer(
                context,
                reader -> new Lines(FontSelection.of(font).lines(reader, text).stream()
                        .map(Glyphs::of)
                        .toList()));
    }

    private void slots(Context context) {
        Body body = Body.of(context, "font", "first", "count");
        String font = body.text("font");
        int first = body.number("first");
        int count = body.number("count");
        checkCount(count);
        answer(context, reader -> Glyphs.of(reader.slots(reader.map().font(font), first, count)));
    }

    private void answer(Context context, Function<FontReader, ?> work) {
        Function<Monitor, FlashSession> socket = chips.session(context);
        jobs.answer(context, job -> {
            try {
                return FontAccess.ofChip(() -> socket.apply(job), Optional.empty(), map)
                        .read(job, work);
            } catch (NoMapException unmapped) {
                throw new Refusal(HttpStatus.CONFLICT, FailureCode.NO_FONT_MAP, unmapped.message());
            }
        });
    }

    private static void checkCount(int glyphs) {
        if (glyphs > MOST_GLYPHS) {
            throw new InputException(
                    Message.of("The page shows up to {most} glyphs at a time, not {count}.", MOST_GLYPHS, glyphs)
                            .then("Ask for fewer."));
        }
    }
}

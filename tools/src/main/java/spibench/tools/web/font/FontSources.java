package spibench.tools.web.font;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import spibench.core.FailureCode;
import spibench.devices.Monitor;
import spibench.devices.files.TextFiles;
import spibench.devices.font.FontDump;
import spibench.devices.font.FontMap;
import spibench.devices.font.build.BuiltImage;
import spibench.tools.usecase.flash.FlashSession;
import spibench.tools.usecase.font.FontAccess;
import spibench.tools.usecase.font.NoMapException;
import spibench.tools.web.chip.ChipSocket;
import spibench.tools.web.http.Query;
import spibench.tools.web.http.Refusal;

/**
 * The way from a request to its fonts. The query names a {@code build}, or a {@code dump}, or else means the chip. Its
 * {@code map} is an uploaded one or a chip's name, and never a path.
 */
final class FontSources {
    private static final int LONGEST_NAME = 120;

    final RecentItems<FontDump> dumps = new RecentItems<>(3);
    final RecentItems<FontMap> maps = new RecentItems<>(16);
    final RecentItems<BuiltImage> builds = new RecentItems<>(3);

    private final ChipSocket chips;
    private final Optional<FontMap> startMap;

    FontSources(ChipSocket chips, Optional<FontMap> startMap) {
        this.chips = chips;
        this.startMap = startMap;
    }

    /** Whether the request needs the bridge. */
    static boolean meansChip(Context context) {
        return Stream.of("dump", "build")
                .allMatch(key -> Query.of(context).value(key).isEmpty());
    }

    /** The name of an uploaded file, for messages. Its end is kept, since that may tell the format. */
    static String fileName(Context context) {
        String name = Query.of(context).value("name").orElse("upload").replaceAll("\\p{Cntrl}", " ");
        return name.substring(Math.max(0, name.length() - LONGEST_NAME));
    }

    /** Reads an uploaded text in the encoding that the query states, if it states one. */
    static <T> T inEncoding(Context context, Supplier<T> read) {
        return Query.of(context)
                .value("encoding")
                .map(name -> TextFiles.withEncoding(TextFiles.encoding(name), read))
                .orElseGet(read);
    }

    Optional<FontDump> dump(Context context) {
        return Query.of(context).value("dump").map(dumps::get);
    }

    Function<Monitor, FlashSession> chip(Context context) {
        return chips.session(context);
    }

    /** Reads the request now, so that a job can use the result after the request has ended. */
    Function<Monitor, FontAccess> access(Context context) {
        Optional<BuiltImage> built = Query.of(context).value("build").map(builds::get);
        Optional<FontMap> map = built.map(BuiltImage::map)
                .or(() -> Query.of(context)
                        .value("map")
                        .map(name -> FontMap.shipped(name).orElseGet(() -> maps.get(name))))
                .or(() -> startMap);
        Optional<FontDump> dump =
                built.map(font -> FontDump.of(font.map().name(), font.image())).or(() -> dump(context));
        if (dump.isPresent()) {
            return monitor -> FontAccess.ofDump(dump.get(), Optional.empty(), map);
        }
        Function<Monitor, FlashSession> socket = chip(context);
        return monitor -> FontAccess.ofChip(() -> socket.apply(monitor), Optional.empty(), map);
    }

    /** Gives a missing map its own code, so that the page can offer a scan. */
    static <T> T orNoMap(Supplier<T> work) {
        try {
            return work.get();
        } catch (NoMapException unmapped) {
            throw new Refusal(HttpStatus.CONFLICT, FailureCode.NO_FONT_MAP, unmapped.message());
        }
    }
}

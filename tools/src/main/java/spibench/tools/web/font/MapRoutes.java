package spibench.tools.web.font;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import spibench.core.Numbers;
import spibench.devices.Monitor;
import spibench.devices.Range;
import spibench.devices.font.FontDump;
import spibench.devices.font.FontMap;
import spibench.devices.font.scan.Confidence;
import spibench.devices.font.scan.FontScan;
import spibench.devices.font.scan.FoundCodeTable;
import spibench.devices.font.scan.FoundFont;
import spibench.devices.font.scan.Unexplained;
import spibench.tools.usecase.flash.FlashSession;
import spibench.tools.usecase.font.FontMaps;
import spibench.tools.usecase.font.GlyphEntry;
import spibench.tools.usecase.scan.ScannedImage;
import spibench.tools.web.chip.WriteRoutes;
import spibench.tools.web.http.Body;
import spibench.tools.web.http.MessageData;
import spibench.tools.web.http.Replies;
import spibench.tools.web.http.Routes;
import spibench.tools.web.job.Job;
import spibench.tools.web.job.Jobs;

/** Takes in dumps and maps, and makes a map by scanning. */
final class MapRoutes implements Routes {
    private static final int LARGEST_MAP = 4 * Numbers.MIB;

    private final FontSources sources;
    private final Jobs jobs;

    private record Shipped(List<String> maps) {}

    private record Stored(String id) {}

    private record Found(
            String name,
            Range range,
            String charset,
            Confidence confidence,
            List<MessageData> doubts,
            List<GlyphEntry> samples) {
        static Found of(FoundFont font) {
            return new Found(
                    font.table().name(),
                    font.table().range(),
                    font.charset(),
                    font.confidence(),
                    MessageData.of(font.doubts()),
                    font.samples().stream().map(GlyphEntry::of).toList());
        }

        static Found of(FoundCodeTable codes) {
            return new Found(codes.table().name(), codes.table().range(), "", Confidence.HIGH, List.of(), List.of());
        }
    }

    /** {@code map} is the text of a map file, or null if nothing was found. */
    private record Scanned(
            String name,
            List<Found> tables,
            List<Range> unrecognised,
            @Nullable String map) {
        static Scanned of(ScannedImage image) {
            FontScan scan = image.scan();
            return new Scanned(
                    image.name(),
                    Stream.concat(
                                    scan.fonts().stream().map(Found::of),
                                    scan.codeTables().stream().map(Found::of))
                            .sorted(Comparator.comparingInt(
                                    found -> found.range().start()))
                            .toList(),
                    scan.unexplained().stream()
                            .filter(part -> part.contents() == Unexplained.Contents.CHINESE_FONT)
                            .map(Unexplained::range)
                            .toList(),
                    scan.isEmpty() ? null : image.map().toToml());
        }
    }

    MapRoutes(FontSources sources, Jobs jobs) {
        this.sources = sources;
        this.jobs = jobs;
    }

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get("/api/fonts/maps", context -> Replies.ok(context, new Shipped(FontMaps.shippedNames())));
        routes.post("/api/fonts/dump", this::dump);
        routes.post("/api/fonts/map", this::map);
        routes.post("/api/fonts/scan", this::scan);
    }

    private void dump(Context context) {
        FontDump dump = FontDump.parse(Body.bytes(context, WriteRoutes.LARGEST_UPLOAD), FontSources.fileName(context));
        Replies.ok(context, new Stored(sources.dumps.add(dump)));
    }

    private void map(Context context) {
        byte[] bytes = Body.bytes(context, LARGEST_MAP);
        FontMap map = FontSources.inEncoding(context, () -> FontMaps.parse(bytes, FontSources.fileName(context)));
        Replies.ok(context, new Stored(sources.maps.add(map)));
    }

    private void scan(Context context) {
        Body.of(context);
        Function<Monitor, ScannedImage> scan = sources.dump(context)
                .<Function<Monitor, ScannedImage>>map(dump -> monitor -> ScannedImage.of(dump.name(), dump.contents()))
                .orElseGet(() -> sources.chip(context).andThen(MapRoutes::scanChip));
        jobs.start(context, Job.Kind.FONT_SCAN, job -> job.publish(Scanned.of(scan.apply(job))));
    }

    private static ScannedImage scanChip(FlashSession opened) {
        try (opened) {
            return ScannedImage.ofChip(opened.flash());
        }
    }
}

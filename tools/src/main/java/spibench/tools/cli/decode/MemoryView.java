package spibench.tools.cli.decode;

import com.google.gson.annotations.SerializedName;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import spibench.core.Names;
import spibench.core.Numbers;
import spibench.decode.Transcript;
import spibench.decode.frame.Replay;
import spibench.decode.memory.Comparison;
import spibench.decode.memory.FetchedGlyph;
import spibench.devices.Range;
import spibench.devices.chip.JedecId;
import spibench.devices.font.GlyphLayout;
import spibench.devices.image.Image;
import spibench.tools.cli.Table;
import spibench.tools.usecase.decode.DecodedMemory;

/** A memory chip's ID, its bytes, the glyphs that were fetched, and how the simulator compares. */
record MemoryView(
        DecodedMemory decoded,
        List<FetchedGlyph> glyphs,
        Optional<List<Comparison.Tally>> comparison,
        Optional<Path> file)
        implements PartView {
    private static final int RANGES_SHOWN = 6;

    private record Keys(
            @Nullable String jedec,
            int bytes,
            List<Range> ranges,
            List<GlyphKeys> glyphs,
            @Nullable List<Comparison.Tally> comparison,
            @Nullable Path file) {}

    private record GlyphKeys(
            double time,
            @SerializedName("char") @Nullable String character,
            @Nullable String font,
            @Nullable Integer slot,
            int address,
            int length,
            int width,
            int height,
            GlyphLayout layout,
            List<String> rows) {
        static GlyphKeys of(FetchedGlyph glyph) {
            return new GlyphKeys(
                    glyph.time(),
                    glyph.character().orElse(null),
                    glyph.slot().map(slot -> slot.font().name()).orElse(null),
                    glyph.slot().map(FetchedGlyph.Slot::number).orElse(null),
                    glyph.address(),
                    glyph.format().recordSize(),
                    glyph.picture().width(),
                    glyph.picture().height(),
                    glyph.format().layout(),
                    glyph.picture().rows());
        }
    }

    @Override
    public String part() {
        return decoded.chip().name();
    }

    @Override
    public Replay replay() {
        return decoded.replay();
    }

    @Override
    public Transcript transcript() {
        return decoded.traffic().transcript();
    }

    @Override
    public String address(int address) {
        return Numbers.address(Integer.toUnsignedLong(address));
    }

    @Override
    public Object keys() {
        Image image = decoded.traffic().image();
        return new Keys(
                decoded.traffic().jedec().map(JedecId::toString).orElse(null),
                image.size(),
                image.ranges(),
                glyphs.stream().map(GlyphKeys::of).toList(),
                comparison.orElse(null),
                file.orElse(null));
    }

    @Override
    public void print(PrintWriter out, boolean all) {
        decoded.traffic().jedec().ifPresent(id -> out.println("JEDEC ID: " + id));
        Image image = decoded.traffic().image();
        List<Range> ranges = image.ranges();
        String where = ranges.stream()
                .limit(all ? Long.MAX_VALUE : RANGES_SHOWN)
                .map(Range::toString)
                .collect(Collectors.joining(", "));
        String more =
                all || ranges.size() <= RANGES_SHOWN ? "" : " and " + (ranges.size() - RANGES_SHOWN) + " more places";
        out.println(
                image.isEmpty()
                        ? "No byte of the memory was read or programmed."
                        : "Read or programmed: " + Numbers.count(image.size(), "byte") + " at " + where + more + ".");
        file.ifPresent(saved -> out.println("Wrote " + saved + "."));
        GlyphSheet.print(out, glyphs, all);
        comparison.ifPresent(tallies -> print(out, tallies));
    }

    private static void print(PrintWriter out, List<Comparison.Tally> tallies) {
        out.println();
        if (tallies.isEmpty()) {
            out.println("The capture holds no answer to compare with the simulator's.");
            return;
        }
        Table table = new Table("Answers", "Compared", "Different", "First difference from the simulator");
        for (Comparison.Tally tally : tallies) {
            Comparison.Difference first = tally.first();
            table.row(
                    Names.of(tally.subject()),
                    tally.compared(),
                    tally.different(),
                    first == null
                            ? ""
                            : "%s, %s: %02Xh, simulated %02Xh"
                                    .formatted(
                                            DecodeReport.time(first.time()),
                                            first.command(),
                                            first.real(),
                                            first.simulated()));
        }
        table.print(out);
    }
}

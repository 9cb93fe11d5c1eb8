package spibench.devices.font.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.FontFormatException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import spibench.devices.Range;
import spibench.devices.font.FontTable;
import spibench.devices.font.Glyph;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.scan.TrialTables.FontSet;
import spibench.devices.font.scan.TrialTables.Made;
import spibench.testkit.Bytes;

/**
 * Measures the scan on random dumps of tables that others drew, and prints the figures of {@code docs/font-scan.md}.
 * It takes minutes and needs font packages, so it runs only when it is named.
 */
class ScanAccuracy {
    private static final int DUMPS = Integer.getInteger("dumps", 60);
    private static final int FIRST_SEED = Integer.getInteger("seed", 1);

    /** Drawing the Chinese fonts takes most of the time. */
    private static final boolean WITH_HANZI = !Boolean.getBoolean("noHanzi");

    private static final FontSet TUNING = new FontSet(
            "tuning",
            List.of(
                    "zhcon/font/hzk12.bpsf",
                    "zhcon/font/hzk16.bpsf",
                    "fonts/truetype/wqy/wqy-microhei.ttc",
                    "fonts/truetype/arphic/uming.ttc",
                    "fonts/opentype/noto/NotoSansCJK-Bold.ttc"),
            List.of(
                    "zhcon/font/asc12.bpsf",
                    "zhcon/font/asc16.bpsf",
                    "fonts/truetype/dejavu/DejaVuSans.ttf",
                    "fonts/truetype/dejavu/DejaVuSerif.ttf",
                    "fonts/truetype/dejavu/DejaVuSansMono.ttf",
                    "fonts/truetype/dejavu/DejaVuSansMono-Bold.ttf"),
            List.of(
                    "fonts/truetype/dejavu/DejaVuSans.ttf",
                    "fonts/truetype/dejavu/DejaVuSans-Bold.ttf",
                    "fonts/truetype/dejavu/DejaVuSerif-BoldItalic.ttf",
                    "fonts/truetype/dejavu/DejaVuSansMono-Oblique.ttf",
                    "fonts/truetype/dejavu/DejaVuSerif.ttf",
                    "fonts/truetype/dseg/DSEG7Classic-Bold.ttf"));

    /** No threshold may be chosen by looking at these, or the figures stop saying how the scan does on new fonts. */
    private static final FontSet UNSEEN = new FontSet(
            "unseen",
            List.of(
                    "zhcon/font/hzk14.bpsf",
                    "zhcon/font/gb-16.bpsf",
                    "fonts/truetype/wqy/wqy-zenhei.ttc",
                    "fonts/truetype/lxgw-wenkai/LXGWWenKai-Regular.ttf",
                    "fonts/opentype/noto/NotoSerifCJK-Regular.ttc"),
            List.of(
                    "zhcon/font/asc14.bpsf",
                    "zhcon/font/asc24.bpsf",
                    "fonts/truetype/liberation/LiberationSans-Regular.ttf",
                    "fonts/truetype/liberation/LiberationSerif-Bold.ttf",
                    "fonts/truetype/liberation/LiberationMono-Regular.ttf",
                    "fonts/truetype/freefont/FreeMonoBold.ttf"),
            List.of(
                    "fonts/truetype/liberation/LiberationSans-Bold.ttf",
                    "fonts/truetype/liberation/LiberationSerif-Regular.ttf",
                    "fonts/truetype/liberation/LiberationSans-BoldItalic.ttf",
                    "fonts/truetype/freefont/FreeSans.ttf",
                    "fonts/truetype/freefont/FreeMonoBold.ttf",
                    "fonts/truetype/dseg/DSEG7Modern-Italic.ttf"));

    /** From the best to the worst. */
    private enum Outcome {
        /** Every character has its own glyph at its own address. */
        RIGHT,
        /** Every glyph is whole, but lies elsewhere in its cell. */
        MOVED,
        /** Some characters are not mapped. */
        PARTIAL,
        /** Some character draws as something else. */
        WRONG,
        MISSED
    }

    private final Map<String, List<Outcome>> outcomes = new TreeMap<>();
    private final List<String> wrongButHigh = new ArrayList<>();
    private int falseTables;

    @Test
    void measure() throws IOException, FontFormatException {
        String set = System.getProperty("fonts", UNSEEN.name());
        Random random = new Random(0);
        TrialTables maker = new TrialTables(set.equals(TUNING.name()) ? TUNING : UNSEEN, random);
        for (int seed = FIRST_SEED; seed < FIRST_SEED + DUMPS; seed++) {
            random.setSeed(new Random(seed).nextLong());
            List<Made> tables = new ArrayList<>(
                    List.of(maker.ascii(), maker.ascii(), maker.digits(), maker.digits(), maker.digits()));
            if (seed % 2 == 0 && WITH_HANZI) {
                tables.add(maker.chinese());
            }
            Collections.shuffle(tables, random);
            trial(seed, tables, random);
        }
        print(set);
        assertThat(falseTables).as("tables where there are none").isZero();
    }

    private void trial(int seed, List<Made> tables, Random random) {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        Map<Made, Integer> addresses = new LinkedHashMap<>();
        for (Made made : tables) {
            joined.writeBytes(filler(random));
            addresses.put(made, joined.size());
            joined.writeBytes(made.bytes());
        }
        joined.writeBytes(filler(random));
        byte[] whole = joined.toByteArray();
        byte[] dump = whole.clone();
        for (int at = 1023; seed % 5 == 0 && at < dump.length; at += 1024) {
            dump[at] = 0;
        }
        List<FoundFont> left = new ArrayList<>(FontScan.of(dump).fonts());
        addresses.forEach((made, address) -> {
            Range range = new Range(address, made.bytes().length);
            Optional<FoundFont> found = left.stream()
                    .filter(font -> range.contains(
                            font.table().address() + font.table().range().length() / 2))
                    .findFirst();
            found.ifPresent(left::remove);
            record(
                    seed,
                    made,
                    address,
                    found,
                    found.map(font -> compare(made, address, font.table(), whole))
                            .orElse(Outcome.MISSED));
        });
        left.forEach(font -> System.out.println("seed " + seed + ": false " + font.table()));
        falseTables += left.size();
    }

    /** Nothing, so that tables touch, or noise, 00, FF or text. */
    private static byte[] filler(Random random) {
        int length = 1 + random.nextInt(3000);
        return switch (random.nextInt(7)) {
            case 0 -> Bytes.noise(length, random.nextInt());
            case 1 -> new byte[length];
            case 2 -> Bytes.filled(length, 0xFF);
            case 3 -> Arrays.copyOf("Menu\0Settings\0Back\0".repeat(200).getBytes(StandardCharsets.US_ASCII), length);
            default -> new byte[0];
        };
    }

    private static Outcome compare(Made made, int address, FontTable found, byte[] dump) {
        FontTable truth = made.table();
        Outcome worst = Outcome.RIGHT;
        for (int character : IntStream.concat(characters(truth), characters(found))
                .distinct()
                .toArray()) {
            int wanted = truth.index().slotOf(character).stream()
                    .map(slot -> address + truth.record(slot).start())
                    .findFirst()
                    .orElse(-1);
            int given = found.index().slotOf(character).stream()
                    .map(slot -> found.record(slot).start())
                    .findFirst()
                    .orElse(-1);
            String wantedInk = wanted < 0 ? "" : ink(truth.format().decode(dump, wanted));
            String givenInk = given < 0 ? "" : ink(found.format().decode(dump, given));
            Outcome outcome = wantedInk.equals(givenInk)
                    ? wanted == given || wantedInk.isEmpty() ? Outcome.RIGHT : Outcome.MOVED
                    : given < 0 ? Outcome.PARTIAL : Outcome.WRONG;
            worst = Collections.max(List.of(worst, outcome));
        }
        return worst;
    }

    private static IntStream characters(FontTable table) {
        return IntStream.range(0, table.index().slots()).flatMap(slot -> table.index().characterAt(slot).stream());
    }

    /** A glyph's dots, wherever in its cell they lie. */
    private static String ink(Glyph glyph) {
        Range columns = glyph.inkColumns();
        return glyph.isBlank()
                ? ""
                : String.join(
                                "\n",
                                glyph.columns(columns.start(), columns.length()).rows().stream()
                                        .map(row -> row.replace('0', ' ').stripTrailing())
                                        .toList())
                        .replaceAll("^\n+|\n+$", "");
    }

    private void record(int seed, Made made, int address, Optional<FoundFont> found, Outcome outcome) {
        outcomes.computeIfAbsent(made.kind(), kind -> new ArrayList<>()).add(outcome);
        if (outcome == Outcome.WRONG && found.orElseThrow().confidence() == Confidence.HIGH) {
            wrongButHigh.add(made.kind());
        }
        if (outcome != Outcome.RIGHT || found.orElseThrow().confidence() != Confidence.HIGH) {
            System.out.printf(
                    Locale.ROOT,
                    "seed %d: %s %s, %s; found %s%n",
                    seed,
                    outcome,
                    Path.of(made.font()).getFileName(),
                    describe(made.table(), 0),
                    found.map(font -> "%s, %s %.2f %s"
                                    .formatted(
                                            describe(font.table(), font.table().address() - address),
                                            font.confidence(),
                                            font.likeness(),
                                            font.doubts()))
                            .orElse("nothing"));
        }
    }

    private static String describe(FontTable table, int offset) {
        GlyphFormat format = table.format();
        String index = table.index().slots() < 30
                ? characters(table).skip(10).mapToObj(Character::toString).collect(Collectors.joining("", "[", "]"))
                : table.index()
                        + table.index().characterAt(201).stream()
                                .mapToObj(Character::toString)
                                .collect(Collectors.joining());
        return "%+d %dx%d %s %s".formatted(offset, format.width(), format.height(), format.layout(), index)
                + (format.proportional() ? " proportional" : "");
    }

    private void print(String set) {
        System.out.println("| " + set + " | Tables | Right | Moved | Partial | Wrong | Wrong but high | Missed |");
        outcomes.forEach((kind, all) -> System.out.printf(
                "| %s | %d | %d | %d | %d | %d | %d | %d |%n",
                kind,
                all.size(),
                Collections.frequency(all, Outcome.RIGHT),
                Collections.frequency(all, Outcome.MOVED),
                Collections.frequency(all, Outcome.PARTIAL),
                Collections.frequency(all, Outcome.WRONG),
                Collections.frequency(wrongButHigh, kind),
                Collections.frequency(all, Outcome.MISSED)));
    }
}

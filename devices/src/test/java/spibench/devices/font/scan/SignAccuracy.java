package spibench.devices.font.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.FontFormatException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.GlyphIndex;
import spibench.devices.font.GlyphLayout;
import spibench.devices.font.scan.internal.measure.DigitSigns;
import spibench.devices.font.scan.internal.measure.Dump;
import spibench.devices.font.scan.internal.measure.Records;

/**
 * Measures how the glyphs after the digits are read, in tables whose address and format are given. It needs font
 * packages, so it runs only when it is named.
 */
class SignAccuracy {
    private static final String DIGITS = "0123456789";
    private static final List<String> SIGNS = List.of("%", "+", "/", "$", "€", "¥", "£");

    /** The scan has no template for these, and should give them no character. */
    private static final List<String> OTHERS = List.of("ABCDEFGHIJKLMNOPQRSTUVWXYZ#&*?".split("", 0));

    private final Map<String, Integer> outcomes = new TreeMap<>();

    @ParameterizedTest
    @CsvSource({
        "tuning, dejavu/DejaVuSans dejavu/DejaVuSans-Bold dejavu/DejaVuSerif-BoldItalic dejavu/DejaVuSerif"
                + " dejavu/DejaVuSansMono-Oblique liberation/LiberationSans-Bold liberation/LiberationSerif-Regular"
                + " liberation/LiberationSans-BoldItalic freefont/FreeSans freefont/FreeMonoBold",
        "unseen, dejavu/DejaVuSansCondensed liberation/LiberationMono-Regular liberation/LiberationSerif-Bold"
                + " freefont/FreeSerif freefont/FreeSansBold lxgw-wenkai/LXGWWenKai-Regular"
    })
    void measure(String set, String fonts) throws IOException, FontFormatException {
        for (String font : fonts.split(" ", -1)) {
            OutlineFace face = new OutlineFace(TrialTables.path("fonts/truetype/" + font + ".ttf"));
            for (String cell : TrialTables.DIGIT_CELLS) {
                String[] sides = cell.split("x", 2);
                GlyphFormat format =
                        new GlyphFormat(Integer.parseInt(sides[0]), Integer.parseInt(sides[1]), GlyphLayout.ROWS, true);
                SIGNS.forEach(sign -> count("sign", face, format, sign));
                OTHERS.forEach(other -> count("other", face, format, other));
            }
        }
        System.out.println(set + ": " + outcomes);
        assertThat(outcomes).containsKey("sign right");
    }

    private void count(String kind, OutlineFace face, GlyphFormat format, String sign) {
        String characters = DIGITS + sign;
        byte[] table = Tables.of(format, GlyphIndex.list(characters), face.fitted(format, characters, false));
        DigitSigns.Reading reading =
                DigitSigns.read(new Records(new Dump(table), 0, format.recordSize()), format, characters.length());
        String read = IntStream.range(DIGITS.length(), reading.index().slots())
                .flatMap(slot -> reading.index().characterAt(slot).stream())
                .mapToObj(Character::toString)
                .findFirst()
                .orElse("");
        String outcome =
                read.isEmpty() ? "left out" : read.equals(sign) ? "right" : "wrong (" + sign + " as " + read + ")";
        outcomes.merge(kind + " " + outcome + (reading.doubts().isEmpty() ? "" : ", doubted"), 1, Integer::sum);
    }
}

package spibench.devices.font.output;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import spibench.core.Characters;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.devices.font.output.Barcode.CodeSet;

/** Code 128 (ISO/IEC 15417), in one code set from start to stop. */
final class Code128 {
    private static final int START_A = 103;
    private static final int STOP = 106;
    private static final int MODULUS = 103;
    private static final int CAPTION_LEFT = 3;

    /** The widths of each symbol's bars and spaces, in turn. */
    private static final List<String> WIDTHS = List.of("""
            212222 222122 222221 121223 121322 131222 122213 122312 132212 221213 221312 231212 112232 122132 122231
            113222 123122 123221 223211 221132 221231 213212 223112 312131 311222 321122 321221 312212 322112 322211
            212123 212321 232121 111323 131123 131321 112313 132113 132311 211313 231113 231311 112133 112331 132131
            113123 113321 133121 313121 211331 231131 213113 213311 213131 311123 311321 331121 312113 312311 332111
            314111 221411 431111 111224 111422 121124 121421 141122 141221 112214 112412 122114 122411 142112 142211
            241211 221114 413111 241112 134111 111242 121142 121241 114212 124112 124211 411212 421112 421211 212141
            214121 412121 111143 111341 131141 114113 114311 411113 411311 113141 114131 311141 411131 211412 211214
            211232 2331112""".split("\\s"));

    private Code128() {}

    /** The start symbol, the data, the check symbol and the stop. */
    static List<Integer> slots(String text, CodeSet set) {
        List<Integer> values = new ArrayList<>(List.of(start(set)));
        values.addAll(data(text, set));
        // The datasheet's routine always takes symbol 95 here, which suits only its own example.
        int check = values.get(0);
        for (int position = 1; position < values.size(); position++) {
            check = (check + position * values.get(position)) % MODULUS;
        }
        values.addAll(List.of(check, STOP));
        return values;
    }

    static Piece piece(int slot) {
        StringBuilder modules = new StringBuilder();
        String widths = WIDTHS.get(slot);
        for (int i = 0; i < widths.length(); i++) {
            modules.append((i % 2 == 0 ? "1" : "0").repeat(widths.charAt(i) - '0'));
        }
        return new Piece(modules.toString(), slot + ' ' <= '~' ? (char) (slot + ' ') : ' ', CAPTION_LEFT);
    }

    private static int start(CodeSet set) {
        return switch (set) {
            case A -> START_A;
            case B -> START_A + 1;
            case C -> START_A + 2;
        };
    }

    private static List<Integer> data(String text, CodeSet set) {
        if (text.isEmpty()) {
            throw new InputException(Message.of("A barcode needs some text.").then("Give at least one character."));
        }
        if (set == CodeSet.C) {
            if (text.length() % 2 != 0 || !text.matches("[0-9]+")) {
                throw new InputException(Message.of("Code set C holds only an even number of digits.")
                        .then("Use code set B."));
            }
            return IntStream.range(0, text.length() / 2)
                    .mapToObj(i -> Integer.parseInt(text, 2 * i, 2 * i + 2, 10))
                    .toList();
        }
        int first = set == CodeSet.A ? 0 : ' ';
        List<Integer> foreign = text.codePoints()
                .filter(c -> c < first || c >= first + 96)
                .distinct()
                .boxed()
                .toList();
        if (!foreign.isEmpty()) {
            throw new InputException(Message.of(
                            "Code set {set} lacks {characters}.", set.name(), Characters.describe(foreign))
                    .then("Set B holds printable ASCII, and set A control characters in place of small letters."));
        }
        return text.chars().mapToObj(c -> c < ' ' ? c + 64 : c - ' ').toList();
    }
}

package spibench.devices.vfd;

import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import spibench.core.InputException;
import spibench.core.Message;

/**
 * The 5x7 dots of one cell.
 *
 * @param bits bit {@code 5 * row + column} for each lit dot, which is also the number of its output, D0 to D34
 */
public record Dots(long bits) {
    public static final int WIDTH = 5;
    public static final int HEIGHT = 7;
    public static final Dots BLANK = new Dots(0);
    public static final Dots FULL = new Dots((1L << (WIDTH * HEIGHT)) - 1);

    private static final Pattern ROW = Pattern.compile("[#Xx*1._0-]{5}");
    private static final Pattern COLUMNS = Pattern.compile("([0-7]\\p{XDigit}){5}");

    /** Says which dots are lit. Columns and rows count from 0, at the top left. */
    @FunctionalInterface
    public interface Shape {
        boolean isLit(int column, int row);
    }

    public Dots {
        if (bits >>> (WIDTH * HEIGHT) != 0) {
            throw new IllegalArgumentException("a cell has only 35 dots");
        }
    }

    /** The dots that a rule picks. */
    public static Dots of(Shape shape) {
        long bits = 0;
        for (int dot = 0; dot < WIDTH * HEIGHT; dot++) {
            bits |= shape.isLit(dot % WIDTH, dot / WIDTH) ? 1L << dot : 0;
        }
        return new Dots(bits);
    }

    /**
     * Reads seven rows such as {@code .#.#.}, or five column bytes in hex with bit 0 at the top. Slashes, commas or
     * white space may separate them.
     *
     * @throws InputException for any other text
     */
    public static Dots parse(String text) {
        List<String> words = List.of(text.strip().split("[\\s,/]+"));
        if (words.size() == HEIGHT && words.stream().allMatch(ROW.asMatchPredicate())) {
            return of((column, row) -> "#Xx*1".indexOf(words.get(row).charAt(column)) >= 0);
        }
        String digits =
                words.stream().map(word -> word.replaceFirst("^0[xX]", "")).collect(Collectors.joining());
        if (!COLUMNS.matcher(digits).matches()) {
            throw new InputException(Message.of("That is not a 5x7 pattern.")
                    .then(
                            "Give seven rows of five dots, as in {rows}, or five column bytes from 00 to 7F, as in {bytes}.",
                            "...../.#.#./#####/#####/.###./..#../.....",
                            "0C1E3C1E0C"));
        }
        byte[] columns = HexFormat.of().parseHex(digits);
        return of((column, row) -> (columns[column] >> row & 1) != 0);
    }

    /** Columns and rows count from 0, at the top left. */
    public boolean isLit(int column, int row) {
        int dot = Objects.checkIndex(row, HEIGHT) * WIDTH + Objects.checkIndex(column, WIDTH);
        return (bits >> dot & 1) != 0;
    }

    /** Seven strings from the top, with {@code #} for a lit dot and {@code .} for a dark one. */
    public List<String> rows() {
        return IntStream.range(0, HEIGHT)
                .mapToObj(row -> IntStream.range(0, WIDTH)
                        .mapToObj(column -> isLit(column, row) ? "#" : ".")
                        .collect(Collectors.joining()))
                .toList();
    }

    /** The five bytes that CGRAM takes: left column first, bit 0 at the top. */
    byte[] columns() {
        byte[] columns = new byte[WIDTH];
        for (int dot = 0; dot < WIDTH * HEIGHT; dot++) {
            columns[dot % WIDTH] |= (byte) ((bits >> dot & 1) << (dot / WIDTH));
        }
        return columns;
    }

    /** The rows, in a form that {@link #parse} reads. */
    @Override
    public String toString() {
        return String.join("/", rows());
    }
}

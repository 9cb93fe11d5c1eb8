package spibench.devices.font.output;

import java.util.List;
import java.util.stream.IntStream;
import spibench.core.InputException;
import spibench.core.Message;

/** EAN-13, cut into the six groups of ten pieces that section 4.2.23 of the GT32L32S0140 datasheet addresses. */
final class Ean13 {
    private static final int DIGITS = 13;
    private static final List<String> ODD = List.of(
            "0001101", "0011001", "0010011", "0111101", "0100011", "0110001", "0101111", "0111011", "0110111",
            "0001011");

    /** For each first digit, the group of the next six: 1 for odd parity, 2 for even. */
    private static final List<String> LEFT_GROUPS =
            List.of("111111", "112122", "112212", "112221", "121122", "122112", "122211", "121212", "121221", "122121");

    private Ean13() {}

    /** The 13 digits of a number given with or without its check digit. */
    static String complete(String number) {
        String digits = number.replaceAll("[ -]", "");
        if (!digits.matches("[0-9]{12,13}")) {
            throw new InputException(Message.of("'{number}' is not an EAN-13 number.", number)
                    .then("Give 12 digits, or 13 with the check digit."));
        }
        int sum = IntStream.range(0, DIGITS - 1)
                .map(i -> (digits.charAt(i) - '0') * (i % 2 == 0 ? 1 : 3))
                .sum();
        String complete = digits.substring(0, DIGITS - 1) + Math.floorMod(-sum, 10);
        if (!complete.startsWith(digits)) {
            throw new InputException(
                    Message.of("The check digit of {number} should be {digit}.", digits, complete.substring(DIGITS - 1))
                            .then("Check the number, or give only its first 12 digits."));
        }
        return complete;
    }

    static List<Integer> slots(String digits) {
        String groups = "0" + LEFT_GROUPS.get(digits.charAt(0) - '0') + "344445";
        return IntStream.range(0, DIGITS)
                .mapToObj(i -> 10 * (groups.charAt(i) - '0') + digits.charAt(i) - '0')
                .toList();
    }

    static Piece piece(int slot) {
        char digit = Character.forDigit(slot % 10, 10);
        String odd = ODD.get(slot % 10);
        String right = odd.replace('0', 'x').replace('1', '0').replace('x', '1');
        return switch (slot / 10) {
            case 0 -> new Piece("0000000" + guard("101"), digit, 0);
            case 1 -> new Piece(odd, digit, 1);
            case 2 -> new Piece(new StringBuilder(right).reverse().toString(), digit, 1);
            case 3 -> new Piece(guard("01010") + right, digit, 6);
            case 4 -> new Piece(right, digit, 1);
            default -> new Piece(right + guard("101"), digit, 1);
        };
    }

    private static String guard(String modules) {
        return modules.replace('1', Piece.GUARD);
    }
}

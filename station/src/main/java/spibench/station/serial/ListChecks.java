package spibench.station.serial;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import spibench.core.Message;

/** Finds the cells of a list that are not serials, or that a spreadsheet has damaged. */
final class ListChecks {
    private static final Pattern REFORMATTED = Pattern.compile(
            "[0-9]([.,][0-9]+)?[Ee]\\+[0-9]+|[0-9]+[.,]0{1,2}|[0-9]{1,3}(,[0-9]{3})+|#+|#[A-Z/0]+[!?A]");

    /** As spreadsheets shorten them in English, German, French and Spanish. */
    private static final String MONTH =
            "(?:jan|janv|ene|feb|mar|mars|mrz|apr|avr|abr|may|mai|jun|juin|jul|juil|aug|ago|sep|sept"
                    + "|oct|okt|nov|dec|dez|dic)\\.?";

    private static final String DAY = "(?:0?[1-9]|[12][0-9]|3[01])";
    private static final String YEAR = "(?:19|20)[0-9]{2}";
    private static final Pattern DATE =
            Pattern.compile(("(?i)MONTH[-/][0-9]{1,2}|[0-9]{1,2}[-/.]MONTH(?:[-/.](?:YEAR|[0-9]{2}))?"
                            + "|DAY([-/.])DAY\\1YEAR|DAY/DAY/[0-9]{2}|YEAR([-/.])DAY\\2DAY|[0-9]{1,2}:[0-5][0-9](?::[0-5][0-9])?")
                    .replace("MONTH", MONTH)
                    .replace("DAY", DAY)
                    .replace("YEAR", YEAR));

    /** A cell without a digit is a total or a remark, unless it is a code that happens to be all letters. */
    private static final Pattern CODE = Pattern.compile(".*[0-9].*|(?!TOTAL$)[A-Z][A-Z:-]{3,}|[a-f][a-f:-]{3,}");

    private static final Set<String> TITLE_WORDS = Set.of(
            "LOT", "BATCH", "ORDER", "PO", "WO", "JOB", "REV", "TOTAL", "SUM", "COUNT", "QTY", "PAGE", "SHEET", "LIST");

    private ListChecks() {}

    /** What is wrong with a cell, whatever the others hold. */
    static Optional<Message> faultIn(String cell) {
        if (!Encoding.Text.isPrintable(cell) || cell.contains(" ")) {
            return Optional.of(Message.of(
                    "'{text}' is not a serial, which is ASCII without spaces. Correct or remove the line.", cell));
        }
        if (REFORMATTED.matcher(cell).matches() || DATE.matcher(cell).matches()) {
            return Optional.of(Message.of(
                    "'{text}' looks like a value that the spreadsheet has reformatted. Set the column to Text, enter the serials again and save.",
                    cell));
        }
        return CODE.matcher(cell).matches()
                ? Optional.empty()
                : Optional.of(Message.of("'{text}' does not look like a serial. Remove the line.", cell));
    }

    /** The same for two spellings of one serial: letter case does not count, nor a MAC address's separators. */
    static String sameness(String serial) {
        return (Encoding.Mac.isMac(serial) ? serial.replaceAll("[:.-]", "") : serial).toUpperCase(Locale.ROOT);
    }

    /** A cell such as {@code Lot2451} or {@code Total:3} among serials that do not begin with that word. */
    static Optional<String> title(List<String> serials) {
        Map<String, Long> prefixes =
                serials.stream().collect(Collectors.groupingBy(SerialList::prefixOf, Collectors.counting()));
        // Random letters spell such words now and then, and have many other beginnings too.
        return prefixes.size() > Math.max(2, serials.size() / 2 + 1)
                ? Optional.empty()
                : serials.stream()
                        .filter(serial -> TITLE_WORDS.contains(SerialList.prefixOf(serial))
                                && 2 * prefixes.getOrDefault(SerialList.prefixOf(serial), 0L) <= serials.size())
                        .findFirst();
    }

    /** Whether the first cell of a list without a heading is unlike the rest, which are like each other. */
    static boolean beginsWithOddCell(List<String> serials) {
        if (serials.size() < 3) {
            return false;
        }
        String first = serials.get(0);
        List<String> rest = serials.subList(Math.min(2, serials.size() - 2), serials.size());
        String usual = rest.get(0);
        String usualShape = shapeOf(usual);
        boolean oneLength = rest.stream().allMatch(serial -> serial.length() == usual.length());
        boolean oneShape = rest.stream().allMatch(serial -> shapeOf(serial).equals(usualShape));
        if (oneLength && first.length() != usual.length()) {
            // Only a number without leading zeros grows, as from 9 to 10.
            return !oneShape || !shapeOf(first).equals(usualShape) || usual.matches("[^0-9]*0.*");
        }
        if (isHex(usual) && isHex(first)) {
            return false;
        }
        return (oneShape && !shapeOf(first).equals(usualShape))
                || (hasLowerCase(first) && rest.stream().noneMatch(ListChecks::hasLowerCase));
    }

    /** {@code AB-0017} has the shape {@code AA-9}. */
    private static String shapeOf(String serial) {
        return serial.replaceAll("[0-9]+", "9").replaceAll("[A-Z]", "A").replaceAll("[a-z]", "a");
    }

    private static boolean isHex(String serial) {
        return serial.matches("[\\p{XDigit}:-]+");
    }

    private static boolean hasLowerCase(String serial) {
        return serial.chars().anyMatch(Character::isLowerCase);
    }
}

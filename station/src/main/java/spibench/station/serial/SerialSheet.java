package spibench.station.serial;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Numbers;
import spibench.devices.files.TextFiles;
import spibench.devices.files.UserFiles;

/** Reads one column of serials from a CSV file, however a spreadsheet saved it. What is ambiguous is refused. */
final class SerialSheet {
    private static final int LARGEST_FILE = 32 * Numbers.MIB;
    private static final int ROWS_SEARCHED = 20;
    private static final Pattern DECLARED_SEPARATOR = Pattern.compile("\"?sep=(.)\"?\n");
    private static final Pattern USUAL_HEADING = Pattern.compile("(?i)serials?([ _-]?(numbers?|no\\.?|#))?|s/?n|序列号");
    private static final Pattern EDGE_SPACE = Pattern.compile("^[\\h\\s\\u200B\\uFEFF]+|[\\h\\s\\u200B\\uFEFF]+$");
    private static final Pattern KEPT_AS_TEXT = Pattern.compile("=\"(.*)\"|'(.*)");
    private final Path file;
    private final List<Row> rows = new ArrayList<>();

    private record Row(int line, List<String> cells) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    private SerialSheet(Path file) {
        this.file = file;
    }

    static SerialSheet read(Path file) {
        SerialSheet sheet = new SerialSheet(file);
        String text = textOf(file);
        Matcher declared = DECLARED_SEPARATOR.matcher(text);
        if (declared.lookingAt()) {
            sheet.parse(text.substring(declared.end() - 1), declared.group(1));
        } else {
            sheet.parse(text, likeliestSeparator(text));
        }
        return sheet;
    }

    /** Serials are ASCII, so a code page that only the other columns need does not matter. */
    private static String textOf(Path file) {
        byte[] bytes = UserFiles.read(file, LARGEST_FILE);
        try {
            return TextFiles.decode(bytes, file.toString());
        } catch (InputException otherCodePage) {
            return new String(bytes, StandardCharsets.ISO_8859_1);
        }
    }

    /** The column under a heading such as "Serial", or else the only column. */
    List<String> serials() {
        return below(USUAL_HEADING.asMatchPredicate()).orElseGet(() -> {
            for (Row row : rows) {
                if (row.cells().stream().filter(cell -> !cell.isEmpty()).count() > 1) {
                    throw error(
                            row,
                            Message.of(
                                    "there are several columns. Name one in the recipe, as in column = \"MAC\" or column = 2."));
                }
            }
            return serialsIn(rows.isEmpty() ? 0 : firstFilledColumn());
        });
    }

    List<String> serialsUnder(String heading) {
        return below(heading.strip()::equalsIgnoreCase)
                .orElseThrow(() -> new InputException(
                        Message.of("{file} has no column headed '{heading}'. Check the spelling.", file, heading)));
    }

    /** A column of a file without headings, counted from 0. */
    List<String> serialsIn(int column) {
        if (!rows.isEmpty() && rows.get(0).cell(column).matches("[^0-9]+")) {
            throw mayBeHeading(rows.get(0), column);
        }
        List<String> serials = collect(0, column);
        if (ListChecks.beginsWithOddCell(serials)) {
            throw mayBeHeading(rowOf(serials.get(0), column), column);
        }
        return serials;
    }

    private InputException mayBeHeading(Row row, int column) {
        return error(
                row,
                Message.of(
                        "'{text}' may be a heading or a serial. If it is the heading, put column = \"{text}\" in the recipe; if not, put a line 'Serial' above it.",
                        row.cell(column)));
    }

    private Row rowOf(String serial, int column) {
        return rows.stream()
                .filter(row -> row.cell(column).equals(serial))
                .findFirst()
                .orElseThrow();
    }

    private int firstFilledColumn() {
        return (int) rows.get(0).cells().stream().takeWhile(String::isEmpty).count();
    }

    private Optional<List<String>> below(Predicate<String> isHeading) {
        for (int row = 0; row < Math.min(rows.size(), ROWS_SEARCHED); row++) {
            List<String> cells = rows.get(row).cells();
            int[] columns = IntStream.range(0, cells.size())
                    .filter(column -> isHeading.test(cells.get(column)))
                    .toArray();
            if (columns.length > 1) {
                throw error(rows.get(row), Message.of("two columns could hold the serials. Rename one of them."));
            }
            if (columns.length == 1) {
                return Optional.of(collect(row + 1, columns[0]));
            }
        }
        return Optional.empty();
    }

    private List<String> collect(int firstRow, int column) {
        Map<String, Integer> lines = new HashMap<>();
        List<String> serials = new ArrayList<>();
        for (Row row : rows.subList(firstRow, rows.size())) {
            String serial = row.cell(column);
            if (!serial.isEmpty()) {
                if (firstRow > 0 && serial.equals(rows.get(firstRow - 1).cell(column))) {
                    throw error(row, Message.of("the heading stands here again. Remove the line."));
                }
                ListChecks.faultIn(serial).ifPresent(fault -> {
                    throw error(row, fault);
                });
                serials.add(serial);
                Integer earlier = lines.putIfAbsent(ListChecks.sameness(serial), row.line());
                if (earlier != null) {
                    throw error(
                            row,
                            Message.of(
                                    "the serial {serial} is already on line {line}. Remove one of them.",
                                    serial,
                                    earlier));
                }
            }
        }
        if (lines.isEmpty()) {
            throw new InputException(
                    Message.of("{file} holds no serials. Check the file and the recipe's column.", file));
        }
        ListChecks.title(serials).ifPresent(title -> {
            throw error(
                    rowOf(title, column),
                    Message.of("'{text}' looks like a title or a total, not a serial. Remove the line.", title));
        });
        return List.copyOf(serials);
    }

    private void parse(String text, String separator) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .get();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                List<String> cells = record.stream().map(SerialSheet::plain).toList();
                if (!cells.stream().allMatch(String::isEmpty)) {
                    rows.add(new Row(line, cells));
                }
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException | IllegalArgumentException malformed) {
            throw InputException.at(
                            file.toString(),
                            line,
                            Message.of("this is not CSV. Check its quotes, or save the sheet as CSV again."))
                    .causedBy(malformed);
        }
    }

    /** The separator that is on the most lines; a comma may also be a decimal mark, so it loses a tie. */
    private static String likeliestSeparator(String text) {
        List<String> start = text.lines()
                .limit(ROWS_SEARCHED)
                .map(line -> line.replaceAll("\"[^\"]*\"", ""))
                .toList();
        return Stream.of("\t", ";", "|", ",")
                .max(Comparator.comparingLong(mark ->
                        start.stream().filter(line -> line.contains(mark)).count()))
                .orElseThrow();
    }

    private static String plain(String cell) {
        String text = EDGE_SPACE.matcher(cell).replaceAll("");
        Matcher wrapped = KEPT_AS_TEXT.matcher(text);
        return wrapped.matches() ? Objects.requireNonNullElse(wrapped.group(1), wrapped.group(2)) : text;
    }

    private InputException error(Row row, Message message) {
        return InputException.at(file.toString(), row.line(), message);
    }
}

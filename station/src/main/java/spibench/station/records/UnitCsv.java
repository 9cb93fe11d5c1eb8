package spibench.station.records;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import spibench.core.Names;

/** Records as CSV in which users' text stays text. */
final class UnitCsv {
    private static final String HEADINGS =
            "id,time,station,socket,bridge,operator,lot,recipe,recipe_sha256,part,image_sha256,"
                    + "serial,kind,result,cause,detail,total_ms,check_ms,compare_ms,erase_ms,program_ms,verify_ms";
    private static final int DURATIONS = 6;
    private static final String FORMULA_STARTS = "=+-@＝＋－＠";

    /** Numbers that a spreadsheet would not give back as they were: leading zeros, 12 digits or more, an exponent. */
    private static final Pattern FRAGILE_NUMBER = Pattern.compile("0[0-9]+|[0-9]{12,}|[0-9]+[Ee][0-9]+");

    /** Where the list separator is not a comma, a spreadsheet starts a cell after these, quoted or not. */
    private static final Pattern HIDDEN_FORMULA = Pattern.compile("(?<=[;\t\r\n])(?=[ \"]*[=+@-])");

    private UnitCsv() {}

    static void write(Records records, OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        out.write('\uFEFF' + HEADINGS + "\r\n"); // Excel reads UTF-8 only behind a byte-order mark
        try {
            records.forEach(unit -> print(unit, out));
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
        out.flush();
    }

    private static void print(UnitRecord unit, Writer out) {
        List<Object> cells = new ArrayList<>(List.of(unit.id(), unit.time()));
        Stream.of(
                        unit.station(),
                        unit.socket(),
                        unit.bridge(),
                        unit.operator(),
                        unit.lot(),
                        unit.recipe(),
                        unit.recipeSha256(),
                        unit.part(),
                        String.join(" ", unit.imageSha256()),
                        Objects.requireNonNullElse(unit.serial(), ""),
                        Names.of(unit.kind()),
                        Names.of(unit.result()),
                        Objects.requireNonNullElse(unit.cause(), ""),
                        unit.detail())
                .forEach(text -> cells.add(defused(text)));
        UnitRecord.Durations durations = unit.durations();
        if (durations == null) {
            cells.addAll(Collections.nCopies(DURATIONS, ""));
        } else {
            durations.all().forEach(time -> cells.add(time.toMillis()));
        }
        try {
            StringBuilder line = new StringBuilder();
            CSVFormat.RFC4180.printRecord(line, cells.toArray());
            out.append(line);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** An apostrophe in front makes a cell text. */
    static String defused(String text) {
        if (text.isBlank()) {
            return text;
        }
        char first = text.stripLeading().charAt(0);
        boolean risky = FORMULA_STARTS.indexOf(first) >= 0
                || (Character.isDigit(first) && FRAGILE_NUMBER.matcher(text).matches());
        boolean splits =
                text.indexOf(';') >= 0 || text.indexOf('\t') >= 0 || text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0;
        String inner = splits ? HIDDEN_FORMULA.matcher(text).replaceAll("'") : text;
        return risky ? "'" + inner : inner;
    }
}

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
import spibench.station.internal.sql.FieldValues;

/** Records as CSV in which users' text stays text. */
final class UnitCsv {
    private static final String HEADINGS =
            "id,time,station,socket,bridge,operator,lot,recipe,recipe_sha256,part,image_sha256,"
                    + "serial,kind,result,cause,detail,total_ms,check_ms,compare_ms,erase_ms,program_ms,verify_ms,"
                    + "local_time,checksum,chip_uid,carried_serial,fields";
    private static final int DURATIONS = 6;
    private static final String FORMULA_STARTS = "=+-@＝＋－＠";

    /** The only numbers that a spreadsheet gives back as they were. */
    private static final Pattern SAFE_NUMBER = Pattern.compile("0|[1-9][0-9]{0,10}");

    /** What it would take for a number, a date, a time, a share or money, in the usual languages. */
    private static final Pattern CONVERTED =
            Pattern.compile("(?i)(?:[0-9\\s.,:/'()%$€£¥年月日-]|(?<=[0-9.])e[+-]?(?=[0-9])|(?<=[0-9] ?)[ap]m?\\b"
                    + "|(?:jan|feb|m[aä]r|mrz|apr|ma[yi]|ju[nl]|aug|sep|o[ck]t|nov|de[cz])[a-z]{0,6}(?![a-z]))++");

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
        cells.add(unit.localTime());
        Stream.of(
                        unit.checksum(),
                        unit.chipUid(),
                        unit.carriedSerial(),
                        FieldValues.store(unit.fields()).replace('\n', ' '))
                .forEach(text -> cells.add(defused(Objects.requireNonNullElse(text, ""))));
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
        boolean risky = FORMULA_STARTS.indexOf(first) >= 0 || isConverted(text);
        boolean splits =
                text.indexOf(';') >= 0 || text.indexOf('\t') >= 0 || text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0;
        String inner = splits ? HIDDEN_FORMULA.matcher(text).replaceAll("'") : text;
        return risky ? "'" + inner : inner;
    }

    private static boolean isConverted(String text) {
        if (text.chars().noneMatch(Character::isDigit)) {
            return text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false");
        }
        return CONVERTED.matcher(text).matches() && !SAFE_NUMBER.matcher(text).matches();
    }
}

package spibench.decode.capture;

import java.io.IOException;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import spibench.core.InputException;
import spibench.core.Message;

/** Reads a table with a row for each sample or each change, as Saleae Logic, sigrok, DSView and others export it. */
final class CsvReader {
    private static final int MOST_LINES_ABOVE = 100;
    private static final int PACKED_CHANNELS = 16;
    private static final int SECONDS = 12;

    private final TextLines lines;
    private final Recorder recorder;
    private final List<Channel> channels = new ArrayList<>();
    private @Nullable OffsetDateTime firstDate;

    /** Gives a row's time from its first cell and its place among the rows. */
    private interface Clock {
        OptionalLong timeOf(String cell, long row);
    }

    CsvReader(TextLines lines, Recorder recorder) {
        this.lines = lines;
        this.recorder = recorder;
    }

    Capture read() throws IOException {
        List<String> above = new ArrayList<>();
        String line = lines.next();
        for (;
                line != null && !CsvLayout.isSample(line, above) && above.size() < MOST_LINES_ABOVE;
                line = lines.next()) {
            above.add(line);
        }
        if (line == null || !CsvLayout.isSample(line, above)) {
            throw CaptureFile.unknownFormat(lines.file());
        }
        return readRows(CsvLayout.of(above, line), line);
    }

    private Capture readRows(CsvLayout layout, String firstRow) throws IOException {
        List<String> first = CsvLayout.split(firstRow, layout.separator());
        int skipped = layout.hasTimeOrNumber() ? 1 : 0;
        boolean packed = layout.packedRadix().isPresent();
        Clock clock = clockOf(layout, first.get(0));
        for (int i = 0; i < (packed ? PACKED_CHANNELS : first.size() - skipped); i++) {
            channels.add(recorder.addChannel(
                    packed ? "Channel " + i : layout.headings().get(skipped + i)));
        }
        long row = 0;
        for (String line = firstRow; line != null; line = lines.next()) {
            List<String> cells = CsvLayout.split(line, layout.separator());
            // A row that starts as a comment does may be a damaged sample, such as a spreadsheet's #VALUE!.
            boolean comment = (line.charAt(0) == ';' || line.charAt(0) == '#') && cells.size() != first.size();
            if (!cells.isEmpty() && !comment) {
                advance(cells, first.size(), clock, row++);
                if (packed) {
                    setPacked(cells.get(1), layout.packedRadix().getAsInt());
                } else {
                    setLevels(cells, skipped);
                }
            }
        }
        return recorder.finish(SamplePeriod.ofRate(layout.rate(), layout.hasTimes() ? 1000 : 1));
    }

    private void advance(List<String> cells, int width, Clock clock, long row) {
        if (cells.size() != width) {
            throw lines.fault(
                    Message.of("it has {count} columns, but the first row has {width}.", cells.size(), width));
        }
        long time = clock.timeOf(cells.get(0), row)
                .orElseThrow(() -> lines.fault(
                        Message.of("'{text}' is not a time of up to eleven days.", TextLines.quote(cells.get(0)))));
        if (!recorder.advanceTo(time)) {
            throw lines.fault(Message.of("the time goes backwards."));
        }
    }

    private void setLevels(List<String> cells, int skipped) {
        for (int i = 0; i < channels.size(); i++) {
            recorder.set(channels.get(i), isHigh(cells.get(skipped + i)));
        }
    }

    private void setPacked(String cell, int radix) {
        try {
            int bits = Integer.parseInt(cell.replace(" ", "").replaceFirst(radix == 2 ? "^0b" : "^0x", ""), radix);
            for (int i = 0; i < channels.size(); i++) {
                recorder.set(channels.get(i), (bits >> i & 1) != 0);
            }
        } catch (NumberFormatException garbled) {
            throw notALevel(cell);
        }
    }

    private boolean isHigh(String cell) {
        if (!cell.equals("0") && !cell.equals("1") && !cell.matches("[01][.,]0*")) {
            throw notALevel(cell);
        }
        return cell.charAt(0) == '1';
    }

    private InputException notALevel(String cell) {
        return lines.fault(Message.of("'{text}' is not a level. It must be 0 or 1.", TextLines.quote(cell)));
    }

    private Clock clockOf(CsvLayout layout, String firstCell) {
        OptionalDouble rate = layout.rate();
        if (layout.hasTimes() && !(layout.bySigrok() && rate.isPresent())) {
            int exponent = layout.timeExponent().orElse(SECONDS);
            return firstCell.contains("T")
                    ? (cell, row) -> sinceFirstDate(cell)
                    : (cell, row) -> Times.parse(cell, exponent);
        }
        double period = Times.SECOND / recorder.rate(rate);
        if (layout.hasTimes()) {
            return sigrokClock(rate.getAsDouble(), firstCell);
        }
        return layout.hasTimeOrNumber()
                ? (cell, row) -> scaled(cell, period)
                : (cell, row) -> scaled(Long.toString(row), period);
    }

    /**
     * sigrok counts in the largest of ms, us and ns that is no longer than a sample. Release 0.5 rounds the period down
     * to that unit, and gives it as the time of the first row.
     */
    private static Clock sigrokClock(double rate, String firstCell) {
        double unitsPerSecond = Math.pow(1000, Math.ceil(Math.log10(rate) / 3));
        double period = Math.floor(unitsPerSecond / rate);
        double picos = firstCell.equals("0") ? Times.SECOND / unitsPerSecond : Times.SECOND / rate / period;
        return (cell, row) -> scaled(cell, picos);
    }

    private static OptionalLong scaled(String count, double picosEach) {
        return Times.parse(count, 0).stream()
                .map(number -> Math.round(number * picosEach))
                .filter(time -> time >= -Times.LATEST && time <= Times.LATEST)
                .findFirst();
    }

    /** Saleae Logic 2 can write ISO 8601 timestamps. */
    private OptionalLong sinceFirstDate(String cell) {
        try {
            OffsetDateTime date = OffsetDateTime.parse(cell);
            if (firstDate == null) {
                firstDate = date;
            }
            return Times.parse(Duration.between(firstDate, date).toNanos() + "ns", 0);
        } catch (DateTimeParseException | ArithmeticException notADate) {
            return OptionalLong.empty();
        }
    }
}

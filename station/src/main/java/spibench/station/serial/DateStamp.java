package spibench.station.serial;

import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Pattern;
import spibench.core.InputException;
import spibench.core.Message;

/** The local date, or date and time, at which a unit got its serial. Its text always has the same length. */
public record DateStamp(String pattern) implements Source {
    /** Each is a number with a fixed count of digits. {@code YYYY} and {@code ww} are the year and the week of ISO 8601. */
    private static final Pattern FORM = Pattern.compile("(?:(?:yyyy|yy|YYYY|YY|MM|dd|DDD|ww|HH|mm|ss)|[-/.:_ T])++");

    static DateStamp parse(String text) {
        boolean mixesYears = text.contains("Y") != text.contains("w") && (text.contains("y") || text.contains("Y"));
        boolean minutesForMonth = text.contains("m") && !text.contains("H");
        if (!FORM.matcher(text).matches()
                || text.matches(".*(y{5}|Y{5}|M{3}|d{3}|D{4}|w{3}|H{3}|m{3}|s{3}).*")
                || mixesYears
                || minutesForMonth) {
            throw new InputException(Message.of(
                    "'{text}' is not a date format. Write it as \"yyyyMMdd\", \"yyyy-MM-dd HH:mm\", or \"YYww\" for the year and the week.",
                    text));
        }
        return new DateStamp(text);
    }

    public String at(ZonedDateTime time) {
        // British weeks are those of ISO 8601.
        return DateTimeFormatter.ofPattern(pattern.replace("T", "'T'"), Locale.UK)
                .format(time);
    }

    @Override
    public Message describe() {
        return Message.of("the date, as {pattern}", pattern);
    }
}

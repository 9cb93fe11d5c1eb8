package spibench.station.serial;

import java.util.Optional;
import spibench.core.Numbers;

/** A counter written as text into a field of {@code length} characters. */
record TextCounter(SerialFormat format, long start, int length) implements SerialSeries {
    @Override
    public String name() {
        return "format " + format.family();
    }

    @Override
    public Optional<String> at(long position) {
        return Optional.of(format.format(position))
                .filter(serial -> position < Long.MAX_VALUE && serial.length() <= length);
    }

    @Override
    public String whyEnded(long position) {
        return "The serial " + format.format(position) + " outgrows its field of " + Numbers.count(length, "character")
                + ". Give the recipe's format more digits or another prefix.";
    }

    @Override
    public boolean resembles(String text) {
        return format.matches(text);
    }
}

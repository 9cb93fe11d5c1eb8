package spibench.station.serial;

import java.util.Optional;
import spibench.core.Message;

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
    public Message whyEnded(long position) {
        return Message.of(
                "The serial {serial} outgrows its field, whose length is {length}. Give the recipe's format more digits or another prefix.",
                format.format(position),
                length);
    }

    @Override
    public boolean resembles(String text) {
        return format.matches(text);
    }
}

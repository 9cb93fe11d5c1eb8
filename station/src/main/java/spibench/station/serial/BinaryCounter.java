package spibench.station.serial;

import java.util.Optional;
import spibench.core.Message;

/** A counter written as a number. */
record BinaryCounter(SerialField.Binary field, long start) implements SerialSeries {
    @Override
    public String name() {
        return "binary " + field.range().length();
    }

    @Override
    public Optional<String> at(long position) {
        return position > field.largest() ? Optional.empty() : Optional.of(Long.toString(position));
    }

    @Override
    public Message whyEnded(long position) {
        return Message.of(
                "The serial {serial} outgrows its field, which counts to {largest}. Raise the recipe's width.",
                position,
                field.largest());
    }

    @Override
    public boolean resembles(String text) {
        return true;
    }
}

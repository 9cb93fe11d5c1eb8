package spibench.station.serial;

import java.util.Optional;
import spibench.core.Numbers;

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
    public String whyEnded(long position) {
        return "The serial " + position + " outgrows its field of "
                + Numbers.count(field.range().length(), "byte") + ", which counts to " + field.largest()
                + ". Raise the recipe's width.";
    }

    @Override
    public boolean resembles(String text) {
        return true;
    }
}

package spibench.station.serial;

import java.util.OptionalLong;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import spibench.core.Message;

/** Numbers from {@code start}, {@code step} apart, up to {@code end} or as far as the field can hold. */
public record Counter(Notation notation, long start, long step, OptionalLong end) implements Series {
    /**
     * How a counter's numbers are written.
     *
     * @param largest the largest number that fits the field
     * @param usesWholeStep whether a unit also uses the numbers up to the next step, as it does with MAC addresses
     * @param outgrown says that a number no longer fits
     */
    public record Notation(
            String name,
            LongFunction<String> text,
            Predicate<String> resembles,
            long largest,
            boolean usesWholeStep,
            LongFunction<Message> outgrown) {

        static Notation of(SerialFormat format, int length) {
            return new Notation(
                    "format " + format.family(),
                    format::format,
                    format::matches,
                    format.largestIn(length),
                    false,
                    number -> Message.of(
                            "The serial {serial} outgrows its field, whose length is {length}. Give the recipe's format more digits or another prefix.",
                            format.format(number),
                            length));
        }

        static Notation of(Encoding.Binary field) {
            return new Notation(
                    "binary " + field.length(),
                    Long::toString,
                    text -> true,
                    field.largest(),
                    false,
                    number -> Message.of(
                            "The serial {serial} outgrows its field, which counts to {largest}. Raise the recipe's width.",
                            number,
                            field.largest()));
        }

        /** All blocks under one maker's prefix share a counter, so that the addresses within a step stay reserved. */
        static Notation ofMacsFrom(long first) {
            String maker = Encoding.Mac.text(first).substring(0, "00:1A:2B".length());
            return new Notation(
                    "mac " + maker,
                    Encoding.Mac::text,
                    text -> true,
                    first | 0xFFFFFF,
                    true,
                    number -> Message.of(
                            "The MAC addresses that begin with {prefix} are used up. Give the recipe another block.",
                            maker));
        }
    }

    @Override
    public String name() {
        return notation.name();
    }

    @Override
    public long last() {
        long limit = Math.min(end.orElse(Long.MAX_VALUE), notation.largest());
        return notation.usesWholeStep() ? limit - (step - 1) : limit;
    }

    @Override
    public String at(long position) {
        return notation.text().apply(position);
    }

    @Override
    public Message whyEnded(long position) {
        return end.isPresent() && end.getAsLong() <= notation.largest()
                ? Message.of(
                        "The counter has reached its end, {last}. Give the recipe a new range.", at(end.getAsLong()))
                : notation.outgrown().apply(position);
    }

    @Override
    public boolean resembles(String text) {
        return notation.resembles().test(text);
    }

    @Override
    public Message describe() {
        Message range = end.isPresent()
                ? Message.of("from {first} to {last}", at(start), at(end.getAsLong()))
                : Message.of("from {first}", at(start));
        return step == 1 ? range : Message.of("{range}, in steps of {step}", range, step);
    }
}

package spibench.tools;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Answers flashrom's options with spibench's spelling. Nothing is run on a guess, since -E and -w change the chip. */
final class FlashromHabits {
    private static final List<Habit> HABITS = List.of(
            new Habit("-r|--read", "spibench flash read FILE"),
            new Habit("-w|--write", "spibench flash write FILE"),
            new Habit("-v|--verify", "spibench flash verify FILE"),
            new Habit("-E|--erase", "spibench flash erase"),
            new Habit("-L|--list-supported", "spibench chips"),
            new Habit("--flash-name|--flash-size", "spibench flash probe"),
            new Habit("--wp-status", "spibench flash status"),
            new Habit("--wp-enable", "spibench flash protect"),
            new Habit("--wp-disable", "spibench flash unprotect"),
            new Habit("-l", "--layout FILE"),
            new Habit("-i|--include|--image", "--region NAME"));

    private record Habit(String options, String spelling) {}

    private FlashromHabits() {}

    /** Empty unless one of the words is an option of flashrom's. */
    static Optional<String> advice(List<String> words) {
        List<String> options =
                words.stream().map(word -> word.split("=", 2)[0]).distinct().toList();
        String advice = HABITS.stream()
                .flatMap(habit -> options.stream()
                        .filter(option -> Pattern.matches(habit.options(), option))
                        .map(option -> "For flashrom's " + option + ", use '" + habit.spelling() + "'."))
                .collect(Collectors.joining(" "));
        return Optional.of(advice).filter(text -> !text.isEmpty());
    }
}

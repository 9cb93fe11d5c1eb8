package spibench.devices.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import spibench.core.Message;

/** Narrows the suspects down from the answers about patterns, and chooses the pattern that would tell most. */
final class Diagnosis {
    private static final int MOST_NAMED = 3;

    /** A person may miss a small difference once. */
    private static final int MOST_OVERLOOKED = 1;

    private final List<Suspect> suspects;
    private final Message unexplained;
    private final List<Step.Visual> unasked;
    private final List<Picture> right = new ArrayList<>();
    private final List<Picture> wrong = new ArrayList<>();
    private boolean confirmed;

    Diagnosis(FaultFinder finder) {
        suspects = finder.suspects();
        unexplained = finder.unexplained();
        unasked = finder.steps().stream()
                .filter(Step.Visual.class::isInstance)
                .map(Step.Visual.class::cast)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    void record(Step.Visual step, Verdict verdict) {
        boolean further = unasked.remove(step);
        if (verdict == Verdict.PASS) {
            step.picture().ifPresent(right::add);
        } else if (verdict == Verdict.FAIL) {
            step.picture().ifPresent(wrong::add);
            confirmed |= further;
        }
    }

    /**
     * Until a further step has failed, the one most likely to fail; then the one that halves the suspects best. Empty
     * once no step would tell anything.
     */
    Optional<Step.Visual> next() {
        List<Suspect> left = remaining();
        Step.Visual best = null;
        long bestGain = 0;
        for (Step.Visual step : unasked) {
            long changed = step.picture()
                    .map(picture -> left.stream()
                            .filter(suspect -> suspect.changes().test(picture))
                            .count())
                    .orElse(0L);
            long gain = confirmed ? Math.min(changed, left.size() - changed) : changed;
            if (gain > bestGain) {
                best = step;
                bestGain = gain;
            }
        }
        return Optional.ofNullable(best);
    }

    /** The likely fault; empty if no pattern was wrong, or if the answers leave too many suspects. */
    Optional<Message> conclusion() {
        List<Message> causes = remaining().stream().map(Suspect::cause).toList();
        if (wrong.isEmpty() || suspects.isEmpty() || causes.size() > MOST_NAMED) {
            return Optional.empty();
        }
        if (causes.isEmpty()) {
            return Optional.of(unexplained);
        }
        Message conclusion = Message.of("Likely fault: {cause}", causes.get(0));
        for (Message other : causes.subList(1, causes.size())) {
            conclusion = conclusion.then("Or: {cause}", other);
        }
        return Optional.of(conclusion);
    }

    /** Those that explain every wrong picture, and need the fewest differences to have been overlooked. */
    private List<Suspect> remaining() {
        for (int overlooked = 0; overlooked <= MOST_OVERLOOKED && !wrong.isEmpty(); overlooked++) {
            int allowed = overlooked;
            List<Suspect> fitting = suspects.stream()
                    .filter(suspect -> wrong.stream().allMatch(suspect.changes()))
                    .filter(suspect -> right.stream().filter(suspect.changes()).count() <= allowed)
                    .toList();
            if (!fitting.isEmpty()) {
                return fitting;
            }
        }
        return List.of();
    }
}

package spibench.devices.bench;

import java.util.Optional;
import spibench.core.Message;

/** Says whether a display looks right: a person at a terminal or a web page, or {@link #NOBODY}. */
@FunctionalInterface
public interface Judge {
    /** Lets a test run through, with every visual step not judged. */
    Judge NOBODY = question -> Optional.of(new Finding(Verdict.NOT_JUDGED, ""));

    /**
     * The pattern now shown, which is step {@code number} (from 1) of {@code total}.
     *
     * @param locating whether it was added to locate a fault; {@code total} then grows with each step
     */
    record Question(String step, Message expected, Optional<Picture> picture, int number, int total, boolean locating) {
        public Question(String step, String expectation, int number, int total) {
            this(step, Message.verbatim(expectation), Optional.empty(), number, total, false);
        }

        /** {@link #expected} in English. */
        public String expectation() {
            return expected.toString();
        }
    }

    /**
     * Called on the test's thread while the pattern is shown; it may block until someone answers.
     *
     * @return the answer, or empty to stop the test
     */
    Optional<Finding> judge(Question question);

    /** Hears of each step, measured or visual, as it ends. */
    default void finished(StepResult result) {}
}

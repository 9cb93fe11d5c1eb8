package spibench.station.internal.unit;

import java.time.Duration;
import java.util.Optional;
import spibench.bridge.Line;
import spibench.bridge.LinePort;
import spibench.bridge.Waveform;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.devices.Monitor;
import spibench.devices.Pause;
import spibench.devices.bench.Finding;
import spibench.devices.bench.Judge;
import spibench.devices.bench.Verdict;
import spibench.station.recipe.SparePins;

/** A socket's seat switch and its good and bad buttons, as far as they are wired. Each closes to ground. */
public record Switches(Optional<LinePort> port) {
    private static final Duration BUTTON_POLL = Duration.ofMillis(20);
    private static final Duration LONGEST_WAIT_FOR_VERDICT = Duration.ofMinutes(10);

    public boolean hasSeatSwitch() {
        return has(SparePins.SEATED);
    }

    /** False only if there is a seat switch and it is open. */
    public boolean mayBeSeated() {
        return !hasSeatSwitch() || isClosed(SparePins.SEATED);
    }

    /** The operator's verdicts, if there are buttons to give them with. */
    Optional<Judge> judge(Monitor monitor) {
        if (has(SparePins.GOOD) != has(SparePins.BAD)) {
            throw new InputException(
                    Message.of("The 'good' and 'bad' buttons go together. Give both a pin, or neither."));
        }
        return has(SparePins.GOOD) ? Optional.of(question -> awaitPress(monitor)) : Optional.empty();
    }

    /** A press counts only after both buttons were seen open, so a held or shorted button passes nothing. */
    private Optional<Finding> awaitPress(Monitor monitor) {
        boolean wereOpen = false;
        long end = System.nanoTime() + LONGEST_WAIT_FOR_VERDICT.toNanos();
        while (System.nanoTime() - end < 0 && Pause.completes(BUTTON_POLL, monitor) && mayBeSeated()) {
            boolean good = isClosed(SparePins.GOOD);
            boolean bad = isClosed(SparePins.BAD);
            if (wereOpen && (good || bad)) {
                return Optional.of(
                        bad ? new Finding(Verdict.FAIL, Message.of("The operator pressed 'bad'.")) : Finding.pass(""));
            }
            wereOpen = !good && !bad;
        }
        return Optional.empty();
    }

    private boolean has(Line line) {
        return port.filter(switches -> switches.isWired(line)).isPresent();
    }

    private boolean isClosed(Line line) {
        return !port.orElseThrow().play(new Waveform().sample(line))[0];
    }
}

package spibench.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import spibench.sim.board.Faults;
import spibench.sim.board.Picos;
import spibench.sim.board.Playback;
import spibench.sim.board.Signal;
import spibench.sim.board.Violation;
import spibench.sim.lcd.LcdChip;

/** The GN1622 needs 3.34 us for each phase of WR#. These recordings have a sample each microsecond. */
class PlaybackTest {
    @Test
    void aLegalClockThatLooksShortAtTimesIsNoViolation() {
        assertThat(pulses(3_340)).isEmpty();
    }

    @Test
    void aClockThatIsOnlyALittleTooFastShowsOverSeveralPulses() {
        assertThat(pulses(3_000)).singleElement().satisfies(violation -> {
            assertThat(violation.timing()).isEqualTo(Optional.of(new Violation.Timing(3_000_000, 3_340_000)));
            assertThat(violation.time()).isEqualTo(19 * Picos.MICRO);
            assertThat(violation.count()).isEqualTo(7);
        });
    }

    private static List<Violation> pulses(long nanos) {
        Playback playback = new Playback(new LcdChip(Faults.NONE), Picos.MICRO);
        playback.edge(0, Signal.SELECT, false);
        for (int edge = 0; edge < 24; edge++) {
            playback.edge((10 + edge * nanos / 1000) * Picos.MICRO, Signal.CLOCK, edge % 2 == 1);
        }
        return playback.violations().stream()
                .filter(violation -> violation.timing().isPresent())
                .toList();
    }
}

package spibench.bridge.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HostTest {
    @ParameterizedTest
    @CsvSource({"700, 0", "1999, 0", "2000, 1", "11500, 9", "45000, 44", "151000, 149"})
    void onWindowsAShortWaitNeverSleepsAndNoSleepIsAMultipleOfTenMillis(long microsLeft, long millis) {
        assertThat(Host.windowsSleepMillis(microsLeft * 1000)).isEqualTo(millis);
    }

    @Test
    void anInterruptDoesNotShortenAPauseAndIsKept() {
        long start = System.nanoTime();
        Thread.currentThread().interrupt();
        Host.pause(Duration.ofMillis(5));
        assertThat(Thread.interrupted()).isTrue();
        assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThanOrEqualTo(Duration.ofMillis(5));
    }
}

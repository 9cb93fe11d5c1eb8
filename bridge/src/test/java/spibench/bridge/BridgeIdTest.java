package spibench.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BridgeIdTest {
    @ParameterizedTest
    @CsvSource({"1-2.3, false", "d2xx-21, false", "/dev/ttyACM0, false", "1-@5, true", "wch-0, true", "d2xx-n0, true"})
    void warnsOfALocationThatIsOnlyANumber(String location, boolean warns) {
        assertThat(new BridgeId("ft232h", location, null).locationWarning().isPresent())
                .isEqualTo(warns);
    }
}

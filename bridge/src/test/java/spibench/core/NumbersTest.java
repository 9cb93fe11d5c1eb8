package spibench.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource({
        "4096,4096",
        "0x1F000,126976",
        "1F000h,126976",
        "0X1f000,126976",
        "64K,65536",
        "64 KiB,65536",
        "2M,2097152",
        "010,10",
        "1Bh,27"
    })
    void readsEverySpelling(String text, long expected) {
        assertThat(Numbers.parse(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-1", "1.5M", "0x", "12Q", "ff", "99999999999999999999", "9999999999999G"})
    void namesWhatIsNotANumber(String text) {
        assertThatThrownBy(() -> Numbers.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'" + text + "'");
    }

    @Test
    void sizesAreExact() {
        assertThat(Stream.of(0L, 1L, 5000L, 524288L, 4194304L, 4194305L).map(Numbers::size))
                .containsExactly("0 bytes", "1 byte", "5000 bytes", "512 KiB", "4 MiB", "4194305 bytes");
    }

    @ParameterizedTest
    @CsvSource({"10MHz,10000000,10 MHz", "7.5M,7500000,7.5 MHz", "937.5 kHz,937500,937.5 kHz", "500,500,500 Hz"})
    void readsAndPrintsClocks(String text, long hertz, String printed) {
        assertThat(Frequency.parse(text)).isEqualTo(new Frequency(hertz)).hasToString(printed);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "0.1", "fast", "10GHz", "-1MHz"})
    void refusesImpossibleClocks(String text) {
        assertThatThrownBy(() -> Frequency.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("10MHz");
    }
}

package spibench.bridge.internal.pins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import spibench.bridge.Line;
import spibench.bridge.Wiring;
import spibench.core.InputException;

class PinsTest {
    private static final Line SELECT = new Line("cs", Line.Role.SELECT);
    private static final Line STROBE = new Line("rd", Line.Role.CONTROL);

    @ParameterizedTest
    @CsvSource({"cs=AD3,3", "CS#=adbus3,3", "cs=d3,3", "cs=AC1,9", "cs=C1,9", "cs=BD3,3"})
    void aLineMovesToAnySpellingOfAPin(String wiring, int pin) {
        assertThat(new Pins(PinLayout.mpsse(true)).claimLines(List.of(SELECT), Wiring.parse(wiring)))
                .containsEntry(SELECT, pin);
    }

    @Test
    void aWiringMadeFromAMapIsSpelledAsAParsedOne() {
        assertThat(new Wiring(Map.of("RD#", "none", "cs", "d2"))).isEqualTo(Wiring.parse("rd=NONE,cs=D2"));
        assertThatThrownBy(() -> new Wiring(Map.of("cs", "D1", "CS", "D2"))).hasMessageContaining("two pins");
    }

    @Test
    void anOptionalLineCanBeDropped() {
        assertThat(new Pins(PinLayout.CH341A).claimLines(List.of(SELECT, STROBE), Wiring.parse("rd=none")))
                .containsOnlyKeys(SELECT);
    }

    @ParameterizedTest
    @CsvSource({
        "cs=none,is needed",
        "cs=D7,only an input",
        "cs=D1,both on D1",
        "cs=AD9,no pin 'AD9'",
        "wr=D2,no line 'wr'",
        "cs,LINE=PIN"
    })
    void wrongWiringIsExplained(String wiring, String words) {
        assertThatThrownBy(() -> new Pins(PinLayout.CH341A).claimLines(List.of(SELECT, STROBE), Wiring.parse(wiring)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }
}

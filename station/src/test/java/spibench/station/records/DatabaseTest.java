package spibench.station.records;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import spibench.core.InputException;

class DatabaseTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "jdbc:mysql://db/line?password=hunter2",
                "jdbc:postgresql://db/line;password=hunter2",
                "jdbc:postgresql://db/a/b?password=hunter2",
                "jdbc:postgresql://db/line?user=ana;password=hunter2",
                "jdbc:postgresql://db/line?password=hunter2%",
                "postgresql://ana:hunter2?@db/line",
                "host=db password=hunter2"
            })
    void aUrlThatIsNotUnderstoodIsNotRepeated(String url) {
        assertThatThrownBy(() -> Database.parse(url, Optional.empty()))
                .isInstanceOf(InputException.class)
                .hasMessageNotContaining("hunter2")
                .hasNoCause();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ":memory:", "jdbc:sqlite::memory:", "jdbc:sqlite:file:x?mode=memory"})
    void recordsThatWouldNotLastAreRefused(String name) {
        assertThatThrownBy(() -> Database.parse(name, Optional.empty())).hasMessageContaining("must last");
    }
}

package spibench.tools.cli.info;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import spibench.tools.Cli;

class WiringCommandTest {
    @TempDir
    Path home;

    private String sheet(Object... arguments) {
        return new Cli(home).run(arguments).exits(0).out();
    }

    @ParameterizedTest
    @CsvSource({"8-md-06inkm, vfd", "ht1621, LCD", "gt31l24m3w40, flash"})
    void aKindOfPartGivesWayToTheChipThatIsNamed(String chip, String kind) {
        assertThat(sheet("-c", chip, "wiring", kind))
                .isEqualTo(sheet("wiring", chip))
                .isNotEqualTo(sheet("wiring", kind));
    }

    @Test
    void aGlassMapIsAPartToo() {
        assertThat(sheet("wiring", "--glass", "pdc-6x1")).isEqualTo(sheet("wiring", "pdc-6x1"));
    }
}

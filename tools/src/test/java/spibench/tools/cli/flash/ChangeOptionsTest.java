package spibench.tools.cli.flash;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import spibench.devices.flash.WriteOption;

class ChangeOptionsTest {
    @ParameterizedTest
    @CsvSource({"--unprotect,UNPROTECT", "--allow-font-area,ALLOW_FONT_AREA"})
    void eachOptionGivesOnlyItsOwnPermission(String option, WriteOption permission) {
        assertThat(CommandLine.populateCommand(new ChangeOptions(), option).permissions())
                .containsExactly(permission);
    }
}

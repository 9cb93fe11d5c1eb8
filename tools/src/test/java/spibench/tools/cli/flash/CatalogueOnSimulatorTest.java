package spibench.tools.cli.flash;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import spibench.core.Numbers;
import spibench.devices.chip.Chip;
import spibench.devices.chip.ChipCatalog;
import spibench.devices.chip.Programming;
import spibench.testkit.Bytes;
import spibench.tools.Cli;

class CatalogueOnSimulatorTest {
    @TempDir
    Path folder;

    /** The smallest chip of each behaviour. The large ones differ only in their addresses, which the driver's tests cover. */
    static Stream<String> kinds() {
        Set<List<Object>> seen = new HashSet<>();
        return ChipCatalog.standard().chips().stream()
                .filter(chip -> !chip.isFontRom() && chip.size() <= 16 * Numbers.MIB)
                .sorted(Comparator.comparingInt(Chip::size))
                .filter(chip -> {
                    Programming own = chip.programming().orElseThrow();
                    return seen.add(List.of(
                            own.method(),
                            own.pageSize(),
                            own.sectorSize(),
                            own.erasers().get(0).opcode(),
                            own.locking().blocks(),
                            own.locking().statusEnable(),
                            chip.extendedId()));
                })
                .map(Chip::name);
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void everyKindOfEntryCanBeTriedOnTheSimulator(String name) throws IOException {
        Cli cli = new Cli(folder);
        for (int seed = 0; seed < 2; seed++) {
            Path data = Files.write(folder.resolve("data.bin"), Bytes.noise(300, seed));
            Cli.Result result = cli.run("-p", "sim", "-c", name, "flash", "write", data, "--unprotect", "--json")
                    .exits(0);
            assertThat(result.json().get("chip").getAsString()).isEqualTo(name);
            assertThat(result.err().lines()).allMatch(line -> line.contains("1.8 V"));
        }
    }
}

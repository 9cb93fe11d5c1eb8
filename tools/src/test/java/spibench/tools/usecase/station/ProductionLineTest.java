package spibench.tools.usecase.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import spibench.bridge.Wiring;
import spibench.station.Shift;
import spibench.station.StationSettings.Goal;
import spibench.station.recipe.Recipe;
import spibench.station.records.Database;
import spibench.station.records.Totals;

class ProductionLineTest {
    @Test
    void aLotsTotalsSurviveStopAndStart(@TempDir Path folder) throws IOException {
        Files.write(folder.resolve("logo.bin"), new byte[300]);
        Recipe recipe = Recipe.read(Files.writeString(
                folder.resolve("recipe.toml"),
                "chip = 'w25q80'\nimage = 'logo.bin'\nsettle_ms = 0\nrequire = ['lot']"));
        LineSetup setup = new LineSetup(
                List.of("sim:sockets=2"),
                Wiring.DEFAULT,
                Optional.empty(),
                Database.file(folder.resolve("line.db")),
                "here",
                folder);
        ProductionLine line = new ProductionLine(recipe, setup);
        Runnable round = () -> line.run(Goal.ONCE, Optional.empty(), event -> {}, station -> {});

        assertThat(line.socketNames()).containsExactly("sim-1", "sim-2");
        assertThatThrownBy(round::run).hasMessageContaining("requires the lot");
        for (String lot : List.of("A", "B", "A")) {
            line.changeShift(new Shift("", lot));
            round.run();
        }

        assertThat(line.snapshot().totals().passed()).isEqualTo(2);
        assertThat(line.lotTotals()).contains(new Totals(4, 0, 0, 0));
    }
}

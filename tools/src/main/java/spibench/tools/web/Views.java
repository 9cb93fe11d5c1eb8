package spibench.tools.web;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import spibench.devices.font.FontMap;
import spibench.devices.lcd.Glass;
import spibench.station.records.Database;
import spibench.tools.web.bench.TestRoutes;
import spibench.tools.web.chip.CatalogRoutes;
import spibench.tools.web.chip.ChipRoutes;
import spibench.tools.web.chip.ChipSocket;
import spibench.tools.web.chip.FileRoutes;
import spibench.tools.web.chip.UnfinishedRoutes;
import spibench.tools.web.chip.WriteRoutes;
import spibench.tools.web.connect.HelpRoutes;
import spibench.tools.web.connect.Workbench;
import spibench.tools.web.font.FontRoutes;
import spibench.tools.web.http.Routes;
import spibench.tools.web.job.JobRoutes;
import spibench.tools.web.job.Jobs;
import spibench.tools.web.job.Questions;
import spibench.tools.web.lcd.LcdRoutes;
import spibench.tools.web.station.Production;
import spibench.tools.web.station.RecordRoutes;
import spibench.tools.web.station.StationRoutes;
import spibench.tools.web.vfd.VfdRoutes;

/**
 * What the page's views work with.
 *
 * @param chip a name or a chip file
 * @param glasses by name, with the user's own first
 */
public record Views(
        Workbench bench,
        Optional<String> chip,
        Optional<FontMap> map,
        Map<String, Glass> glasses,
        Optional<Production> production,
        Database records) {
    List<Routes> routes(Jobs jobs) {
        Questions questions = new Questions();
        ChipSocket socket = new ChipSocket(bench, chip, map);
        return List.of(
                new BenchRoutes(bench, socket, production.isPresent()),
                new JobRoutes(jobs, questions),
                new ChipRoutes(socket, jobs),
                new WriteRoutes(socket, jobs),
                new UnfinishedRoutes(socket, jobs),
                new FileRoutes(socket),
                new CatalogRoutes(),
                new HelpRoutes(bench),
                new FontRoutes(socket, map, jobs),
                new LcdRoutes(bench, glasses, jobs, questions),
                new VfdRoutes(bench, jobs, questions),
                new TestRoutes(questions),
                new RecordRoutes(records),
                new StationRoutes(production, jobs, questions));
    }
}

package spibench.tools.cli.lcd;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import spibench.core.FailureCode;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Numbers;
import spibench.core.SpibenchException;
import spibench.devices.files.UserFiles;
import spibench.devices.lcd.Glass;
import spibench.devices.lcd.GlassMapper;
import spibench.devices.lcd.LcdModule;
import spibench.tools.cli.Action;
import spibench.tools.cli.Failed;
import spibench.tools.cli.Report;
import spibench.tools.cli.Terminal;
import spibench.tools.cli.bench.GlassArt;
import spibench.tools.usecase.lcd.LcdChoice;
import spibench.tools.usecase.lcd.LcdSession;

/** {@code lcd map}. */
@Command(
        name = "map",
        description =
                "Map unknown glass: light one dot at a time, ask what lit, and write the map. Run it again with the same file to go on after a break.",
        footer = {"  spibench lcd map meter.toml", "  spibench -p sim lcd map practice.toml --glass generic-7seg"})
final class MapCommand extends Action {
    @Parameters(paramLabel = "FILE", arity = "0..1", description = "The map to write or to go on with.")
    private @Nullable Path named;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Another way to name FILE.")
    private @Nullable Path output;

    @Option(
            names = "--glass",
            paramLabel = "NAME|FILE",
            description = "With -p sim, the glass to practise on. Default: dm8ba10, or pdc-6x1 for an HT1621.")
    private @Nullable String simulatedGlass;

    @Mixin
    private ChipOptions chipOptions;

    @Override
    protected Report run(Terminal terminal) {
        List<Path> files = Stream.of(named, output).filter(Objects::nonNull).toList();
        if (files.size() != 1) {
            throw new InputException("Name one file for the map, as in 'spibench lcd map meter.toml'.");
        }
        Path file = files.get(0);
        UserFiles.checkWritable(file);
        Optional<Glass> practice = Optional.ofNullable(simulatedGlass).map(name -> Glass.resolve(name, Path.of("")));
        LcdChoice choice = chipOptions.choice(global);
        GlassMapper mapper = GlassMapper.open(file, known -> {
            LcdModule module = choice.apply(
                    known.driver().isPresent()
                            ? known
                            : practice.map(Glass::module).orElse(known));
            chipOptions.setup(global, module, Optional.empty()).warnIfBiasIsGuessed(terminal);
            return module;
        });
        Glass glass =
                practice.orElseGet(() -> Glass.named(mapper.module().model().needsBias() ? "pdc-6x1" : "dm8ba10"));
        terminal.deferExit();
        try (LcdSession session = chipOptions
                .setup(global, mapper.module(), Optional.of(glass))
                .open(global.target(terminal), terminal)) {
            session.chip().init();
            boolean finished = new MapDialogue(mapper, file, terminal, dots -> {
                        session.chip().show(dots);
                        return GlassArt.simulated(session);
                    })
                    .run();
            Mapped mapped = new Mapped(
                    Files.exists(file) ? file : null,
                    finished,
                    mapper.answered(),
                    mapper.total(),
                    mapper.glass().dots().size());
            return terminal.cancelled() && !finished
                    ? new Failed(
                            mapped,
                            new SpibenchException(
                                    FailureCode.CANCELLED,
                                    Message.verbatim(
                                            mapped.file() == null
                                                    ? "Mapping was stopped."
                                                    : "Mapping was stopped. Your answers are saved.")))
                    : mapped;
        }
    }

    private record Mapped(@Nullable Path file, boolean finished, int answered, int total, int elements)
            implements Report {
        @Override
        public void print(PrintWriter out) {
            if (file == null) {
                out.println("No dot was answered, so no file was written.");
            } else if (finished) {
                out.println("Wrote " + file + " with " + Numbers.count(elements, "element")
                        + ". Try it: spibench lcd text 1 --glass " + file);
            } else {
                out.println("Saved " + answered + " of " + total + " answers in " + file
                        + ". Run the same command to go on.");
            }
        }
    }
}

package spibench.tools.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import spibench.bridge.Wiring;
import spibench.core.Frequency;
import spibench.core.InputException;
import spibench.tools.usecase.connect.Target;

/** The options that every command accepts. */
public final class GlobalOptions {
    private static final int LAST = 1000;

    @Option(
            names = {"-p", "--programmer"},
            paramLabel = "BRIDGE",
            order = LAST,
            description =
                    "ft232h, ft2232h, ft4232h, ch341a, ch347, serprog or sim, with keys as in ch341a:usb=1-2. Default: the one plugged in.")
    private List<String> programmers = new ArrayList<>();

    @Option(
            names = {"-c", "--chip"},
            paramLabel = "CHIP",
            order = LAST + 1,
            description =
                    "A name from 'spibench chips', a chip file, or a display such as ht1621. Default: identify it.")
    private @Nullable String chip;

    @Option(
            names = "--clock",
            paramLabel = "RATE",
            order = LAST + 2,
            description = "The clock, such as 10MHz. Default: the fastest that part and bridge allow.")
    private @Nullable Frequency clock;

    /** Null stands for the default, since picocli would call a first value's slow {@code toString()} at every start. */
    @Option(
            names = "--pins",
            paramLabel = "LINE=PIN,...",
            order = LAST + 3,
            description = "Move or drop lines, as in cs=AD4,rd=none.")
    private @Nullable Wiring wiring;

    @Option(
            names = "--trace",
            paramLabel = "FILE.vcd",
            order = LAST + 4,
            description = "Record the wires for PulseView or GTKWave.")
    private @Nullable Path trace;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            order = LAST + 5,
            description = "For text files that are not UTF-8 or UTF-16: gbk, big5, windows-1252 or another.")
    @Nullable
    String encoding;

    @Option(names = "--json", order = LAST + 6, description = "Print the outcome as one JSON object.")
    private boolean json;

    @Option(names = "--verbose", order = LAST + 7, description = "Log details to standard error.")
    boolean verbose;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = LAST + 8,
            description = "Show this help.")
    boolean help;

    /** Each {@code -p}, as typed. */
    public List<String> programmers() {
        return List.copyOf(programmers);
    }

    /** The one bridge that these options name. */
    public Target target(Terminal terminal) {
        if (programmers().size() > 1) {
            throw new InputException("This command uses one bridge, but -p is given "
                    + programmers().size() + " times. Give it once.");
        }
        return new Target(programmers().stream().findFirst(), wiring(), trace(), terminal.home());
    }

    public Optional<String> chip() {
        return Optional.ofNullable(chip);
    }

    public Optional<Frequency> clock() {
        return Optional.ofNullable(clock);
    }

    public Wiring wiring() {
        return wiring == null ? Wiring.DEFAULT : wiring;
    }

    public Optional<Path> trace() {
        return Optional.ofNullable(trace);
    }

    public boolean json() {
        return json;
    }
}

package spibench.tools.cli.flash;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import spibench.core.FailureCode;
import spibench.core.SpibenchException;
import spibench.devices.Range;
import spibench.devices.flash.MismatchException;
import spibench.devices.flash.UnfinishedWriteException;
import spibench.tools.cli.Action;
import spibench.tools.cli.Failed;
import spibench.tools.cli.Report;
import spibench.tools.cli.Terminal;
import spibench.tools.usecase.connect.Target;
import spibench.tools.usecase.flash.FlashSession;
import spibench.tools.usecase.flash.UnfinishedWrites;

/** A command that works on a chip. */
abstract class FlashAction extends Action {
    @Option(
            names = "--size",
            paramLabel = "BYTES",
            order = 999,
            description = "The chip's capacity, where it is unknown or differs from its entry.")
    private @Nullable Integer size;

    /** Reads and checks the user's files before any chip is touched, and returns the work that needs the chip. */
    abstract Function<FlashSession, Report> prepare(Terminal terminal);

    /** The file that this command is about to put on the chip, if any. */
    Optional<Path> fileToWrite() {
        return Optional.empty();
    }

    @Override
    protected final Report run(Terminal terminal) {

        Target target = global.target(terminal);
        UnfinishedWrites recovery = UnfinishedWrites.of(target);
        warnOfUnfinishedWrites(recovery, terminal);
        Function<FlashSession, Report> work = prepare(terminal);
        terminal.deferExit();
        Optional<String> chip = global.chip().or(() -> fileToWrite().flatMap(recovery::chipOf));
        FlashSession.Settings settings = new FlashSession.Settings(
                chip, global.clock(), size == null ? OptionalInt.empty() : OptionalInt.of(size));
        try (FlashSession session = FlashSession.open(target, settings, terminal)) {
            return work.apply(session);
        } catch (MismatchException | UnfinishedWriteException failure) {
            return new Failed(Damage.of(failure), failure);
        }
    }

    private void warnOfUnfinishedWrites(UnfinishedWrites recovery, Terminal terminal) {
        for (Path file : recovery.files()) {
            if (fileToWrite().filter(own -> file.endsWith(own.getFileName())).isEmpty()) {
                terminal.warn(
                        "An earlier write did not finish, and may have erased bytes beside its image. With that chip in the socket,"
                                + " restore them from the recovery file: spibench flash write \"" + file
                                + "\" (or delete the file).");
            }
        }
    }

    /** Where a failure left the chip wrong. The message says the same in words. */
    private record Damage(
            @Nullable Integer firstMismatch,
            @Nullable Integer mismatchCount,
            List<Range> mismatchRanges,
            @Nullable Path recoveryFile)
            implements Report {
        static Damage of(SpibenchException failure) {
            Path file = failure instanceof UnfinishedWriteException unfinished ? unfinished.recoveryFile() : null;
            if (!((file == null ? failure : failure.getCause()) instanceof MismatchException mismatch)) {
                return new Damage(null, null, List.of(), file);
            }
            // A blank check stops at the first data that it meets.
            return mismatch.failureCode() == FailureCode.NOT_BLANK
                    ? new Damage(mismatch.address(), null, List.of(), file)
                    : new Damage(mismatch.address(), mismatch.count(), mismatch.ranges(), file);
        }

        @Override
        public void print(PrintWriter out) {}
    }
}

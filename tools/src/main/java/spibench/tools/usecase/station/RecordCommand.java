package spibench.tools.usecase.station;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.station.recipe.LineRules;
import spibench.station.records.UnitRecord;
import spibench.tools.json.Json;

/** The recipe's hand-off command. It is started without a shell, and nothing of a record goes into its arguments. */
record RecordCommand(LineRules.HandOff rule) {
    private static final int QUOTED_BYTES = 300;

    /** A program that is named by its path must be there before the first unit is made. */
    void checkProgram() {
        File program = new File(rule.command().get(0));
        if (program.isAbsolute() && !(program.isFile() && program.canExecute())) {
            throw new InputException(Message.of(
                    "The hand-off program {program} is missing or cannot be run. Check its path and its permissions.",
                    program));
        }
    }

    /** Runs it with the record as one line of JSON on its standard input, and gives the reason if it fails. */
    Optional<Message> send(UnitRecord unit) {
        List<Path> files = new ArrayList<>();
        try {
            // Files, since a pipe would block on a command that does not read, or that leaves a child behind.
            files.add(Files.createTempFile("spibench-record", ".json"));
            files.add(Files.createTempFile("spibench-output", ".txt"));
            Files.writeString(files.get(0), Json.line(unit) + "\n");
            Process process = new ProcessBuilder(rule.command())
                    .directory(rule.folder().toFile())
                    .redirectInput(files.get(0).toFile())
                    .redirectOutput(files.get(1).toFile())
                    .redirectErrorStream(true)
                    .start();
            if (!endsInTime(process)) {
                return Optional.of(Message.of(
                        "The command took longer than {millis} ms, and was ended.",
                        rule.timeout().toMillis()));
            }
            return process.exitValue() == 0
                    ? Optional.empty()
                    : Optional.of(Message.of("The command ended with exit code {code}.", process.exitValue())
                            .then(Message.verbatim(lastLineOf(files.get(1)))));
        } catch (IOException failure) {
            return Optional.of(
                    Message.of("The command could not be run: {reason}.", String.valueOf(failure.getMessage())));
        } finally {
            files.forEach(file -> file.toFile().delete());
        }
    }

    private boolean endsInTime(Process process) {
        try {
            if (process.waitFor(rule.timeout().toMillis(), TimeUnit.MILLISECONDS)) {
                return true;
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
        return false;
    }

    private static String lastLineOf(Path output) throws IOException {
        try (InputStream in = Files.newInputStream(output)) {
            in.skipNBytes(Math.max(0, Files.size(output) - QUOTED_BYTES));
            return new String(in.readNBytes(QUOTED_BYTES), StandardCharsets.UTF_8)
                    .strip()
                    .lines()
                    .reduce((earlier, later) -> later)
                    .orElse("");
        }
    }
}

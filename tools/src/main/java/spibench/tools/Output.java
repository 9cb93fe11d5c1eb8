package spibench.tools;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import spibench.core.FailureCode;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.SpibenchException;
import spibench.tools.cli.CommandWording;
import spibench.tools.cli.Failed;
import spibench.tools.cli.Listing;
import spibench.tools.cli.Printed;
import spibench.tools.cli.Report;
import spibench.tools.cli.Terminal;
import spibench.tools.json.Json;

/** Prints a command's outcome, as text or as one JSON object, and gives its exit code. */
final class Output {
    private static final int INTERNAL_ERROR = 70;

    private final Terminal terminal;
    private final boolean json;

    Output(Terminal terminal, boolean json) {
        this.terminal = terminal;
        this.json = json;
    }

    int show(Report report) {
        if (report instanceof Printed) {
            return 0;
        }
        Report details = report instanceof Failed failed ? failed.details() : report;
        SpibenchException failure = report instanceof Failed failed ? failed.failure() : null;
        terminal.endProgress();
        if (json) {
            printJson(details, failure);
        } else {
            details.print(terminal.out());
        }
        if (terminal.out().checkError() && failure == null) {
            failure = new InputException("The command ran, but its report could not be written to standard output.");
        }
        if (failure == null) {
            return 0;
        }
        terminal.note("error: " + message(failure));
        return exitCode(failure.kind());
    }

    int fail(SpibenchException failure) {
        if (failure.getCause() != null) {
            LoggerFactory.getLogger(Output.class)
                    .debug("Underlying failure: {}", failure.getCause().toString());
        }
        return show(new Failed(new Nothing(), failure));
    }

    int crash(RuntimeException bug) {
        LoggerFactory.getLogger(Output.class).debug("Internal error", bug);
        fail(new SpibenchException(
                FailureCode.INTERNAL,
                Message.of("Internal error ({error}). Run it again with --verbose and report the output.", bug)));
        return INTERNAL_ERROR;
    }

    /** The libraries name a file that they could not use, but do not know that the state folder can be moved. */
    private String message(SpibenchException failure) {
        String message = CommandWording.of(failure.message());
        return failure.getCause() instanceof IOException && message.contains(" " + terminal.home())
                ? message + " To move the state folder, set SPIBENCH_HOME."
                : message;
    }

    private void printJson(Report details, @Nullable SpibenchException failure) {
        JsonObject object = new JsonObject();
        object.addProperty("ok", failure == null);
        if (failure != null) {
            object.addProperty("error", message(failure));
            object.addProperty("code", failure.code());
        }
        Object keys = details instanceof Listing listing ? listing.head() : details.data();
        Json.tree(keys).entrySet().forEach(entry -> object.add(entry.getKey(), entry.getValue()));
        String line = Json.line(object);
        terminal.out().write(line, 0, line.length() - 1);
        if (details instanceof Listing listing) {
            listing.lists().forEach(this::printList);
        }
        terminal.out().println('}');
    }

    private void printList(Listing.Streamed list) {
        PrintWriter out = terminal.out();
        AtomicBoolean first = new AtomicBoolean(true);
        out.print("," + Json.line(list.key()) + ":[");
        try {
            list.items()
                    .accept(item ->
                            out.append(first.getAndSet(false) ? "" : ",").append(Json.line(item)));
        } catch (SpibenchException failure) {
            out.println(); // the object stays unfinished, so that no parser takes it for the whole list
            throw failure;
        }
        out.print(']');
    }

    private static int exitCode(SpibenchException.Kind kind) {
        return switch (kind) {
            case CHECK_FAILED -> 1;
            case BAD_INPUT -> 2;
            case BRIDGE -> 3;
            case CHIP -> 4;
            case REFUSED -> 5;
            case CANCELLED -> 130;
        };
    }

    private record Nothing() implements Report {
        @Override
        public void print(PrintWriter out) {}
    }
}

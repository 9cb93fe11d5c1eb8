package spibench.tools.cli;

import java.io.BufferedReader;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import spibench.core.Message;
import spibench.devices.Monitor;
import spibench.devices.StateFolder;

/** A command's surroundings: its streams, its state folder, and the user's Ctrl-C. */
public final class Terminal implements Monitor {
    /** Long enough for the slowest block erase and the programming of that block. */
    private static final Duration SHUTDOWN_GRACE = Duration.ofSeconds(30);

    private final BufferedReader in;
    private final PrintWriter out;
    private final PrintWriter err;
    private final Map<String, String> environment;
    private final boolean interactive;
    private final ProgressMeter meter;
    private final CountDownLatch finished = new CountDownLatch(1);
    private final AtomicBoolean deferringExit = new AtomicBoolean();
    private volatile boolean cancelled;

    /** {@code interactive} says that a person is watching and can answer. */
    public Terminal(
            BufferedReader in, PrintWriter out, PrintWriter err, Map<String, String> environment, boolean interactive) {
        this.in = in;
        this.out = out;
        this.err = err;
        this.environment = environment;
        this.interactive = interactive;
        this.meter = new ProgressMeter(err, interactive, System::nanoTime);
    }

    @SuppressWarnings("SystemConsoleNull")
    public static Terminal ofProcess() {
        // Without this, Java 22 to 24 hand out a console even when there is no terminal.
        System.setProperty("jdk.console", "java.base");
        Console console = System.console();
        Charset charset = processCharset();
        return new Terminal(
                new BufferedReader(new InputStreamReader(System.in, charset)),
                new PrintWriter(new FileOutputStream(FileDescriptor.out), false, charset),
                new PrintWriter(new FileOutputStream(FileDescriptor.err), true, charset),
                System.getenv(),
                console != null);
    }

    /** The encoding of the process's streams. The C locale claims ASCII, but its terminal is nearly always UTF-8. */
    @SuppressWarnings("SystemConsoleNull")
    public static Charset processCharset() {
        Console console = System.console();
        Charset charset = console != null ? console.charset() : Charset.defaultCharset();
        return charset.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : charset;
    }

    /** Standard output, for a command that must print before it ends. Others return a {@link Report}. */
    public PrintWriter out() {
        return out;
    }

    public boolean interactive() {
        return interactive;
    }

    public Optional<String> variable(String name) {
        return Optional.ofNullable(environment.get(name)).filter(value -> !value.isEmpty());
    }

    /** The folder for stored state, which may not exist yet. */
    public Path home() {
        return StateFolder.of(environment);
    }

    /** A line on standard error. */
    public synchronized void note(String message) {
        meter.clear();
        message.lines().map(Table::printable).forEach(err::println);
        err.flush();
    }

    /** Asks on standard error and reads a line; empty at the end of input. */
    public Optional<String> ask(String question) {
        out.flush();
        err.print(question);
        err.flush();
        return readLine();
    }

    /** A line of standard input; empty at its end. It never waits for the output streams. */
    public Optional<String> readLine() {
        try {
            return Optional.ofNullable(in.readLine());
        } catch (IOException closed) {
            return Optional.empty();
        }
    }

    @Override
    public void warn(String message) {
        note("warning: " + message);
    }

    @Override
    public void warn(Message message) {
        warn(CommandWording.of(message));
    }

    @Override
    public synchronized void progress(Phase phase, long done, long total) {
        meter.update(phase, done, total);
    }

    public synchronized void endProgress() {
        meter.clear();
    }

    @Override
    public boolean cancelled() {
        return cancelled;
    }

    /** Asks the command to stop, as Ctrl-C does. */
    public void cancel() {
        cancelled = true;
    }

    /** From now on Ctrl-C does not end the process at once: it sets {@link #cancelled} and lets the command finish. */
    public void deferExit() {
        if (!deferringExit.getAndSet(true)) {
            Runtime.getRuntime().addShutdownHook(new Thread(this::cancelAndWait, "ctrl-c"));
        }
    }

    /** Says that the command has ended and printed its outcome. */
    public void finish() {
        out.flush();
        finished.countDown();
    }

    private void cancelAndWait() {
        cancel();
        try {
            if (!finished.await(SHUTDOWN_GRACE.toSeconds(), TimeUnit.SECONDS)) {
                note("error: The command did not stop in time and was ended.");
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}

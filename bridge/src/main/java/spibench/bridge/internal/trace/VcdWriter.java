package spibench.bridge.internal.trace;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Numbers;

/** Writes one-bit signals as a VCD file. Trouble ends the trace with a warning, never the job that it watches. */
final class VcdWriter implements AutoCloseable {
    /** A byte of SPI takes about 250 bytes of VCD, so this is about 2 MiB of traffic. */
    private static final long LARGEST_FILE = 512L * Numbers.MIB;

    private static final char FIRST_IDENTIFIER = '!';
    private static final int FLUSH_AT = 64 * Numbers.KIB;

    private final Path file;
    private final Writer out;
    private final Consumer<Message> warnings;
    private final StringBuilder text = new StringBuilder();
    private final List<String> names = new ArrayList<>();
    private final StringBuilder values = new StringBuilder();
    private double nanos;
    private long stamped;
    private long written;
    private boolean started;
    private boolean stopped;

    private VcdWriter(Path file, Writer out, Consumer<Message> warnings) {
        this.file = file;
        this.out = out;
        this.warnings = warnings;
    }

    static VcdWriter create(Path file, Consumer<Message> warnings) {
        try {
            refuseOtherData(file);
            return new VcdWriter(file, Files.newBufferedWriter(file, StandardCharsets.UTF_8), warnings);
        } catch (IOException failure) {
            throw InputException.cannot("write", file, failure);
        }
    }

    /** A slip such as naming the image twice must not cost the user a file. */
    private static void refuseOtherData(Path file) throws IOException {
        if (Files.isRegularFile(file)
                && Files.size(file) > 0
                && !file.toString().toLowerCase(Locale.ROOT).endsWith(".vcd")) {
            throw new InputException(
                    Message.of("The trace would replace {file}. Give the trace a name that ends in .vcd.", file));
        }
    }

    /** Returns the signal's number. One declared after the first change is not recorded: the header is written by then. */
    int declare(String name, char idle) {
        if (started) {
            return -1;
        }
        names.add(names.contains(name) ? name + names.size() : name);
        values.append(idle);
        return names.size() - 1;
    }

    boolean isRecording() {
        return !stopped;
    }

    void advance(double byNanos) {
        nanos += byNanos;
    }

    void set(int signal, boolean high) {
        set(signal, high ? '1' : '0');
    }

    /** {@code value} is 0, 1, or z for a line that nobody drives. */
    void set(int signal, char value) {
        start();
        if (stopped || signal < 0 || values.charAt(signal) == value) {
            return;
        }
        stamp();
        values.setCharAt(signal, value);
        change(signal);
        if (text.length() >= FLUSH_AT) {
            flush();
        }
    }

    @Override
    public void close() {
        start();
        advance(1000);
        stamp();
        flush();
        try {
            out.close();
        } catch (IOException failure) {
            stop(InputException.cannot("write", file, failure).message());
        }
    }

    private void start() {
        if (started) {
            return;
        }
        started = true;
        text.append("$version spibench $end\n$timescale 1ns $end\n$scope module bridge $end\n");
        for (int i = 0; i < names.size(); i++) {
            text.append("$var wire 1 ")
                    .append((char) (FIRST_IDENTIFIER + i))
                    .append(' ')
                    .append(names.get(i))
                    .append(" $end\n");
        }
        text.append("$upscope $end\n$enddefinitions $end\n#0\n");
        for (int i = 0; i < names.size(); i++) {
            change(i);
        }
    }

    private void stamp() {
        if (Math.round(nanos) > stamped) {
            stamped = Math.round(nanos);
            text.append('#').append(stamped).append('\n');
        }
    }

    private void change(int signal) {
        text.append(values.charAt(signal))
                .append((char) (FIRST_IDENTIFIER + signal))
                .append('\n');
    }

    private void flush() {
        try {
            if (!stopped) {
                out.append(text);
                written += text.length();
            }
            if (written > LARGEST_FILE) {
                stop(Message.of(
                        "The trace ends at its limit of {size}. Trace a shorter range to see all of it.",
                        Numbers.size(LARGEST_FILE)));
            }
        } catch (IOException failure) {
            stop(InputException.cannot("write", file, failure).message());
        }
        text.setLength(0);
    }

    private void stop(Message why) {
        if (!stopped) {
            stopped = true;
            warnings.accept(why);
        }
    }
}

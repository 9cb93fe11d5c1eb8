package spibench.tools.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import spibench.core.Names;
import spibench.core.Numbers;
import spibench.devices.Monitor;

/** Shows progress: a bar that redraws itself on a terminal, and a plain line every few seconds elsewhere. */
final class ProgressMeter {
    private static final Duration BAR_INTERVAL = Duration.ofMillis(100);
    private static final Duration LINE_INTERVAL = Duration.ofSeconds(2);
    private static final int BAR_CELLS = 24;

    private final PrintWriter err;
    private final boolean redraw;
    private final LongSupplier nanoTime;
    private Monitor.@Nullable Phase phase;
    private long phaseStarted;
    private long doneAtStart;
    private long lastShown;
    private int drawnWidth;

    ProgressMeter(PrintWriter err, boolean redraw, LongSupplier nanoTime) {
        this.err = err;
        this.redraw = redraw;
        this.nanoTime = nanoTime;
    }

    void update(Monitor.Phase current, long done, long total) {
        long now = nanoTime.getAsLong();
        if (current != phase || done < doneAtStart) {
            phase = current;
            phaseStarted = now;
            doneAtStart = done;
            lastShown = now;
        }
        if (total <= 0 || now - lastShown < (redraw ? BAR_INTERVAL : LINE_INTERVAL).toNanos()) {
            return;
        }
        lastShown = now;
        double rate = (done - doneAtStart) * 1e9 / (now - phaseStarted);
        String figures = done * 100 / total + "% of " + Numbers.size(total) + outlook(rate, total - done);
        if (redraw) {
            int full = (int) (done * BAR_CELLS / total);
            draw(Names.of(current) + " [" + "#".repeat(full) + "-".repeat(BAR_CELLS - full) + "] " + figures);
        } else {
            err.println(Names.of(current) + ": " + figures);
        }
        err.flush();
    }

    /** Wipes the bar, so that a message can take its line. */
    void clear() {
        if (drawnWidth > 0) {
            draw("");
            err.print('\r');
            err.flush();
        }
    }

    private void draw(String line) {
        err.print("\r" + line + " ".repeat(Math.max(0, drawnWidth - line.length())));
        drawnWidth = line.length();
    }

    private static String outlook(double bytesPerSecond, long bytesLeft) {
        if (bytesPerSecond <= 0) {
            return "";
        }
        long seconds = (long) Math.ceil(bytesLeft / bytesPerSecond);
        String left = seconds < 60 ? seconds + " s" : seconds / 60 + " min " + seconds % 60 + " s";
        return ", " + Math.round(bytesPerSecond / Numbers.KIB) + " KiB/s, " + left + " left";
    }
}

package spibench.tools.usecase.decode;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import spibench.core.Frequency;
import spibench.core.InputException;
import spibench.decode.capture.Capture;
import spibench.decode.frame.Bus;
import spibench.decode.frame.Probes;
import spibench.decode.frame.Replay;

/**
 * A capture's file, and what the user knows about it.
 *
 * @param channels from a line's name to a channel's
 * @param until the time to stop at, in picoseconds
 */
public record CaptureRequest(
        Path file,
        Map<String, String> channels,
        Optional<Frequency> sampleRate,
        Optional<Long> until,
        boolean startsWithFrame) {
    /**
     * Reads the file and finds the part's lines in all of it, even if only its start is to be decoded.
     *
     * @throws InputException if the file is unusable, or the lines or the time are not in it
     */
    public Replay open(Bus bus) {
        Capture capture = sampleRate.map(rate -> Capture.read(file, rate)).orElseGet(() -> Capture.read(file));
        Probes probes = Probes.find(capture, bus, channels, startsWithFrame);
        return new Replay(until.map(probes::until).orElse(probes), startsWithFrame);
    }
}

package spibench.station.serial;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import spibench.core.Message;
import spibench.station.internal.Sha256;

/** Serials that were handed over in a file. An edited list is a new one, searched again from its first line. */
public record SerialList(String name, Path file, List<String> serials) implements SerialSeries {
    static SerialList of(Path file, List<String> serials) {
        byte[] all = String.join("\n", serials).getBytes(StandardCharsets.US_ASCII);
        return new SerialList("list " + Sha256.of(all), file, List.copyOf(serials));
    }

    @Override
    public long start() {
        return 0;
    }

    @Override
    public Optional<String> at(long position) {
        return position < serials.size() ? Optional.of(serials.get((int) position)) : Optional.empty();
    }

    @Override
    public Message whyEnded(long position) {
        return Message.of(
                "The list {file} has run out after {serials}. Add more and start the station again.",
                file,
                Message.count(serials.size(), "{count} serial", "{count} serials"));
    }

    @Override
    public boolean resembles(String text) {
        return true;
    }
}

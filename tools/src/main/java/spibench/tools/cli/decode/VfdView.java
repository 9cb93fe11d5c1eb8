package spibench.tools.cli.decode;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import spibench.decode.Transcript;
import spibench.decode.frame.Replay;
import spibench.sim.vfd.Tube;
import spibench.tools.cli.bench.TubeArt;
import spibench.tools.usecase.decode.DecodedVfd;
import spibench.tools.usecase.vfd.TubeView;

/** A VFD's character codes, its text and its picture. */
record VfdView(DecodedVfd decoded, Optional<Path> file) implements PartView {
    private record Keys(
            String text,
            String codes,
            boolean on,
            List<String> icons,
            @Nullable Path file) {}

    @Override
    public String part() {
        return decoded.model().toString();
    }

    @Override
    public Replay replay() {
        return decoded.replay();
    }

    @Override
    public Transcript transcript() {
        return decoded.transcript();
    }

    @Override
    public Keys keys() {
        Tube tube = decoded.tube();
        String codes = IntStream.range(0, decoded.model().cells())
                .mapToObj(cell -> "%02x".formatted(tube.codeAt(cell)))
                .collect(Collectors.joining());
        return new Keys(
                decoded.text(), codes, tube.darkness().isEmpty(), tube.glow().litIcons(), file.orElse(null));
    }

    @Override
    public void print(PrintWriter out, boolean all) {
        out.println("DCRAM: " + keys().codes());
        out.println("Text: " + decoded.text());
        out.println(TubeArt.of(TubeView.of(decoded.tube())).stripTrailing());
        file.ifPresent(saved -> out.println("Wrote " + saved + "."));
    }
}

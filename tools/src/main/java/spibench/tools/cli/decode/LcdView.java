package spibench.tools.cli.decode;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import spibench.decode.Transcript;
import spibench.decode.frame.Replay;
import spibench.devices.lcd.Dot;
import spibench.tools.cli.Table;
import spibench.tools.cli.bench.GlassArt;
import spibench.tools.usecase.decode.DecodedLcd;

/** An LCD's RAM, its text and its picture. */
record LcdView(DecodedLcd decoded, Optional<Path> file) implements PartView {
    private record Keys(
            String nibbles,
            boolean on,
            int volts,
            @Nullable String text,
            List<String> icons,
            @Nullable Path file) {}

    @Override
    public String part() {
        return decoded.part().model().name();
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
    public int digitsPerUnit() {
        return 1;
    }

    @Override
    public Keys keys() {
        Set<Dot> dark = decoded.picture().dark();
        return new Keys(
                decoded.chip().ram(),
                decoded.chip().isOn(),
                decoded.part().fiveVolts() ? 5 : 3,
                decoded.glass()
                        .map(glass -> glass.reading(dark).stripTrailing())
                        .orElse(null),
                decoded.glass().stream()
                        .flatMap(glass -> glass.icons().stream().filter(icon -> dark.contains(glass.icon(icon))))
                        .toList(),
                file.orElse(null));
    }

    @Override
    public void print(PrintWriter out, boolean all) {
        Keys keys = keys();
        out.println("RAM: " + keys.nibbles());
        out.println(keys.text() == null ? "Add --glass to see the text." : "Text: " + Table.printable(keys.text()));
        out.println(GlassArt.of(decoded.chip(), decoded.glass()).stripTrailing());
        file.ifPresent(saved -> out.println("Wrote " + saved + "."));
        if (keys.volts() == 3
                && transcript().findings().stream()
                        .anyMatch(finding -> finding.timing().isPresent())) {
            out.println("The times are checked against the limits at 3 V. Add --volts 5 if the chip runs at 5 V.");
        }
    }
}

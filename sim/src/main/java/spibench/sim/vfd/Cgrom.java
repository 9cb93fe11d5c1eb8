package spibench.sim.vfd;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Objects;

/** The controller's character ROM. */
final class Cgrom {
    static final int FIRST_CODE = 8;

    private static final byte[] COLUMNS = load();

    private Cgrom() {}

    static int column(int code, int column) {
        return COLUMNS[(code - FIRST_CODE) * Glow.COLUMNS + column];
    }

    private static byte[] load() {
        try (InputStream in = Objects.requireNonNull(Cgrom.class.getResourceAsStream("cgrom.txt"))) {
            return HexFormat.of()
                    .parseHex(new String(in.readAllBytes(), StandardCharsets.UTF_8).replaceAll("#.*|\\s", ""));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

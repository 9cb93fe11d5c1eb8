package spibench.sim.vfd;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The controllers' character ROMs. */
final class Cgrom {
    static final int FIRST_CODE = 8;

    private static final Map<TubeType, byte[]> COLUMNS =
            Stream.of(TubeType.values()).collect(Collectors.toUnmodifiableMap(type -> type, type -> load(type.rom())));

    private Cgrom() {}

    static int column(TubeType type, int code, int column) {
        return Objects.requireNonNull(COLUMNS.get(type))[(code - FIRST_CODE) * Glow.COLUMNS + column];
    }

    private static byte[] load(String name) {
        try (InputStream in = Objects.requireNonNull(Cgrom.class.getResourceAsStream(name))) {
            return HexFormat.of()
                    .parseHex(new String(in.readAllBytes(), StandardCharsets.UTF_8).replaceAll("#.*|\\s", ""));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

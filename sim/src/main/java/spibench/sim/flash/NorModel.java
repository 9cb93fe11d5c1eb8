package spibench.sim.flash;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import spibench.sim.board.Picos;

/**
 * The simulator's own copy of a chip's datasheet.
 *
 * @param jedec the answer to 9Fh, or 0 for none
 * @param writable the addresses that may change without harm to fonts
 * @param commands the opcodes that change something and that the datasheet lists
 */
public record NorModel(String name, int size, int jedec, Span writable, Limits limits, Set<Integer> commands) {
    private static final int MIB = 1 << 20;
    private static final Set<Integer> ORDINARY = Set.of(0x01, 0x02, 0x20, 0x52, 0xD8, 0x60, 0xC7, 0xB9);
    private static final Set<Integer> GT32 = Set.of(0x02, 0x20, 0xD8, 0x60, 0xC7);
    private static final Span NOTHING = new Span(0, 0);

    private static final List<NorModel> FONT_ROMS = List.of(
            new NorModel("GT32L32S0140", 4 * MIB, 0, new Span(0, 0x80000), Limits.nanos(30, 15, 100), GT32),
            new NorModel(
                    "GT31L24M3W40",
                    2 * MIB,
                    0,
                    new Span(0x180000, 0x200000),
                    Limits.nanos(20, 4, 130),
                    Set.of(0x02, 0x20, 0xB9)),
            new NorModel("GT5HL32S3W", 8 * MIB, 0, NOTHING, Limits.nanos(22.2, 5, 130), Set.of(0xB9)),
            new NorModel("GT32L24M0140", 4 * MIB, 0, new Span(0, 0x80000), Limits.nanos(30, 15, 100), GT32),
            new NorModel("GT32L32M0180", 8 * MIB, 0, new Span(0, 0x100000), Limits.nanos(30, 15, 100), GT32),
            new NorModel("GT30L32S4W", 2 * MIB, 0, NOTHING, Limits.nanos(50, 20, 130), Set.of()),
            new NorModel("GT20L16S1Y", MIB / 4, 0, NOTHING, Limits.nanos(33.3, 15, 130), Set.of()),
            new NorModel("GT21L16S2W", MIB / 2, 0, NOTHING, Limits.nanos(33.3, 15, 130), Set.of()));

    /** The addresses from {@code start} up to but not including {@code end}. */
    public record Span(int start, int end) {}

    /** The least clock period, clock phase and CS# high time, in picoseconds. */
    public record Limits(long period, long pulse, long deselect) {
        static Limits nanos(double period, double pulse, double deselect) {
            return new Limits(
                    Math.round(period * Picos.NANO), Math.round(pulse * Picos.NANO), Math.round(deselect * Picos.NANO));
        }
    }

    public static Optional<NorModel> fontRom(String name) {
        return FONT_ROMS.stream()
                .filter(model -> model.name.equalsIgnoreCase(name))
                .findFirst();
    }

    /** A 25-series flash with a W25Q32's commands and timing, and an SFDP table. */
    public static NorModel ordinary(String name, int jedec, int size) {
        return new NorModel(name, size, jedec, new Span(0, size), Limits.nanos(20, 6, 50), ORDINARY);
    }

    public static NorModel w25q32() {
        return ordinary("W25Q32", 0xEF4016, 4 * MIB);
    }

    boolean needsFourByteAddresses() {
        return size > 16 * MIB;
    }

    /** A JESD216 header and the nine words of the first basic table. */
    byte[] sfdp() {
        ByteBuffer table = ByteBuffer.allocate(256).order(ByteOrder.LITTLE_ENDIAN);
        Arrays.fill(table.array(), (byte) 0xFF);
        if (jedec != 0) {
            table.put("SFDP".getBytes(StandardCharsets.US_ASCII))
                    .putInt(0xFF000100)
                    .putInt(0x09010000)
                    .putInt(0xFF000030);
            table.position(0x30)
                    .putInt(0xFF8020E5 | (needsFourByteAddresses() ? 1 << 17 : 0))
                    .putInt((int) (size * 8L - 1));
            table.position(0x30 + 7 * Integer.BYTES).putInt(0x520F200C).putInt(0x0000D810);
        }
        return table.array();
    }
}

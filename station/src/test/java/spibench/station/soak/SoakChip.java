package spibench.station.soak;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import spibench.core.Numbers;
import spibench.sim.board.Faults;
import spibench.sim.flash.NorChip;
import spibench.sim.flash.NorModel;
import spibench.testkit.Bytes;

/** One physical chip, and the truth about it that the station must find out for itself. */
final class SoakChip {
    static final int SERIAL_ADDRESS = 0x1800;
    private static final int USED = 0x3000;
    private static final NorModel MODEL = NorModel.ordinary("W25Q80", 0xEF4014, Numbers.MIB);
    private static final NorModel OTHER_MODEL = NorModel.ordinary("other", 0xC22014, Numbers.MIB);

    /** Where it comes from. */
    enum Origin {
        NEW,
        CLONE,
        OTHER_PRODUCT,
        OTHER_MODEL
    }

    final int number;
    final Origin origin;
    final boolean hasUid;
    final byte[] cells = Bytes.filled(Numbers.MIB, 0xFF);

    /** The first whole serial that it held. It must never get another. */
    Optional<String> serial = Optional.empty();

    boolean hasPassed;

    Optional<String> fault = Optional.empty();

    SoakChip(int number, Origin origin, boolean hasUid) {
        this.number = number;
        this.origin = origin;
        this.hasUid = hasUid;
    }

    SoakChip copy(int copyNumber, boolean copyHasUid) {
        SoakChip copy = new SoakChip(copyNumber, Origin.CLONE, copyHasUid);
        System.arraycopy(cells, 0, copy.cells, 0, USED);
        return copy;
    }

    NorChip powerUp() {
        List<String> faults = Stream.concat(fault.stream(), hasUid ? Stream.of("uid:" + number) : Stream.empty())
                .toList();
        return new NorChip(
                origin == Origin.OTHER_MODEL ? OTHER_MODEL : MODEL, ByteBuffer.wrap(cells), Faults.parse(faults));
    }

    String serialField() {
        return new String(cells, SERIAL_ADDRESS, 8, StandardCharsets.ISO_8859_1);
    }

    /** Whether it holds this firmware with this serial laid over it, and is blank behind that. */
    boolean holds(byte[] firmware, String text) {
        byte[] expected = Bytes.patched(
                Bytes.patched(Bytes.filled(USED, 0xFF), 0, firmware),
                SERIAL_ADDRESS,
                text.getBytes(StandardCharsets.US_ASCII));
        return Arrays.equals(cells, 0, USED, expected, 0, USED);
    }
}

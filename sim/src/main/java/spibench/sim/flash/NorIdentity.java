package spibench.sim.flash;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import spibench.sim.board.Faults;
import spibench.sim.flash.NorModel.UniqueId;

/** What a chip says about itself: its IDs, its SFDP table and the factory's unique ID. */
final class NorIdentity {
    /** Winbond's place, for a part that has a unique ID only because the fault gives it one. */
    private static final UniqueId USUAL_PLACE = new UniqueId(0x4B, 4, 8);

    private final boolean repeats;
    private final Optional<UniqueId> place;
    private final byte[] unique;
    private final byte[] sfdp;
    private final byte[] id;
    private final int signature;

    NorIdentity(NorModel model, Faults faults) {
        OptionalLong number = faults.number(FlashFault.UID);
        OptionalLong jedec = faults.number(FlashFault.JEDEC);
        repeats = model.has(NorQuirk.ID_REPEATS);
        place = model.uniqueId()
                .or(() -> Optional.of(USUAL_PLACE).filter(usual -> number.isPresent() && !model.isFontRom()));
        unique = uniqueBytes(number.orElse(1), place.map(UniqueId::length).orElse(0));
        sfdp = SfdpTable.of(model);
        place.filter(at -> at.opcode() == 0x5A)
                .ifPresent(at -> System.arraycopy(unique, 0, sfdp, at.where(), unique.length));
        byte[] plain = jedec.isPresent()
                ? HexFormat.of().parseHex(HexFormat.of().toHexDigits(jedec.getAsLong(), 6))
                : model.id();
        id = place.filter(at -> at.opcode() == 0x9F)
                .map(at -> ByteBuffer.allocate(at.where() + unique.length)
                        .put(Arrays.copyOf(plain, at.where()))
                        .put(unique)
                        .array())
                .orElse(plain);
        signature = Integer.numberOfTrailingZeros(model.size()) - 1;
    }

    /** Number 0 gives all zeros, as a part without an ID may. */
    private static byte[] uniqueBytes(long number, int length) {
        byte[] bytes = new byte[length];
        if (number != 0) {
            new SplittableRandom(number).nextBytes(bytes);
        }
        return bytes;
    }

    Optional<UniqueId> place() {
        return place;
    }

    byte[] unique() {
        return unique.clone();
    }

    /** The answer to 9Fh. */
    int idByte(int index) {
        if (id.length == 0) {
            return 0xFF;
        }
        return index < id.length || repeats ? Byte.toUnsignedInt(id[index % id.length]) : 0;
    }

    /** The answer to ABh, and to 90h at odd addresses. */
    int signature() {
        return id.length == 0 ? 0xFF : signature;
    }

    int sfdpByte(int address) {
        return Byte.toUnsignedInt(sfdp[address % SfdpTable.SIZE]);
    }

    /** {@code index} counts the bytes after the opcode, less the extra one of four-byte mode. */
    int uniqueByte(int index) {
        int at = index - place.map(UniqueId::where).orElse(0);
        return at >= 0 && at < unique.length ? Byte.toUnsignedInt(unique[at]) : 0xFF;
    }
}

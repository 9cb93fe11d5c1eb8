package spibench.tools.usecase.flash;

import java.util.List;
import org.jspecify.annotations.Nullable;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.devices.chip.JedecId;
import spibench.devices.flash.Identity;

/**
 * The chip in the socket.
 *
 * @param otherNames the other parts that give the same answers
 * @param uid the factory's unique ID, in hex
 * @param supply in volts
 */
public record ChipProbe(
        String chip,
        String maker,
        List<String> otherNames,
        @Nullable String jedec,
        @Nullable String uid,
        @Nullable String supply,
        boolean lowVoltage,
        int size,
        Identity.Basis identifiedBy,
        boolean writable,
        Range userArea,
        @Nullable Range fontArea,
        boolean fingerprintFound,
        String bridge,
        long clockHz) {
    public static ChipProbe of(FlashSession session) {
        Identity identity = session.flash().identity();
        Chip chip = identity.chip();
        return new ChipProbe(
                chip.name(),
                chip.maker(),
                chip.otherNames(),
                identity.jedec().map(JedecId::toString).orElse(null),
                session.flash().uniqueId().orElse(null),
                chip.supply().orElse(null),
                chip.isLowVoltage(),
                chip.size(),
                identity.basis(),
                chip.programming().isPresent(),
                chip.userArea(),
                chip.isFontRom() ? chip.fontArea() : null,
                identity.fingerprintFound(),
                session.bridge().toString(),
                session.flash().clock().hertz());
    }
}

package spibench.tools.usecase.flash;

import org.jspecify.annotations.Nullable;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.devices.chip.JedecId;
import spibench.devices.flash.Identity;

/** The chip in the socket. */
public record ChipProbe(
        String chip,
        String maker,
        @Nullable String jedec,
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
                identity.jedec().map(JedecId::toString).orElse(null),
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

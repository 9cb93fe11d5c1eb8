package spibench.tools.cli.flash;

import java.io.PrintWriter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import spibench.core.Frequency;
import spibench.core.Numbers;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.devices.chip.JedecId;
import spibench.devices.flash.Identity;
import spibench.tools.cli.Report;
import spibench.tools.cli.Table;

/** The chip in the socket. */
public record ProbeReport(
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
        long clockHz)
        implements Report {
    public static ProbeReport of(FlashSession session) {
        Identity identity = session.flash().identity();
        Chip chip = identity.chip();
        return new ProbeReport(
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

    @Override
    public void print(PrintWriter out) {
        String basis = switch (identifiedBy) {
            case NAMED -> "as named";
            case JEDEC_ID -> "by its ID";
            case SFDP -> "from its SFDP table";
            case FINGERPRINT -> "by its fonts";
            case SIZE -> "size as given";
        };
        Table table = new Table()
                .row("Chip", (maker.equals("unknown") ? "" : maker + " ") + chip + " (" + basis + ")")
                .row("Size", Numbers.size(size) + (writable ? "" : ", read only"))
                .row("JEDEC ID", Objects.requireNonNullElse(jedec, "none"));
        if (fontArea != null) {
            table.row("User area", userArea + (userArea.isEmpty() ? "" : ", " + Numbers.size(userArea.length())))
                    .row("Font area", fontArea + ", fingerprint " + (fingerprintFound ? "found" : "not found"));
        }
        table.row("Bridge", bridge + ", " + new Frequency(clockHz)).print(out);
    }
}

package spibench.tools.cli.flash;

import java.io.PrintWriter;
import java.util.Objects;
import spibench.core.Frequency;
import spibench.core.Numbers;
import spibench.devices.Range;
import spibench.tools.cli.Report;
import spibench.tools.cli.Table;
import spibench.tools.usecase.flash.ChipProbe;

/** Prints the chip in the socket. */
record ProbeReport(ChipProbe data) implements Report {
    @Override
    public void print(PrintWriter out) {
        String basis = switch (data.identifiedBy()) {
            case NAMED -> "as named";
            case JEDEC_ID -> "by its ID";
            case SFDP -> "from its SFDP table";
            case FINGERPRINT -> "by its fonts";
            case SIZE -> "size as given";
        };
        Table table = new Table()
                .row(
                        "Chip",
                        (data.maker().equals("unknown") ? "" : data.maker() + " ") + data.chip() + " (" + basis + ")")
                .row("Size", Numbers.size(data.size()) + (data.writable() ? "" : ", read only"))
                .row("JEDEC ID", Objects.requireNonNullElse(data.jedec(), "none"));
        if (!data.otherNames().isEmpty()) {
            table.row("Same as", String.join(", ", data.otherNames()));
        }
        if (data.uid() != null) {
            table.row("Unique ID", data.uid());
        }
        if (data.supply() != null) {
            table.row("Supply", data.supply() + " V");
        }
        if (data.fontArea() != null) {
            Range user = data.userArea();
            table.row("User area", user + (user.isEmpty() ? "" : ", " + Numbers.size(user.length())))
                    .row(
                            "Font area",
                            data.fontArea() + ", fingerprint " + (data.fingerprintFound() ? "found" : "not found"));
        }
        table.row("Bridge", data.bridge() + ", " + new Frequency(data.clockHz()))
                .print(out);
    }
}

package spibench.tools.cli.flash;

import com.google.gson.annotations.SerializedName;
import java.io.PrintWriter;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import spibench.core.Numbers;
import spibench.devices.flash.Flash;
import spibench.devices.flash.Protection;
import spibench.tools.cli.Report;
import spibench.tools.cli.Table;
import spibench.tools.cli.Terminal;
import spibench.tools.usecase.flash.FlashSession;

/** {@code flash status}, {@code protect} and {@code unprotect}. */
final class ProtectionCommands {
    private ProtectionCommands() {}

    @Command(
            name = "status",
            description = "Show the status register and the write protection.",
            footer = "  spibench flash status --json")
    static final class Status extends FlashAction {
        @Override
        Function<FlashSession, Report> prepare(Terminal terminal) {
            return session -> StatusReport.of(session.flash());
        }
    }

    @Command(name = "protect", description = "Write-protect the whole chip.", footer = "  spibench flash protect")
    static final class Protect extends FlashAction {
        @Override
        Function<FlashSession, Report> prepare(Terminal terminal) {
            return session -> set(session.flash(), true);
        }
    }

    @Command(
            name = "unprotect",
            description = "Lift the write protection. Some chips set it again at every power-up.",
            footer = "  spibench flash unprotect")
    static final class Unprotect extends FlashAction {
        @Override
        Function<FlashSession, Report> prepare(Terminal terminal) {
            return session -> set(session.flash(), false);
        }
    }

    private static Report set(Flash flash, boolean on) {
        flash.setProtected(on);
        return StatusReport.of(flash);
    }

    private record StatusReport(
            String chip,
            int status,
            @Nullable Integer secondStatus,
            @SerializedName("protected") boolean isProtected,
            Protection.Extent protection)
            implements Report {
        static StatusReport of(Flash flash) {
            Protection protection = flash.protection();
            Integer second = protection.secondStatus().isPresent()
                    ? protection.secondStatus().getAsInt()
                    : null;
            return new StatusReport(
                    flash.chip().name(), protection.status(), second, protection.isOn(), protection.extent());
        }

        @Override
        public void print(PrintWriter out) {
            String words = switch (protection) {
                case NONE -> "off";
                case PART -> "on, for a part of the chip";
                case ALL -> "on, for the whole chip";
                case UNKNOWN -> "unknown: this chip's status bits are not documented";
            };
            new Table()
                    .row("Chip", chip)
                    .row(
                            "Status",
                            Numbers.hexByte(status)
                                    + (secondStatus == null
                                            ? ""
                                            : ", second register " + Numbers.hexByte(secondStatus)))
                    .row("Protection", words)
                    .print(out);
        }
    }
}

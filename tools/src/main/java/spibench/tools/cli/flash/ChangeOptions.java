package spibench.tools.cli.flash;

import java.util.EnumSet;
import java.util.Set;
import picocli.CommandLine.Option;
import spibench.devices.flash.WriteOption;
import spibench.tools.cli.Terminal;
import spibench.tools.usecase.flash.ChangeSummary;
import spibench.tools.usecase.flash.FlashSession;
import spibench.tools.usecase.flash.PlannedChange;
import spibench.tools.usecase.flash.WriteRequest;

/** The permissions of a command that changes a chip, and the running of that change. */
final class ChangeOptions {
    @Option(names = "--dry-run", description = "Print the plan and change nothing.")
    private boolean dryRun;

    @Option(names = "--unprotect", description = "Lift write protection, and put it back afterwards.")
    private boolean unprotect;

    @Option(names = "--allow-font-area", description = "Let fonts be changed. They cannot be replaced; keep a dump.")
    private boolean allowFontArea;

    Set<WriteOption> permissions() {
        Set<WriteOption> options = EnumSet.noneOf(WriteOption.class);
        if (unprotect) {
            options.add(WriteOption.UNPROTECT);
        }
        if (allowFontArea) {
            options.add(WriteOption.ALLOW_FONT_AREA);
        }
        return options;
    }

    ChangeSummary apply(WriteRequest request, FlashSession session, Terminal terminal) {
        if (!dryRun) {
            return request.run(session);
        }
        PlannedChange planned = request.prepare(session);
        if (planned.write().needsUnprotect()) {
            terminal.warn("The chip is write-protected, so this needs --unprotect.");
        }
        return planned.summary();
    }
}

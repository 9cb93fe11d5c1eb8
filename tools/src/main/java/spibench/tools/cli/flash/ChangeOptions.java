package spibench.tools.cli.flash;

import java.time.Duration;
import java.util.stream.Stream;
import picocli.CommandLine.Option;
import spibench.devices.flash.Flash;
import spibench.devices.flash.WriteOption;
import spibench.devices.flash.WritePlan;
import spibench.devices.image.Image;
import spibench.tools.cli.Report;
import spibench.tools.cli.Terminal;

/** The permissions of a command that changes a chip, and the running of that change. */
final class ChangeOptions {
    @Option(names = "--dry-run", description = "Print the plan and change nothing.")
    private boolean dryRun;

    @Option(names = "--unprotect", description = "Lift write protection, and put it back afterwards.")
    private boolean unprotect;

    @Option(names = "--allow-font-area", description = "Let fonts be changed. They cannot be replaced; keep a dump.")
    private boolean allowFontArea;

    boolean isDryRun() {
        return dryRun;
    }

    Report apply(Flash flash, Image image, Terminal terminal) {
        long started = System.nanoTime();
        WriteOption[] options = Stream.of(WriteOption.values())
                .filter(option -> option == WriteOption.UNPROTECT ? unprotect : allowFontArea)
                .toArray(WriteOption[]::new);
        WritePlan plan = dryRun
                ? flash.plan(image, options)
                : flash.write(image, options).plan();
        if (dryRun && !unprotect && !plan.isEmpty() && flash.protection().isOn()) {
            terminal.warn("The chip is write-protected, so this needs --unprotect.");
        }
        return ChangeReport.of(flash.chip(), image, plan, dryRun, Duration.ofNanos(System.nanoTime() - started));
    }
}

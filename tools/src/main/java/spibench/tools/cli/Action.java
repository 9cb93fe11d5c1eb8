package spibench.tools.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import spibench.devices.files.TextFiles;

/** A command that does something, as opposed to a group of commands. */
@Command(sortOptions = false, abbreviateSynopsis = true, footerHeading = "%nExamples:%n")
public abstract class Action {
    @Mixin
    protected GlobalOptions global;

    /** Does the work. It fails by throwing a {@code SpibenchException} or by returning a {@link Failed}. */
    protected abstract Report run(Terminal terminal);

    public final Report execute(Terminal terminal) {
        return global.encoding == null
                ? run(terminal)
                : TextFiles.withEncoding(TextFiles.encoding(global.encoding), () -> run(terminal));
    }
}

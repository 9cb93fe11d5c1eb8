package spibench.tools.lcd;

import picocli.CommandLine.Command;

/** The {@code lcd} commands. */
@Command(
        name = "lcd",
        description = "Drive and test a GN1622 segment LCD.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {})
public final class LcdCommands {}

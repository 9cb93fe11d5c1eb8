package spibench.tools.cli.sim;

import picocli.CommandLine.Command;

/** {@code sim}. */
@Command(
        name = "sim",
        description = "Offer the simulator to other programs.",
        subcommands = SerprogCommand.class,
        synopsisSubcommandLabel = "COMMAND",
        footerHeading = "%nExamples:%n",
        footer = "  spibench -c w25q32 sim serprog --port 7777")
public final class SimCommands {}

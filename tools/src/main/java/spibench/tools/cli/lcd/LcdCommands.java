package spibench.tools.cli.lcd;

import picocli.CommandLine.Command;

/** The {@code lcd} commands. */
@Command(
        name = "lcd",
        description = "Drive and test a segment LCD with a GN1622, HT1622 or HT1621.",
        synopsisSubcommandLabel = "COMMAND",
        footerHeading = "%nExamples:%n",
        footer = {"  spibench -p sim lcd text HELLO --glass dm8ba10", "  spibench lcd test"},
        subcommands = {
            ControlCommands.Init.class,
            TextCommand.class,
            RamCommands.Write.class,
            RamCommands.Read.class,
            RamCommands.Modify.class,
            RamCommands.Fill.class,
            RamCommands.Clear.class,
            ControlCommands.Send.class,
            ControlCommands.Tone.class,
            ClockCommands.Timer.class,
            ClockCommands.Watchdog.class,
            TestCommand.class,
            MapCommand.class,
            GlassCommand.class
        })
public final class LcdCommands {}

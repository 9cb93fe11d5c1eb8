package spibench.tools.cli.vfd;

import picocli.CommandLine.Command;

/** The {@code vfd} commands. */
@Command(
        name = "vfd",
        description = "Drive and test a Futaba VFD: the 13-ST-84GINK, or with -c the 8-MD-06INKM.",
        synopsisSubcommandLabel = "COMMAND",
        footerHeading = "%nExamples:%n",
        footer = {"  spibench -p sim vfd text Hello --icon usb", "  spibench vfd test"},
        subcommands = {
            TextCommand.class,
            IconsCommand.class,
            GlyphCommand.class,
            GlyphsCommand.class,
            SettingCommands.Dim.class,
            GrayCommand.class,
            SettingCommands.SetLight.class,
            SettingCommands.Standby.class,
            StartCommands.Init.class,
            StartCommands.Reset.class,
            TestCommand.class
        })
public final class VfdCommands {}

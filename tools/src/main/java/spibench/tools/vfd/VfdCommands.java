package spibench.tools.vfd;

import picocli.CommandLine.Command;

/** The {@code vfd} commands. */
@Command(
        name = "vfd",
        description = "Drive and test a 13-ST-84GINK VFD.",
        synopsisSubcommandLabel = "COMMAND",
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

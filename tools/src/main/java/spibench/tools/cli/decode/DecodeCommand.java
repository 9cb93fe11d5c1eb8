package spibench.tools.cli.decode;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import spibench.bridge.Wiring;
import spibench.core.FailureCode;
import spibench.core.Frequency;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Numbers;
import spibench.core.SpibenchException;
import spibench.decode.Transcript;
import spibench.decode.capture.Times;
import spibench.devices.lcd.LcdModel;
import spibench.devices.vfd.VfdModel;
import spibench.tools.cli.Action;
import spibench.tools.cli.Failed;
import spibench.tools.cli.Report;
import spibench.tools.cli.Terminal;
import spibench.tools.usecase.decode.CaptureRequest;
import spibench.tools.usecase.font.Outputs;

/** {@code spibench decode}. */
@Command(
        name = "decode",
        description =
                "Decode a logic analyser's capture of a flash, a font ROM, an LCD or a VFD, and check it against the datasheet. Name the part with -c. It needs no bridge.",
        footer = {
            "  spibench decode boot.sr -c w25q32 -o seen.hex",
            "  spibench decode meter.csv -c ht1621 --glass pdc-6x1 --at 1.5s -o meter.png",
            "  spibench decode run.vcd -c 13-st-84gink --channels cs=D0,clk=D1,data=D2 --strict"
        })
public final class DecodeCommand extends Action {
    @Parameters(paramLabel = "CAPTURE", description = "A sigrok session (.sr), a VCD or a CSV export.")
    private Path file;

    @Option(
            names = "--channels",
            split = ",",
            paramLabel = "LINE=CHANNEL",
            description =
                    "The channels of cs, clk, mosi and miso, or of cs, clk, data and rd or reset. Default: found by name, else by activity.")
    private Map<String, String> channels = new LinkedHashMap<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Save a memory chip's bytes (.hex, .srec or .bin), or a display's picture (.png).")
    private @Nullable Path output;

    @Option(
            names = "--at",
            paramLabel = "TIME",
            description = "Stop at this time of the capture, such as 1.5s or 20ms.")
    private @Nullable String until;

    @Option(names = "--strict", description = "Exit with 1 if there is a finding, or no command at all.")
    private boolean strict;

    @Option(names = "--all", description = "Print long lists whole.")
    private boolean all;

    @Option(
            names = "--sample-rate",
            paramLabel = "RATE",
            description =
                    "The analyser's rate, such as 24MHz. Default: the file's, else judged by the times of its edges.")
    private @Nullable Frequency sampleRate;

    @Option(
            names = "--starts-at-frame",
            description = "The capture was triggered by CS#, so the frame that is open at its start is whole.")
    private boolean startsWithFrame;

    @Mixin
    private MemoryOptions memory;

    @Mixin
    private DisplayOptions display;

    @Override
    protected Report run(Terminal terminal) {
        if (!global.wiring().equals(Wiring.DEFAULT)
                || global.trace().isPresent()
                || global.clock().isPresent()) {
            throw new InputException(
                    "decode uses no bridge, so --pins, --clock and --trace do not apply. Did you mean --channels or --sample-rate?");
        }
        String part = global.chip()
                .or(display::driver)
                .orElseThrow(
                        () -> new InputException(
                                "Name the part that was captured, as in -c w25q32, -c gt32l32s0140, -c ht1621 or -c 13-st-84gink."));
        CaptureRequest request = new CaptureRequest(
                file,
                channels,
                Optional.ofNullable(sampleRate),
                Optional.ofNullable(until).map(Times::parse),
                startsWithFrame);
        Optional<Path> saved = Optional.ofNullable(output);
        saved.ifPresent(path -> Outputs.check(path, List.of(file)));
        PartView view = decode(part, request, saved);
        DecodeReport report = new DecodeReport(view, all);
        return strict ? judge(report, view.transcript()) : report;
    }

    private PartView decode(String part, CaptureRequest request, Optional<Path> saved) {
        Optional<LcdModel> lcd = LcdModel.find(part);
        Optional<VfdModel> vfd = VfdModel.find(part);
        if (lcd.isEmpty() && display.anyGiven()) {
            throw new InputException(
                    "--glass and --volts are for an LCD driver, which '" + part + "' is not. Check -c.");
        }
        if ((lcd.isPresent() || vfd.isPresent()) && memory.anyGiven()) {
            throw new InputException(
                    "--map, --glyph, --compare, --contents and --four-byte are for a memory chip, which '" + part
                            + "' is not. Check -c.");
        }
        return lcd.map(model -> display.decode(model, request, saved))
                .or(() -> vfd.map(model -> display.decode(model, request, saved)))
                .orElseGet(() -> memory.decode(part, request, saved));
    }

    /** A capture of nothing must not pass a firmware's test. */
    private static Report judge(Report report, Transcript transcript) {
        int findings = transcript.findings().size();
        if (findings == 0
                && transcript.commands().stream()
                        .anyMatch(command -> !command.name().equals(spibench.decode.Command.UNREADABLE))) {
            return report;
        }
        String text = findings > 0
                ? "The capture breaks " + Numbers.count(findings, "rule") + " of the datasheet."
                : "The capture holds no command, so nothing was checked. Check the probes and the trigger.";
        return new Failed(report, new SpibenchException(FailureCode.FINDINGS, Message.verbatim(text)));
    }
}

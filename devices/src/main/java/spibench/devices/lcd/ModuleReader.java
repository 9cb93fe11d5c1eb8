package spibench.devices.lcd;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import spibench.bridge.Line;
import spibench.core.Message;
import spibench.devices.files.TomlSection;

/** Reads what a glass map says of its module. */
final class ModuleReader {
    private static final List<Line> OPTIONAL_LINES = List.of(Frames.RD, Frames.IRQ);

    private ModuleReader() {}

    static LcdModule read(TomlSection file) {
        Optional<LcdModel> driver =
                file.has("driver") ? Optional.of(file.parsed("driver", LcdModel::named)) : Optional.empty();
        LcdModel model = driver.orElse(LcdModel.GN1622);
        LcdModule module = new LcdModule(driver, Optional.empty(), lacking(file), volts(file, model));
        if (!file.has("bias") && !file.has("coms") && !model.needsBias()) {
            return module;
        }
        if (!model.needsBias() || !file.has("bias") || !file.has("coms")) {
            throw file.error(
                    file.has("driver") ? "driver" : file.has("bias") ? "bias" : "coms",
                    Message.of(
                            "these three go together, and only for this driver: {keys}.",
                            "driver = \"ht1621\", bias = \"1/3\", coms = 4"));
        }
        int coms = file.integer("coms");
        file.at("coms", () -> new Bias(Bias.USUAL.divisor(), coms));
        return module.with(file.<Bias>parsed("bias", text -> Bias.parse(text, coms)));
    }

    private static Set<String> lacking(TomlSection file) {
        if (!file.has("lines")) {
            return Set.of();
        }
        List<String> stated = file.texts("lines").stream()
                .map(name -> name.toLowerCase(Locale.ROOT).replace("#", ""))
                .toList();
        List<Line> absent = Gn1622.LINES.stream()
                .filter(line -> !stated.contains(line.name()))
                .toList();
        if (!OPTIONAL_LINES.containsAll(absent) || stated.size() + absent.size() != Gn1622.LINES.size()) {
            throw file.error("lines", Message.of("'lines' must list cs, wr and data, and may add rd and irq."));
        }
        return absent.stream().map(Line::name).collect(Collectors.toSet());
    }

    private static OptionalDouble volts(TomlSection file, LcdModel model) {
        if (!file.has("volts")) {
            return OptionalDouble.empty();
        }
        double volts = file.decimal("volts");
        if (!(volts >= model.volts().least() && volts <= model.volts().most())) {
            throw file.error(
                    "volts",
                    Message.of(
                            "the {chip} runs on {least} to {most} V. Correct 'volts'.",
                            model,
                            model.volts().least(),
                            model.volts().most()));
        }
        return OptionalDouble.of(volts);
    }
}

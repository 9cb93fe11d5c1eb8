package spibench.tools.usecase.connect;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.devices.chip.ChipCatalog;
import spibench.devices.image.Image;
import spibench.sim.SimStore;
import spibench.sim.flash.FlashFault;
import spibench.sim.flash.NorChip;
import spibench.sim.flash.NorModel;
import spibench.tools.usecase.connect.standin.StandInFonts;

/** A memory chip on the simulator. Only its name, size and ID come from the catalogue; its behaviour is the simulator's own. */
public record SimulatedChip(Chip chip) implements SimulatedPart<NorChip> {
    private static final String DEFAULT_CHIP = "GT32L32S0140";

    /** The chip of {@code chip=}, else that of {@code -c}, else one that fits {@code image=}, else a GT32L32S0140. */
    public static SimulatedChip of(SimSpec spec, Optional<Chip> named) {
        ChipCatalog catalog = ChipCatalog.standard();
        return new SimulatedChip(spec.chip()
                .map(name -> catalog.resolve(name, Path.of("")))
                .or(() -> named)
                .or(() -> spec.image()
                        .flatMap(image -> catalog.chips().stream()
                                .filter(chip -> chip.size() == image.toFile().length())
                                .filter(chip -> !chip.isFontRom() || chip.name().equals(DEFAULT_CHIP))
                                .findFirst()))
                .orElseGet(() -> catalog.named(DEFAULT_CHIP)));
    }

    @Override
    public String name() {
        return chip.name();
    }

    @Override
    public List<FlashFault> faults() {
        return List.of(FlashFault.values());
    }

    @Override
    public NorChip create(SimSpec spec, SimStore store) {
        return new NorChip(model(), store.memory(spec.image(), model().size(), this::factoryContents), spec.faults());
    }

    public NorModel model() {
        int id = chip.ids().isEmpty() ? 0 : chip.ids().get(0).value();
        return NorModel.fontRom(chip.name()).orElseGet(() -> NorModel.ordinary(chip.name(), id, chip.size()));
    }

    /** What the chip holds when it is new: for a font ROM, stand-in glyphs and the vendor's check bytes. */
    public byte[] factoryContents() {
        byte[] contents = StandInFonts.forChip(chip.name()).orElse(Image.EMPTY).bytes(new Range(0, model().size()));
        Stream.concat(chip.fingerprint().stream(), chip.landmark().stream())
                .forEach(mark -> Image.of(mark.address(), mark.bytes()).copyOnto(0, contents));
        return contents;
    }
}

package spibench.tools.usecase.connect;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import spibench.core.Numbers;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.devices.chip.ChipCatalog;
import spibench.devices.chip.Eraser;
import spibench.devices.chip.JedecId;
import spibench.devices.chip.Locking;
import spibench.devices.chip.Programming;
import spibench.devices.image.Image;
import spibench.sim.SimStore;
import spibench.sim.flash.FlashFault;
import spibench.sim.flash.NorChip;
import spibench.sim.flash.NorModel;
import spibench.tools.usecase.connect.standin.StandInFonts;

/**
 * A memory chip on the simulator. A part that the simulator knows has the simulator's own behaviour. Any other is an
 * ordinary flash, changed only as far as it must be to pass for the catalogue's entry.
 */
public record SimulatedChip(Chip chip, NorModel model) implements SimulatedPart<NorChip> {
    private static final String DEFAULT_CHIP = "GT32L32S0140";

    private static final int MACRONIX = 0xC2;
    private static final int USUAL_PROTECT_BITS = 0x1C;

    /** One for each size of {@code image=}. */
    private static final List<String> USUAL_CHIPS = List.of(
            DEFAULT_CHIP,
            "W25Q80",
            "W25Q16",
            "W25Q64",
            "W25Q128",
            "W25Q256",
            "W25Q512",
            "W25X05",
            "W25X10",
            "W25X20",
            "W25X40");

    private static final Map<Integer, Integer> FOUR_BYTE_ERASES = Map.of(0x20, 0x21, 0x52, 0x5C, 0xD8, 0xDC);
    private static final Map<Integer, Integer> USUAL_ERASES =
            Map.of(0x20, 4 * Numbers.KIB, 0x52, 32 * Numbers.KIB, 0xD8, 64 * Numbers.KIB);

    public SimulatedChip(Chip chip) {
        this(
                chip,
                NorModel.named(chip.name())
                        .filter(own -> own.isFontRom()
                                || (own.size() == chip.size() && chip.ids().contains(new JedecId(own.jedec()))))
                        .orElseGet(() -> lookAlike(chip)));
    }

    /** The chip of {@code chip=}, else that of {@code -c}, else one that fits {@code image=}, else a GT32L32S0140. */
    public static SimulatedChip of(SimSpec spec, Optional<Chip> named) {
        ChipCatalog catalog = ChipCatalog.standard();
        Chip chip = spec.chip()
                .map(name -> catalog.resolve(name, Path.of("")))
                .or(() -> named)
                .or(() -> spec.image()
                        .flatMap(image -> USUAL_CHIPS.stream()
                                .map(catalog::named)
                                .filter(usual -> usual.size() == image.toFile().length())
                                .findFirst()))
                .orElseGet(() -> catalog.named(DEFAULT_CHIP));
        return spec.chip()
                .flatMap(NorModel::named)
                .map(own -> new SimulatedChip(chip, own))
                .orElseGet(() -> new SimulatedChip(chip));
    }

    private static NorModel lookAlike(Chip chip) {
        NorModel model = NorModel.ordinary(
                chip.name(), chip.ids().isEmpty() ? 0 : chip.ids().get(0).value(), chip.size());
        for (JedecId id : chip.ids().stream().limit(1).toList()) {
            boolean tableMisleads =
                    ChipCatalog.standard().matching(id, chip::extendedId, false).equals(Optional.of(chip))
                            && !ChipCatalog.standard()
                                    .matching(id, chip::extendedId, true)
                                    .equals(Optional.of(chip));
            model = model.with("id=" + id + chip.extendedId() + (tableMisleads ? " sfdp=none" : "")
                    + (id.value() >> 16 == MACRONIX ? " quirks+=id-repeats" : ""));
        }
        for (String words :
                chip.programming().map(own -> differences(own, chip.size())).orElse(List.of())) {
            model = model.with(words);
        }
        return model;
    }

    /** In the words of the simulator's entries. */
    private static List<String> differences(Programming own, int size) {
        List<String> words = new ArrayList<>();
        for (Eraser eraser : own.withoutChipErase().erasers()) {
            if (USUAL_ERASES.getOrDefault(eraser.opcode(), 0) != eraser.size()) {
                words.add("sfdp=none erase+=" + Integer.toHexString(eraser.opcode()) + ":" + eraser.size());
                if (size > 16 * Numbers.MIB && FOUR_BYTE_ERASES.containsKey(eraser.opcode())) {
                    words.add("erase+=" + Integer.toHexString(FOUR_BYTE_ERASES.getOrDefault(eraser.opcode(), 0)) + ":"
                            + eraser.size());
                }
            }
        }
        switch (own.method()) {
            case AAI -> words.add("page=1 has+=ad sfdp=none");
            case BYTE -> words.add("page=1 sfdp=none");
            case PAGE -> words.add("page=" + Math.max(256, own.pageSize()));
        }
        if (own.protectBits() != 0 && (own.protectBits() & USUAL_PROTECT_BITS) != USUAL_PROTECT_BITS) {
            words.add("protect=" + Integer.toHexString(own.protectBits()));
        }
        if (own.locking().statusEnable() != Locking.USUAL.statusEnable()) {
            words.add("locks=status");
        }
        switch (own.locking().blocks()) {
            case SECTORS -> words.add("locks=sectors protect=00");
            case REGISTER -> words.add("locks=register protect=00");
            case NONE, WPS -> {}
        }
        return words;
    }

    @Override
    public String name() {
        return model.name();
    }

    @Override
    public List<FlashFault> faults() {
        return List.of(FlashFault.values());
    }

    @Override
    public NorChip create(SimSpec spec, SimStore store) {
        return new NorChip(model(), store.memory(spec.image(), model().size(), this::factoryContents), spec.faults());
    }

    /** What the chip holds when it is new: for a font ROM, stand-in glyphs and the vendor's check bytes. */
    public byte[] factoryContents() {
        byte[] contents = StandInFonts.forChip(chip.name()).orElse(Image.EMPTY).bytes(new Range(0, model().size()));
        Stream.concat(chip.fingerprint().stream(), chip.landmark().stream())
                .forEach(mark -> Image.of(mark.address(), mark.bytes()).copyOnto(0, contents));
        return contents;
    }
}

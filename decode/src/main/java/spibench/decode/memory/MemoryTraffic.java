package spibench.decode.memory;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import spibench.core.Numbers;
import spibench.decode.Transcript;
import spibench.decode.frame.Bus;
import spibench.decode.frame.Replay;
import spibench.devices.chip.Chip;
import spibench.devices.chip.JedecId;
import spibench.devices.image.Image;
import spibench.sim.board.Faults;
import spibench.sim.board.Violation;
import spibench.sim.flash.NorChip;
import spibench.sim.flash.NorModel;

/**
 * What a capture shows of a flash or a font ROM.
 *
 * @param jedec the first ID that the chip gave
 * @param image every byte that was read or programmed, with its last value
 * @param fetches the reads, in order
 */
public record MemoryTraffic(Transcript transcript, Optional<JedecId> jedec, Image image, List<Fetch> fetches) {
    public static final Bus BUS = new FlashBus();

    /** No datasheet of an ordinary flash is at hand, so the limits are those of the fastest: 133 MHz. */
    private static final String FASTEST_FLASH = "timing=7.5:3:10:1";

    /** The decoder checks this itself, even where the capture lacks the write enable. */
    private static final String PAGE_RULE = "page program wraps";

    /** The simulated chip takes as long as the slowest, and many need a tenth of that. */
    private static final String POWER_DOWN_RULE = "tDP/tRES1";

    public MemoryTraffic {
        fetches = List.copyOf(fetches);
    }

    /** A font ROM is held to its whole datasheet. For an ordinary flash, the simulated chip checks only the pins' timing. */
    public static MemoryTraffic decode(Replay replay, CapturedChip captured) {
        Chip chip = captured.chip();
        NorModel model = NorModel.fontRom(chip.name())
                .orElseGet(() -> NorModel.ordinary(chip.name(), 0, Numbers.MIB).with(FASTEST_FLASH));
        NorChip part = new NorChip(model, ByteBuffer.allocate(model.size()), Faults.NONE);
        Transcript transcript = new Transcript();
        FlashDecoder decoder = new FlashDecoder(captured, transcript);
        if (replay.startsInsideFrame()) {
            decoder.missFrame();
        }
        List<Violation> violations = replay.into(part, transcript, frame -> {
            decoder.take(frame);
            part.finishWork();
        });
        violations.stream()
                .filter(violation -> model.isFontRom()
                        ? !violation.rule().equals(PAGE_RULE)
                        : violation.timing().isPresent() && !violation.rule().equals(POWER_DOWN_RULE))
                .forEach(violation -> transcript.find(violation, replay.start()));
        return decoder.result();
    }
}

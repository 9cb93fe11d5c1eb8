package spibench.tools.usecase.decode;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import spibench.core.InputException;
import spibench.decode.frame.Replay;
import spibench.decode.memory.CapturedChip;
import spibench.decode.memory.Comparison;
import spibench.decode.memory.FetchedGlyph;
import spibench.decode.memory.MemoryTraffic;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.devices.font.FontMap;
import spibench.devices.font.GlyphFormat;
import spibench.devices.image.Image;
import spibench.devices.image.ImageFormat;
import spibench.sim.board.Faults;
import spibench.sim.flash.NorChip;
import spibench.sim.flash.NorModel;
import spibench.tools.usecase.connect.SimulatedChip;
import spibench.tools.usecase.font.FontMaps;

/** A memory chip's capture, decoded. */
public record DecodedMemory(CapturedChip captured, Replay replay, MemoryTraffic traffic) {
    /** @throws InputException as {@link CaptureRequest#open} does */
    public static DecodedMemory of(CaptureRequest request, CapturedChip chip) {
        Replay replay = request.open(MemoryTraffic.BUS);
        return new DecodedMemory(chip, replay, MemoryTraffic.decode(replay, chip));
    }

    public Chip chip() {
        return captured.chip();
    }

    /** By the format if one is given, else by this map or the chip's. A font ROM without a map has its formats guessed. */
    public List<FetchedGlyph> glyphs(Optional<FontMap> map, Optional<GlyphFormat> format) {
        return map.or(() -> FontMaps.shipped(chip()))
                .filter(known -> format.isEmpty())
                .map(known -> FetchedGlyph.byMap(traffic, known))
                .orElseGet(() ->
                        chip().isFontRom() || format.isPresent() ? FetchedGlyph.byShape(traffic, format) : List.of());
    }

    /** Plays the capture into the simulator's chip of this name, which holds these contents and is otherwise blank. */
    public List<Comparison.Tally> compare(String name, Image contents) {
        NorModel model = NorModel.named(name).orElseGet(() -> new SimulatedChip(chip()).model());
        ByteBuffer cells = ByteBuffer.wrap(contents.bytes(new Range(0, model.size())));
        return Comparison.of(replay, captured, new NorChip(model, cells, Faults.NONE));
    }

    /**
     * Writes the bytes that were seen. A raw file has no addresses, so it starts at address 0, with FFh in the gaps.
     *
     * @throws InputException if the file cannot be written
     */
    public void save(Path file) {
        ImageFormat format = ImageFormat.ofName(file);
        Image image = traffic.image();
        boolean padded = format == ImageFormat.RAW && !image.isEmpty();
        format.write(
                file, padded ? Image.of(0, image.bytes(new Range(0, image.span().end()))) : image);
    }
}

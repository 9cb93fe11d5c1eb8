package spibench.devices.flash.internal.write;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import spibench.core.Numbers;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.devices.chip.Eraser;
import spibench.devices.flash.internal.Contents;
import spibench.devices.flash.internal.Findings;
import spibench.devices.flash.internal.Ranges;
import spibench.devices.flash.internal.link.ChipReader;
import spibench.devices.flash.internal.link.Link;
import spibench.devices.flash.internal.plan.Steps.Erase;
import spibench.devices.image.Image;

/**
 * Sends erases, and does not trust the chip's entry for what they take. Until an erase has been seen to clear its block
 * and no more, the bytes around the block are saved first, and a few bytes of every sector are compared before and after.
 */
final class EraseGuard {
    private static final int SECTOR = 4 * Numbers.KIB;

    /** The most that any known chip erases for D8h, and for the other block erases. */
    private static final int LARGEST_BLOCK = 256 * Numbers.KIB;

    private static final int USUAL_BLOCK = 64 * Numbers.KIB;
    private static final int BLOCK_ERASE = 0xD8;
    private static final int SPOT = 16;
    private static final int MOST_SPOTS = 64;

    /** Fewer zero bits than this that outlast an erase are worn cells, which the verify reports. */
    private static final int FEWEST_ZEROS = 8;

    private final Link link;
    private final Chip chip;
    private final Findings findings;
    private final ChipWriter writer;
    private final ChipReader reader;
    private final Image target;
    private Range savedArea = new Range(0, 0);
    private Image saved = Image.EMPTY;

    /** {@code target} is all that the write programs, so none of it needs saving. */
    EraseGuard(Link link, Chip chip, Findings findings, ChipWriter writer, Image target) {
        this.link = link;
        this.chip = chip;
        this.findings = findings;
        this.writer = writer;
        this.reader = new ChipReader(link);
        this.target = target;
    }

    Optional<Surprise> erase(Erase erase) {
        Range block = erase.range();
        boolean proven = findings.isProven(erase.eraser());
        // Chips with sectors of mixed sizes have the odd ones at their ends.
        boolean atAnEnd = block.start() < USUAL_BLOCK || block.end() > chip.size() - USUAL_BLOCK;
        if (proven && !(atAnEnd && block.length() > SECTOR)) {
            writer.erase(erase.eraser(), block.start());
            return Optional.empty();
        }
        Range area = proven ? block : areaAround(erase);
        List<Range> outer = spotsAround(block, area);
        Image outerBefore = reader.readSettled(outer);
        Image innerBefore = dataIn(block);
        writer.erase(erase.eraser(), block.start());
        Image after = reader.readSettled(
                Stream.concat(outer.stream(), innerBefore.ranges().stream()).toList());
        int taken = outer.stream()
                .filter(spot -> !Arrays.equals(after.bytes(spot), outerBefore.bytes(spot)))
                .mapToInt(spot -> 2 * Integer.highestOneBit(spot.start() ^ block.start()))
                .max()
                .orElse(0);
        if (taken > 0) {
            return Optional.of(new Surprise.Overran(erase.eraser(), taken, saved));
        }
        if (innerBefore.ranges().stream().anyMatch(spot -> isData(after.bytes(spot)))) {
            return eraseTheRest(erase);
        }
        // Any larger block would hold the one beside this one.
        if (!innerBefore.isEmpty()
                && !Contents.isAll(
                        0xFF, outerBefore.within(new Range(block.start() ^ block.length(), block.length())))) {
            findings.prove(erase.eraser());
        }
        return Optional.empty();
    }

    /** All that this erase could take on any known chip. */
    private Range areaAround(Erase erase) {
        int largest = findings.programming().orElseThrow().withoutChipErase().erasers().stream()
                .mapToInt(Eraser::size)
                .max()
                .orElseThrow();
        int size = Math.max(
                erase.range().length(),
                erase.eraser().opcode() == BLOCK_ERASE ? LARGEST_BLOCK : Math.max(USUAL_BLOCK, largest));
        return new Range(erase.range().start() / size * size, size).intersection(chip.whole());
    }

    /** Saves the area, and gives a spot in each of its other sectors: where there is data, if that is known. */
    private List<Range> spotsAround(Range block, Range area) {
        if (area.equals(block)) {
            return List.of();
        }
        if (!savedArea.equals(area)) {
            saved = link.retrying(() -> {
                Image found = reader.pass(Ranges.without(area, target.rangesIn(area)), null);
                reader.recheck(found, SECTOR);
                return found;
            });
            savedArea = area;
        }
        // The target's bytes may not be on the chip yet, so the saved ones come first.
        return Ranges.without(area, List.of(block)).stream()
                .flatMap(side -> side.split(Math.min(SECTOR, block.length())).stream())
                .map(sector -> spotIn(sector, Contents.isAll(0xFF, saved.bytes(sector)) ? target : saved))
                .toList();
    }

    /** Spots of the block that hold data now. If a look at each sector's start finds none, all of the block is read. */
    private Image dataIn(Range block) {
        List<Range> starts = Ranges.windows(block, Math.min(MOST_SPOTS, Math.max(1, block.length() / SECTOR)), SPOT);
        Image seen = reader.readSettled(starts);
        if (starts.stream().noneMatch(spot -> isData(seen.bytes(spot))) && block.length() <= LARGEST_BLOCK) {
            Image whole = reader.readSettled(List.of(block));
            return withData(
                    whole,
                    block.split(SECTOR).stream()
                            .map(sector -> spotIn(sector, whole))
                            .toList());
        }
        return withData(seen, starts);
    }

    /** The block is several smaller ones on this chip, or the chip ignores the command. Repeating it is safe for both. */
    private Optional<Surprise> eraseTheRest(Erase erase) {
        Range block = erase.range();
        int last = block.start();
        while (block.length() <= LARGEST_BLOCK) {
            Image left = reader.readSettled(List.of(Range.between(last, block.end())));
            Optional<Range> sector = left.span().split(SECTOR).stream()
                    .filter(each -> isData(left.bytes(each)))
                    .findFirst();
            if (sector.isEmpty()) {
                return Optional.empty();
            }
            if (sector.get().start() == last) {
                break;
            }
            last = sector.get().start();
            writer.erase(erase.eraser(), last);
        }
        return Optional.of(new Surprise.FellShort(erase.eraser(), last));
    }

    private static Image withData(Image seen, List<Range> spots) {
        return Contents.only(
                seen, spots.stream().filter(spot -> isData(seen.bytes(spot))).toList());
    }

    private static Range spotIn(Range sector, Image known) {
        int length = Math.min(SPOT, sector.length());
        int data = sector.start() + Math.max(0, Contents.firstOtherThan(0xFF, known.bytes(sector)));
        return new Range(Math.min(data, sector.end() - length), length);
    }

    private static boolean isData(byte[] bytes) {
        return Byte.SIZE * bytes.length - BitSet.valueOf(bytes).cardinality() >= FEWEST_ZEROS;
    }
}

package spibench.station.soak;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import spibench.core.Names;
import spibench.devices.Monitor;
import spibench.devices.Pause;
import spibench.station.records.UnitRecord;
import spibench.station.records.UnitRecord.Result;

/** The factory around the sockets: it hands out chips of every kind, and checks each record against the truth. */
final class SoakFloor {
    private static final int SHELF = 24;
    private static final int STOCK = 50;
    private static final Duration STALL = Duration.ofMillis(900);

    private final SplittableRandom random = new SplittableRandom(1);
    private final Deque<SoakChip> shelf = new ArrayDeque<>();
    private final Deque<SoakChip> madeInThisRun = new ArrayDeque<>();
    private final Deque<SoakChip> madeBefore = new ArrayDeque<>();
    private final Map<String, Integer> happenings = new TreeMap<>();
    private final List<String> wrongs = new ArrayList<>();
    private final BitSet goodSerials = new BitSet();
    private final int[] chipOfSerial;
    private final double stallRate;
    private byte[] firmware = {};
    private boolean rework;
    private int chips;

    SoakFloor(int units, double stallRate) {
        this.chipOfSerial = new int[3 * units];
        this.stallRate = stallRate;
    }

    synchronized void beginRun(byte[] edition, boolean takesRework) {
        madeBefore.clear();
        madeBefore.addAll(madeInThisRun);
        madeInThisRun.clear();
        firmware = edition;
        rework = takesRework;
    }

    synchronized boolean happens(String what, double rate) {
        boolean happens = random.nextDouble() < rate;
        happenings.merge(what, happens ? 1 : 0, Integer::sum);
        return happens;
    }

    void mayStall() {
        if (happens("stalls", stallRate)) {
            Pause.completes(STALL, Monitor.SILENT);
        }
    }

    synchronized SoakChip nextChip() {
        Deque<SoakChip> returns = !madeBefore.isEmpty() && random.nextBoolean() ? madeBefore : shelf;
        if (!returns.isEmpty() && happens("returning units", 0.25)) {
            SoakChip back = returns.removeLast();

            back.fault = happens("cuts in a returning unit", 0.4) ? Optional.of(lift()) : Optional.empty();
            return back;
        }
        Optional<SoakChip> original = shelf.stream()
                .filter(chip -> chip.hasPassed && chip.serial.equals(Optional.of(chip.serialField())))
                .findFirst();
        if (original.isPresent() && happens("clones", 0.1)) {
            // A rework run is told to trust a serial where no chip has a unique ID.
            return original.get().copy(++chips, random.nextBoolean() || (rework && !original.get().hasUid));
        }
        return newChip();
    }

    private SoakChip newChip() {
        SoakChip.Origin origin = happens("other products", 0.03)
                ? SoakChip.Origin.OTHER_PRODUCT
                : happens("other models", 0.03) ? SoakChip.Origin.OTHER_MODEL : SoakChip.Origin.NEW;
        SoakChip chip = new SoakChip(++chips, origin, random.nextBoolean());
        if (origin == SoakChip.Origin.OTHER_PRODUCT) {
            System.arraycopy("PA000001".getBytes(StandardCharsets.US_ASCII), 0, chip.cells, SoakChip.SERIAL_ADDRESS, 8);
        } else if (happens("faulty chips", 0.15)) {
            int written = random.nextBoolean()
                    ? random.nextInt(firmware.length)
                    : SoakChip.SERIAL_ADDRESS + random.nextInt(8);
            chip.fault = Optional.of(
                    List.of("stuck:" + written, lift(), "shorted", "hang").get(random.nextInt(4)));
        }
        return chip;
    }

    private String lift() {
        return "lift:" + (1000 + random.nextInt(6 * firmware.length));
    }

    /** Chips that can come back wait on a shelf, and some for the next firmware. The others are shipped or scrapped. */
    synchronized void takeBack(SoakChip chip) {
        if (chip.origin == SoakChip.Origin.NEW
                && chip.fault.filter(fault -> !fault.startsWith("lift")).isEmpty()) {
            shelf.addLast(chip);
            if (shelf.size() > SHELF) {
                SoakChip oldest = shelf.removeFirst();
                if (madeInThisRun.size() < STOCK) {
                    madeInThisRun.add(oldest);
                }
            }
        }
    }

    synchronized void judge(SoakChip chip, UnitRecord unit) {
        boolean passed = unit.result() == Result.PASS;
        happenings.merge(
                passed ? "passes of kind " + Names.of(unit.kind()) : "failures as " + unit.cause(), 1, Integer::sum);
        if (passed
                && (chip.origin != SoakChip.Origin.NEW
                        || unit.serial() == null
                        || !chip.holds(firmware, unit.serial()))) {
            wrong("a wrong pass of a " + chip.origin + " chip: " + unit);
        }
        boolean mayBeRefused = chip.hasPassed && !chip.hasUid && !rework;
        if (!passed && chip.origin == SoakChip.Origin.NEW && chip.fault.isEmpty() && !mayBeRefused) {
            wrong("a good chip failed: " + unit);
        }
        if (unit.serial() != null) {
            judgeSerial(chip, unit);
        }
        chip.hasPassed |= passed;
    }

    private void judgeSerial(SoakChip chip, UnitRecord unit) {
        int serial = Integer.parseInt(unit.serial().substring(2));
        if (chipOfSerial[serial] != 0 && chipOfSerial[serial] != chip.number) {
            wrong("a repeated serial: " + unit);
        }
        if (chip.serial.filter(first -> !first.equals(unit.serial())).isPresent()) {
            wrong("a second serial after " + chip.serial + ": " + unit);
        }
        chipOfSerial[serial] = chip.number;
        goodSerials.set(serial, unit.result() == Result.PASS);
        chip.serial = chip.serial.or(() -> Optional.of(chip.serialField()).filter(unit.serial()::equals));
    }

    synchronized void wrong(String what) {
        wrongs.add(what);
    }

    synchronized List<String> wrongs() {
        return List.copyOf(wrongs);
    }

    synchronized Map<String, Integer> happenings() {
        return new TreeMap<>(happenings);
    }

    synchronized int goodUnits() {
        return goodSerials.cardinality();
    }
}

package spibench.devices.lcd;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import spibench.core.Message;
import spibench.devices.bench.Finding;
import spibench.devices.bench.Verdict;

/** Tests the RAM by reading it back, and names the bits that fail. */
final class RamCheck {
    private static final int MOST_NAMED = 6;

    /** Backgrounds that give every pair of bits in a nibble both unlike states. */
    private static final List<Integer> BACKGROUNDS = List.of(0x5, 0xA, 0x3, 0xC);

    private final Gn1622 chip;
    private final int size;
    private final Map<Dot, Boolean> wrongLevels =
            new TreeMap<>(Comparator.comparingInt(Dot::seg).thenComparingInt(Dot::com));

    RamCheck(Gn1622 chip) {
        this.chip = chip;
        this.size = chip.model().addresses();
    }

    /** March C-, a frame an address, which finds stuck and coupled bits and faults of the address decoder. */
    Finding march() {
        chip.write(0, filled(0));
        for (boolean upward : List.of(true, false)) {
            for (int held : List.of(0, Nibbles.FULL)) {
                for (int i = 0; i < size; i++) {
                    int address = upward ? i : size - 1 - i;
                    Frames readThenInvert = chip.frames().read(address, 1).write(address, Nibbles.of(1, only -> ~held));
                    compare(address, held, chip.sample(readThenInvert).get(0));
                }
            }
        }
        compare(filled(0), readAll());
        for (int background : BACKGROUNDS) {
            chip.write(0, filled(background));
            compare(filled(background), readAll());
        }
        return finding();
    }

    /** One successive read-modify-write over a pattern that does not repeat, so a slip of the address shows. */
    Finding readModifyWrite() {
        Nibbles first = Nibbles.of(size, address -> address + 5 * (address / 16));
        Nibbles second = Nibbles.of(size, address -> ~first.get(address));
        chip.write(0, first);
        compare(first, chip.sample(chip.frames().exchange(0, second)));
        compare(second, readAll());
        return finding();
    }

    private Nibbles filled(int value) {
        return Nibbles.of(size, address -> value);
    }

    private Nibbles readAll() {
        return chip.sample(chip.frames().read(0, size));
    }

    private void compare(Nibbles expected, Nibbles read) {
        for (int address = 0; address < size; address++) {
            compare(address, expected.get(address), read.get(address));
        }
    }

    private void compare(int address, int expected, int read) {
        for (int bit = 0; bit < Nibbles.BITS; bit++) {
            if (((expected ^ read) >> bit & 1) != 0) {
                wrongLevels.putIfAbsent(chip.model().dot(address, bit), (read >> bit & 1) != 0);
            }
        }
    }

    private Finding finding() {
        if (wrongLevels.isEmpty()) {
            return new Finding(Verdict.PASS, Message.of("All {count} bits read back.", size * Nibbles.BITS));
        }
        List<Message> named = wrongLevels.entrySet().stream()
                .limit(MOST_NAMED)
                .map(wrong -> Message.of(
                        "address {address} D{bit} ({dot}) reads {read} for {written}",
                        chip.model().address(wrong.getKey()),
                        wrong.getKey().bit(),
                        wrong.getKey(),
                        wrong.getValue() ? 1 : 0,
                        wrong.getValue() ? 0 : 1))
                .collect(Collectors.toCollection(ArrayList::new));
        if (wrongLevels.size() > MOST_NAMED) {
            named.add(Message.of("and {count} more", wrongLevels.size() - MOST_NAMED));
        }
        return new Finding(
                Verdict.FAIL,
                Message.of(
                        "{bad}: {bits}.",
                        Message.count(wrongLevels.size(), "{count} bad bit", "{count} bad bits"),
                        Message.join("; ", named)));
    }
}

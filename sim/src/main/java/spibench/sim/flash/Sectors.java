package spibench.sim.flash;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import spibench.core.Numbers;
import spibench.sim.flash.NorModel.Span;

/** What one erase opcode takes at each address: {@code 4K}, {@code all}, or runs from address 0 such as {@code 8K*4+32K}. */
record Sectors(int opcode, List<Run> runs, boolean wholeChip) {
    record Run(int size, int count) {}

    /** Reads words such as {@code d8:64K}. */
    static List<Sectors> parse(List<String> words, int chipSize) {
        return words.stream().map(word -> parse(word, chipSize)).toList();
    }

    /** The last entry for each opcode. */
    static Map<Integer, Sectors> byOpcode(List<Sectors> all) {
        Map<Integer, Sectors> table = new LinkedHashMap<>();
        all.forEach(sectors -> table.put(sectors.opcode, sectors));
        return table;
    }

    private static Sectors parse(String word, int chipSize) {
        int opcode = Integer.parseInt(word.substring(0, 2), 16);
        String layout = word.substring(3);
        if (layout.equals("all")) {
            return new Sectors(opcode, List.of(new Run(chipSize, 1)), true);
        }
        if (!layout.contains("*")) {
            int size = Math.min(Numbers.parseInt(layout), chipSize);
            return new Sectors(opcode, List.of(new Run(size, chipSize / size)), false);
        }
        List<Run> runs = new ArrayList<>();
        for (String run : layout.split("\\+", -1)) {
            String[] sides = run.split("\\*", 2);
            runs.add(new Run(Numbers.parseInt(sides[0]), sides.length == 2 ? Integer.parseInt(sides[1]) : 1));
        }
        return new Sectors(opcode, runs, false);
    }

    /** Empty past the last run, where the opcode does nothing. */
    Optional<Span> at(int address) {
        int start = 0;
        for (Run run : runs) {
            if (address < start + run.size * run.count) {
                int first = address - (address - start) % run.size;
                return Optional.of(new Span(first, first + run.size));
            }
            start += run.size * run.count;
        }
        return Optional.empty();
    }

    int largest() {
        return runs.stream().mapToInt(Run::size).max().orElseThrow();
    }

    /** These opcodes take four address bytes in either mode. */
    boolean isFourByte() {
        return opcode == 0x21 || opcode == 0x53 || opcode == 0x5C || opcode == 0xDC;
    }
}

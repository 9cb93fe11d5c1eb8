package spibench.sim.flash;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The work that a simulated chip has been given. */
public final class NorCounters {
    private final BitSet opcodes = new BitSet();
    private final BitSet ignored = new BitSet();
    private final Map<Integer, Integer> erasesBySize = new TreeMap<>();
    private long bytesRead;
    private int pagePrograms;

    /** Every opcode that began a transaction. */
    public List<Integer> opcodes() {
        return opcodes.stream().boxed().toList();
    }

    /** The opcodes that the chip was sent and does not have. */
    public List<Integer> ignored() {
        return ignored.stream().boxed().toList();
    }

    public Map<Integer, Integer> erasesBySize() {
        return Collections.unmodifiableMap(erasesBySize);
    }

    public long bytesRead() {
        return bytesRead;
    }

    public int pagePrograms() {
        return pagePrograms;
    }

    void command(int opcode) {
        opcodes.set(opcode);
    }

    void unknownCommand(int opcode) {
        ignored.set(opcode);
    }

    void byteRead() {
        bytesRead++;
    }

    void pageProgrammed() {
        pagePrograms++;
    }

    void erased(int size) {
        erasesBySize.merge(size, 1, Integer::sum);
    }
}

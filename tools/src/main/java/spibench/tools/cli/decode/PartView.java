package spibench.tools.cli.decode;

import java.io.PrintWriter;
import spibench.decode.Transcript;
import spibench.decode.frame.Replay;

/** The share of a decoder's report that depends on the kind of part. */
interface PartView {
    String part();

    Replay replay();

    Transcript transcript();

    /** The hex digits of what a command's length counts: 2 for bytes, 1 for nibbles. */
    default int digitsPerUnit() {
        return 2;
    }

    default String address(int address) {
        return "0x%02X".formatted(address);
    }

    /** A record whose components are further keys of the JSON. */
    Object keys();

    /** {@code all} lifts the limits on long lists. */
    void print(PrintWriter out, boolean all);
}

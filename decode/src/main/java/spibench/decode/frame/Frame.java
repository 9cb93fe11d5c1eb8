package spibench.decode.frame;

import java.util.OptionalLong;

/**
 * One period of chip select low, in which the clock ran.
 *
 * @param sent the data line, or MOSI, at each rising edge of the clock
 * @param answered MISO at the same edges, or the data line at each rising edge of RD#; empty without that line
 * @param simulated what the simulated part put on MISO at the same edges
 * @param pulse when RD# or RESET# last rose between the last frame and this one
 */
public record Frame(long start, long end, Bits sent, Bits answered, Bits simulated, Cut cut, OptionalLong pulse) {
    /** Which part of a frame the capture lacks. */
    public enum Cut {
        NONE,
        START,
        END
    }
}

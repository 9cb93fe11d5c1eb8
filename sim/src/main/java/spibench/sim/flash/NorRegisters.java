package spibench.sim.flash;

/**
 * A chip's settings at one moment.
 *
 * @param locked whether any of its block locks is set and counts
 * @param deaf whether it was left in QPI or in word programming, where it ignores ordinary commands
 */
public record NorRegisters(
        int status1, int status2, int status3, boolean locked, boolean fourByteMode, int bank, boolean deaf) {}

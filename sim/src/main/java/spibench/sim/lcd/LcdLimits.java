package spibench.sim.lcd;

import spibench.sim.board.Picos;

/**
 * The shortest times that the chip accepts, in picoseconds (GN1622 3.2.2; HT1622 A.C. characteristics). The HT1621's
 * own table was not found, so it is given the HT1622's.
 */
record LcdLimits(
        long writePulse,
        long readPulse,
        long deselect,
        long selectSetUp,
        long selectHold,
        long dataHold,
        long longestWritePulse) {
    static final long DATA_SET_UP = 120 * Picos.NANO;

    /** Neither datasheet gives one, so the model takes most of the shortest RD# pulse. */
    static final long ACCESS_TIME = 3 * Picos.MICRO;

    static LcdLimits of(boolean fiveVolts, boolean holtek) {
        return new LcdLimits(
                (fiveVolts ? 1670 : 3340) * Picos.NANO,
                (fiveVolts ? 3340 : 6670) * Picos.NANO,
                (holtek ? 500 : 250) * Picos.NANO,
                (holtek ? 500 : 100) * Picos.NANO,
                (holtek ? 700 : 100) * Picos.NANO,
                (holtek ? 500 : 120) * Picos.NANO,
                holtek ? 125 * Picos.MICRO : Picos.NEVER);
    }
}

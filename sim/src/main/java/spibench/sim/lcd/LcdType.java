package spibench.sim.lcd;

/** The LCD drivers that can be simulated. */
public enum LcdType {
    GN1622(32, 8),
    GN1622A(24, 8),
    HT1621(32, 4);

    private final int segs;
    private final int coms;

    LcdType(int segs, int coms) {
        this.segs = segs;
        this.coms = coms;
    }

    public int segs() {
        return segs;
    }

    public int coms() {
        return coms;
    }

    int addresses() {
        return segs * coms / 4;
    }

    /** The HT1621's command set: it has the bias, tone-on and crystal commands, and a 256 kHz clock. */
    boolean hasBiasCommand() {
        return this == HT1621;
    }
}

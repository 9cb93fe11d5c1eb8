package spibench.sim.vfd;

/** The tubes that can be simulated, after Futaba's specifications. */
public enum TubeType {
    /** Grid 1G has the icons at both ends, and the cells follow it. */
    FUTABA_13_ST_84GINK(12, 1, "cgrom.txt"),
    FUTABA_8_MD_06INKM(8, 0, "cgrom-02.txt");

    private final int cells;
    private final int firstCell;
    private final String rom;

    TubeType(int cells, int firstCell, String rom) {
        this.cells = cells;
        this.firstCell = firstCell;
        this.rom = rom;
    }

    public int cells() {
        return cells;
    }

    /** The address of the leftmost cell. */
    int firstCell() {
        return firstCell;
    }

    int grids() {
        return firstCell + cells;
    }

    /** The tube with icons also has the display mode and gray commands. */
    boolean hasIcons() {
        return firstCell > 0;
    }

    String rom() {
        return rom;
    }
}

package spibench.proof;

import spibench.core.Numbers;
import spibench.sim.SimBridge;
import spibench.testkit.Bytes;

/** A piece of work that the benchmark times. */
record Job(Task task, SimBridge bridge, int size) {
    private static final int PAGE = 256;
    private static final int SECTOR = 4 * Numbers.KIB;
    private static final int BLOCK = 64 * Numbers.KIB;

    // The simulated chip's typical busy times, in seconds.
    private static final double PAGE_PROGRAM = 0.00067;
    private static final double SECTOR_ERASE = 0.045;
    private static final double BLOCK_ERASE = 0.150;

    /** What is done, and each program's arguments for it. */
    enum Task {
        PROBE("probe a chip of %s", "flash probe", ""),
        READ("read %s", "flash read " + Task.FILE, "-r " + Task.FILE),
        REWRITE("rewrite and verify %s", "flash write " + Task.FILE, "-w " + Task.FILE),
        PROGRAM("program and verify a blank %s", "flash write " + Task.FILE, "-w " + Task.FILE),
        PATCH("change 5 bytes of %s", "flash write " + Task.FILE, "-w " + Task.FILE),
        /** flashrom has nothing like it. */
        LINE(
                "program a blank %s in each of 16 sockets",
                "station run " + Task.RECIPE + " --once --db " + Task.RECORDS, "");

        static final String FILE = "image.bin";
        static final String RECIPE = "recipe.toml";
        static final String RECORDS = "line.db";

        final String title;
        final String spibench;
        final String flashrom;

        Task(String title, String spibench, String flashrom) {
            this.title = title;
            this.spibench = spibench;
            this.flashrom = flashrom;
        }
    }

    int sockets() {
        return task == Task.LINE ? 16 : 1;
    }

    String title() {
        return bridge + ", " + String.format(task.title, Numbers.size(size));
    }

    /** What the chip holds at the start. Random data leaves no program anything to skip. */
    byte[] before() {
        return task == Task.PROGRAM || task == Task.LINE ? Bytes.filled(size, 0xFF) : Bytes.noise(size, 1);
    }

    /** What the chip must hold at the end. */
    byte[] after() {
        return switch (task) {
            case PROBE, READ -> before();
            case REWRITE, PROGRAM, LINE -> Bytes.noise(size, 2);
            case PATCH -> Bytes.patched(before(), size / 4 + 1000, Bytes.filled(5, 0xFF));
        };
    }

    /** The chip's busy time plus the data's time on the wire, in seconds. No program can be faster, for one socket or many. */
    double limit() {
        double perByte = bridge == SimBridge.CH341A ? 1 / (124.5 * Numbers.KIB) : Byte.SIZE / 30e6;
        double writeAndVerify = PAGE_PROGRAM / PAGE + 2 * perByte;
        return switch (task) {
            case PROBE -> 0;
            case READ -> size * perByte;
            case REWRITE -> size * (BLOCK_ERASE / BLOCK + writeAndVerify);
            case PROGRAM, LINE -> size * writeAndVerify;
            case PATCH -> size * perByte + SECTOR_ERASE + SECTOR * writeAndVerify;
        };
    }
}

package spibench.proof;

import spibench.core.Numbers;
import spibench.proof.Job.Task;
import spibench.sim.SimBridge;

/**
 * The benchmark's rows. The sizes keep a whole run near seven minutes, most of which is flashrom's. None is below 1 MiB: such a
 * chip has the ID of a slower family, and spibench would plan for other times than the simulated ones.
 */
enum Row {
    FT232H_READ(SimBridge.FT232H, Task.READ, 16 * Numbers.MIB),
    FT232H_BLANK(SimBridge.FT232H, Task.PROGRAM, 4 * Numbers.MIB),
    FT232H_REWRITE(SimBridge.FT232H, Task.REWRITE, 2 * Numbers.MIB),
    FT232H_PATCH(SimBridge.FT232H, Task.PATCH, 4 * Numbers.MIB),
    FT232H_PROBE(SimBridge.FT232H, Task.PROBE, 4 * Numbers.MIB),
    CH341A_BLANK(SimBridge.CH341A, Task.PROGRAM, Numbers.MIB),
    CH341A_REWRITE(SimBridge.CH341A, Task.REWRITE, Numbers.MIB),
    CH347_READ(SimBridge.CH347, Task.READ, 16 * Numbers.MIB),
    CH347_REWRITE(SimBridge.CH347, Task.REWRITE, 2 * Numbers.MIB),
    SIXTEEN_SOCKETS(SimBridge.FT232H, Task.LINE, Numbers.MIB),
    /** Takes two minutes, so it runs only when it is named. */
    SMALL_HEAP(SimBridge.FT232H, Task.REWRITE, 16 * Numbers.MIB);

    /** The smallest chip that both programs know. */
    private static final int QUICK_SIZE = 128 * Numbers.KIB;

    private final SimBridge bridge;
    private final Task task;
    private final int size;

    Row(SimBridge bridge, Task task, int size) {
        this.bridge = bridge;
        this.task = task;
        this.size = size;
    }

    Job job(boolean quick) {
        return new Job(task, bridge, quick ? QUICK_SIZE : size);
    }
}

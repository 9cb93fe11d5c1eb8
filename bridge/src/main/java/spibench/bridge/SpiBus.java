package spibench.bridge;

import java.time.Duration;
import java.util.List;
import spibench.core.Frequency;

/** One chip select on an SPI bus: mode 0, most significant bit first, half duplex. */
public interface SpiBus {
    /** A batch that is on its way. */
    @FunctionalInterface
    interface Pending {
        /**
         * Waits until the bridge has run the batch. Call it once.
         *
         * @return the bytes read by all its transactions, end to end
         * @throws BridgeException if the bridge is closed, lost or silent
         */
        byte[] await();
    }

    /**
     * Sets the timing of later batches.
     *
     * @param fastest rounded down to what the bridge can make
     * @param deselectTime the least time that chip select stays high between transactions
     * @return the clock in use, which is above {@code fastest} only if the bridge has nothing slower
     */
    Frequency configure(Frequency fastest, Duration deselectTime);

    /** The most bytes that one transaction may read. */
    int longestRead();

    /** The most bytes that one transaction may write, opcode and address included. */
    default int longestWrite() {
        return Integer.MAX_VALUE;
    }

    /**
     * Whether {@link #submit} returns while the bridge still works, and a short batch behind it adds almost no time. The
     * answer may change as other bridges are opened.
     */
    default boolean queuesBatches() {
        return false;
    }

    /**
     * Queues a batch behind those already submitted. Keeping two on their way keeps the bus from idling.
     *
     * @throws BridgeException if the bridge is closed or lost, or cannot take a transaction of this length
     */
    Pending submit(SpiBatch batch);

    /** As {@link #submit} for each batch in turn. A bridge that {@link #queuesBatches} sends them in one USB transfer. */
    default List<Pending> submitAll(List<SpiBatch> batches) {
        return batches.stream().map(this::submit).toList();
    }

    /** Submits a batch and waits for what it reads. */
    default byte[] run(SpiBatch batch) {
        return submit(batch).await();
    }
}

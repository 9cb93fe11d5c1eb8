package spibench.bridge.internal.libusb;

/**
 * Shares out the transfers that one process may have in flight. On Windows, usb4java's libusb has one table of 256
 * slots for all its contexts and transfers. The same budget holds everywhere, so that every platform runs the same code.
 */
final class TransferBudget {
    /** The limit belongs to the process, so this is the one thing that bridges share. */
    static final TransferBudget OF_PROCESS = new TransferBudget();

    /** Leaves room for five contexts that only list the devices. */
    private static final int SLOTS = 246;

    /** A bridge's context takes two slots, and its control request one. */
    private static final int SLOTS_BESIDE_BULK = 3;

    /** What each endpoint can always have: a CH347's release, select and command. */
    private static final int GUARANTEED = 3;

    private static final int SLOTS_OF_A_BRIDGE = SLOTS_BESIDE_BULK + 2 * GUARANTEED;

    /** Slots are kept free for this many bridges, which may be opened while the others are at work. */
    private static final int EXPECTED_BRIDGES = 16;

    /** With more, queued status reads cost the host more time than they save the chips. */
    private static final int BRIDGES_PER_PROCESSOR = 4;

    private int bridges;
    private int lent;

    /** One bridge's part of the budget. */
    final class Share implements AutoCloseable {
        /** A bridge stalls for want of an IN transfer sooner than for an OUT transfer, so IN gets two thirds. */
        final Allowance in = new Allowance(2);

        final Allowance out = new Allowance(1);

        /** Whether the open bridges are too many for these processors. */
        boolean crowds(int processors) {
            synchronized (TransferBudget.this) {
                return bridges > BRIDGES_PER_PROCESSOR * processors;
            }
        }

        /** No transfer may be in flight. */
        @Override
        public void close() {
            synchronized (TransferBudget.this) {
                bridges--;
            }
        }
    }

    /** The transfers of one endpoint. Beyond its guaranteed ones it borrows, up to an even part of what is spare. */
    final class Allowance {
        private final int thirds;
        private int inFlight;

        private Allowance(int thirds) {
            this.thirds = thirds;
        }

        /** Never false while none is in flight, so no bridge ever waits for another. */
        boolean tryTake() {
            synchronized (TransferBudget.this) {
                if (inFlight >= GUARANTEED) {
                    int spare = SLOTS - Math.max(EXPECTED_BRIDGES, bridges) * SLOTS_OF_A_BRIDGE;
                    if (lent >= spare || inFlight - GUARANTEED >= spare * thirds / (3 * bridges)) {
                        return false;
                    }
                    lent++;
                }
                inFlight++;
                return true;
            }
        }

        void giveBack() {
            synchronized (TransferBudget.this) {
                if (--inFlight >= GUARANTEED) {
                    lent--;
                }
            }
        }
    }

    synchronized Share join() {
        bridges++;
        return new Share();
    }
}

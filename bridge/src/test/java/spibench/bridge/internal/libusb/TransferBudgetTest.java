package spibench.bridge.internal.libusb;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TransferBudgetTest {
    private final TransferBudget budget = new TransferBudget();

    private static int takeAll(TransferBudget.Allowance allowance) {
        int taken = 0;
        while (allowance.tryTake()) {
            taken++;
        }
        return taken;
    }

    @Test
    void oneBridgeHasAllTheReadsThatACh341aWants() {
        assertThat(takeAll(budget.join().in)).isGreaterThanOrEqualTo(64);
    }

    /** The worst order: each bridge takes all that it can before the next is opened, and none gives any back. */
    @Test
    void sixteenBridgesFitWindowsTableAndEachCanWork() {
        int slots = 0;
        for (int bridge = 0; bridge < 16; bridge++) {
            TransferBudget.Share share = budget.join();
            int reads = takeAll(share.in);
            int writes = takeAll(share.out);
            assertThat(Math.min(reads, writes)).isGreaterThanOrEqualTo(3);
            slots += reads + writes + 3;
        }
        assertThat(slots).isLessThanOrEqualTo(254);
    }

    @Test
    void sharesEvenOutAndGrowAgain() {
        TransferBudget.Share first = budget.join();
        int alone = takeAll(first.in);
        TransferBudget.Share second = budget.join();
        IntStream.range(0, alone).forEach(transfer -> first.in.giveBack());
        int shared = takeAll(first.in);
        assertThat(takeAll(second.in)).isEqualTo(shared);
        IntStream.range(0, shared).forEach(transfer -> second.in.giveBack());
        second.close();
        assertThat(shared + takeAll(first.in)).isEqualTo(alone);
    }

    @Test
    void aHostIsCrowdedWhileItHasMoreThanFourBridgesForEachProcessor() {
        TransferBudget host = new TransferBudget();
        TransferBudget.Share first = host.join();
        for (int i = 1; i < 8; i++) {
            host.join();
        }
        assertThat(first.crowds(2)).isFalse();

        TransferBudget.Share ninth = host.join();
        assertThat(first.crowds(2)).isTrue();

        ninth.close();
        assertThat(first.crowds(2)).isFalse();
    }
}

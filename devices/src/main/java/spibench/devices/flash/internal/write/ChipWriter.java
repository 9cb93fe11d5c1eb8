package spibench.devices.flash.internal.write;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import spibench.bridge.SpiBatch;
import spibench.bridge.SpiBus;
import spibench.core.FailureCode;
import spibench.core.Message;
import spibench.devices.Range;
import spibench.devices.chip.BusyTime;
import spibench.devices.chip.Chip;
import spibench.devices.chip.Eraser;
import spibench.devices.chip.Programming;
import spibench.devices.flash.internal.link.Commands;
import spibench.devices.flash.internal.link.Link;
import spibench.devices.flash.internal.link.Status;
import spibench.devices.image.Image;

/** Sends the commands that make a chip busy, and nothing but status reads until it is ready again. */
public final class ChipWriter {
    private static final BusyTime STATUS_WRITE_TIME = new BusyTime(Duration.ofMillis(10), Duration.ofMillis(500));
    private static final Duration SHORTEST_DEADLINE = Duration.ofMillis(100);
    private static final Duration SHORTEST_POLL = Duration.ofNanos(50_000);
    private static final Duration LONGEST_POLL = Duration.ofMillis(20);
    private static final int POLLS_PER_TIME_WAITED = 128;
    private static final int DEADLINE_FACTOR = 4;
    private static final int AAI_WORD = 0xAD;

    /** Reading the latch only names a bad wire sooner than the verify would, and costs a round trip on some bridges. */
    private static final int PAGES_PER_LATCH_CHECK = 64;

    private static final Message PAGE_PROGRAM = Message.of("a page program");

    private final Link link;
    private final Programming programming;
    private final PagePace pace;
    private final boolean latchIsKnown;
    private final boolean answersStatus;
    private final Deque<SpiBus.Pending> unread = new ArrayDeque<>();
    private int pages;

    private ChipWriter(Link link, Programming programming, boolean latchIsKnown, boolean answersStatus) {
        this.link = link;
        this.programming = programming;
        this.pace = new PagePace(programming.pageTime());
        this.latchIsKnown = latchIsKnown;
        this.answersStatus = answersStatus;
    }

    /** No font ROM's datasheet describes its status register, so neither the latch nor an answer is counted on. */
    public static ChipWriter open(Link link, Chip chip) {
        boolean answersStatus = !chip.isFontRom() || !Status.read(link).isSilent();
        if (!answersStatus) {
            link.checkContact();
            link.monitor()
                    .warn(Message.of(
                            "The chip does not answer the status command, so every step waits its longest time."));
        }
        return new ChipWriter(link, chip.programming().orElseThrow(), !chip.isFontRom(), answersStatus);
    }

    /** Polls with waits on the bridge. Their sum is the deadline's clock, so a slow host never causes a time-out. */
    public static void awaitReady(Link link, Duration alreadyWaited, Duration deadline, Message doing) {
        Duration waited = alreadyWaited;
        Status status;
        do {
            if (waited.compareTo(deadline) > 0) {
                throw link.failures().staysBusy(doing, waited);
            }
            long share = waited.toNanos() / POLLS_PER_TIME_WAITED;
            Duration pause =
                    Duration.ofNanos(Math.max(SHORTEST_POLL.toNanos(), Math.min(LONGEST_POLL.toNanos(), share)));
            status = Status.at(link.bus().run(Status.ask(new SpiBatch().pause(pause))), 0);
            waited = waited.plus(pause);
            // With every protection bit set, a busy status is FF too, but only during a status write.
            if (status.isSilent()
                    && waited.compareTo(Collections.min(List.of(deadline, STATUS_WRITE_TIME.longest()))) > 0) {
                throw link.failures().contactLost();
            }
        } while (status.isBusy());
    }

    /** The bytes must lie within one page. */
    public void program(int address, byte[] data) {
        switch (programming.method()) {
            case PAGE -> programPage(address, data);
            case AAI -> programWords(address, data);
            case BYTE -> programBytes(address, data);
        }
    }

    private void programPage(int address, byte[] data) {
        int room = link.bus().longestWrite() - link.commands().program(address, new byte[0]).length;
        for (int at = 0; at < data.length; at += Math.min(room, data.length)) {
            byte[] piece = Arrays.copyOfRange(data, at, at + Math.min(room, data.length - at));
            byte[] command = link.commands().program(address + at, piece);
            boolean isFull = 2 * piece.length > Math.min(room, programming.pageSize());
            boolean checkLatch = pages++ % PAGES_PER_LATCH_CHECK == 0;
            if (isFull && !checkLatch && answersStatus && link.bus().queuesBatches()) {
                programPolling(command);
                continue;
            }
            boolean stillBusy = change(command, pace.next(), programming.pageTime(), PAGE_PROGRAM, checkLatch);
            if (isFull) {
                pace.learn(stillBusy);
            }
        }
    }

    /**
     * Queues status reads behind the page, at short steps over the time in which it usually ends. Those after the first
     * that finds the chip ready run while the next page is on its way over USB, and so cost nothing.
     */
    private void programPolling(byte[] command) {
        SpiBatch page =
                link.newBatch().write(Commands.of(Commands.WRITE_ENABLE)).write(command);
        SpiBus.Pending first = link.bus().submit(Status.ask(page.pause(pace.first())));
        List<SpiBus.Pending> later = link.bus()
                .submitAll(Collections.nCopies(PagePace.READS - 1, Status.ask(new SpiBatch().pause(pace.step()))));
        finish();
        unread.addAll(later);
        boolean busyAtFirst = Status.at(first.await(), 0).isBusy();
        boolean busy = busyAtFirst;
        while (busy && !unread.isEmpty()) {
            busy = Status.at(unread.remove().await(), 0).isBusy();
        }
        if (busy) {
            awaitReady(link, pace.next(), deadlineOf(programming.pageTime()), PAGE_PROGRAM);
        }
        pace.learnFirst(busyAtFirst);
        pace.learn(busy);
    }

    /** Takes the replies to status reads that were not needed. Call it before the bus is used for anything else. */
    public void finish() {
        while (!unread.isEmpty()) {
            unread.remove().await();
        }
    }

    private void programBytes(int address, byte[] data) {
        BusyTime page = programming.pageTime();
        BusyTime each = new BusyTime(
                page.typical().dividedBy(programming.pageSize()), page.longest().dividedBy(programming.pageSize()));
        for (int i = 0; i < data.length; i++) {
            change(
                    link.commands().program(address + i, new byte[] {data[i]}),
                    each.typical().multipliedBy(2),
                    each,
                    PAGE_PROGRAM,
                    i == 0);
        }
    }

    /**
     * A word takes microseconds, far less than a USB round trip. So the bridge waits the longest time after each in place
     * of a status read, as the SST25's datasheets allow.
     */
    private void programWords(int address, byte[] data) {
        Duration each = programming.pageTime().longest().dividedBy(programming.pageSize() / 2);
        // A word starts at an even address. FF fills the other half of an odd first or last one, and changes nothing.
        Range even = Range.between(address & -2, (address + data.length + 1) & -2);
        byte[] bytes = Image.of(address, data).bytes(even);
        SpiBatch batch = Status.ask(link.newBatch().write(Commands.of(Commands.WRITE_ENABLE)));
        batch.write(link.commands().at(AAI_WORD, even.start(), bytes[0], bytes[1]))
                .pause(each);
        for (int i = 2; i < bytes.length; i += 2) {
            batch.write(Commands.of(AAI_WORD, bytes[i], bytes[i + 1])).pause(each);
        }
        // Until 04h ends AAI, the chip hears no other command.
        requireLatch(link.bus().run(batch.write(Commands.of(Commands.WRITE_DISABLE))));
    }

    public void erase(Eraser eraser, int address) {
        change(
                link.commands().erase(eraser, address),
                eraser.time().typical().dividedBy(2),
                eraser.time(),
                Message.of("an erase"),
                true);
    }

    public void writeStatus(int... registers) {
        byte[] command = ByteBuffer.allocate(1 + registers.length)
                .put((byte) Commands.WRITE_STATUS)
                .put(Commands.of(registers))
                .array();
        if (programming.locking().statusEnable() == Commands.WRITE_ENABLE) {
            changeRegister(command);
        } else {
            // 50h counts only for the very next command.
            link.bus()
                    .run(new SpiBatch()
                            .write(Commands.of(programming.locking().statusEnable()))
                            .write(command));
            awaitReady(link, Duration.ZERO, deadlineOf(STATUS_WRITE_TIME), Message.of("a status write"));
        }
    }

    /** Sends a command that changes a register or a lock. */
    public void changeRegister(byte[] command) {
        // Locks change at once, and a status register takes some milliseconds.
        change(
                command,
                command[0] == Commands.WRITE_STATUS
                        ? STATUS_WRITE_TIME.typical().dividedBy(2)
                        : Duration.ZERO,
                STATUS_WRITE_TIME,
                Message.of("a status write"),
                true);
        // A chip that refused the write may have kept its latch.
        link.ask(Commands.WRITE_DISABLE, 0);
    }

    /** Write enable, the command, a wait and the status read travel as one batch. True if that read found it busy. */
    private boolean change(byte[] command, Duration firstWait, BusyTime time, Message doing, boolean checkLatch) {
        SpiBatch batch = link.newBatch().write(Commands.of(Commands.WRITE_ENABLE));
        if (!answersStatus) {
            link.bus().run(batch.write(command).pause(time.longest()));
            return false;
        }
        if (latchIsKnown && checkLatch) {
            Status.ask(batch);
        }
        SpiBus.Pending pending =
                link.bus().submit(Status.ask(batch.write(command).pause(firstWait)));
        finish();
        byte[] reply = pending.await();
        Status after = Status.at(reply, reply.length - Status.LENGTH);
        if (after.isBusy()) {
            awaitReady(link, firstWait, deadlineOf(time), doing);
        }
        if (latchIsKnown && checkLatch) {
            requireLatch(reply);
        }
        return after.isBusy();
    }

    private static Duration deadlineOf(BusyTime time) {
        return Collections.max(List.of(SHORTEST_DEADLINE, time.longest().multipliedBy(DEADLINE_FACTOR)));
    }

    /** The reply starts with the status that followed write enable. */
    private void requireLatch(byte[] reply) {
        if (!Status.at(reply, 0).isWriteEnabled()) {
            link.checkContact();
            throw link.failures()
                    .of(
                            FailureCode.UNSTABLE,
                            Message.of("The chip did not accept write enable.")
                                    .then("Check its supply, and the MOSI and CS# wires."));
        }
    }
}

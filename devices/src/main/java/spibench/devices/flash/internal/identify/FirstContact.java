package spibench.devices.flash.internal.identify;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import spibench.bridge.SpiBatch;
import spibench.core.Message;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.devices.chip.JedecId;
import spibench.devices.flash.internal.Fill;
import spibench.devices.flash.internal.link.ChipReader;
import spibench.devices.flash.internal.link.Commands;
import spibench.devices.flash.internal.link.ContactProbe;
import spibench.devices.flash.internal.link.Link;
import spibench.devices.flash.internal.link.ReadError;
import spibench.devices.flash.internal.link.Status;
import spibench.devices.flash.internal.write.ChipWriter;
import spibench.devices.image.Image;

/** The first commands to a chip in an unknown state: asleep, busy with a killed program's erase, or absent. */
public final class FirstContact {
    /** Longer than the wake-up time of any chip in the catalogue. */
    public static final Duration WAKE_TIME = Duration.ofNanos(100_000);

    private static final Duration EARLIER_WORK_DEADLINE = Duration.ofSeconds(8);
    private static final int ID_READS = 3;
    private static final int ID_LENGTH = 3;
    private static final int WINDOW = 32;
    private static final int WINDOWS_PER_AREA = 64;

    private final Link link;

    public FirstContact(Link link) {
        this.link = link;
    }

    /** The status read comes first, since it is the one command that a busy chip may be given. */
    public void wake(Optional<Chip> named) {
        Status status = Status.read(link);
        boolean mayBeBusy = named.map(
                        chip -> !chip.isFontRom() || chip.programming().isPresent())
                .orElse(true);
        if (mayBeBusy && status.isBusy() && !status.isSilent()) {
            link.monitor().warn(Message.of("The chip is busy with an earlier command; waiting for it."));
            ChipWriter.awaitReady(link, Duration.ZERO, EARLIER_WORK_DEADLINE, Message.of("it was found so"));
        }
        // A sleeping chip leaves MISO floating, which can read as anything. To the other chips ABh is an ID read.
        if (status.isSilent()
                || named.map(chip -> chip.powerDownTime().isPresent()).orElse(true)) {
            Duration time = Collections.max(
                    List.of(WAKE_TIME, named.flatMap(Chip::powerDownTime).orElse(WAKE_TIME)));
            link.bus().run(new SpiBatch().write(Commands.of(Commands.WAKE)).pause(time));
        }
    }

    /** The answer that two of three reads give. A chip without the command may leave MISO to pick up anything. */
    public Optional<JedecId> readId() {
        SpiBatch batch = new SpiBatch();
        for (int i = 0; i < ID_READS; i++) {
            batch.transfer(Commands.of(Commands.READ_ID), ID_LENGTH);
        }
        ByteBuffer reply = ByteBuffer.wrap(link.bus().run(batch));
        List<Integer> answers = new ArrayList<>();
        while (reply.hasRemaining()) {
            answers.add(Byte.toUnsignedInt(reply.get()) << 16 | Short.toUnsignedInt(reply.getShort()));
        }
        return answers.stream()
                .filter(id -> Collections.frequency(answers, id) > 1 && id >> 16 != 0x00 && id >> 16 != 0xFF)
                .findFirst()
                .map(JedecId::new);
    }

    /**
     * Proof of a chip that has no ID: bytes that read the same twice and are not all alike. The areas are searched in
     * order, each at even steps.
     */
    public ContactProbe findProbe(List<Range> areas) {
        return link.retrying(() -> {
            boolean allZero = true;
            for (Range area : areas) {
                List<Range> windows = area.split(Math.max(WINDOW, area.length() / WINDOWS_PER_AREA)).stream()
                        .map(piece -> new Range(piece.start(), Math.min(WINDOW, piece.length())))
                        .toList();
                Image seen = new ChipReader(link).pass(windows, null);
                for (Range window : windows) {
                    byte[] bytes = seen.bytes(window);
                    allZero &= Fill.isAll(0, bytes);
                    if (!Fill.isAll(0xFF, bytes) && !Fill.isAll(0, bytes)) {
                        return confirmed(window, bytes);
                    }
                }
            }
            throw allZero ? link.failures().shorted() : link.failures().noChip();
        });
    }

    private ContactProbe confirmed(Range window, byte[] bytes) {
        if (!Arrays.equals(bytes, link.readOnce(List.of(window)))) {
            throw new ReadError();
        }
        return ContactProbe.ofData(window.start(), bytes);
    }
}

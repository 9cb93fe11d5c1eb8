package spibench.devices.flash.internal.link;

import java.util.Arrays;
import java.util.function.Function;
import spibench.bridge.SpiBatch;
import spibench.devices.Range;
import spibench.devices.chip.JedecId;

/**
 * A question whose answer shows that the chip is still there. A lost contact reads as FF, just like erased flash, so
 * only an answer that is neither all ones nor all zeros proves anything.
 */
public final class ContactProbe {
    private final Function<Link, byte[]> question;
    private final byte[] answer;
    private final Range source;

    private ContactProbe(Function<Link, byte[]> question, byte[] answer, Range source) {
        this.question = question;
        this.answer = answer;
        this.source = source;
    }

    public static ContactProbe ofId(JedecId id) {
        return new ContactProbe(
                link -> Commands.of(Commands.READ_ID),
                Commands.of(id.value() >> 16, id.value() >> 8, id.value()),
                new Range(0, 0));
    }

    /** For a chip without an ID: some of its own contents. */
    public static ContactProbe ofData(int address, byte[] bytes) {
        return new ContactProbe(
                link -> link.commands().read(address, link.clock()), bytes, new Range(address, bytes.length));
    }

    /** The last resort, once the contents themselves are being changed. It cannot tell a short to ground. */
    public static ContactProbe ofStatus(int idleStatus) {
        return new ContactProbe(link -> Commands.of(Commands.READ_STATUS), Commands.of(idleStatus), new Range(0, 0));
    }

    /** The addresses that the answer comes from, if any. */
    public Range source() {
        return source;
    }

    public SpiBatch ask(SpiBatch batch, Link link) {
        return batch.transfer(question.apply(link), answer.length);
    }

    public boolean isAnsweredAtEndOf(byte[] reply) {
        return Arrays.equals(reply, reply.length - answer.length, reply.length, answer, 0, answer.length);
    }
}

package spibench.bridge.internal.ch347;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import spibench.bridge.BridgeException;
import spibench.bridge.SpiBatch;
import spibench.bridge.SpiBus;
import spibench.bridge.internal.pipe.ReplyQueue;
import spibench.core.Frequency;
import spibench.core.Message;
import spibench.core.Numbers;

/** Runs batches as CH347 messages. Each transaction is a USB round trip, so a batch has run when it is submitted. */
final class Ch347Bus implements SpiBus {
    private static final long TOP_HERTZ = 60_000_000;
    private static final int MOST_HALVINGS = 7;

    static final Frequency SLOWEST = new Frequency(TOP_HERTZ >> MOST_HALVINGS);

    private static final int CONFIGURE = 0xC0;
    private static final int EXCHANGE = 0xC2;
    private static final int WRITE = 0xC4;
    private static final int CLOCK_FAMILY = 0xE1;
    private static final byte[] FAMILY_OF_60_MHZ = {4};

    /** Full duplex master, 8-bit words, mode 0, select by message, MSB first, and FF on MOSI during a read. */
    private static final String SETTINGS = "0000 0401 0000 0000 0000 0002 0000 0000 0700 0000 ff 00 00000000";

    private static final int DIVIDER_OFFSET = 12;
    private static final int DIVIDER_SHIFT = 3;
    private static final Frequency FIRST_CLOCK = Frequency.megahertz(1);

    /** Nothing can stop a read, so none is longer than those of other drivers. */
    private static final int LONGEST_READ_MESSAGE = 128 * Numbers.KIB;

    /** USB gets from one message to the next in no less. */
    private static final Duration TIME_BETWEEN_MESSAGES = Duration.ofNanos(1_000);

    private final Ch347Channel channel;
    private final ChipSelect select;
    private final boolean recent;
    private final Frequency clockLimit;
    private Duration deselectTime = Duration.ZERO;

    Ch347Bus(Ch347Channel channel, ChipSelect select, boolean recent, Frequency clockLimit) {
        this.channel = channel;
        this.select = select;
        this.recent = recent;
        this.clockLimit = clockLimit;
    }

    /** Another program may have left another family of clocks chosen. */
    void start() {
        if (recent) {
            channel.call(CLOCK_FAMILY, 0, FAMILY_OF_60_MHZ);
        }
        configure(FIRST_CLOCK, Duration.ZERO);
    }

    @Override
    public Frequency configure(Frequency fastest, Duration leastDeselectTime) {
        deselectTime = leastDeselectTime;
        int halvings = 0;
        while (halvings < MOST_HALVINGS
                && TOP_HERTZ >> halvings > fastest.atMost(clockLimit).hertz()) {
            halvings++;
        }
        byte[] settings = HexFormat.of().parseHex(SETTINGS.replace(" ", ""));
        settings[DIVIDER_OFFSET] = (byte) (halvings << DIVIDER_SHIFT);
        // Some chips answer with a status, and some with all the settings.
        byte[] answer = channel.call(CONFIGURE, 0, settings);
        if (answer.length == 1 && answer[0] != 0) {
            throw new BridgeException(
                    BridgeException.Reason.LOST, Message.of("The CH347 refused its SPI settings. Plug it in again."));
        }
        return new Frequency(TOP_HERTZ >> halvings);
    }

    @Override
    public int longestRead() {
        return Integer.MAX_VALUE;
    }

    @Override
    public Pending submit(SpiBatch batch) {
        channel.checkUsable();
        ByteBuffer reply = ByteBuffer.allocate(batch.readLength());
        for (SpiBatch.Step step : batch.steps()) {
            if (step instanceof SpiBatch.Transaction transaction) {
                run(transaction, reply);
                if (deselectTime.compareTo(TIME_BETWEEN_MESSAGES) > 0) {
                    channel.pause(deselectTime);
                }
            } else if (step instanceof SpiBatch.Wait wait) {
                channel.pause(wait.duration());
            }
        }
        return reply::array;
    }

    /** The release goes out as soon as the reply is in, because a program or an erase starts only then. */
    private void run(SpiBatch.Transaction transaction, ByteBuffer reply) {
        boolean fitsOneMessage = transaction.readLength() <= Ch347Channel.LONGEST_PAYLOAD - transaction.out().length;
        if (fitsOneMessage && recent) {
            exchange(transaction, select.exchangeFlags(), reply);
            return;
        }
        select.set(channel, true);
        if (fitsOneMessage) {
            exchange(transaction, 0, reply);
        } else {
            writeThenRead(transaction, reply);
        }
        select.set(channel, false);
    }

    private void exchange(SpiBatch.Transaction transaction, int flags, ByteBuffer reply) {
        int written = transaction.out().length;
        byte[] out = Arrays.copyOf(transaction.out(), written + transaction.readLength());
        Arrays.fill(out, written, out.length, (byte) 0xFF);
        byte[] in = channel.call(EXCHANGE, flags, out);
        if (in.length != out.length) {
            throw ReplyQueue.outOfStep();
        }
        reply.put(in, written, transaction.readLength());
    }

    private void writeThenRead(SpiBatch.Transaction transaction, ByteBuffer reply) {
        byte[] out = transaction.out();
        for (int at = 0; at < out.length; at += Ch347Channel.LONGEST_PAYLOAD) {
            channel.call(
                    WRITE, 0, Arrays.copyOfRange(out, at, Math.min(out.length, at + Ch347Channel.LONGEST_PAYLOAD)));
        }
        for (int left = transaction.readLength(); left > 0; left -= LONGEST_READ_MESSAGE) {
            channel.read(reply, Math.min(left, LONGEST_READ_MESSAGE));
        }
    }
}

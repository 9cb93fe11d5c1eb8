package spibench.bridge.internal.serprog;

import java.io.IOException;
import java.time.Duration;
import spibench.bridge.BridgeException;
import spibench.core.Message;
import spibench.core.Numbers;

/** Finds the start of a reply in a stream that has no framing. */
final class Synchronizer {
    /** Opening its port resets an Arduino, which then hears nothing for two seconds. */
    private static final Duration TIMEOUT = Duration.ofSeconds(5);

    private static final Duration ANSWER_TIME = Duration.ofMillis(500);
    private static final Duration QUIET = Duration.ofMillis(20);

    /** Enough to finish the parameters of any command that was cut short. */
    private static final int NO_OPERATIONS = 8;

    private static final int ANSWER = Opcode.NAK << Byte.SIZE | Opcode.ACK;

    private final ByteLink link;
    private final byte[] buffer = new byte[Numbers.KIB];
    private final long deadline = System.nanoTime() + TIMEOUT.toNanos();
    private int lastTwo;
    private long heard;

    private Synchronizer(ByteLink link) {
        this.link = link;
    }

    static void synchronize(ByteLink link, SerprogSpec.Address address) {
        Synchronizer synchronizer = new Synchronizer(link);
        try {
            if (synchronizer.run()) {
                return;
            }
        } catch (IOException closed) {
            throw address instanceof SerprogSpec.Tcp
                    ? new BridgeException(
                                    BridgeException.Reason.BUSY,
                                    Message.of(
                                            "The server at {address} closed the connection. Wait until its other client has finished.",
                                            address))
                            .causedBy(closed)
                    : CommandQueue.lost(address, closed);
        }
        Message check = address instanceof SerprogSpec.Serial serial
                ? Message.of(
                        "Check that it runs a serprog firmware and listens at {baud} baud (dev=PATH:BAUD sets the rate), and plug it in again.",
                        serial.baud())
                : Message.of("Check that it runs a serprog firmware and has no other client, and plug it in again.");
        throw synchronizer.heard == 0
                ? new BridgeException(
                        BridgeException.Reason.ABSENT,
                        Message.of("The device at {address} does not answer.", address)
                                .then(check))
                : new BridgeException(
                        BridgeException.Reason.WRONG_MODE,
                        Message.of("The device at {address} answers, but not in serprog.", address)
                                .then(check));
    }

    /** The answer may also occur in data left from an earlier job, so it must come again, alone, on a quiet line. */
    private boolean run() throws IOException {
        link.write(new byte[NO_OPERATIONS]);
        while (inTime()) {
            if (ask()) {
                discardUntilQuiet();
                long before = heard;
                if (ask() && heard - before == 2) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean ask() throws IOException {
        lastTwo = 0;
        link.write(Opcode.SYNCHRONIZE.alone());
        boolean talking = true;
        while (talking && lastTwo != ANSWER) {
            talking = hear(ANSWER_TIME);
        }
        return lastTwo == ANSWER;
    }

    private void discardUntilQuiet() throws IOException {
        boolean talking = true;
        while (talking) {
            talking = hear(QUIET);
        }
    }

    private boolean hear(Duration timeout) throws IOException {
        int count = inTime() ? link.read(buffer, timeout) : 0;
        for (int i = 0; i < count; i++) {
            lastTwo = (lastTwo << Byte.SIZE | Byte.toUnsignedInt(buffer[i])) & 0xFFFF;
        }
        heard += count;
        return count > 0;
    }

    private boolean inTime() {
        return System.nanoTime() - deadline < 0;
    }
}

package spibench.bridge.internal.ch347;

import java.util.Arrays;
import java.util.stream.Stream;
import spibench.core.InputException;
import spibench.core.Message;

/** A CH347's two chip selects. */
enum ChipSelect {
    SCS0(0, 0xC0),
    SCS1(5, 0x30);

    private static final int SET_SELECTS = 0xC1;
    private static final int PIN_FUNCTIONS = 0xE2;
    private static final int ENTRIES_LENGTH = 10;
    private static final byte SELECT = (byte) 0x80;
    private static final byte RELEASE = (byte) 0xC0;

    private final int entry;
    private final int flags;

    ChipSelect(int entry, int flags) {
        this.entry = entry;
        this.flags = flags;
    }

    /** Boards label the pins CS0 and CS1. */
    static ChipSelect onPin(String name) {
        return Stream.of(values())
                .filter(select -> select.name().equals(name) || select.name().equals("S" + name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        Message.of("A CH347 cannot have a chip select on '{pin}'. Use SCS0 or SCS1.", name)));
    }

    /** On a CH347F the pin of SCS1 has another function until it is told. */
    static void enableSecond(Ch347Channel channel) {
        channel.call(PIN_FUNCTIONS, 0, Arrays.copyOf(new byte[] {(byte) 0x81}, 8));
    }

    /** Makes an exchange select first and release afterwards, on recent firmware. */
    int exchangeFlags() {
        return flags;
    }

    /** This message has no reply, so the next one may follow it at once. */
    void set(Ch347Channel channel, boolean selected) {
        byte[] entries = new byte[ENTRIES_LENGTH];
        entries[entry] = selected ? SELECT : RELEASE;
        channel.post(SET_SELECTS, entries);
    }
}

package spibench.decode.display;

import java.util.Optional;
import spibench.core.Message;
import spibench.decode.Command;
import spibench.decode.Command.Outcome;
import spibench.decode.Transcript;
import spibench.decode.frame.Bits;
import spibench.decode.frame.Bus;
import spibench.decode.frame.Frame;
import spibench.decode.frame.Line;
import spibench.decode.frame.Replay;
import spibench.sim.lcd.LcdChip;

/** Names the frames of a GN1622 or an HT1621 (GN1622 4.2). The simulated chip keeps the RAM and checks the rules. */
public final class LcdDecoder {
    public static final Bus BUS = new LcdBus();

    private static final int COMMAND = 0b100;
    private static final int WRITE = 0b101;
    private static final int READ = 0b110;
    private static final int ID_BITS = 3;
    private static final int HEADER_BITS = 9;
    private static final int COMMAND_BITS = 9;
    private static final int NIBBLE = 4;
    private static final int NIBBLES_SHOWN = 64;
    private static final int LCD_OFF = 0x02;
    private static final int LCD_ON = 0x03;

    private final LcdChip chip;
    private final Transcript transcript = new Transcript();
    private boolean switched;

    private LcdDecoder(LcdChip chip) {
        this.chip = chip;
    }

    /** The chip starts switched on, with its RAM clear, and is left as the capture leaves the real one. */
    public static Transcript decode(Replay replay, LcdChip chip) {
        chip.assumeRunning();
        LcdDecoder decoder = new LcdDecoder(chip);
        Transcript transcript = decoder.transcript;
        replay.into(chip, transcript, decoder::take).forEach(violation -> transcript.find(violation, replay.start()));
        if (!decoder.switched) {
            transcript.remark(Message.of("The capture has no LCD ON. The picture assumes that it came earlier."));
        }
        return transcript;
    }

    private void take(Frame frame) {
        Bits sent = frame.sent();
        int id = idOf(frame);
        boolean cut = frame.cut() == Frame.Cut.END;
        if (id == COMMAND && sent.count() >= ID_BITS + COMMAND_BITS) {
            for (int bit = ID_BITS; bit + COMMAND_BITS <= sent.count(); bit += COMMAND_BITS) {
                takeCommand(frame, sent.msbFirst(bit, Byte.SIZE));
            }
        } else if ((id == WRITE || id == READ) && sent.count() >= HEADER_BITS) {
            takeAccess(frame, id == READ, cut);
        } else {
            transcript.add(
                    Command.at(frame.start(), Command.UNREADABLE, null).with(cut ? Outcome.CUT_OFF : Outcome.IGNORED));
        }
    }

    private void takeCommand(Frame frame, int code) {
        Optional<String> name = chip.commandName(code);
        switched |= code == LCD_OFF || code == LCD_ON;
        transcript.add(Command.at(frame.start(), name.orElse("Undefined"), code)
                .with(name.isPresent() ? Outcome.DONE : Outcome.IGNORED));
    }

    private void takeAccess(Frame frame, boolean read, boolean cut) {
        Bits data = read ? frame.answered() : frame.sent();
        int first = read ? 0 : HEADER_BITS;
        int nibbles = (data.count() - first) / NIBBLE;
        StringBuilder digits = new StringBuilder();
        for (int i = 0; i < Math.min(nibbles, NIBBLES_SHOWN); i++) {
            digits.append(Integer.toHexString(data.lsbFirst(first + NIBBLE * i, NIBBLE)));
        }
        String name = read ? "READ" : frame.answered().count() > 0 ? "READ-MODIFY-WRITE" : "WRITE";
        transcript.add(Command.at(frame.start(), name, null)
                .withAddress(frame.sent().msbFirst(ID_BITS, HEADER_BITS - ID_BITS))
                .withData(nibbles, digits.toString())
                .with(cut ? Outcome.CUT_OFF : read && nibbles == 0 ? Outcome.NOT_DECODED : Outcome.DONE));
    }

    private static int idOf(Frame frame) {
        return frame.sent().count() < ID_BITS ? 0 : frame.sent().msbFirst(0, ID_BITS);
    }

    private static final class LcdBus implements Bus {
        @Override
        public Line extraLine() {
            return Line.RD;
        }

        @Override
        public boolean isPlausible(Frame frame) {
            return idOf(frame) >= COMMAND && idOf(frame) <= READ && frame.sent().count() >= HEADER_BITS;
        }

        /** RD# gives whole nibbles, and only in a frame that reaches the RAM. */
        @Override
        public int evidenceOfExtraLine(Frame frame) {
            int pulses = frame.answered().count();
            boolean fits = pulses % NIBBLE == 0
                    && (idOf(frame) == READ
                            || (idOf(frame) == WRITE && pulses == frame.sent().count() - HEADER_BITS));
            return pulses == 0 ? 0 : fits ? 1 : -NIBBLE;
        }
    }
}

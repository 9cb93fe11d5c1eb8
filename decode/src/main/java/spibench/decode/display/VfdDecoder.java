package spibench.decode.display;

import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import spibench.core.Message;
import spibench.decode.Command;
import spibench.decode.Command.Outcome;
import spibench.decode.Transcript;
import spibench.decode.frame.Bits;
import spibench.decode.frame.Bus;
import spibench.decode.frame.Frame;
import spibench.decode.frame.Line;
import spibench.decode.frame.Replay;
import spibench.devices.vfd.VfdModel;
import spibench.sim.vfd.Tube;

/** Names the frames of a Futaba tube. The simulated tube keeps the memories and checks the rules. */
public final class VfdDecoder {
    public static final Bus BUS = new VfdBus();

    private static final int FIRST_RAM_WRITE = 0x20;
    private static final int FIRST_SETTING = 0xE0;
    private static final int FIRST_LIGHT_COMMAND = 0xE8;
    private static final int FIRST_UNDEFINED = 0xF0;
    private static final int GLYPH_SLOTS = 8;
    private static final int BYTES_SHOWN = 40;

    private final Tube tube;
    private final Transcript transcript = new Transcript();
    private boolean switched;

    private VfdDecoder(Tube tube) {
        this.tube = tube;
    }

    /** The tube starts lit and blank, and is left as the capture leaves the real one. */
    public static Transcript decode(Replay replay, Tube tube) {
        tube.assumeRunning();
        VfdDecoder decoder = new VfdDecoder(tube);
        Transcript transcript = decoder.transcript;
        replay.into(tube, transcript, decoder::take).forEach(violation -> transcript.find(violation, replay.start()));
        if (!decoder.switched && tube.darkness().isEmpty()) {
            transcript.remark(
                    Message.of("The capture does not switch the light on. The picture assumes that it was on."));
        }
        return transcript;
    }

    /** The characters in the cells, without the spaces at the end. A glyph slot is given as <code>{0}</code>. */
    public static String text(Tube tube, VfdModel model) {
        return IntStream.range(0, model.cells())
                .map(tube::codeAt)
                .mapToObj(code -> code < GLYPH_SLOTS
                        ? "{" + code + "}"
                        : model.character(code).orElse("\uFFFD"))
                .collect(Collectors.joining())
                .stripTrailing();
    }

    private void take(Frame frame) {
        frame.pulse().ifPresent(time -> transcript.add(Command.at(time, "End of reset", null)));
        Bits sent = frame.sent();
        boolean cut = frame.cut() == Frame.Cut.END;
        if (sent.wholeBytes() == 0) {
            transcript.add(
                    Command.at(frame.start(), Command.UNREADABLE, null).with(cut ? Outcome.CUT_OFF : Outcome.IGNORED));
            return;
        }
        int first = byteAt(frame, 0);
        switched |= (first & 0xFC) == FIRST_LIGHT_COMMAND;
        StringBuilder data = new StringBuilder();
        for (int i = 1; i < Math.min(sent.wholeBytes(), 1 + BYTES_SHOWN); i++) {
            data.append(HexFormat.of().toHexDigits((byte) byteAt(frame, i)));
        }
        Optional<String> name = tube.commandName(first);
        Command command = Command.at(frame.start(), name.orElse("Undefined"), first)
                .withData(sent.wholeBytes() - 1, data.toString())
                .with(name.isEmpty() ? Outcome.IGNORED : cut ? Outcome.CUT_OFF : Outcome.DONE);
        boolean addressed = name.isPresent() && first >= FIRST_RAM_WRITE && first < FIRST_SETTING;
        transcript.add(addressed ? command.withAddress(addressIn(first)) : command);
    }

    /** DCRAM, ADRAM and the gray enables have five address bits, and the other memories three. */
    private static int addressIn(int first) {
        return first & (first >> 5 == 1 || first >> 5 == 3 || first >> 5 == 6 ? 0x1F : 0x07);
    }

    private static int byteAt(Frame frame, int index) {
        return frame.sent().lsbFirst(index * Byte.SIZE, Byte.SIZE);
    }

    private static final class VfdBus implements Bus {
        @Override
        public Line extraLine() {
            return Line.RESET;
        }

        /** 00h sets the display mode, but a line that rests low gives it too. So it needs that command's length. */
        @Override
        public boolean isPlausible(Frame frame) {
            int bits = frame.sent().count();
            if (bits < Byte.SIZE || (bits % Byte.SIZE != 0 && frame.cut() != Frame.Cut.END)) {
                return false;
            }
            int first = byteAt(frame, 0);
            return first == 0 ? bits == 2 * Byte.SIZE : first >= FIRST_RAM_WRITE && first < FIRST_UNDEFINED;
        }

        /** Settings follow a reset. After another part's chip select, text goes on as before. */
        @Override
        public int evidenceOfExtraLine(Frame frame) {
            if (frame.pulse().isEmpty() || !isPlausible(frame)) {
                return 0;
            }
            return byteAt(frame, 0) == 0 || (byteAt(frame, 0) & 0xFC) == FIRST_SETTING ? 1 : -Byte.SIZE;
        }
    }
}

package spibench.decode.memory;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import spibench.core.Message;
import spibench.core.Numbers;
import spibench.decode.Command;
import spibench.decode.Command.Outcome;
import spibench.decode.Transcript;
import spibench.decode.capture.Times;
import spibench.decode.frame.Frame;
import spibench.decode.memory.Opcode.Effect;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.devices.chip.Eraser;
import spibench.devices.chip.JedecId;
import spibench.devices.chip.Programming;

/** Follows a memory chip's frames, and keeps what they show of its contents. */
final class FlashDecoder {
    private static final int BYTES_SHOWN = 16;
    private static final int USUAL_PAGE = 256;
    private static final int LARGEST_BLOCK = 256 * Numbers.KIB;

    private final Chip chip;
    private final Transcript transcript;
    private final AddressState addresses;
    private final Lanes lanes;
    private final ChipState state;
    private final SeenBytes bytes = new SeenBytes();
    private final List<Fetch> fetches = new ArrayList<>();
    private Optional<JedecId> jedec = Optional.empty();

    /** Where an SST25's next word goes. */
    private OptionalInt nextWord = OptionalInt.empty();

    FlashDecoder(CapturedChip start, Transcript transcript) {
        this.chip = start.chip();
        this.transcript = transcript;
        this.addresses = new AddressState(start);
        this.lanes = new Lanes(chip, addresses);
        this.state = new ChipState(transcript);
    }

    MemoryTraffic result() {
        return new MemoryTraffic(transcript, jedec, bytes.image(), fetches);
    }

    /** For a frame that cannot be read, and may have been any command. */
    void missFrame() {
        state.forget();
    }

    /** Returns the frame's fields, if it starts with an opcode. */
    Optional<Transfer> take(Frame frame) {
        Optional<String> wide = lanes.nameIfWide(frame);
        if (wide.isPresent()) {
            transcript.add(Command.at(frame.start(), wide.get(), null).with(Outcome.NOT_DECODED));
            remarkOnWideFrames();
            state.forget();
            return Optional.empty();
        }
        if (frame.sent().wholeBytes() == 0) {
            takeFragment(frame);
            return Optional.empty();
        }
        Opcode opcode = Opcode.of(frame.sent().byteAt(0));
        boolean laterWord = opcode.effect() == Effect.PROGRAM_WORD && nextWord.isPresent();
        Transfer transfer = laterWord
                ? new Transfer(frame, opcode, nextWord, 1)
                : Transfer.of(frame, opcode, opcode.address(), addresses);
        take(transfer);
        return Optional.of(transfer);
    }

    private void take(Transfer transfer) {
        Opcode opcode = transfer.opcode();
        Frame frame = transfer.frame();
        byte[] data = transfer.data();
        Outcome outcome = outcomeOf(transfer);
        int place = transcript.add(Command.at(frame.start(), opcode.name(), opcode.code())
                .withAddress(transfer.address().isPresent() ? transfer.address().getAsInt() : null)
                .withData(transfer.length(), HexFormat.of().formatHex(data, 0, Math.min(data.length, BYTES_SHOWN)))
                .with(outcome));
        // A chip answers as it goes, but changes nothing until chip select rises.
        if (outcome != Outcome.IGNORED
                && (outcome != Outcome.CUT_OFF || opcode.effect().answers())) {
            state.follow(opcode, frame, transfer.length(), place);
            addresses.follow(opcode.code(), data);
            carryOut(transfer, data);
        }
    }

    private void takeFragment(Frame frame) {
        boolean cut = frame.cut() == Frame.Cut.END;
        transcript.add(
                Command.at(frame.start(), Command.UNREADABLE, null).with(cut ? Outcome.CUT_OFF : Outcome.IGNORED));
        if (!cut) {
            transcript.find(
                    "incomplete command",
                    frame.start(),
                    Message.of(
                            "A frame ends after {bits} of an opcode's 8 bits.",
                            frame.sent().count()));
        }
    }

    private Outcome outcomeOf(Transfer transfer) {
        Opcode opcode = transfer.opcode();
        Frame frame = transfer.frame();
        if (opcode.effect() == Effect.UNKNOWN) {
            transcript.find(
                    "unknown command",
                    frame.start(),
                    Message.of("{opcode} is an unknown command.", Numbers.hexByte(opcode.code())));
            return Outcome.IGNORED;
        }
        if (!state.takes(transfer)) {
            return Outcome.IGNORED;
        }
        if (frame.cut() == Frame.Cut.END) {
            return Outcome.CUT_OFF;
        }
        if (transfer.endsWrongly()) {
            transcript.find(
                    "wrong length",
                    frame.start(),
                    Message.of(
                                    "{command} ends after {bits} bits, which is not a length that it can have.",
                                    opcode,
                                    frame.sent().count())
                            .then("The chip ignores it."));
            return Outcome.IGNORED;
        }
        if (opcode.effect().isWide()) {
            remarkOnWideFrames();
            return Outcome.NOT_DECODED;
        }
        if (opcode.effect().answers()
                && transfer.length() > 0
                && frame.answered().count() == 0) {
            transcript.remark(Message.of("No channel was found for MISO, so the chip's answers are missing.")
                    .then("Name its channel if the capture has one."));
            return Outcome.NOT_DECODED;
        }
        return Outcome.DONE;
    }

    private void remarkOnWideFrames() {
        transcript.remark(Message.of("Dual and quad transfers are named, but their data is not decoded."));
    }

    private void carryOut(Transfer transfer, byte[] data) {
        int code = transfer.opcode().code();
        if (code == Opcode.READ_STATUS && data.length > 0) {
            state.sawStatus(data[data.length - 1] & 0xFF, transfer.frame());
        } else if (code == Opcode.READ_ID && data.length >= 3) {
            sawId(new JedecId(transfer.frame().answered().msbFirst(Byte.SIZE, 3 * Byte.SIZE)));
        } else if (code == 0x04) {
            nextWord = OptionalInt.empty();
        } else if (!addresses.inOtpArea()) {
            switch (transfer.opcode().effect()) {
                case READ -> transfer.address().ifPresent(sent -> read(transfer, onChip(transfer, sent), data));
                case PROGRAM, PROGRAM_WORD ->
                    transfer.address().ifPresent(sent -> program(transfer, onChip(transfer, sent), data));
                case ERASE -> bytes.erased(erasedBy(transfer));
                default -> {}
            }
        }
    }

    /** A chip without an ID leaves MISO at rest. */
    private void sawId(JedecId id) {
        if (id.value() != 0 && id.value() != 0xFFFFFF && jedec.isEmpty()) {
            jedec = Optional.of(id);
            if (!chip.ids().isEmpty() && !chip.ids().contains(id)) {
                transcript.remark(Message.of(
                                "The chip's ID is {id}, but that of the {chip} is {expected}.",
                                id,
                                chip.name(),
                                chip.ids().get(0))
                        .then("Check the chip's name, since its size decides where addresses wrap."));
            }
        }
    }

    private int onChip(Transfer transfer, int address) {
        if (addresses.isAssumed(transfer.opcode().address())) {
            transcript.remark(Message.of(
                            "The capture does not show the chip's address mode. Three-byte addresses in the first 16 MiB are assumed.")
                    .then("Say so if it was in four-byte mode."));
        }
        int wrapped = Integer.remainderUnsigned(address, chip.size());
        if (wrapped != address) {
            transcript.remark(Message.of(
                    "Some addresses lie past the end of the {chip}. They are taken to wrap round to its start.",
                    chip.name()));
        }
        return wrapped;
    }

    private void read(Transfer transfer, int address, byte[] data) {
        for (int i = 0; i < data.length; i++) {
            bytes.read((address + i) % chip.size(), data[i]);
        }
        if (data.length > 0) {
            fetches.add(new Fetch(
                    Times.seconds(transfer.frame().start()),
                    new Range(address, Math.min(data.length, chip.size() - address))));
        }
    }

    /** Bytes past the end of a page go to its start, and replace those that were sent for it. */
    private void program(Transfer transfer, int address, byte[] data) {
        boolean word = transfer.opcode().effect() == Effect.PROGRAM_WORD;
        int page = word ? 2 : chip.programming().map(Programming::pageSize).orElse(USUAL_PAGE);
        int pageStart = address - address % page;
        int offset = word ? 0 : address % page;
        long time = transfer.frame().start();
        if (offset + data.length > page) {
            transcript.find(
                    "page program wraps",
                    time,
                    Message.of(
                            "{count} bytes at {address} pass the end of a page of {page} bytes, and wrap to its start.",
                            data.length,
                            Numbers.address(address),
                            page));
        }
        boolean erased = true;
        for (int i = Math.max(0, data.length - page); i < data.length; i++) {
            erased &= bytes.program(pageStart + (offset + i) % page, data[i]);
        }
        if (!erased) {
            transcript.find(
                    "not erased",
                    time,
                    Message.of(
                            "The program at {address} needs bits to go from 0 to 1, which only an erase can do.",
                            Numbers.address(address)));
        }
        nextWord = word ? OptionalInt.of((pageStart + 2) % chip.size()) : OptionalInt.empty();
    }

    /** An opcode that the chip's entry lacks is taken to erase much, so that no later program is blamed wrongly. */
    private Range erasedBy(Transfer transfer) {
        if (transfer.address().isEmpty()) {
            return chip.whole();
        }
        int size = chip.programming().stream()
                .flatMap(programming -> programming.erasers().stream())
                .filter(eraser -> eraser.opcode() == transfer.opcode().code())
                .mapToInt(Eraser::size)
                .max()
                .orElse(LARGEST_BLOCK);
        return new Range(onChip(transfer, transfer.address().getAsInt()) / size * size, size);
    }
}

package spibench.devices.flash.internal.identify;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import spibench.bridge.SpiBatch;
import spibench.core.Message;
import spibench.devices.Range;
import spibench.devices.chip.Addressing;
import spibench.devices.chip.Chip;
import spibench.devices.chip.JedecId;
import spibench.devices.chip.UniqueIdCommand;
import spibench.devices.flash.internal.Contents;
import spibench.devices.flash.internal.Ranges;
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

    private static final int READ_UNIQUE_ID = 0x4B;
    private static final int ID_LENGTH = 3;
    private static final int EXTENDED_ID_LENGTH = 6;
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
        if (status.mayBeInAai() && named.filter(Chip::isFontRom).isEmpty()) {
            link.ask(Commands.WRITE_DISABLE, 0);
        }
        // A sleeping chip leaves MISO floating, which can read as anything. To the other chips ABh is an ID read.
        if (status.isSilent()
                || named.map(chip -> chip.powerDownTime().isPresent()).orElse(true)) {
            Duration time = Collections.max(
                    List.of(WAKE_TIME, named.flatMap(Chip::powerDownTime).orElse(WAKE_TIME)));
            link.bus().run(new SpiBatch().write(Commands.of(Commands.WAKE)).pause(time));
        }
    }

    public Optional<JedecId> readId() {
        return askId(ID_LENGTH)
                .filter(hex -> !hex.startsWith("00") && !hex.startsWith("ff"))
                .map(JedecId::parse);
    }

    /** The bytes that follow the three of the ID, in hex. */
    public String readExtendedId() {
        return askId(EXTENDED_ID_LENGTH)
                .map(hex -> hex.substring(2 * ID_LENGTH))
                .orElse("");
    }

    private Optional<String> askId(int length) {
        return link.askThrice(List.of(Commands.of(Commands.READ_ID)), length)
                .get(0)
                .map(HexFormat.of()::formatHex);
    }

    /** What the chip's SFDP table says of it, if it has one. */
    public Optional<Chip> readSfdp(JedecId id) {
        return Chip.fromSfdp(
                id,
                range -> link.retrying(() -> {
                    SpiBatch batch = new SpiBatch();
                    for (int pass = 0; pass < 2; pass++) {
                        range.split(link.bus().longestRead())
                                .forEach(piece -> batch.transfer(Commands.readSfdp(piece.start()), piece.length()));
                    }
                    byte[] both = link.bus().run(batch);
                    byte[] first = Arrays.copyOf(both, range.length());
                    byte[] second = Arrays.copyOfRange(both, range.length(), both.length);
                    // A chip without the command may leave MISO floating. That is no read error.
                    boolean isTable = range.start() > 0 || hasSignature(first) || hasSignature(second);
                    if (isTable && !Arrays.equals(first, second)) {
                        throw new ReadError();
                    }
                    return first;
                }));
    }

    private static boolean hasSignature(byte[] header) {
        return new String(header, StandardCharsets.ISO_8859_1).startsWith("SFDP");
    }

    /** All FF and all 00 are no ID: that is what older parts of every maker give. */
    public Optional<String> readUniqueId(UniqueIdCommand command) {
        int length = command.length();
        boolean mayBeLate =
                link.commands().addressing() != Addressing.THREE_BYTE && command.bytes()[0] == READ_UNIQUE_ID;
        Optional<byte[]> answer = link.askThrice(List.of(command.bytes()), mayBeLate ? length + 1 : length)
                .get(0)
                .map(bytes -> mayBeLate ? withoutSpareByte(bytes) : bytes);
        if (answer.filter(bytes -> !Contents.isAll(0xFF, bytes) && !Contents.isAll(0, bytes))
                .isEmpty()) {
            link.checkContact();
            return Optional.empty();
        }
        return answer.map(HexFormat.of()::formatHex);
    }

    /** A chip in four-byte mode answers 4Bh one byte later, so the idle FF comes before the ID and not after it. */
    private static byte[] withoutSpareByte(byte[] bytes) {
        int start = bytes[0] == (byte) 0xFF && bytes[bytes.length - 1] != (byte) 0xFF ? 1 : 0;
        return Arrays.copyOfRange(bytes, start, start + bytes.length - 1);
    }

    /**
     * Proof of a chip that has no ID: bytes that read the same twice and are not all alike. The areas are searched in
     * order, each at even steps.
     */
    public ContactProbe findProbe(List<Range> areas) {
        return link.retrying(() -> {
            boolean allZero = true;
            for (Range area : areas) {
                List<Range> windows = Ranges.windows(area, WINDOWS_PER_AREA, WINDOW);
                Image seen = new ChipReader(link).pass(windows, null);
                for (Range window : windows) {
                    byte[] bytes = seen.bytes(window);
                    allZero &= Contents.isAll(0, bytes);
                    if (!Contents.isAll(0xFF, bytes) && !Contents.isAll(0, bytes)) {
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

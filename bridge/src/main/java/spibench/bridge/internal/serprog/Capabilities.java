package spibench.bridge.internal.serprog;

import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import spibench.bridge.BridgeException;
import spibench.core.Message;
import spibench.core.Numbers;

/**
 * What a device says of itself.
 *
 * @param window how many command bytes may be unanswered at once; 0 for one command at a time
 */
record Capabilities(Set<Opcode> commands, String name, int longestWrite, int longestRead, int window) {
    static final int SPI_BUS = 0x08;

    private static final int MAP_LENGTH = 32;
    private static final int NAME_LENGTH = 16;

    /** Firmwares that state no limit still have one. This is a page with its opcode and a four-byte address. */
    private static final int WRITE_CAP = 261;

    private static final int READ_CAP = 4 * Numbers.KIB;

    /** Half of the least that an operating system buffers for a port, so that a write never waits. */
    private static final int WINDOW_CAP = 2 * Numbers.KIB;

    /** What the protocol says to assume of a device that does not tell. */
    private static final int UNSTATED_BUFFER = 16;

    private static final Set<Opcode> DELAY_COMMANDS = Set.of(Opcode.CLEAR_QUEUE, Opcode.QUEUE_DELAY, Opcode.RUN_QUEUE);

    /** Only commands in the device's map are sent, since some firmwares do not answer others at all. */
    static Capabilities ask(CommandQueue device, SerprogSpec.Address address) {
        long version =
                Opcode.littleEndian(device.send(Opcode.VERSION.alone(), 2).results());
        if (version != 1) {
            throw unsuitable(Message.of(
                    "The serprog device at {address} speaks version {version} of the protocol, not 1.",
                    address,
                    version));
        }
        BitSet map = BitSet.valueOf(
                device.send(Opcode.COMMAND_MAP.alone(), MAP_LENGTH).results());
        Set<Opcode> commands = Stream.of(Opcode.values())
                .filter(opcode -> map.get(opcode.code()))
                .collect(Collectors.toUnmodifiableSet());
        Queries queries = new Queries(device, commands);
        if (!commands.contains(Opcode.SPI) || (queries.number(Opcode.BUSES, 1).orElse(SPI_BUS) & SPI_BUS) == 0) {
            throw unsuitable(Message.of("The serprog device at {address} has no SPI bus.", address));
        }
        // The limits may depend on the bus.
        if (commands.contains(Opcode.CHOOSE_BUS)) {
            device.send(Opcode.CHOOSE_BUS.with(SPI_BUS, 1), 0).results();
        }
        // Firmwares without the operation queue have only ever met one command at a time, and stm32-vserprog would
        // send a second one to the chip as data.
        int window = commands.containsAll(DELAY_COMMANDS)
                ? Math.min(
                        WINDOW_CAP, queries.number(Opcode.SERIAL_BUFFER_SIZE, 2).orElse(UNSTATED_BUFFER))
                : 0;
        return new Capabilities(
                commands,
                queries.name(),
                queries.limit(Opcode.LONGEST_WRITE, WRITE_CAP),
                queries.limit(Opcode.LONGEST_READ, READ_CAP),
                window);
    }

    static BridgeException unsuitable(Message cause) {
        return new BridgeException(
                BridgeException.Reason.WRONG_MODE, cause.then("Give it another firmware, such as pico-serprog."));
    }

    boolean has(Opcode opcode) {
        return commands.contains(opcode);
    }

    boolean canWait() {
        return commands.containsAll(DELAY_COMMANDS);
    }

    private record Queries(CommandQueue device, Set<Opcode> commands) {
        Optional<byte[]> bytes(Opcode query, int length) {
            return commands.contains(query) ? device.send(query.alone(), length).answer() : Optional.empty();
        }

        Optional<Integer> number(Opcode query, int width) {
            return bytes(query, width).map(bytes -> (int) Opcode.littleEndian(bytes));
        }

        /** 0 stands for 2^24. */
        int limit(Opcode query, int cap) {
            return number(query, 3).filter(limit -> limit > 0 && limit < cap).orElse(cap);
        }

        String name() {
            return bytes(Opcode.NAME, NAME_LENGTH)
                    .map(bytes ->
                            new String(bytes, StandardCharsets.US_ASCII).split("\0", -1)[0].replaceAll("[^ -~]", "?"))
                    .filter(name -> !name.isBlank())
                    .orElse("without a name");
        }
    }
}

package spibench.devices.chip;

import java.time.Duration;
import spibench.core.Numbers;

/** A command that erases an aligned block of {@code size} bytes, or the whole chip. */
public record Eraser(int opcode, int size, BusyTime time) {
    /** With times that suit most chips. */
    public static Eraser of(int opcode, int size) {
        int blocks = Math.max(1, size / (64 * Numbers.KIB));
        BusyTime time = size <= 4 * Numbers.KIB
                ? new BusyTime(Duration.ofMillis(45), Duration.ofMillis(800))
                : new BusyTime(Duration.ofMillis(90 + size / Numbers.KIB), Duration.ofSeconds(3L * blocks));
        return new Eraser(opcode, size, time);
    }

    public boolean isChipErase() {
        return opcode == 0x60 || opcode == 0xC7;
    }
}

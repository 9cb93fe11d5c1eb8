package spibench.devices.chip;

/** A command that erases an aligned block of {@code size} bytes, or the whole chip. */
public record Eraser(int opcode, int size, BusyTime time) {
    public boolean isChipErase() {
        return opcode == 0x60 || opcode == 0xC7;
    }
}

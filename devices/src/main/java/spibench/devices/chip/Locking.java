package spibench.devices.chip;

/**
 * What a chip's write protection has beyond the block-protect bits of {@link Programming}.
 *
 * @param complement whether bit 6 of the second status register is CMP, which inverts the block-protect bits
 * @param statusEnable the opcode that must come before a status write: 06h, or 50h on an SST25
 * @param switchRegister for {@link Blocks#WPS}, the opcode that reads the register with the WPS bit
 * @param switchMask that bit
 */
public record Locking(Blocks blocks, boolean complement, int statusEnable, int switchRegister, int switchMask) {
    /** Block-protect bits only. */
    public static final Locking USUAL = new Locking(Blocks.NONE, true, 0x06, 0, 0);

    /** Locks on single blocks. All kinds are set again at every power-up. */
    public enum Blocks {
        NONE,
        /** Winbond's: while the WPS bit is set, they count in place of the block-protect bits. */
        WPS,
        /** The AT25DF's, one for each sector. */
        SECTORS,
        /** The SST26's block-protection register. */
        REGISTER
    }
}

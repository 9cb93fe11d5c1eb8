package spibench.sim.flash;

/** The ways in which chips differ that are not a matter of having an opcode. */
enum NorQuirk {
    /** The answer to 9Fh starts again after its last byte. */
    ID_REPEATS,
    /** 01h takes status register 2 as a second byte. Other parts drop such a write. */
    TWO_BYTE_STATUS,
    /** 01h with one byte clears status register 2, and with it QE. */
    SHORT_WRITE_CLEARS,
    /** Bit 6 of status register 2 inverts the protection. */
    COMPLEMENT,
    /** 35h enters QPI, after which the chip hears nothing on one wire. */
    QPI,
    STARTS_FOUR_BYTE,
    /** Entering and leaving four-byte mode need write enable. */
    MODE_NEEDS_ENABLE,
    /** Bit 0 of status register 3 shows four-byte mode. */
    MODE_IN_STATUS,
    /** In four-byte mode each address leaves its top byte in the bank register. */
    ADDRESS_SETS_BANK,
    SFDP_DENIES_FOUR_BYTE,
    /** Each 16 bytes have a check code, and may be programmed once after an erase. */
    PROGRAMS_ONCE
}

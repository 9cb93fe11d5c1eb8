package spibench.devices.lcd;

/** The commands of the datasheet's table, under its names. */
public enum LcdCommand {
    SYS_DIS(0x00),
    SYS_EN(0x01),
    LCD_OFF(0x02),
    LCD_ON(0x03),
    TIMER_DIS(0x04),
    WDT_DIS(0x05),
    TIMER_EN(0x06),
    WDT_EN(0x07),
    TONE_OFF(0x08),
    CLR_TIMER(0x0D),
    CLR_WDT(0x0F),
    RC_32K(0x18),
    EXT_32K(0x1C),
    TONE_4K(0x40),
    TONE_2K(0x60),
    IRQ_DIS(0x80),
    IRQ_EN(0x88),
    F1(0xA0),
    F2(0xA1),
    F4(0xA2),
    F8(0xA3),
    F16(0xA4),
    F32(0xA5),
    F64(0xA6),
    F128(0xA7),
    /** The maker's test mode, which is not for users. */
    TEST(0xE0),
    NORMAL(0xE3);

    private final int code;

    LcdCommand(int code) {
        this.code = code;
    }

    /** Bits C8 to C1, with the free bits as 0. */
    public int code() {
        return code;
    }
}

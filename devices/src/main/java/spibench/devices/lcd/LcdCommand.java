package spibench.devices.lcd;

/** The commands of the datasheets' tables, under their names. {@link LcdModel#has} tells which chip has which. */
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
    /** On an HT1621, this and the next select a clock of 256 kHz. */
    RC_32K(0x18),
    EXT_32K(0x1C),
    TONE_4K(0x40, Group.TONE),
    TONE_2K(0x60, Group.TONE),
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
    NORMAL(0xE3),
    TONE_ON(0x09, Group.HT1621),
    XTAL_32K(0x14, Group.HT1621),
    BIAS_1_2_COM_2(0x20, Group.HT1621),
    BIAS_1_2_COM_3(0x24, Group.HT1621),
    BIAS_1_2_COM_4(0x28, Group.HT1621),
    BIAS_1_3_COM_2(0x21, Group.HT1621),
    BIAS_1_3_COM_3(0x25, Group.HT1621),
    BIAS_1_3_COM_4(0x29, Group.HT1621);

    /** Commands that a model has all or none of. */
    enum Group {
        COMMON,
        TONE,
        HT1621
    }

    private final int code;
    private final Group group;

    LcdCommand(int code) {
        this(code, Group.COMMON);
    }

    LcdCommand(int code, Group group) {
        this.code = code;
        this.group = group;
    }

    Group group() {
        return group;
    }

    /** Bits C8 to C1, with the free bits as 0. */
    public int code() {
        return code;
    }
}

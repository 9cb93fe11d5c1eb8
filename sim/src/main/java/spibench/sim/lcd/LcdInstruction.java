package spibench.sim.lcd;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The datasheets' command tables. A pattern is C8 to C1, with x for a free bit and a letter for a parameter. */
enum LcdInstruction {
    SYS_DIS("00000000"),
    SYS_EN("00000001"),
    LCD_OFF("00000010"),
    LCD_ON("00000011"),
    TIMER_DIS("00000100"),
    WDT_DIS("00000101"),
    TIMER_EN("00000110"),
    WDT_EN("00000111"),
    TONE_OFF("00001000"),
    TONE_ON(LcdInstruction.NONE, "00001001"),
    CLR_TIMER("00001101"),
    CLR_WDT("00001111"),
    XTAL_32K(LcdInstruction.NONE, "000101xx"),
    RC_32K("000110xx", LcdInstruction.NONE),
    EXT_32K("000111xx", LcdInstruction.NONE),
    RC_256K(LcdInstruction.NONE, "000110xx"),
    EXT_256K(LcdInstruction.NONE, "000111xx"),
    BIAS(LcdInstruction.NONE, "0010abxc"),
    TONE_4K("010xxxxx"),
    TONE_2K("0110xxxx"),
    IRQ_DIS("100x0xxx"),
    IRQ_EN("100x1xxx"),
    RATE("101x0nnn"),
    TEST("11100000"),
    NORMAL("11100011");

    private static final String NONE = "none";

    private final String on1622;
    private final String on1621;

    LcdInstruction(String pattern) {
        this(pattern, pattern);
    }

    LcdInstruction(String on1622, String on1621) {
        this.on1622 = on1622;
        this.on1621 = on1621;
    }

    /** Empty for a code that this chip's table lacks. */
    static Optional<LcdInstruction> of(LcdType type, int code) {
        return Stream.of(values())
                .filter(instruction -> matches(type.hasBiasCommand() ? instruction.on1621 : instruction.on1622, code))
                .filter(instruction -> instruction != BIAS || coms(code) <= type.coms())
                .findFirst();
    }

    /** The COM lines that a bias command selects. */
    static int coms(int code) {
        return 2 + (code >> 2 & 3);
    }

    /** The datasheet's name, with the parameters of this code. */
    String title(int code) {
        return switch (this) {
            case BIAS -> "BIAS 1/" + (2 + (code & 1)) + ", " + coms(code) + " COM";
            case RATE -> "F" + (1 << (code & 7));
            default -> name().replace('_', ' ');
        };
    }

    private static boolean matches(String pattern, int code) {
        return !pattern.equals(NONE)
                && IntStream.range(0, Byte.SIZE)
                        .noneMatch(place -> pattern.charAt(place) == ((code << place & 0x80) == 0 ? '1' : '0'));
    }
}

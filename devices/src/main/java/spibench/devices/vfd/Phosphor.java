package spibench.devices.vfd;

/** The tube's two colours. */
public enum Phosphor {
    GREEN(0x5CFFD6),
    RED(0xFF5A3C);

    private final int rgb;

    Phosphor(int rgb) {
        this.rgb = rgb;
    }

    /**
     * How it looks on a screen when fully lit, as {@code 0xRRGGBB}.
     *
     * @deprecated It serves only spibench's own pictures. Choose a colour of your own.
     */
    @Deprecated
    public int rgb() {
        return rgb;
    }
}

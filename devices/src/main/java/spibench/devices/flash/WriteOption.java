package spibench.devices.flash;

/** Permissions for a write. */
public enum WriteOption {
    /** Fonts may be changed, and Chip Erase may be sent to a font ROM. */
    ALLOW_FONT_AREA,
    /** Block protection is lifted, and put back afterwards. */
    UNPROTECT
}

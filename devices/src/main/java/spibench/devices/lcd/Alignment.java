package spibench.devices.lcd;

/** The end of its cells at which text that does not fill them stands. */
public enum Alignment {
    LEFT,
    RIGHT
}

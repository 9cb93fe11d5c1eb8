package spibench.devices.vfd;

/** The settings of the display light command. None of them changes what the memories hold. */
public enum Light {
    NORMAL,
    OFF,
    /** Every output on. Futaba says not to use this on these tubes; {@link TestPattern} lights it through RAM. */
    ON
}

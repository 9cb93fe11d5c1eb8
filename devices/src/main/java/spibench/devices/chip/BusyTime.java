package spibench.devices.chip;

import java.time.Duration;

/** How long an operation keeps a chip busy. */
public record BusyTime(Duration typical, Duration longest) {}

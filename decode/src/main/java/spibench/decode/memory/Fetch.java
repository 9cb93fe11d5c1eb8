package spibench.decode.memory;

import spibench.devices.Range;

/** One read of the memory, with its time in seconds. */
public record Fetch(double time, Range range) {}

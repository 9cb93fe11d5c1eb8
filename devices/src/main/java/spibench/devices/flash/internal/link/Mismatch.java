package spibench.devices.flash.internal.link;

/** One byte that is not what it should be. */
public record Mismatch(int address, byte expected, byte found) {}

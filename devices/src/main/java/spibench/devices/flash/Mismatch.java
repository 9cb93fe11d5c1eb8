package spibench.devices.flash;

/** One byte that is not what it should be. */
record Mismatch(int address, byte expected, byte found) {}

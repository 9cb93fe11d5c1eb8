package spibench.sim.board;

/** The pins that a bridge's SPI engine is fixed to. */
public record SpiPins(int clock, int mosi, int miso) {}

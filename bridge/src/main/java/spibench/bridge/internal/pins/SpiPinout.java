package spibench.bridge.internal.pins;

/** The pins of a bridge's SPI engine, by their bits in its port. Only {@code select} can move. */
public record SpiPinout(int clock, int mosi, int miso, int select) {}

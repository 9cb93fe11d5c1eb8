package spibench.tools.web.station;

import spibench.tools.usecase.station.ProductionLine;

/** A station that can be started. With {@code ask}, the page judges each pattern of a display test. */
public record Production(ProductionLine line, boolean ask) {}

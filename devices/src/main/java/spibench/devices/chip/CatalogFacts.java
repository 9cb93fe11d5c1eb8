package spibench.devices.chip;

import java.util.List;

/**
 * What the catalogue knows of a chip beyond its behaviour.
 *
 * @param otherNames the other parts that the entry stands for
 * @param extendedId what must follow the three ID bytes, in hex, where entries share those
 * @param hasSfdp whether an SFDP table tells it from another entry with its ID
 */
record CatalogFacts(List<String> otherNames, String extendedId, boolean hasSfdp) {}

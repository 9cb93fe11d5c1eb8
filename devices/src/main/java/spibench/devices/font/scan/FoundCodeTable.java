package spibench.devices.font.scan;

import spibench.devices.font.CodeTable;

/**
 * A code table that a scan found.
 *
 * @param table its entry in the map
 * @param agreement the share of its entries, empty ones aside, that hold the code that the standards give
 */
public record FoundCodeTable(CodeTable table, double agreement) {}

package spibench.devices.font.scan;

import java.util.List;
import spibench.devices.Range;
import spibench.devices.font.FontMap;
import spibench.devices.font.scan.internal.measure.Dump;

/**
 * What a scan found in a dump. Each list is in the order of addresses.
 *
 * @param length the bytes scanned
 * @param fonts the tables of glyphs
 * @param codeTables the tables of character codes
 * @param unexplained everything else
 */
public record FontScan(
        int length, List<FoundFont> fonts, List<FoundCodeTable> codeTables, List<Unexplained> unexplained) {
    public FontScan {
        fonts = List.copyOf(fonts);
        codeTables = List.copyOf(codeTables);
        unexplained = List.copyOf(unexplained);
    }

    /** Scans a dump whose first byte has the address 0. It needs about three times the dump's size in memory. */
    public static FontScan of(byte[] dump) {
        return new DumpScanner(new Dump(dump)).scan();
    }

    /** Whether no table at all was found. */
    public boolean isEmpty() {
        return fonts.isEmpty() && codeTables.isEmpty();
    }

    /** A map with this name of all the tables found. */
    public FontMap toMap(String name) {
        return new FontMap(
                name,
                new Range(0, length),
                fonts.stream().map(FoundFont::table).toList(),
                codeTables.stream().map(FoundCodeTable::table).toList());
    }
}

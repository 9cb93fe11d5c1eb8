/**
 * GN1622, HT1622 and HT1621 segment LCDs. {@link spibench.devices.lcd.Gn1622} drives the chip, {@link spibench.devices.lcd.Glass}
 * says which segment each bit lights, and {@link spibench.devices.lcd.LcdBenchTest} tests both.
 */
@NullMarked
package spibench.devices.lcd;

import org.jspecify.annotations.NullMarked;

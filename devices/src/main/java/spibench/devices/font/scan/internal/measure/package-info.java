/** Measures the ink and the shapes of the records in a dump. */
@NullMarked
package spibench.devices.font.scan.internal.measure;

import org.jspecify.annotations.NullMarked;

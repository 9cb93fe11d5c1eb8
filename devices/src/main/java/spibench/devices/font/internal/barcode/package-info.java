/** EAN-13 and Code 128 barcodes, put together from the pieces in a font ROM. */
@NullMarked
package spibench.devices.font.internal.barcode;

import org.jspecify.annotations.NullMarked;

/**
 * Reads and writes files as spibench does: with a size limit, in any usual text encoding, whole or not at all, and with
 * failures that name the file and the line.
 */
@NullMarked
package spibench.devices.files;

import org.jspecify.annotations.NullMarked;

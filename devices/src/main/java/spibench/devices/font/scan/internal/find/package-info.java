/** One finder for each kind of table. Each proposes candidates. */
@NullMarked
package spibench.devices.font.scan.internal.find;

import org.jspecify.annotations.NullMarked;

/** What is known of each memory chip, read from data files. Start at {@link spibench.devices.chip.ChipCatalog}. */
@NullMarked
package spibench.devices.chip;

import org.jspecify.annotations.NullMarked;

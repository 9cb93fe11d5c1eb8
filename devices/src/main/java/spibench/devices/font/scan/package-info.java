/**
 * Finds the font tables in a dump whose address map is unknown. Start at {@link
 * spibench.devices.font.scan.FontScan#of}.
 *
 * <p>A table is recognised in three steps, each dearer and more exact than the one before:
 *
 * <ol>
 *   <li>Ink. In any face and layout '.' has fewer bits set than 'M', and 一 fewer than 藏. Counting bits gives the
 *       record size and a rough address.
 *   <li>Shape. Each format of that size is aligned so that it cuts no glyph apart, and the one in which simple
 *       characters look like themselves wins.
 *   <li>Place. Rows that are blank in every glyph leave a few addresses open. The neighbours decide among them.
 * </ol>
 */
@NullMarked
package spibench.devices.font.scan;

import org.jspecify.annotations.NullMarked;

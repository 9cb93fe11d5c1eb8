/**
 * Finds the font tables in a dump whose address map is unknown. Start at {@link
 * spibench.devices.font.scan.FontScan#of}.
 *
 * <p>A table is recognised in four steps, each slower and more exact than the one before:
 *
 * <ol>
 *   <li>Ink. In any face and layout '.' has fewer bits set than 'M', and 一 fewer than 藏. Counting bits gives the
 *       record size, a rough address and the order of the characters.
 *   <li>Shape. Each format of that size is aligned so that it cuts no glyph apart, and the one in which simple
 *       characters look like themselves wins.
 *   <li>Place. Rows that are blank in every glyph leave a few addresses open. The neighbours decide among them.
 *   <li>Check. Every glyph is compared with the entry that the map will have, and what does not fit is reported.
 * </ol>
 */
@NullMarked
package spibench.devices.font.scan;

import org.jspecify.annotations.NullMarked;

/**
 * Turns glyphs into something that other programs can use: a picture ({@link spibench.devices.font.output.Typesetter},
 * {@link spibench.devices.font.output.SpecimenSheet}, {@link spibench.devices.font.output.Barcode}), a PNG file ({@link
 * spibench.devices.font.output.Png}), or a font file ({@link spibench.devices.font.output.ExportFormat}). A picture is
 * a large {@link spibench.devices.font.Glyph}.
 */
@NullMarked
package spibench.devices.font.output;

import org.jspecify.annotations.NullMarked;

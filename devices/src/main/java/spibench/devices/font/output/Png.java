package spibench.devices.font.output;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.awt.image.RenderedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.devices.font.Glyph;
import spibench.devices.font.internal.Canvas;

/** Encodes pictures as PNG. It needs neither a display nor installed fonts. */
public final class Png {
    private static final int LEVELS = Glyph.INK + 1;

    private Png() {}

    /**
     * The bytes of a PNG file, black on white in 16 levels.
     *
     * @param scale the pixels on each side of a dot
     * @param margin the blank dots around the picture
     * @throws InputException if the scale or the margin is out of range, or the file would not fit in memory
     */
    public static byte[] encode(Glyph picture, int scale, int margin) {
        if (scale < 1 || scale > 100 || margin < 0 || margin > 1000) {
            throw new InputException(Message.of("The scale must be from 1 to 100 and the margin from 0 to 1000 dots."));
        }
        long width = Math.max(1, picture.width() + 2L * margin) * scale;
        long height = Math.max(1, picture.height() + 2L * margin) * scale;
        Canvas.checkSize(width, height);
        BufferedImage image = new BufferedImage((int) width, (int) height, BufferedImage.TYPE_BYTE_BINARY, palette());
        int[] row = new int[image.getWidth()];
        for (int y = 0; y < height; y++) {
            int dotRow = y / scale - margin;
            Arrays.setAll(row, x -> picture.level(x / scale - margin, dotRow));
            image.getRaster().setPixels(0, y, row.length, 1, row);
        }
        return encode(image);
    }

    /** The bytes of a PNG file that holds this image. */
    public static byte[] encode(RenderedImage image) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    private static IndexColorModel palette() {
        byte[] shades = new byte[LEVELS];
        for (int level = 0; level < LEVELS; level++) {
            shades[level] = (byte) (255 - level * 255 / Glyph.INK);
        }
        return new IndexColorModel(4, LEVELS, shades, shades, shades);
    }
}

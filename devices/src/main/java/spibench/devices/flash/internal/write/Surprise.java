package spibench.devices.flash.internal.write;

import spibench.devices.chip.Eraser;
import spibench.devices.image.Image;

/** A step of a write that did something other than the chip's entry says. The write stops there. */
public sealed interface Surprise {
    /** The bytes that it took, as they were before. */
    Image lost();

    /** An erase cleared at least {@code size} bytes, which is more than its block. */
    record Overran(Eraser eraser, int size, Image lost) implements Surprise {}

    /** An erase left data in its block. */
    record FellShort(Eraser eraser, int address) implements Surprise {
        @Override
        public Image lost() {
            return Image.EMPTY;
        }
    }

    /** A change also appeared {@code size} bytes away, so the chip holds no more than that. */
    record Wrapped(int size, Image lost) implements Surprise {}
}

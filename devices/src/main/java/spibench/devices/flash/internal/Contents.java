package spibench.devices.flash.internal;

import java.util.List;
import spibench.core.Numbers;
import spibench.devices.Range;
import spibench.devices.image.Image;

/** Questions about a chip's bytes, and ways to combine images of them. */
public final class Contents {
    private Contents() {}

    public static boolean isAll(int value, byte[] bytes) {
        return firstOtherThan(value, bytes) < 0;
    }

    /** Such bytes prove nothing: erased flash, an empty socket and a short all give them. */
    public static boolean isUniform(byte[] bytes) {
        return bytes.length == 0 || isAll(bytes[0], bytes);
    }

    /** The index of the first byte with another value, or -1. */
    public static int firstOtherThan(int value, byte[] bytes) {
        for (int i = 0; i < bytes.length; i++) {
            if (bytes[i] != (byte) value) {
                return i;
            }
        }
        return -1;
    }

    public static boolean isAll(int value, Image image) {
        return image.ranges().stream()
                .flatMap(range -> range.split(Numbers.MIB).stream())
                .allMatch(piece -> isAll(value, image.bytes(piece)));
    }

    /** The parts of the image in these ranges. */
    public static Image only(Image image, List<Range> ranges) {
        return Image.union(ranges.stream().map(image::within).toList());
    }

    /** All of {@code top}, and {@code bottom} where that has gaps. */
    public static Image overlay(Image top, Image bottom) {
        return Image.union(List.of(top, only(bottom, Ranges.without(bottom.ranges(), top.ranges()))));
    }
}

package spibench.devices.flash.internal;

import spibench.devices.image.Image;

/** Runs of one value: FF is what erased flash and an empty socket give, 00 what a short gives. */
public final class Fill {
    private Fill() {}

    public static boolean isAll(int value, byte[] bytes) {
        for (byte each : bytes) {
            if (each != (byte) value) {
                return false;
            }
        }
        return true;
    }

    public static boolean isBlank(Image image) {
        return image.ranges().stream().allMatch(range -> isAll(0xFF, image.bytes(range)));
    }
}

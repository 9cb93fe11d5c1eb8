package spibench.devices.flash.internal.write;

import java.util.OptionalInt;

/**
 * A chip's protection as it was read.
 *
 * @param isKnown false if the meaning of its status bits is not published, or it does not answer
 */
public record ProtectionState(
        boolean isKnown, boolean guardsAny, boolean guardsAll, int status, OptionalInt secondStatus) {}

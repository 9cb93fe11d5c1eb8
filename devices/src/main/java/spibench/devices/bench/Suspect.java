package spibench.devices.bench;

import java.util.function.Predicate;
import spibench.core.Message;

/**
 * A fault that a test can name.
 *
 * @param changes whether a display with this fault would look different from a picture
 */
public record Suspect(Message cause, Predicate<Picture> changes) {}

package spibench.devices.flash;

/** Two reads of the same bytes differed. {@link Link#steadily} answers it with a lower clock. */
final class ReadGlitch extends RuntimeException {
    ReadGlitch() {
        super(null, null, false, false);
    }
}

package spibench.devices.flash.internal.link;

/** Two reads of the same bytes differed. {@link Link#retrying} answers it with a lower clock. */
public final class ReadError extends RuntimeException {
    public ReadError() {
        super(null, null, false, false);
    }
}

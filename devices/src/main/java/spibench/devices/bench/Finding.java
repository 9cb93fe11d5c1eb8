package spibench.devices.bench;

/**
 * What a measurement or a judge concluded.
 *
 * @param detail the measured value, the fault or the reason for skipping; may be empty
 */
public record Finding(Verdict verdict, String detail) {
    public static Finding pass(String detail) {
        return new Finding(Verdict.PASS, detail);
    }

    public static Finding fail(String detail) {
        return new Finding(Verdict.FAIL, detail);
    }

    public static Finding skipped(String reason) {
        return new Finding(Verdict.SKIPPED, reason);
    }
}

package spibench.devices.font.scan.internal.measure;

/** Pearson's correlation. */
public final class Correlation {
    private Correlation() {}

    /** From -1 to 1; 0 if either series is constant. */
    public static double of(double[] a, double[] b) {
        double sumA = 0;
        double sumB = 0;
        double squaresA = 0;
        double squaresB = 0;
        double products = 0;
        int n = a.length;
        for (int i = 0; i < n; i++) {
            sumA += a[i];
            sumB += b[i];
            squaresA += a[i] * a[i];
            squaresB += b[i] * b[i];
            products += a[i] * b[i];
        }
        double spread = (n * squaresA - sumA * sumA) * (n * squaresB - sumB * sumB);
        return spread > 0 ? (n * products - sumA * sumB) / Math.sqrt(spread) : 0;
    }
}

package spibench.devices.flash;

import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import spibench.devices.Monitor;

/** What a write did, and how long it spent in each phase. */
public record WriteResult(WritePlan plan, Map<Monitor.Phase, Duration> times) {
    public WriteResult {
        times = Collections.unmodifiableMap(new TreeMap<>(times));
    }
}

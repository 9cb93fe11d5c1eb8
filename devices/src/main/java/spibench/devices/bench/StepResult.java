package spibench.devices.bench;

import java.time.Duration;

/** The record of one {@link Step}. The duration includes the time that the judge took. */
public record StepResult(String name, String expectation, Verdict verdict, String detail, Duration duration) {}

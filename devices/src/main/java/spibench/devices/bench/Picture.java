package spibench.devices.bench;

/** What a good display shows during a step: a {@code GlassPattern} of an LCD, or a {@code TestPattern} of a VFD. */
public interface Picture {}

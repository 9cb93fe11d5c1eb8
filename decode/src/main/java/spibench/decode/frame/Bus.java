package spibench.decode.frame;

/** What tells a part's traffic from other activity. */
public interface Bus {
    /** The fourth line, which a capture may lack: MISO, RD# or RESET#. */
    Line extraLine();

    /** Whether a working driver might send this frame. It may be cut off at its end. */
    boolean isPlausible(Frame frame);

    /** How well the fourth line's activity fits this frame: above zero speaks for its channel, and below against. */
    int evidenceOfExtraLine(Frame frame);
}

package spibench.station;

import java.util.List;

/** The sockets of a line. */
@FunctionalInterface
public interface SocketSource {
    /** Those that there are now. A running station asks again and again, and takes on any whose label is new. */
    List<LineSocket> list();
}

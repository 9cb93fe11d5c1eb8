package spibench.bridge.discovery;

import java.util.List;
import java.util.stream.Collectors;
import spibench.bridge.BridgeException;
import spibench.bridge.internal.scan.Candidate;
import spibench.core.Names;

/** Picks the one bridge that a choice means, or says why there is not exactly one. */
final class UsbChooser {
    private UsbChooser() {}

    static Candidate pick(List<Candidate> plugged, UsbChoice choice) {
        List<Candidate> matching = plugged.stream().filter(choice::matches).toList();
        List<Candidate> usable = matching.stream()
                .filter(candidate -> candidate.whyUnusable().isEmpty())
                .toList();
        if (usable.size() == 1) {
            return usable.get(0);
        }
        if (usable.size() > 1) {
            throw new BridgeException(
                    BridgeException.Reason.AMBIGUOUS,
                    usable.size() + " bridges are plugged in. Choose one:" + choices(usable));
        }
        if (!matching.isEmpty()) {
            Candidate candidate = matching.get(0);
            throw new BridgeException(
                    BridgeException.Reason.WRONG_MODE,
                    "The " + candidate.id() + " cannot be used. "
                            + candidate.whyUnusable().orElseThrow());
        }
        throw new BridgeException(
                BridgeException.Reason.ABSENT,
                "No " + choice.describe() + " was found. "
                        + (plugged.isEmpty()
                                ? "Plug in an FT232H or a CH341A, or use -p sim to work without hardware."
                                : "Use -p sim, or one of those plugged in:" + choices(plugged)));
    }

    private static String choices(List<Candidate> candidates) {
        return candidates.stream()
                .map(candidate -> "\n  -p " + Names.of(candidate.type()) + ":usb=" + candidate.location()
                        + candidate
                                .serial()
                                .map(serial -> "  (serial=" + serial + ")")
                                .orElse(""))
                .sorted()
                .collect(Collectors.joining());
    }
}

package spibench.bridge.discovery;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import spibench.bridge.BridgeException;
import spibench.bridge.internal.scan.Candidate;
import spibench.core.Names;

/** Picks the one bridge that a choice means, or says why there is not exactly one. */
final class UsbChooser {
    private UsbChooser() {}

    /** There is at least one match. */
    static Candidate pick(List<Candidate> matching) {
        List<Candidate> usable = matching.stream()
                .filter(candidate -> candidate.whyUnusable().isEmpty())
                .toList();
        if (usable.isEmpty()) {
            throw wrongMode(matching.get(0)).orElseThrow();
        }
        if (usable.size() > 1) {
            throw new BridgeException(
                    BridgeException.Reason.AMBIGUOUS,
                    usable.size() + " bridges are plugged in. Choose one:" + choices(usable));
        }
        return usable.get(0);
    }

    static Optional<BridgeException> wrongMode(Candidate candidate) {
        return candidate
                .whyUnusable()
                .map(why -> new BridgeException(
                        BridgeException.Reason.WRONG_MODE, "The " + candidate.id() + " cannot be used. " + why));
    }

    static BridgeException absent(UsbChoice choice, List<Candidate> plugged) {
        return new BridgeException(
                BridgeException.Reason.ABSENT,
                "No " + choice.describe() + " was found. "
                        + (plugged.isEmpty()
                                ? "Plug in an FT232H or a CH341A with a cable that carries data, name a serprog board"
                                        + " with -p serprog:dev=PORT, or use -p sim to work without hardware."
                                : "Use -p sim, or one of those plugged in:" + choices(plugged)));
    }

    private static String choices(List<Candidate> candidates) {
        return candidates.stream()
                .map(candidate -> "\n  -p " + Names.of(candidate.type()) + ":usb=" + candidate.location()
                        + candidate
                                .whyUnusable()
                                .or(() -> candidate.serial().map(serial -> "serial=" + serial))
                                .map(remark -> "  (" + remark + ")")
                                .orElse(""))
                .collect(Collectors.joining());
    }
}

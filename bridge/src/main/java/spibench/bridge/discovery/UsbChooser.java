package spibench.bridge.discovery;

import java.util.List;
import java.util.Optional;
import spibench.bridge.BridgeException;
import spibench.bridge.internal.scan.Advice;
import spibench.bridge.internal.scan.Candidate;
import spibench.core.Message;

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
                    Message.of("{count} bridges are plugged in. Choose one:{choices}", usable.size(), choices(usable)));
        }
        return usable.get(0);
    }

    static Optional<BridgeException> wrongMode(Candidate candidate) {
        return candidate
                .whyUnusable()
                .map(why -> new BridgeException(
                        BridgeException.Reason.WRONG_MODE,
                        Advice.cannotBeUsed(candidate.type(), candidate.location(), why)));
    }

    static BridgeException absent(UsbChoice choice, List<Candidate> plugged) {
        Message cause = Message.of("No {bridge} was found.", choice.describe());
        return new BridgeException(
                BridgeException.Reason.ABSENT,
                plugged.isEmpty()
                        ? cause.then(
                                "Plug in an FT232H, a CH341A or a CH347 with a cable that carries data, or name a serprog board.")
                        : cause.then("Use one of those plugged in:{choices}", choices(plugged)));
    }

    /** One on each line. */
    private static Message choices(List<Candidate> candidates) {
        return Message.join("", candidates.stream().map(UsbChooser::choice).toList());
    }

    private static Message choice(Candidate candidate) {
        Message line = Message.of("\n  {programmer}", Bridges.specOf(candidate.id()));
        return candidate
                .whyUnusable()
                .or(() -> candidate.serial().map(serial -> Message.of("serial={serial}", serial)))
                .map(remark -> Message.of("{choice}  ({remark})", line, remark))
                .orElse(line);
    }
}

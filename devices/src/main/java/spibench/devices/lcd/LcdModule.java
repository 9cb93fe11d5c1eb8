package spibench.devices.lcd;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import spibench.core.InputException;
import spibench.core.Message;

/**
 * What is known of the board that a glass sits on.
 *
 * @param driver its chip
 * @param bias for an HT1621
 * @param lacking the optional lines that it has no pins for: {@code rd}, {@code irq} or both
 * @param volts the supply that it needs
 */
public record LcdModule(Optional<LcdModel> driver, Optional<Bias> bias, Set<String> lacking, OptionalDouble volts) {
    /** Nothing is known. */
    public static final LcdModule UNKNOWN =
            new LcdModule(Optional.empty(), Optional.empty(), Set.of(), OptionalDouble.empty());

    public LcdModule {
        lacking = Set.copyOf(lacking);
    }

    /** Its driver, or a GN1622 if that is not known. */
    public LcdModel model() {
        return driver.orElse(LcdModel.GN1622);
    }

    /** Whether its chip needs a bias that is not known, so that {@link Bias#USUAL} has to do. */
    public boolean guessesBias() {
        return model().needsBias() && bias.isEmpty();
    }

    /** The dots that its chip drives, in the order of the RAM. */
    public List<Dot> dots() {
        int coms = bias.map(Bias::coms).orElse(model().coms());
        return model().dots().stream().filter(dot -> dot.com() < coms).toList();
    }

    /**
     * The same module, with the chip that a user named.
     *
     * @throws InputException if that chip lays its RAM out in another way than the known driver
     */
    public LcdModule with(LcdModel named) {
        if (driver.isPresent() && driver.get().coms() != named.coms()) {
            throw new InputException(
                    Message.of("This glass map is for the {driver}, not the {chip}.", driver.get(), named)
                            .then("Check the glass map and the chip's name."));
        }
        return new LcdModule(Optional.of(named), bias, lacking, volts);
    }

    /**
     * The same module, with another bias.
     *
     * @throws InputException if its chip has a fixed bias
     */
    public LcdModule with(Bias chosen) {
        if (!model().needsBias()) {
            throw new InputException(Message.of(
                    "The {chip} has a fixed bias. Only an HT1621 takes a bias and a number of COM lines.", model()));
        }
        return new LcdModule(driver, Optional.of(chosen), lacking, volts);
    }

    /**
     * Checks that its chip drives these dots.
     *
     * @throws InputException if it does not
     */
    public void checkDots(Collection<Dot> dots) {
        model().checkDots(dots);
        int highest = dots.stream().mapToInt(Dot::com).max().orElse(0);
        if (bias.isPresent() && highest >= bias.get().coms()) {
            throw new InputException(Message.of(
                    "COM{com} is used, but the bias is for {count} COM lines. Correct one of them.",
                    highest,
                    bias.get().coms()));
        }
    }
}

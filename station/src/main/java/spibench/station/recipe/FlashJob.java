package spibench.station.recipe;

import java.util.List;
import java.util.Optional;
import spibench.devices.chip.Chip;
import spibench.devices.image.Image;
import spibench.station.serial.Serials;

/**
 * Programs a chip.
 *
 * @param image all of the recipe's images, at their addresses
 * @param fontDigest the SHA-256 that the whole font area must have
 * @param blankCheck whether a new chip's user area must be blank
 * @param unprotect whether a chip that arrives protected may be written
 * @param protect whether the chip leaves protected
 */
public record FlashJob(
        Chip chip,
        Image image,
        List<String> imageDigests,
        Optional<Serials> serials,
        Optional<String> fontDigest,
        boolean blankCheck,
        boolean unprotect,
        boolean protect)
        implements Job {
    @Override
    public String part() {
        return chip.name();
    }
}

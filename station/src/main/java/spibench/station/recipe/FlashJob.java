package spibench.station.recipe;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import spibench.core.Message;
import spibench.devices.chip.Chip;
import spibench.devices.image.Image;
import spibench.station.internal.Sha256;
import spibench.station.serial.Serials;

/**
 * Programs a chip.
 *
 * @param image all of the recipe's images at their addresses, without the bytes that fields replace
 * @param replaced the bytes of the images that fields replace
 * @param fontDigest the SHA-256 that the whole font area must have
 * @param blankCheck whether a new chip's user area must be blank
 * @param unprotect whether a chip that arrives protected may be written
 * @param protect whether the chip leaves protected
 */
public record FlashJob(
        Chip chip,
        Image image,
        Image replaced,
        List<String> imageDigests,
        List<Message> warnings,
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

    @Override
    public List<String> contents() {
        List<String> lines = new ArrayList<>(List.of(part()));
        image.ranges().forEach(range -> lines.add("image " + range.start() + " " + Sha256.of(image.bytes(range))));
        serials.ifPresent(present -> present.fields().forEach(field -> lines.add("field " + field.layout())));
        fontDigest.ifPresent(digest -> lines.add("fonts " + digest));
        if (protect) {
            lines.add("protect");
        }
        return lines;
    }
}

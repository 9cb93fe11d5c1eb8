package spibench.devices.image;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import spibench.core.InputException;
import spibench.core.Message;

/** Files that users give by mistake. Their bytes are seldom what the chip should hold. */
enum OtherFormat {
    UF2("UF2", "UF2\nWQ]\\x9E", Message.of("Convert it to a binary with uf2conv.py from the UF2 project."), "uf2"),
    ELF(
            "ELF",
            "\\x7FELF",
            Message.of("Convert it to Intel HEX with your toolchain's objcopy."),
            "elf",
            "axf",
            "out",
            "o",
            "abs"),
    TI_TXT(
            "TI-TXT",
            "\\s*@\\p{XDigit}{1,8}\\h*\\R\\s*\\p{XDigit}{2}\\s",
            Message.of("Convert it to Intel HEX with srec_cat from the SRecord package."),
            "txt",
            "titxt",
            "ti_txt"),
    ZIP("ZIP", "PK\\x03\\x04", unpack()),
    GZIP("gzip", "\\x1F\\x8B\\x08", unpack()),
    BZIP2("bzip2", "BZh[1-9]1AY&SY", unpack()),
    XZ("xz", "\\xFD7zXZ\\x00", unpack()),
    ZSTANDARD("Zstandard", "\\x28\\xB5\\x2F\\xFD", unpack()),
    SEVEN_ZIP("7z", "7z\\xBC\\xAF\\x27\\x1C", unpack()),
    RAR("RAR", "Rar!\\x1A\\x07", unpack()),
    TAR("tar", ".{257}ustar[\\x00 ]", unpack()),
    PNG("PNG", "\\x89PNG\r\n\\x1A\n", toPixels()),
    JPEG("JPEG", "\\xFF\\xD8\\xFF[\\xDB\\xE0-\\xEF]", toPixels()),
    GIF("GIF", "GIF8[79]a", toPixels()),
    WEBP("WebP", "RIFF.{4}WEBP", toPixels()),
    BMP("BMP", "BM.{12}[\\x0C\\x28\\x38\\x6C\\x7C]\\x00{3}", toPixels());

    private static final int LOOKED_AT = 512;

    private final String title;
    private final Pattern start;

    @SuppressWarnings("ImmutableEnumChecker") // neither is ever changed
    private final Message cure;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> refusedEndings;

    OtherFormat(String title, String start, Message cure, String... refusedEndings) {
        this.title = title;
        this.start = Pattern.compile(start, Pattern.DOTALL);
        this.cure = cure;
        this.refusedEndings = List.of(refusedEndings);
    }

    private static Message unpack() {
        return Message.of("If the image is inside this archive, unpack it first.");
    }

    private static Message toPixels() {
        return Message.of("If the firmware expects plain pixels, convert the picture first.");
    }

    /**
     * A warning about a file that would be taken as raw bytes.
     *
     * @throws InputException if both its name and its contents say that it holds an image in a form that is not read
     */
    static Optional<Message> check(String file, FileHead head) {
        int length = Math.min(LOOKED_AT, head.bytes().length);
        String bytes = new String(head.bytes(), 0, length, StandardCharsets.ISO_8859_1);
        String text = new String(head.bytes(), 0, length, head.charset()).replace("\uFEFF", "");
        return Arrays.stream(values())
                .filter(format -> format.start.matcher(bytes).lookingAt()
                        || format.start.matcher(text).lookingAt())
                .findFirst()
                .map(format -> format.warningFor(file));
    }

    private Message warningFor(String file) {
        if (refusedEndings.contains(ImageFormat.endingOf(file))) {
            throw new InputException(
                    Message.of("{file} is in the {format} format, which spibench does not read.", file, title)
                            .then(cure)
                            .then("To use the file's own bytes unchanged, choose the raw format."));
        }
        return Message.of(
                        "{file} starts like a file in the {format} format. Its bytes are used unchanged.", file, title)
                .then(cure);
    }
}

package spibench.devices.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import spibench.core.InputException;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.testkit.Bytes;
import spibench.testkit.OutsideProgram;

class ImageFileTest {
    private static final Chip LARGEST = Chip.ofSize(Chip.LARGEST_SIZE);
    private static final String HEX = ":020000040001F9\n:0401000001020304F1\n:02000000AABB99\n:00000001FF\n";
    private static final Image HEX_IMAGE =
            Image.union(List.of(Image.of(0x10100, Bytes.hex("01020304")), Image.of(0x10000, Bytes.hex("aabb"))));

    @TempDir
    Path folder;

    private static Image read(Path file) {
        return ImageFile.read(file, Optional.empty(), OptionalLong.empty()).placeOn(LARGEST);
    }

    private Image read(String name, String text) throws IOException {
        return read(Files.writeString(folder.resolve(name), text));
    }

    private static Image sparse(long seed) {
        Random random = new Random(seed);
        List<Image> runs = new ArrayList<>();
        int at = 0;
        for (int i = random.nextInt(6); i >= 0; i--) {
            at += random.nextInt(1 << random.nextInt(26));
            runs.add(Image.of(at, Bytes.noise(1 + random.nextInt(300), at)));
            at = runs.get(runs.size() - 1).span().end();
        }
        return Image.union(runs);
    }

    @Property(seed = "1")
    void whatIsWrittenReadsBackAndAnyOneDamagedDigitIsCaught(@ForAll long seed, @ForAll boolean intel)
            throws IOException {
        Path file = Files.createTempFile("image", intel ? ".hex" : ".srec");
        try {
            ImageFormat.ofName(file).write(file, sparse(seed));
            assertThat(read(file)).isEqualTo(sparse(seed));
            List<String> lines = Files.readAllLines(file);
            Random random = new Random(seed);
            int number = random.nextInt(lines.size());
            char[] line = lines.get(number).toCharArray();
            int at = 2 + random.nextInt(line.length - 2);
            line[at] = line[at] == '7' ? 'C' : '7';
            lines.set(number, new String(line));
            Files.write(file, lines);
            assertThatThrownBy(() -> read(file))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("line " + (number + 1) + ":");
        } finally {
            Files.delete(file);
        }
    }

    @ParameterizedTest
    @CsvSource({"HEX,-intel,SREC,-motorola", "SREC,-motorola,HEX,-intel"})
    void srecCatAgreesBothWays(ImageFormat ours, String oursFlag, ImageFormat theirs, String theirsFlag)
            throws Exception {
        OutsideProgram srecCat = OutsideProgram.require("srec_cat");
        for (long seed = 0; seed < 10; seed++) {
            ours.write(folder.resolve("ours"), sparse(seed));
            srecCat.output(
                    folder.resolve("ours").toString(),
                    oursFlag,
                    "-o",
                    folder.resolve("theirs").toString(),
                    theirsFlag);
            assertThat(ImageFile.read(folder.resolve("theirs"), Optional.empty(), OptionalLong.empty())
                            .format())
                    .isEqualTo(theirs);
            assertThat(read(folder.resolve("theirs"))).isEqualTo(sparse(seed));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void theWayAFileWasSavedMakesNoDifference(String charset) throws IOException {
        for (String end : List.of("\n", "\r\n", "\r", " \t\n\n")) {
            for (String text : List.of(
                    HEX, "\uFEFF" + HEX.toLowerCase(Locale.ROOT), "; built today\n" + HEX + "\u001a", HEX.strip())) {
                assertThat(read(Files.write(
                                folder.resolve("no-ending"),
                                text.replace("\n", end).getBytes(charset))))
                        .isEqualTo(HEX_IMAGE);
            }
        }
    }

    @Test
    void aSegmentWrapsAndStartRecordsAreIgnored() throws IOException {
        assertThat(read(
                        "a.hex",
                        ":020000021000EC\n:02FFFF001122CD\n:0400000300003800C1\n:04000005000000CD2A\n:00000001FF\n"))
                .isEqualTo(
                        Image.union(List.of(Image.of(0x1FFFF, Bytes.hex("11")), Image.of(0x10000, Bytes.hex("22")))));
    }

    @Test
    void theCrcIsTheStandardOneAndLeavesOutGaps() {
        Image image = Image.union(List.of(Image.of(99, Bytes.hex("3536373839")), Image.of(0, Bytes.hex("31323334"))));
        assertThat(image.crc32()).isEqualTo(0xCBF43926L);
    }

    @Test
    void aRepeatedByteIsAccepted() throws IOException {
        assertThat(read("a.hex", ":01000100BB43\n:02000000AABB99\n:00000001FF\n"))
                .isEqualTo(Image.of(0, Bytes.hex("aabb")));
    }

    @ParameterizedTest
    @CsvSource({
        "a.hex,:02000000AABB99|:01000100CC32|:00000001FF,line 2: this record overlaps",
        "a.hex,:02000000AABB99|,line 1: the end record",
        "a.hex,:00000001FF|:02000000AABB99,line 2: data follows",
        "a.hex,hello,line 1: this is not",
        "a.hex,:00000001FF,holds no data",
        "a.s19,S1050000AABB95|S5030002FA,line 2: the count record",
        "a.hex,:0200000490006A|:02000000AABB99|:00000001FF,the offset -0x90000000"
    })
    void aBadFileIsRefusedWithItsCause(String name, String text, String words) {
        assertThatThrownBy(() -> read(name, text.replace('|', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(name, words);
    }

    @ParameterizedTest
    @ValueSource(strings = {":", "S1", ":02000000AABB99\n", "S1050000AABB95\r\n"})
    void aBinaryThatStartsLikeARecordStaysABinary(String start) throws IOException {
        byte[] bytes = Bytes.patched(Bytes.noise(500, 1), 0, start.getBytes(StandardCharsets.US_ASCII));
        assertThat(read(Files.write(folder.resolve("a.dat"), bytes))).isEqualTo(Image.of(0, bytes));
    }

    @Test
    void theFormatCanBeForcedAndAddressesMoved() throws IOException {
        Path file = Files.writeString(folder.resolve("a.hex"), HEX);
        assertThat(ImageFile.read(file, Optional.of(ImageFormat.RAW), OptionalLong.empty())
                        .size())
                .isEqualTo(HEX.length());
        assertThat(ImageFile.read(file, Optional.empty(), OptionalLong.of(-0x10000))
                        .placeOn(LARGEST))
                .isEqualTo(HEX_IMAGE.moved(-0x10000));
    }

    @Test
    void aHugeFileIsRefusedUnread() throws IOException {
        Path file = folder.resolve("huge.bin");
        try (FileChannel channel = FileChannel.open(
                file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE, StandardOpenOption.SPARSE)) {
            channel.write(ByteBuffer.allocate(1), 1L << 32);
        }
        assertThatThrownBy(() -> read(file)).hasMessageContaining("limit of 256 MiB");
    }

    @Test
    void layoutEndsAreInclusiveAndMistakesHaveALine() throws IOException {
        Path file = Files.writeString(
                folder.resolve("rom.layout"), "00000000:00008fff gfx\r\n\r\n0x9000:0x3FFFF normal\r\n");
        assertThat(Layout.read(file).region("normal", LARGEST)).isEqualTo(Range.between(0x9000, 0x40000));
        assertThatThrownBy(() -> Layout.read(file).region("normal", Chip.ofSize(0x10000)))
                .hasMessageContaining("past the end");
        Files.writeString(file, "0:ff a\n200:100 b\n");
        assertThatThrownBy(() -> Layout.read(file)).hasMessageContaining("line 2");
    }
}

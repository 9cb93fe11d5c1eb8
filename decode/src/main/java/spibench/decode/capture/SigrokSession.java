package spibench.decode.capture;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Numbers;

/** Reads a sigrok session. It is a zip of settings and raw samples: in one member in version 1, in several in version 2. */
final class SigrokSession {
    /** Samples without edges cost only the time to unpack them, which is about a second for each GiB. */
    private static final long MOST_BYTES = 16L << 30;

    private static final int LONGEST_METADATA = 1 << 16;
    private static final int LARGEST_UNIT = Long.BYTES;
    private static final int SAMPLES_AT_ONCE = 1 << 16;

    private final Path file;
    private final ZipFile zip;
    private final Recorder recorder;
    private final Map<String, String> settings = new HashMap<>();

    /** By their bit in a sample. */
    private final Channel[] channels = new Channel[Long.SIZE];

    private long enabled;
    private int unit;
    private double picosPerSample;
    private long samples;

    private SigrokSession(Path file, ZipFile zip, Recorder recorder) {
        this.file = file;
        this.zip = zip;
        this.recorder = recorder;
    }

    static Capture read(Path file, Recorder recorder) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            return new SigrokSession(file, zip, recorder).read();
        } catch (ZipException | EOFException damaged) {
            throw new InputException(
                            Message.of("{file} is cut short or damaged: the zip's directory cannot be read.", file)
                                    .then("Export the capture again."))
                    .causedBy(damaged);
        }
    }

    private Capture read() throws IOException {
        readSettings();
        double rate = recorder.rate(SamplePeriod.parseRate(settings.getOrDefault("samplerate", "")));
        picosPerSample = Times.SECOND / rate;
        unit = setting("unitsize").matches("[1-" + LARGEST_UNIT + "]") ? Integer.parseInt(setting("unitsize")) : 0;
        if (unit == 0) {
            throw badSetting("unitsize");
        }
        for (int bit = 0; bit < unit * Byte.SIZE; bit++) {
            String name = settings.get("probe" + (bit + 1));
            if (name != null) {
                channels[bit] = recorder.addChannel(name);
                enabled |= 1L << bit;
            }
        }
        byte[] buffer = new byte[(SAMPLES_AT_ONCE + 1) * unit];
        for (ZipEntry member : members()) {
            readSamples(member, buffer);
        }
        if (samples > 0) {
            recorder.advanceTo(timeOf(samples - 1));
        }
        return recorder.finish(Optional.of(SamplePeriod.ofRate(rate)));
    }

    private void readSettings() throws IOException {
        if (zip.getEntry("metadata") == null || zip.getEntry("version") == null) {
            throw CaptureFile.unknownFormat(file.toString());
        }
        String version = text("version").strip();
        if (!version.matches("[12]")) {
            throw new InputException(Message.of(
                            "{file} is a sigrok session of version {version}. Only 1 and 2 are known.",
                            file,
                            TextLines.quote(version))
                    .then("In the analyser's program, export the raw data as VCD or CSV."));
        }
        text("metadata")
                .lines()
                .map(line -> line.split("=", 2))
                .filter(sides -> sides.length == 2)
                .forEach(sides -> settings.putIfAbsent(sides[0].strip(), sides[1].strip()));
    }

    private List<ZipEntry> members() {
        String name = setting("capturefile");
        List<ZipEntry> members = new ArrayList<>();
        if (zip.getEntry(name) != null) {
            members.add(zip.getEntry(name));
        } else {
            long count = zip.stream()
                    .filter(entry -> entry.getName().startsWith(name + "-"))
                    .count();
            for (int number = 1; number <= Math.max(1, count); number++) {
                String part = name + "-" + number;
                members.add(Optional.ofNullable(zip.getEntry(part))
                        .orElseThrow(() -> fault(part, Message.of("it is missing."))));
            }
        }
        double bytes = members.stream().mapToDouble(ZipEntry::getSize).sum();
        if (bytes > MOST_BYTES || bytes / unit * picosPerSample > Times.LATEST) {
            throw new InputException(Message.of(
                            "{file} has more than {limit} or eleven days of samples, which is the limit.",
                            file,
                            Numbers.size(MOST_BYTES))
                    .then("Export it as VCD, which stores only the edges."));
        }
        return members;
    }

    /** The buffer starts with the sample before those that are read into it. */
    private void readSamples(ZipEntry member, byte[] buffer) throws IOException {
        CRC32 check = new CRC32();
        long done = 0;
        try (InputStream in = zip.getInputStream(member)) {
            int count;
            while (done <= member.getSize() && (count = in.readNBytes(buffer, unit, buffer.length - unit)) > 0) {
                check.update(buffer, unit, count);
                done += count;
                findEdges(buffer, count / unit * unit);
            }
        } catch (ZipException | EOFException damaged) {
            throw fault(member.getName(), Message.of("it cannot be unpacked after byte {offset}.", done))
                    .causedBy(damaged);
        }
        if (done != member.getSize() || check.getValue() != member.getCrc()) {
            throw fault(member.getName(), Message.of("its checksum is wrong."));
        }
        if (done % unit != 0) {
            throw fault(member.getName(), Message.of("it ends in the middle of a sample, at byte {offset}.", done));
        }
    }

    /** Compares the samples with themselves, one sample later, so that quiet stretches pass at the speed of memory. */
    private void findEdges(byte[] buffer, int length) {
        int at = 0;
        if (samples == 0 && length > 0) {
            record(0, sample(buffer, unit), enabled);
            at = unit;
        }
        while (at < length) {
            int same = Arrays.mismatch(buffer, at, length, buffer, at + unit, length + unit);
            if (same < 0) {
                break;
            }
            at += same / unit * unit;
            long levels = sample(buffer, at + unit);
            record(samples + at / unit, levels, (levels ^ sample(buffer, at)) & enabled);
            at += unit;
        }
        samples += length / unit;
        System.arraycopy(buffer, length, buffer, 0, unit);
    }

    private void record(long sample, long levels, long changed) {
        recorder.advanceTo(timeOf(sample));
        for (long left = changed; left != 0; left &= left - 1) {
            int bit = Long.numberOfTrailingZeros(left);
            recorder.set(channels[bit], (levels >> bit & 1) != 0);
        }
    }

    private long sample(byte[] buffer, int at) {
        long levels = 0;
        for (int i = unit - 1; i >= 0; i--) {
            levels = levels << 8 | (buffer[at + i] & 0xFF);
        }
        return levels;
    }

    private long timeOf(long sample) {
        long whole = (long) picosPerSample;
        return sample * whole + (long) (sample * (picosPerSample - whole) + 0.5);
    }

    private String text(String member) throws IOException {
        ZipEntry entry = zip.getEntry(member);
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] bytes = in.readNBytes(LONGEST_METADATA);
            CRC32 check = new CRC32();
            check.update(bytes);
            if (check.getValue() != entry.getCrc()) {
                throw fault(member, Message.of("its checksum is wrong."));
            }
            return new String(bytes, StandardCharsets.UTF_8);
        } catch (ZipException | EOFException damaged) {
            throw fault(member, Message.of("it cannot be unpacked after byte {offset}.", 0))
                    .causedBy(damaged);
        }
    }

    private String setting(String key) {
        return Optional.ofNullable(settings.get(key)).orElseThrow(() -> badSetting(key));
    }

    private InputException badSetting(String key) {
        return fault("metadata", Message.of("'{key}' is missing or cannot be used.", key));
    }

    private InputException fault(String member, Message what) {
        return new InputException(Message.of("{file}, member {member}: {fault}", file, TextLines.quote(member), what)
                .then("Export the capture again."));
    }
}

package spibench.devices.flash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import spibench.bridge.SpiBus;
import spibench.bridge.Wiring;
import spibench.devices.Monitor;
import spibench.devices.chip.Chip;
import spibench.devices.chip.ChipCatalog;
import spibench.devices.image.Image;
import spibench.sim.Bench;
import spibench.sim.SimBridge;
import spibench.sim.board.Faults;
import spibench.sim.flash.NorChip;
import spibench.sim.flash.NorModel;
import spibench.testkit.Bytes;

/** A simulated chip full of noise, behind a simulated bridge, and a monitor that keeps its warnings. */
final class Socket implements Monitor {
    final Chip chip;
    final byte[] cells;
    final byte[] before;
    final NorChip part;
    final Bench bench;
    final List<String> warnings = new ArrayList<>();
    BooleanSupplier interrupt = () -> false;

    private final RecoveryStore recovery;

    Socket(Path folder, SimBridge kind, String name, String... faults) {
        this(folder, kind, name, contents(name), faults);
    }

    Socket(Path folder, SimBridge kind, String name, byte[] contents, String... faults) {
        this(folder, kind, modelOf(name), contents, faults);
    }

    /** One of the simulator's own parts, with these changes to its facts. */
    static Socket part(Path folder, String name, String changes, String... faults) {
        NorModel listed = NorModel.named(name).orElseThrow();
        NorModel model = changes.isEmpty() ? listed : listed.with(changes);
        return new Socket(folder, SimBridge.FT232H, model, contents(name), faults);
    }

    private static NorModel modelOf(String name) {
        Chip chip = ChipCatalog.standard().named(name);
        return NorModel.fontRom(name)
                .orElseGet(() -> NorModel.ordinary(name, chip.ids().get(0).value(), chip.size()));
    }

    Socket(Path folder, SimBridge kind, NorModel model, byte[] contents, String... faults) {
        chip = ChipCatalog.standard().named(model.name());
        before = contents;
        cells = contents.clone();
        part = new NorChip(model, ByteBuffer.wrap(cells), Faults.of(faults));
        bench = new Bench(kind, part, Faults.of(faults), Wiring.DEFAULT);
        recovery = new RecoveryStore(folder);
    }

    /** Noise, with the chip's fingerprint if it has one. */
    static byte[] contents(String name) {
        Chip chip = ChipCatalog.standard().named(name);
        byte[] contents = Bytes.noise(chip.size(), 7);
        chip.fingerprint()
                .ifPresent(print -> Image.of(print.address(), print.bytes()).copyOnto(0, contents));
        chip.landmark().ifPresent(mark -> Image.of(mark.address(), mark.bytes()).copyOnto(0, contents));
        return contents;
    }

    Flash.Builder builder() {
        return builder(bench.open().spi(Wiring.DEFAULT));
    }

    Flash.Builder builder(SpiBus bus) {
        return Flash.on(bus).monitor(this).recovery(recovery);
    }

    /** A bus that asks anew at each call where it leads. */
    static SpiBus busTo(Supplier<SpiBus> bus) {
        return (SpiBus) Proxy.newProxyInstance(
                SpiBus.class.getClassLoader(),
                new Class<?>[] {SpiBus.class},
                (proxy, method, arguments) -> method.invoke(bus.get(), arguments));
    }

    Flash named() {
        return builder().chip(chip).connect();
    }

    Flash unnamed() {
        return builder().connect();
    }

    List<Path> recoveryFiles() {
        return recovery.pending();
    }

    /** The chip holds its old contents under this image, and saw nothing that its datasheet forbids. */
    void assertHolds(Image image) {
        byte[] expected = before.clone();
        image.copyOnto(0, expected);
        assertThat(Arrays.mismatch(cells, expected)).as("first wrong address").isEqualTo(-1);
        assertThat(bench.violations()).isEmpty();
    }

    static void assertFails(ChipException.Reason reason, Runnable work) {
        assertThatThrownBy(work::run)
                .isInstanceOfSatisfying(
                        ChipException.class,
                        failure -> assertThat(failure.reason()).isEqualTo(reason));
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }

    @Override
    public boolean cancelled() {
        return interrupt.getAsBoolean();
    }
}

package spibench.tools.usecase.station;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import spibench.core.Numbers;
import spibench.devices.Range;
import spibench.devices.image.Image;
import spibench.sim.board.Faults;
import spibench.sim.flash.NorChip;
import spibench.sim.flash.NorModel;
import spibench.station.recipe.FlashJob;
import spibench.tools.usecase.connect.SimulatedChip;

/** An endless supply of simulated chips for one socket. The first is good; later ones may be faulty or of another model. */
final class ChipTray implements Supplier<NorChip> {
    private static final int OTHER_SIZE = Numbers.MIB;
    private static final int OTHER_ID = 0xC22014;

    /** More than a chip is sent before its attempt begins. */
    private static final int BYTES_BEFORE_WORK = 2 * Numbers.KIB;

    /** What may be wrong with a chip. */
    private enum Flaw {
        NONE,
        STUCK_BIT,
        POOR_CONTACT,
        SHORTED,
        STAYS_BUSY,
        OTHER_MODEL
    }

    private final NorModel model;
    private final byte[] factory;
    private final FlashJob job;
    private final Faults everyChip;
    private final RandomGenerator random;
    private final double faultRate;
    private final byte[] cells;

    private boolean started;

    ChipTray(
            SimulatedChip chip,
            byte[] factory,
            FlashJob job,
            Faults everyChip,
            RandomGenerator random,
            double faultRate) {
        this.model = chip.model();
        this.factory = factory;
        this.job = job;
        this.everyChip = everyChip;
        this.random = random;
        this.faultRate = faultRate;
        this.cells = new byte[factory.length];
    }

    /** The next chip. It takes over the memory of the one before. */
    @Override
    public NorChip get() {
        Flaw flaw = started && random.nextDouble() < faultRate
                ? Flaw.values()[random.nextInt(1, Flaw.values().length)]
                : Flaw.NONE;
        started = true;
        System.arraycopy(factory, 0, cells, 0, cells.length);
        return switch (flaw) {
            case NONE -> chip(everyChip);
            case STUCK_BIT -> chip(Faults.of("stuck:" + addressThatIsWritten()));
            case POOR_CONTACT ->
                chip(Faults.of("lift:"
                        + (BYTES_BEFORE_WORK
                                + random.nextInt(1 + 2 * job.image().size()))));
            case SHORTED -> chip(Faults.of("shorted"));
            case STAYS_BUSY -> chip(Faults.of("hang"));
            case OTHER_MODEL -> otherModel();
        };
    }

    /** Each has a unique ID of its own, also among the chips of other runs, if its model has one. */
    private NorChip chip(Faults faults) {
        NorChip chip = new NorChip(model, ByteBuffer.wrap(cells), faults);
        return chip.uniqueId().length == 0
                ? chip
                : new NorChip(
                        model,
                        ByteBuffer.wrap(cells),
                        faults.and(
                                Faults.of("uid:" + ThreadLocalRandom.current().nextLong(1, 1L << 48))));
    }

    private NorChip otherModel() {
        int id = model.jedec() == OTHER_ID ? OTHER_ID + 1 : OTHER_ID;
        byte[] blank = Image.EMPTY.bytes(new Range(0, OTHER_SIZE));
        return new NorChip(NorModel.ordinary("other", id, OTHER_SIZE), ByteBuffer.wrap(blank), Faults.NONE);
    }

    private int addressThatIsWritten() {
        List<Range> written = new ArrayList<>(job.image().ranges());
        job.serials().ifPresent(serials -> written.add(serials.serial().range()));
        if (written.isEmpty()) {
            return 0;
        }
        Range range = written.get(random.nextInt(written.size()));
        return range.start() + random.nextInt(range.length());
    }
}

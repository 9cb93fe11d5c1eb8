package spibench.bridge.discovery;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import spibench.bridge.Bridge;
import spibench.bridge.BridgeException;
import spibench.bridge.internal.Host;
import spibench.bridge.internal.scan.Advice;
import spibench.bridge.internal.scan.BridgeScan;
import spibench.bridge.internal.scan.BridgeType;
import spibench.bridge.internal.scan.Candidate;
import spibench.bridge.internal.scan.OpenOptions;
import spibench.core.Message;
import spibench.core.Names;

/** The USB bridges that are plugged in at one moment, each under the one driver that can reach it. */
final class Inventory implements AutoCloseable {
    private static final Comparator<Candidate> BY_PORT_PATH = Comparator.comparingInt(
                    (Candidate candidate) -> candidate.location().length())
            .thenComparing(Candidate::location);

    private final UsbChoice choice;

    private final Map<UsbDriver, BridgeScan> scans = new EnumMap<>(UsbDriver.class);
    private final Map<UsbDriver, BridgeException> failures = new EnumMap<>(UsbDriver.class);
    private final List<Candidate> plugged = new ArrayList<>();

    private Inventory(UsbChoice choice) {
        this.choice = choice;
    }

    static Inventory take(UsbChoice choice) {
        return take(choice, Host.isWindows(), UsbDriver::scan);
    }

    static Inventory take(UsbChoice choice, boolean windows, Function<UsbDriver, BridgeScan> scanner) {
        Inventory inventory = new Inventory(choice);
        inventory.scan(windows, scanner);
        return inventory;
    }

    /** Only on Windows do the makers' drivers shut libusb out. Elsewhere they are loaded if libusb will not be. */
    private void scan(boolean windows, Function<UsbDriver, BridgeScan> scanner) {
        if (choice.driver() != UsbDriver.Family.VENDOR) {
            scanWith(UsbDriver.LIBUSB, scanner);
        }
        boolean noLibUsb = failures.values().stream().anyMatch(Inventory::isAboutDriver);
        if (choice.driver() == null ? windows || noLibUsb : choice.driver() == UsbDriver.Family.VENDOR) {
            choice.types().stream().map(UsbDriver::vendorOf).distinct().forEach(driver -> scanWith(driver, scanner));
        }
        scans.values().forEach(scan -> plugged.addAll(scan.candidates()));
        plugged.removeIf(this::isAlsoUnderVendorDriver);
        plugged.sort(BY_PORT_PATH);
    }

    /** In the order of their port paths. Fails if no driver could even look. */
    List<Candidate> plugged() {
        if (scans.isEmpty()) {
            throw nothingFound();
        }
        return List.copyOf(plugged);
    }

    Bridge open() {
        List<Candidate> matching = plugged.stream().filter(choice::matches).toList();
        if (matching.isEmpty()) {
            throw nothingFound();
        }
        Candidate candidate = UsbChooser.pick(matching);
        try {
            return candidate.open(new OpenOptions(choice.port(), Optional.ofNullable(choice.clockLimit())));
        } catch (BridgeException failure) {
            throw explain(failure, candidate);
        }
    }

    Checkup checkUp() {
        List<Checkup.Driver> drivers = Stream.of(UsbDriver.values())
                .filter(driver -> scans.containsKey(driver) || failures.containsKey(driver))
                .map(driver -> new Checkup.Driver(Names.of(driver), Optional.ofNullable(failures.get(driver))))
                .toList();
        List<Checkup.Finding> findings = plugged.stream()
                .filter(choice::matches)
                .map(candidate -> findingOf(candidate, problemOf(candidate)))
                .toList();
        return findings.isEmpty()
                ? new Checkup(drivers, findings, Optional.of(nothingFound()))
                : Checkup.of(drivers, findings);
    }

    /** Those that are jumpered or built so that they cannot work. */
    List<Checkup.Finding> unusable() {
        return plugged.stream()
                .map(candidate -> findingOf(candidate, UsbChooser.wrongMode(candidate)))
                .filter(finding -> finding.problem().isPresent())
                .toList();
    }

    @Override
    public void close() {
        scans.values().forEach(BridgeScan::close);
    }

    private void scanWith(UsbDriver driver, Function<UsbDriver, BridgeScan> scanner) {
        try {
            scans.put(driver, scanner.apply(driver));
        } catch (BridgeException failure) {
            failures.put(driver, failure);
        }
    }

    /** libusb lists a bridge that it cannot open, and has no name for it in common with the maker's driver. */
    private boolean isAlsoUnderVendorDriver(Candidate candidate) {
        BridgeScan vendor = scans.get(UsbDriver.vendorOf(candidate.type()));
        return vendor != null
                && driverOf(candidate) == UsbDriver.LIBUSB
                && vendor.candidates().stream().anyMatch(other -> other.type() == candidate.type())
                && problemOf(candidate, 0).filter(Inventory::isAboutDriver).isPresent();
    }

    private UsbDriver driverOf(Candidate candidate) {
        BridgeScan libUsb = scans.get(UsbDriver.LIBUSB);
        return libUsb != null && libUsb.candidates().contains(candidate)
                ? UsbDriver.LIBUSB
                : UsbDriver.vendorOf(candidate.type());
    }

    private Checkup.Finding findingOf(Candidate candidate, Optional<BridgeException> problem) {
        return new Checkup.Finding(candidate.id(), Names.of(driverOf(candidate)), problem);
    }

    private Optional<BridgeException> problemOf(Candidate candidate) {
        return problemOf(candidate, choice.port()).map(failure -> explain(failure, candidate));
    }

    private static Optional<BridgeException> problemOf(Candidate candidate, int port) {
        return UsbChooser.wrongMode(candidate).or(() -> candidate.whyNotOpen(port));
    }

    private BridgeException explain(BridgeException failure, Candidate candidate) {
        return isAboutDriver(failure) && hidesBusy(candidate.type())
                ? Advice.cannotOpen(BridgeException.Reason.BUSY, candidate.type(), candidate.location())
                : failure;
    }

    private boolean hidesBusy(BridgeType type) {
        BridgeScan vendor = scans.get(UsbDriver.vendorOf(type));
        return vendor != null && vendor.hidesBusyBridge();
    }

    private BridgeException nothingFound() {
        if (scans.isEmpty() || failures.containsKey(UsbDriver.LIBUSB)) {
            return failures.values().iterator().next();
        }
        if (choice.driver() == UsbDriver.Family.VENDOR
                && choice.types().stream().anyMatch(this::hidesBusy)) {
            return new BridgeException(
                    BridgeException.Reason.BUSY,
                    Message.of("No free {bridge} was found, but a device of its maker is busy.", choice.describe())
                            .then("Close the other program that is using it."));
        }
        // A bridge that cannot be opened cannot tell its serial number, so it may be the one that is meant.
        return plugged.stream()
                .filter(candidate ->
                        choice.matchesPlace(candidate) && candidate.serial().isEmpty())
                .flatMap(candidate -> problemOf(candidate).stream())
                .findFirst()
                .map(problem -> new BridgeException(
                        problem.reason(),
                        Message.of("No {bridge} was found, but one could not be asked.", choice.describe())
                                .then(problem.message())))
                .orElseGet(() -> UsbChooser.absent(choice, plugged));
    }

    private static boolean isAboutDriver(BridgeException failure) {
        return failure.reason() == BridgeException.Reason.DRIVER;
    }
}

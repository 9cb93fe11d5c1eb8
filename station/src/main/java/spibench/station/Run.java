package spibench.station;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.SpibenchException;
import spibench.station.internal.admission.Admission;
import spibench.station.internal.admission.GivenSerials;
import spibench.station.internal.admission.Intake;
import spibench.station.internal.admission.Recogniser;
import spibench.station.internal.ledger.Ledger;
import spibench.station.internal.ledger.Lookups;
import spibench.station.internal.ledger.Stock;
import spibench.station.internal.unit.Fixture;
import spibench.station.recipe.Recipe;
import spibench.station.serial.Serials;

/** What the sockets of one run share. */
record Run(
        Recipe recipe,
        StationSettings settings,
        AtomicReference<Shift> shift,
        Intake intake,
        Ledger ledger,
        Admission admission,
        Optional<GivenSerials> given,
        Fixture.Maker fixtures,
        Scoreboard scoreboard,
        Notices notices) {

    /** Opens the database, and announces the start. It throws, with nothing left open, if the run cannot begin. */
    static Run open(Recipe recipe, StationSettings settings, Shift shift, Consumer<Event> listener) {
        Optional<GivenSerials> given =
                recipe.job().serials().flatMap(Serials::pattern).map(pattern -> new GivenSerials());
        settings.options().serial().map(text -> checkSerial(recipe, text)).ifPresent(serial -> {
            given.orElseThrow().give(serial);
            given.orElseThrow().end();
        });
        Intake intake = new Intake(settings.goal().units(), settings.goal().good());
        Scoreboard scoreboard = new Scoreboard(listener);
        Notices notices = new Notices(scoreboard);
        Ledger ledger = Ledger.open(
                settings.database(),
                settings.name(),
                recipe,
                notices.outage(intake, settings.options().patience()));
        try {
            Lookups lookups = ledger.lookups();
            StationSettings.Mode mode = settings.options().mode();
            Optional<Serials> issuing =
                    recipe.job().serials().filter(serials -> mode != StationSettings.Mode.VERIFY_ONLY);
            List<Stock> stocks = issuing.map(lookups::stocks).orElse(List.of());
            // Returning units need no new serial.
            for (Stock stock : mode == StationSettings.Mode.MAKE ? stocks : List.<Stock>of()) {
                if (stock.left() == 0) {
                    throw stock.exhausted(SpibenchException.Kind.BAD_INPUT);
                }
            }
            Fixture.Maker fixtures = Fixture.forJob(recipe.job(), lookups.serialFields());
            notices.start(settings.database(), ledger.wasMigrated(), lookups.latestTime(), stocks);
            recipe.job().warnings().forEach(warning -> notices.announce(Event.Topic.RECIPE_WARNING, warning));
            issuing.ifPresent(serials -> notices.checkStocks(stocks, serials.warnBelow()));
            Recogniser recogniser = new Recogniser(
                    recipe, lookups, mode == StationSettings.Mode.REWORK, mode == StationSettings.Mode.VERIFY_ONLY);
            Admission admission = new Admission(
                    intake, ledger, recogniser, given, reason -> notices.announce(Event.Topic.SERIAL_REFUSED, reason));
            return new Run(
                    recipe,
                    settings,
                    new AtomicReference<>(shift),
                    intake,
                    ledger,
                    admission,
                    given,
                    fixtures,
                    scoreboard,
                    notices);
        } catch (RuntimeException failure) {
            ledger.close();
            throw failure;
        }
    }

    /** The serial in scanned text. */
    static String checkSerial(Recipe recipe, String text) {
        return recipe.job()
                .serials()
                .flatMap(Serials::pattern)
                .orElseThrow(() -> new InputException(Message.of(
                        "This recipe takes no serial from outside. For that, its [serial] needs a 'pattern'.")))
                .check(text);
    }

    boolean isOnce() {
        return settings.goal().once();
    }

    /** Waits for the next look at a socket; false if the line has stopped. */
    boolean awaitNextLook() {
        return intake.staysOpenFor(settings.pollInterval());
    }
}

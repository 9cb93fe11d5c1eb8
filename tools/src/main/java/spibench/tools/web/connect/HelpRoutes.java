package spibench.tools.web.connect;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import spibench.bridge.BridgeException;
import spibench.bridge.discovery.Checkup;
import spibench.core.Message;
import spibench.tools.usecase.info.Doctor;
import spibench.tools.usecase.info.WiringSheet;
import spibench.tools.web.http.MessageData;
import spibench.tools.web.http.Problem;
import spibench.tools.web.http.Query;
import spibench.tools.web.http.Replies;
import spibench.tools.web.http.Routes;
import spibench.tools.web.http.WarningLog;

/** What helps to get connected: the check of the bridges, and the wiring. */
public final class HelpRoutes implements Routes {
    private static final List<String> BRIDGE_TYPES = List.of("ft232h", "ch341a", "ch347");

    private final Workbench bench;

    /** A driver or a bridge. */
    private record Checked(
            String name,
            @Nullable Problem problem,
            @Nullable MessageData warning) {
        static Checked of(String name, Optional<BridgeException> problem, Optional<Message> warning) {
            return new Checked(
                    name,
                    problem.map(Problem::of).orElse(null),
                    warning.map(MessageData::of).orElse(null));
        }
    }

    private record Report(
            List<Checked> drivers,
            List<Checked> bridges,
            @Nullable Problem problem) {}

    /** {@code bridgePins} follow the sheet's {@code bridgeTypes}, and are empty where the wire is not connected. */
    private record Row(String signal, String pin, List<String> bridgePins) {}

    private record Sheet(MessageData title, List<String> bridgeTypes, List<Row> wires, List<MessageData> notes) {}

    public HelpRoutes(Workbench bench) {
        this.bench = bench;
    }

    @Override
    public List<String> queryKeys() {
        return List.of("part");
    }

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get("/api/doctor", this::doctor);
        routes.get("/api/wiring", this::wiring);
    }

    private void doctor(Context context) {
        Checkup checkup = Doctor.check(bench.programmers());
        Replies.ok(
                context,
                new Report(
                        checkup.drivers().stream()
                                .map(driver -> Checked.of(driver.name(), driver.problem(), Optional.empty()))
                                .toList(),
                        checkup.bridges().stream()
                                .map(bridge -> Checked.of(
                                        bridge.id().toString(),
                                        bridge.problem(),
                                        bridge.id().locationWarning()))
                                .toList(),
                        checkup.failure().map(Problem::of).orElse(null)));
    }

    private void wiring(Context context) {
        String part = Query.of(context).value("part").orElse("flash");
        WarningLog warnings = new WarningLog();
        reply(context, bench, WiringSheet.ofName(part, warnings), warnings);
    }

    /** Answers with a sheet, whose pins are those that the server was started with. */
    public static void reply(Context context, Workbench bench, WiringSheet sheet, WarningLog warnings) {
        List<Row> wires = sheet.wires().stream()
                .map(wire -> new Row(
                        wire.signal(),
                        wire.pin(),
                        BRIDGE_TYPES.stream()
                                .map(type -> wire.pinOn(type, bench.wiring()).orElse(""))
                                .toList()))
                .toList();
        Replies.ok(
                context,
                new Sheet(MessageData.of(sheet.title()), BRIDGE_TYPES, wires, MessageData.of(sheet.notes())),
                warnings.reply());
    }
}

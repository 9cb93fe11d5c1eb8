package spibench.tools.web.chip;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Base64;
import java.util.List;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Names;
import spibench.devices.chip.Chip;
import spibench.devices.image.Image;
import spibench.devices.image.ImageFormat;
import spibench.tools.web.http.Body;
import spibench.tools.web.http.Query;
import spibench.tools.web.http.Replies;
import spibench.tools.web.http.Routes;
import spibench.tools.web.http.WarningLog;

/** Turns a file into the bytes that the page shows, and those bytes into a file. It needs no bridge. */
public final class FileRoutes implements Routes {
    private final ChipSocket chips;

    private record Opened(String runs) {}

    public FileRoutes(ChipSocket chips) {
        this.chips = chips;
    }

    @Override
    public List<String> queryKeys() {
        return List.of("size", "as");
    }

    @Override
    public void addTo(RoutesConfig routes) {
        routes.post("/api/chip/open", this::open);
        routes.post("/api/chip/save", FileRoutes::save);
    }

    private void open(Context context) {
        Chip chip = chips.model(context);
        Upload upload = Upload.of(context);
        if (upload.recoveryFile(chips.unfinished()).isPresent()) {
            throw new InputException(
                    Message.of("{file} belongs to a write that did not finish. Use Restore.", upload.name()));
        }
        WarningLog warnings = new WarningLog();
        Image image = upload.parse(warnings).apply(chip);
        Replies.ok(context, new Opened(Base64.getEncoder().encodeToString(Runs.encode(image))), warnings.reply());
    }

    private static void save(Context context) throws IOException {
        ImageFormat format = ImageFormat.parse(Query.of(context).value("as").orElse("raw"));
        Image image = Runs.decode(Body.bytes(context, Upload.LARGEST));
        OutputStream out = new BufferedOutputStream(
                Replies.download(context, "image." + Names.of(format), "application/octet-stream")
                        .outputStream());
        format.write(out, image);
        out.flush();
    }
}

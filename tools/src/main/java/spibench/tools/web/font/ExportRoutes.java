package spibench.tools.web.font;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.devices.Monitor;
import spibench.devices.font.FontReader;
import spibench.devices.font.code.CDriver;
import spibench.devices.font.output.ExportFormat;
import spibench.devices.font.output.Png;
import spibench.tools.usecase.font.DriverRequest;
import spibench.tools.usecase.font.FontAccess;
import spibench.tools.usecase.font.FontExport;
import spibench.tools.usecase.font.FontPictures;
import spibench.tools.usecase.font.FontSelection;
import spibench.tools.web.http.Body;
import spibench.tools.web.http.Replies;
import spibench.tools.web.http.Routes;
import spibench.tools.web.job.Job;
import spibench.tools.web.job.Jobs;

/** Exports fonts as files. It is a job, since a whole font can take a minute to read. */
final class ExportRoutes implements Routes {
    private static final String TEXT = "text/plain";

    private final FontSources sources;
    private final Jobs jobs;
    private final RecentItems<Download> files = new RecentItems<>(2);

    private enum Format {
        PNG,
        BDF,
        C,
        DRIVER
    }

    /** Without a text, the whole font is meant. */
    private record Request(
            Format format, FontSelection fonts, Optional<String> text, int scale, List<String> driverFonts) {}

    @SuppressWarnings("ArrayRecordComponent") // It is only stored and sent.
    private record Download(String name, String type, byte[] bytes) {}

    private record Exported(String file, String name) {}

    ExportRoutes(FontSources sources, Jobs jobs) {
        this.sources = sources;
        this.jobs = jobs;
    }

    @Override
    public void addTo(RoutesConfig routes) {
        routes.post("/api/fonts/export", this::export);
        routes.get("/api/fonts/file/{id}", context -> {
            Download file = files.get(context.pathParam("id"));
            Replies.download(context, file.name(), file.type()).result(file.bytes());
        });
    }

    private void export(Context context) {
        Body body = Body.of(context, "format", "font", "text", "scale", "fonts");
        Request request = new Request(
                body.choice("format", Format.class),
                FontSelection.of(body.optionalText("font")),
                body.optionalText("text"),
                body.has("scale") ? body.number("scale") : 1,
                body.texts("fonts"));
        if (request.text()
                .filter(text -> text.lines().allMatch(String::isEmpty))
                .isPresent()) {
            throw new InputException(Message.of("There is no text.").then("Type one, or export the whole font."));
        }
        Function<Monitor, FontAccess> access = sources.access(context);
        jobs.start(context, Job.Kind.FONT_EXPORT, job -> {
            Download file = FontSources.orNoMap(() -> request.format() == Format.DRIVER
                    ? zip(new DriverRequest(request.driverFonts(), CDriver.USUAL_NAME)
                            .driver(access.apply(job).map(), job))
                    : access.apply(job).read(job, reader -> glyphs(reader, request, job)));
            job.publish(new Exported(files.add(file), file.name()));
        });
    }

    private static Download glyphs(FontReader reader, Request request, Monitor monitor) {
        FontSelection fonts = request.fonts();
        String name = fonts.mainFont(reader.map()).name();
        if (request.format() == Format.PNG) {
            return new Download(
                    name + ".png",
                    "image/png",
                    request.text()
                            .map(text -> Png.encode(
                                    FontPictures.text(reader, fonts, text, Integer.MAX_VALUE), request.scale(), 0))
                            .orElseGet(() -> Png.encode(
                                    FontPictures.sheet(reader, fonts), request.scale(), FontPictures.SHEET_MARGIN)));
        }
        boolean bdf = request.format() == Format.BDF;
        FontExport export =
                FontExport.of(reader, fonts, request.text(), bdf ? ExportFormat.BDF : ExportFormat.C, monitor);
        return new Download(name + (bdf ? ".bdf" : ".h"), TEXT, export.text().getBytes(StandardCharsets.US_ASCII));
    }

    private static Download zip(CDriver driver) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> file : driver.files().entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue().getBytes(StandardCharsets.US_ASCII));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return new Download(driver.name() + "-driver.zip", "application/zip", bytes.toByteArray());
    }
}

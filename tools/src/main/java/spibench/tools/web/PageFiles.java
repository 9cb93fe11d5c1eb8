package spibench.tools.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import spibench.tools.json.Json;
import spibench.tools.web.http.Refusal;
import spibench.tools.wording.Wording;

/** Serves the page's own files, from the program's resources and never from the disk. */
final class PageFiles {
    private static final String PREFIX = "/static/";
    private static final Pattern NAME = Pattern.compile("(?:[a-z]+/)?[a-z0-9-]+\\.(js|css|json|svg)");
    private static final Pattern INCLUDE = Pattern.compile("<!-- include (\\S+) -->");

    private static final Map<String, String> TYPES =
            Map.of("js", "text/javascript", "css", "text/css", "json", "application/json", "svg", "image/svg+xml");

    private PageFiles() {}

    /** Whether only these routes can answer for the path. */
    static boolean covers(String path) {
        return path.equals("/") || path.startsWith(PREFIX);
    }

    static void addTo(RoutesConfig routes) {
        String page = assemble("index.html");
        routes.get(
                "/", context -> context.contentType("text/html; charset=utf-8").result(page));
        for (String language : Labels.LANGUAGES) {
            routes.get(PREFIX + "labels/" + language + ".json", context -> sendJson(context, Labels.in(language)));
            routes.get(
                    PREFIX + "wording/" + language + ".json",
                    context -> sendJson(
                            context, Wording.read("web/wording/" + language).replacements()));
        }
        routes.get(PREFIX + "<name>", PageFiles::send);
    }

    static String text(String name) {
        try (InputStream in = PageFiles.class.getResourceAsStream("page/" + name)) {
            if (in == null) {
                throw Refusal.notFound();
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Each view keeps its markup in a file beside its script. */
    private static String assemble(String name) {
        return INCLUDE.matcher(text(name)).replaceAll(include -> Matcher.quoteReplacement(assemble(include.group(1))));
    }

    private static void sendJson(Context context, Object table) {
        context.contentType("application/json").result(Json.line(table));
    }

    private static void send(Context context) {
        Matcher name = NAME.matcher(context.pathParam("name"));
        if (!name.matches()) {
            throw Refusal.notFound();
        }
        context.contentType(TYPES.get(name.group(1)) + "; charset=utf-8").result(text(name.group()));
    }
}

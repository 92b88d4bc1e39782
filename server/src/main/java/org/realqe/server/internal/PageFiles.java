package org.realqe.server.internal;

import io.javalin.http.Context;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.realqe.server.internal.Refusal.Ground;

/** The files of the page, and KaTeX's, from the class path. A name has no folder in it, so it reaches nothing else. */
final class PageFiles {
    private static final Pattern NAME = Pattern.compile("[\\w-]+(?:\\.min)?\\.(\\w+)");
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "css", "text/css; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "mjs", "text/javascript; charset=utf-8",
            "json", "application/json",
            "svg", "image/svg+xml",
            "woff2", "font/woff2");

    static final String OWN = "/org/realqe/server/";
    static final String PAGE = OWN + "page/";

    private PageFiles() {}

    /** The folder of KaTeX's distribution, whose name has its version in it. */
    static String katex() throws IOException {
        Properties webJar = new Properties();
        try (InputStream in =
                PageFiles.class.getResourceAsStream("/META-INF/maven/org.webjars.npm/katex/pom.properties")) {
            if (in == null) {
                throw new IOException("KaTeX is not on the class path");
            }
            webJar.load(in);
        }
        return "/META-INF/resources/webjars/katex/" + webJar.getProperty("version") + "/dist/";
    }

    static void send(String folder, String name, Context context) throws IOException {
        Matcher parts = NAME.matcher(name);
        String type = parts.matches() ? TYPES.get(parts.group(1)) : null;
        try (InputStream in = type == null ? null : PageFiles.class.getResourceAsStream(folder + name)) {
            if (type == null || in == null) {
                throw new Refusal(Ground.UNKNOWN, "there is no such address");
            }
            context.contentType(type).header("Cache-Control", "no-cache").result(in.readAllBytes());
        }
    }
}

package org.realqe.server.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.security.MessageDigest;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.realqe.server.internal.Refusal.Ground;

/**
 * Keeps out pages of other sites, which a browser lets send requests to loopback. Such a page either gives its own
 * {@code Origin}, or has pointed its own name at this machine and gives that as the {@code Host}.
 */
final class Doorkeeper {
    private static final Pattern PORT = Pattern.compile(":\\d*$");
    private static final String BEARER = "Bearer ";

    private final ServiceSettings.Access access;
    private final Set<String> names = new HashSet<>(List.of("localhost", "127.0.0.1", "[::1]"));

    Doorkeeper(ServiceSettings.Access access) {
        this.access = access;
        names.add(lower(inAddress(access.host())));
        access.names().forEach(name -> names.add(lower(inAddress(name))));
    }

    /** A host as it stands in a web address. */
    static String inAddress(String host) {
        return host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host;
    }

    /** The port is not compared with our own, since a tunnel may have changed it. */
    void checkSite(Context request) {
        String host = lower(Objects.requireNonNullElse(request.header("Host"), ""));
        String name = PORT.matcher(host).replaceFirst("");
        if (!names.contains(name) && !name.equals(request.req().getLocalAddr())) {
            throw new Refusal(
                    Ground.FORBIDDEN, "the Host '" + name + "' is not this server; see realqe serve --allow-host");
        }
        String origin = request.header("Origin");
        if (origin != null && !List.of("http://" + host, "https://" + host).contains(lower(origin))) {
            throw new Refusal(Ground.FORBIDDEN, "requests from pages of another Origin are refused");
        }
    }

    void checkToken(Context request) {
        access.token().ifPresent(token -> {
            String given = Objects.requireNonNullElse(request.header("Authorization"), "");
            if (!given.regionMatches(true, 0, BEARER, 0, BEARER.length())
                    || !MessageDigest.isEqual(
                            given.substring(BEARER.length()).strip().getBytes(UTF_8), token.getBytes(UTF_8))) {
                request.header("WWW-Authenticate", "Bearer");
                throw new Refusal(Ground.UNAUTHORIZED, "this server needs its token, as 'Authorization: Bearer TOKEN'");
            }
        });
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}

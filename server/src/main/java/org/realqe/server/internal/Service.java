package org.realqe.server.internal;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.util.JavalinException;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.jspecify.annotations.Nullable;
import org.realqe.RealQe;
import org.realqe.batch.internal.JsonReader;
import org.realqe.batch.internal.MalformedJson;
import org.realqe.formats.internal.Json;
import org.realqe.server.internal.Refusal.Ground;

/** The running server: its routes, and the way of a request from the door to a worker. */
public final class Service implements AutoCloseable {
    /** Threads beyond those of admitted requests, for refusals and for the page's files. */
    private static final int SPARE_THREADS = 64;

    /** Pictures are shown as images from blobs, where an SVG can run no script. */
    private static final Map<String, String> HEADERS = Map.of(
            "Content-Security-Policy",
            "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; img-src 'self' blob:; "
                    + "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; "
                    + "require-trusted-types-for 'script'",
            "X-Content-Type-Options",
            "nosniff",
            "Referrer-Policy",
            "no-referrer",
            "Cross-Origin-Resource-Policy",
            "same-origin");

    private final ServiceSettings settings;
    private final Consumer<String> notes;
    private final Doorkeeper doorkeeper;
    private final WorkerPool pool;
    private final Dispatcher dispatcher;
    private final String katex;
    private final Javalin javalin;

    /** One for each request that is being read, waiting or being answered: they bound the memory too. */
    private final Semaphore places;

    private Service(ServiceSettings settings, Consumer<String> notes) throws IOException {
        this.settings = settings;
        this.notes = notes;
        doorkeeper = new Doorkeeper(settings.access());
        pool = new WorkerPool(settings.workers(), notes);
        dispatcher = new Dispatcher(pool, settings.limits().time());
        places = new Semaphore(settings.workers().count() + settings.limits().queue());
        katex = PageFiles.katex();
        javalin = Javalin.create(this::configure);
    }

    /** Returns once the port is open. Requests wait in the queue until the workers have come up. */
    public static Service start(ServiceSettings settings, Consumer<String> notes) throws IOException {
        Service service = new Service(settings, notes);
        try {
            service.javalin.start(settings.access().host(), settings.access().port());
        } catch (JavalinException failure) {
            service.close();
            Throwable cause = failure;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            throw new IOException(cause.getMessage(), failure);
        }
        service.pool.open();
        return service;
    }

    /** Such as {@code http://127.0.0.1:7341}. */
    public String address() {
        return "http://" + Doorkeeper.inAddress(settings.access().host()) + ":" + javalin.port();
    }

    /** Each route of the API, such as {@code POST /v1/solve}, as the router holds it. */
    public List<String> routes() {
        return javalin.unsafe.internalRouter.allHttpHandlers().stream()
                .map(route -> route.endpoint.method + " " + route.endpoint.path)
                .filter(route -> route.matches("[A-Z]+ /v1/[\\w.]+"))
                .toList();
    }

    private void configure(JavalinConfig config) {
        config.startup.showJavalinBanner = false;
        config.startup.startupWatcherEnabled = false;
        config.http.prefer405over404 = true;
        config.http.compressionStrategy = CompressionStrategy.NONE;
        config.router.treatMultipleSlashesAsSingleSlash = true;
        config.jetty.threadPool = new QueuedThreadPool(places.availablePermits() + SPARE_THREADS);
        config.jetty.modifyHttpConfiguration(http -> http.setSendServerVersion(false));
        route(config.routes);
        config.routes.exception(Refusal.class, (refusal, context) -> new HttpCaller(context).refuse(refusal));
        config.routes.exception(
                HttpResponseException.class,
                (unrouted, context) -> new HttpCaller(context)
                        .refuse(
                                unrouted.getStatus() == Ground.UNSUPPORTED.httpStatus
                                        ? new Refusal(
                                                Ground.UNSUPPORTED, "this address does not take " + context.method())
                                        : new Refusal(
                                                Ground.UNKNOWN, "there is no such address; see /v1/openapi.json")));
        config.routes.exception(Exception.class, (failure, context) -> {
            notes.accept("warning: internal failure, which is a bug: " + failure);
            new HttpCaller(context).refuse(new Refusal(Ground.FAILED, "internal failure, which is a bug"));
        });
    }

    private void route(RoutesConfig routes) {
        routes.before(context -> {
            HEADERS.forEach(context::header);
            doorkeeper.checkSite(context);
        });
        for (String command : settings.workers().commands()) {
            routes.post("/v1/" + command, context -> answer(command, context));
        }
        routes.get("/v1/status", this::status);
        routes.get("/v1/openapi.json", context -> PageFiles.send(PageFiles.OWN, "openapi.json", context));
        routes.get("/", context -> PageFiles.send(PageFiles.PAGE, "index.html", context));
        routes.get("/page/{name}", context -> PageFiles.send(PageFiles.PAGE, context.pathParam("name"), context));
        routes.get("/katex/{name}", context -> PageFiles.send(katex, context.pathParam("name"), context));
        routes.get(
                "/katex/fonts/{name}", context -> PageFiles.send(katex + "fonts/", context.pathParam("name"), context));
    }

    private void status(Context context) {
        doorkeeper.checkToken(context);
        ServiceSettings.Limits limits = settings.limits();
        Map<String, @Nullable Object> status = Json.object(
                "realqe", RealQe.version(), "commands", settings.workers().commands());
        status.putAll(Json.object("workers", settings.workers().count(), "idle", pool.idle()));
        status.putAll(Json.object("queue", limits.queue(), "waiting", pool.waiting()));
        status.putAll(Json.object("timeout", BigDecimal.valueOf(limits.time().toMillis(), 3), "bytes", limits.bytes()));
        new HttpCaller(context).send(List.of(status));
    }

    private void answer(String command, Context context) throws InterruptedException {
        long arrival = System.nanoTime();
        doorkeeper.checkToken(context);
        if (!places.tryAcquire()) {
            context.header("Retry-After", "1");
            throw new Refusal(Ground.BUSY, "the server is busy and its queue is full; try again shortly");
        }
        HttpCaller caller = new HttpCaller(context);
        Map<String, @Nullable Object> reply;
        try {
            ServiceSettings.Limits limits = settings.limits();
            reply = reply(
                    command, caller.body(limits.bytes(), arrival + limits.time().toNanos()), arrival, caller);
        } finally {
            places.release();
        }
        caller.reply(reply);
    }

    private Map<String, @Nullable Object> reply(String command, String body, long arrival, Caller caller)
            throws InterruptedException {
        try {
            Map<String, @Nullable Object> request = JsonReader.object(body);
            request.put("command", command);
            return dispatcher.answer(request, arrival, caller);
        } catch (MalformedJson wrong) {
            Map<String, @Nullable Object> reply =
                    new Refusal(Ground.INVALID, "the request is not valid: " + wrong.getMessage()).reply();
            reply.putAll(Json.object("line", wrong.line(), "column", wrong.column()));
            return reply;
        } catch (Refusal refusal) {
            return refusal.reply();
        }
    }

    @Override
    public void close() {
        pool.close();
        javalin.stop();
        dispatcher.close();
    }
}

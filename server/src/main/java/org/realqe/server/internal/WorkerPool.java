package org.realqe.server.internal;

import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.realqe.batch.internal.WorkerProcess;
import org.realqe.batch.internal.WorkerProcess.Heard;

/**
 * A fixed number of worker processes. Each is idle, or lent to one request, or being replaced. Requests are served in
 * the order of their claims, and the worker that was used last is used next, since its code is the warmest.
 */
final class WorkerPool implements AutoCloseable {
    private static final int FIRST_MEGABYTES = 256;
    private static final long RETRY_MILLIS = 1000;
    private static final int REHEARSALS = 120;
    private static final long REHEARSAL_NANOS = TimeUnit.SECONDS.toNanos(60);
    private static final List<String> REHEARSED = List.of(
            "exists x: a*x^2 + b*x + c = 0",
            "forall x: 0 <= x <= 1 -> x^2 + p*x + q > 0",
            "exists x, y: x^2 + y^2 = 1 and x + y = m");

    private final ServiceSettings.Workers settings;
    private final Consumer<String> notes;
    private final Set<WorkerProcess> all = new HashSet<>();
    private final Deque<WorkerProcess> idle = new ArrayDeque<>();
    private final Deque<CompletableFuture<WorkerProcess>> claims = new ArrayDeque<>();
    private volatile boolean closed;

    WorkerPool(ServiceSettings.Workers settings, Consumer<String> notes) {
        this.settings = settings;
        this.notes = notes;
    }

    void open() {
        for (int i = 0; i < settings.count(); i++) {
            recruit();
        }
    }

    /** The claim is met with a worker, which must be given back or replaced, unless it is {@linkplain #withdraw withdrawn}. */
    synchronized CompletableFuture<WorkerProcess> claim() {
        while (!idle.isEmpty()) {
            WorkerProcess worker = idle.removeLast();
            if (worker.isAlive()) {
                return CompletableFuture.completedFuture(worker);
            }
            replace(worker);
        }
        claims.addLast(new CompletableFuture<>());
        return claims.getLast();
    }

    synchronized void withdraw(CompletableFuture<WorkerProcess> claim) {
        if (claim.cancel(false)) {
            claims.removeIf(CompletableFuture::isCancelled);
        } else {
            giveBack(claim.join());
        }
    }

    synchronized void giveBack(WorkerProcess worker) {
        if (claims.isEmpty()) {
            idle.addLast(worker);
        } else {
            claims.removeFirst().complete(worker);
        }
    }

    void replace(WorkerProcess worker) {
        worker.close();
        synchronized (this) {
            all.remove(worker);
        }
        recruit();
    }

    synchronized int idle() {
        return idle.size();
    }

    synchronized int waiting() {
        return claims.size();
    }

    private void recruit() {
        Thread.ofPlatform().daemon().name("realqe-recruit").start(() -> {
            try {
                while (!closed && !tryToRecruit()) {
                    Thread.sleep(RETRY_MILLIS);
                }
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
            }
        });
    }

    private boolean tryToRecruit() throws InterruptedException {
        // The heap starts small and shrinks at once, so that a worker gives back what a large problem took.
        List<String> program = new ArrayList<>(
                List.of("-Xms" + Math.min(FIRST_MEGABYTES, settings.megabytes()) + "m", "-XX:-ShrinkHeapInSteps"));
        program.addAll(settings.program());
        WorkerProcess worker;
        try {
            worker = WorkerProcess.start(program, settings.megabytes());
        } catch (UncheckedIOException failure) {
            notes.accept("warning: " + failure.getMessage());
            return false;
        }
        if (enrol(worker) && rehearse(worker)) {
            giveBack(worker);
        } else {
            replace(worker);
        }
        return true;
    }

    private synchronized boolean enrol(WorkerProcess worker) {
        return !closed && all.add(worker);
    }

    /** Small problems load and compile the common code, for as long as no request waits. False if the worker fails. */
    private boolean rehearse(WorkerProcess worker) throws InterruptedException {
        for (int i = 0; i < REHEARSALS && waiting() == 0; i++) {
            worker.send(Map.of("command", "solve", "input", REHEARSED.get(i % REHEARSED.size())));
            Heard heard = worker.next(REHEARSAL_NANOS);
            while (heard instanceof Heard.Line(var fields) && !fields.containsKey("status")) {
                heard = worker.next(REHEARSAL_NANOS);
            }
            if (!(heard instanceof Heard.Line(var reply)) || reply.containsKey("last")) {
                return false;
            }
        }
        return true;
    }

    @Override
    public synchronized void close() {
        closed = true;
        all.forEach(WorkerProcess::close);
    }
}

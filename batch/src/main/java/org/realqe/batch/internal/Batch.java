package org.realqe.batch.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * One run of a batch: finds what the journal lacks, and has workers supply it. Even reading a file is a worker's job,
 * since reading too can run away. Only the calling thread writes to the journal.
 */
public final class Batch {
    private static final int BAR = 24;

    private final Journal journal;
    private final Recipe recipe;
    private final Shard shard;
    private final Consumer<String> notes;
    private final AtomicInteger done = new AtomicInteger();
    private final AtomicInteger total = new AtomicInteger();
    private final AtomicInteger solved = new AtomicInteger();

    /** What an errand leaves: results to record, and errands that follow from it. */
    private record Yield(List<Result> results, List<Errand> errands) {}

    private interface Errand {
        Yield run(Worker worker) throws InterruptedException;
    }

    public Batch(Journal journal, Recipe recipe, Shard shard, Consumer<String> notes) {
        this.journal = journal;
        this.recipe = recipe;
        this.shard = shard;
        this.notes = notes;
    }

    /** The results for these inputs, earlier ones included. */
    public List<Result> run(List<Input> inputs, int workers) throws IOException, InterruptedException {
        Map<Input, List<Result>> earlier = resume(inputs);
        List<Errand> errands = new ArrayList<>();
        for (Input input : inputs) {
            List<Result> known = earlier.getOrDefault(input, List.of());
            known.forEach(this::count);
            total.addAndGet(known.size());
            if (known.isEmpty()) {
                errands.add(worker -> read(worker, input));
            } else {
                errands.addAll(solving(input, known.get(0).problems(), known));
            }
        }
        if (done.get() > 0) {
            notes.accept("resuming: " + done + " results are already in "
                    + journal.file().getFileName());
        }
        work(errands, workers);
        Set<Input> ours = Set.copyOf(inputs);
        return journal.results().stream()
                .filter(result -> ours.contains(result.input()))
                .toList();
    }

    /** Drops the results that this run will replace. */
    private Map<Input, List<Result>> resume(List<Input> inputs) throws IOException {
        List<Result> kept = Merge.standing(journal.results(), journal.file().toString(), inputs, recipe, shard);
        List<Result> distinct = Merge.distinct(kept, notes);
        journal.replace(distinct.size() == kept.size() ? kept : distinct);
        return distinct.stream().collect(Collectors.groupingBy(Result::input));
    }

    private Yield read(Worker worker, Input input) throws InterruptedException {
        Map<?, ?> reply = worker.read(input);
        if (reply.get("problems") instanceof Number problems) {
            return new Yield(List.of(), solving(input, problems.intValue(), List.of()));
        }
        // Every shard finds an invalid file invalid, so one reports it. Any other failure may be this shard's alone.
        Result failure = Result.of(input, 0, 0, recipe, reply);
        if (failure.outcome() == ResultStatus.INVALID && !shard.owns(input.name(), 0)) {
            return new Yield(List.of(), List.of());
        }
        total.incrementAndGet();
        return new Yield(List.of(failure), List.of());
    }

    private List<Errand> solving(Input input, int problems, List<Result> known) {
        Set<Integer> finished = known.stream().map(Result::problem).collect(Collectors.toSet());
        List<Errand> errands = new ArrayList<>();
        for (int i = 1; i <= problems; i++) {
            int problem = i;
            if (shard.owns(input.name(), problem) && !finished.contains(problem)) {
                errands.add(worker -> new Yield(
                        List.of(Result.of(input, problem, problems, recipe, worker.solve(input, problem))), List.of()));
            }
        }
        total.addAndGet(errands.size());
        return errands;
    }

    private void work(List<Errand> first, int count) throws IOException, InterruptedException {
        List<Worker> workers = new ArrayList<>();
        while (workers.size() < count) {
            workers.add(new Worker(recipe));
        }
        BlockingQueue<Worker> idle = new LinkedBlockingQueue<>(workers);
        ExecutorService threads = Executors.newFixedThreadPool(count);
        try {
            CompletionService<Yield> finished = new ExecutorCompletionService<>(threads);
            int open = submit(first, idle, finished);
            while (open > 0) {
                Yield yielded = finished.take().get();
                for (Result result : yielded.results()) {
                    journal.add(result);
                    count(result);
                }
                open += submit(yielded.errands(), idle, finished) - 1;
            }
        } catch (ExecutionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
        } finally {
            threads.shutdownNow();
            threads.awaitTermination(1, TimeUnit.MINUTES);
            workers.forEach(Worker::close);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The completion service hands the futures back.
    private static int submit(List<Errand> errands, BlockingQueue<Worker> idle, CompletionService<Yield> finished) {
        for (Errand errand : errands) {
            finished.submit(() -> {
                Worker worker = idle.take();
                try {
                    return errand.run(worker);
                } finally {
                    idle.add(worker);
                }
            });
        }
        return errands.size();
    }

    private void count(Result result) {
        done.incrementAndGet();
        solved.addAndGet(result.outcome() == ResultStatus.SOLVED ? 1 : 0);
    }

    /** A progress bar; it may be asked for on any thread. */
    public String progress() {
        int filled = (int) Math.min(BAR, (long) BAR * done.get() / Math.max(1, total.get()));
        return "[" + "#".repeat(filled) + "-".repeat(BAR - filled) + "] " + done + "/" + total + ", " + solved
                + " solved";
    }
}

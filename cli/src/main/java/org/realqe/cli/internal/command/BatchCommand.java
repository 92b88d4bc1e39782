package org.realqe.cli.internal.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.realqe.batch.internal.Batch;
import org.realqe.batch.internal.BatchSummary;
import org.realqe.batch.internal.Input;
import org.realqe.batch.internal.Inputs;
import org.realqe.batch.internal.Journal;
import org.realqe.batch.internal.Merge;
import org.realqe.batch.internal.Recipe;
import org.realqe.batch.internal.Result;
import org.realqe.batch.internal.Shard;
import org.realqe.cli.internal.option.BatchOptions;
import org.realqe.cli.internal.option.EngineOptions;
import org.realqe.cli.internal.process.CommandFailure;
import org.realqe.cli.internal.process.Session;
import org.realqe.cli.internal.process.Status;
import org.realqe.cli.internal.process.Subcommand;
import org.realqe.cli.internal.process.UsageError;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code realqe batch}. */
@Command(
        name = "batch",
        header = "Solve many problems, each under its own limits.",
        description = "Writes a line of JSON for each problem as it is finished, and prints a summary. "
                + "The same command resumes a batch that was cut short.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  realqe batch problems/ --out results.jsonl --timeout 10 --check",
            "  realqe batch problems/ --out part2.jsonl --shard 2/8",
            "  realqe batch --merge part*.jsonl --out results.jsonl"
        })
final class BatchCommand implements Subcommand {
    @Parameters(arity = "1..*", paramLabel = "PATH", description = "Problem files, and folders to search for them.")
    List<Path> paths = new ArrayList<>();

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "The results, as JSON Lines.")
    Path out = Path.of("");

    @Option(names = "--jobs", paramLabel = "N", description = "Problems to solve at once. Default: the processors.")
    @Nullable
    String jobs;

    @Option(names = "--shard", paramLabel = "I/N", description = "Solve only part I of N, counted from 1.")
    @Nullable
    String shard;

    @Option(names = "--merge", description = "Solve nothing: the paths are results, to be joined into --out.")
    boolean merge;

    @Mixin
    final BatchOptions options = new BatchOptions();

    @Override
    public void run(Session session) {
        Recipe recipe = options.recipe(session);
        Shard part = shard();
        int workers = jobs == null
                ? Math.max(1, Runtime.getRuntime().availableProcessors() / recipe.threads())
                : EngineOptions.count("--jobs", jobs);
        List<Input> inputs = merge ? List.of() : Inputs.find(paths, recipe.check());
        Consumer<String> notes = session::note;
        List<Result> results;
        try (Journal journal = Journal.open(out, notes)) {
            if (merge) {
                results = Merge.into(journal, paths, notes);
            } else {
                Batch batch = new Batch(journal, recipe, part, notes);
                session.progress().show(batch::progress);
                results = batch.run(inputs, workers);
            }
        } catch (AccessDeniedException denied) {
            throw new UsageError("cannot write " + out + ": permission denied");
        } catch (IOException failure) {
            throw new CommandFailure(
                    Status.FAILED,
                    "cannot write " + out + ": " + failure.getMessage()
                            + "; the same command resumes from what is there");
        } catch (UncheckedIOException noWorker) {
            throw new CommandFailure(Status.FAILED, String.valueOf(noWorker.getMessage()));
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CommandFailure(Status.FAILED, "interrupted");
        }
        options.report(new BatchSummary(results), session);
    }

    private Shard shard() {
        if (shard == null) {
            return Shard.WHOLE;
        }
        Matcher parts = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(shard);
        int index = parts.matches() ? Integer.parseInt(parts.group(1)) : 0;
        if (index < 1 || index > Integer.parseInt(parts.group(2))) {
            throw new UsageError("--shard takes I/N with I from 1 to N, such as 2/8, not '" + shard + "'");
        }
        return new Shard(index, Integer.parseInt(parts.group(2)));
    }
}

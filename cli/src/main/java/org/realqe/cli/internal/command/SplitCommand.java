package org.realqe.cli.internal.command;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.realqe.Problem;
import org.realqe.Split;
import org.realqe.batch.internal.TaskFolder;
import org.realqe.cli.internal.option.EngineOptions;
import org.realqe.cli.internal.option.InputOptions;
import org.realqe.cli.internal.process.CommandFailure;
import org.realqe.cli.internal.process.Session;
import org.realqe.cli.internal.process.Status;
import org.realqe.cli.internal.process.UsageError;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code realqe split}. It writes files, so it is no {@link TimedCommand}: those are offered to other programs. */
@Command(
        name = "split",
        header = "Divide one problem into tasks for a batch.",
        description = "Writes a file for each task, and the plan by which 'realqe join' puts their answers together.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  realqe split hard.smt2 --out tasks/ --tasks 256",
            "  realqe batch tasks/ --out results.jsonl --timeout 3600",
            "  realqe join tasks/ results.jsonl"
        })
final class SplitCommand extends BoundedCommand {
    @Mixin
    final InputOptions input = new InputOptions();

    @Option(names = "--out", required = true, paramLabel = "PATH", description = "A new or empty folder for the tasks.")
    Path out = Path.of("");

    @Option(names = "--tasks", paramLabel = "N", description = "Stop dividing at so many tasks. Default: 64.")
    String tasks = "64";

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "Divide by cases, and by substitution (vs), strata (cgs), both (auto) or neither (cad).")
    @Nullable
    String method;

    @Option(names = "--assume", paramLabel = "FORMULA", description = "A condition on the free variables.")
    @Nullable
    String assume;

    @Option(names = "--explain", description = "Describe each division on standard error.")
    boolean explain;

    @Override
    public void run(Session session) {
        EngineOptions engine = new EngineOptions();
        engine.method = method;
        engine.assume = assume;
        engine.explain = explain;
        engine.threads = "1";
        int wanted = EngineOptions.count("--tasks", tasks);
        Split split = Split.of(Problem.only(input.problems(session)), wanted, engine.options(session));
        try {
            new TaskFolder(out, split).write();
        } catch (AccessDeniedException denied) {
            throw new UsageError("cannot write " + out + ": permission denied");
        } catch (IOException failure) {
            throw new CommandFailure(Status.FAILED, "cannot write " + out + ": " + failure.getMessage());
        }
        int count = split.tasks().size();
        session.print(count == 1 ? "1 task: this problem was not divided" : count + " tasks");
    }
}

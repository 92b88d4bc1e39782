package org.realqe.cli.internal.option;

import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.realqe.batch.internal.BatchSummary;
import org.realqe.batch.internal.Recipe;
import org.realqe.cli.internal.process.CommandFailure;
import org.realqe.cli.internal.process.Session;
import org.realqe.cli.internal.process.Status;
import org.realqe.cli.internal.process.TimeLimit;
import picocli.CommandLine.Option;

/** The options that a batch has both on one machine and on Spark: how each problem is solved, and the summary. */
public final class BatchOptions {
    @Option(names = "--timeout", paramLabel = "SECONDS", description = "The time for each problem. Default: 60.")
    String timeout = "60";

    @Option(
            names = "--memory",
            paramLabel = "SIZE",
            description = "The heap for each problem, such as 512m or 4g. Default: REALQE_MEMORY, or 1700m.")
    @Nullable
    String memory;

    @Option(names = "--threads", paramLabel = "N", description = "Threads for each problem. Default: 1.")
    String threads = "1";

    @Option(names = "--method", paramLabel = "METHOD", description = "auto (the default), cgs, vs or cad.")
    @Nullable
    String method;

    @Option(names = "--assume", paramLabel = "FORMULA", description = "A side condition for every problem.")
    @Nullable
    String assume;

    @Option(names = "--from", paramLabel = "SYNTAX", description = InputOptions.FROM)
    @Nullable
    String from;

    @Option(names = "--to", paramLabel = "SYNTAX", description = OutputOptions.TO)
    String to = "text";

    @Option(names = "--check", description = "Compare each answer with the one that its file carries.")
    boolean check;

    @Option(names = "--json", description = "Print the summary as a JSON object.")
    boolean json;

    public void report(BatchSummary summary, Session session) {
        summary.complaints().forEach(session::note);
        session.print(json ? summary.json() : summary.text());
        if (summary.wrong() > 0) {
            throw new CommandFailure(
                    Status.FAILED, summary.wrong() + " of the problems failed or differ from their files' answers");
        }
        if (summary.invalid() > 0) {
            throw new CommandFailure(Status.BAD_INPUT, summary.invalid() + " of the files could not be read");
        }
    }

    /** Whatever a worker would refuse is refused here, once. */
    public Recipe recipe(Session session) {
        EngineOptions engine = new EngineOptions();
        engine.method = method;
        engine.threads = threads;
        engine.assume = assume;
        engine.options(session);
        return new Recipe(
                engine.method().name().toLowerCase(Locale.ROOT),
                from == null ? null : OutputOptions.syntax("--from", from).label(),
                OutputOptions.syntax("--to", to).label(),
                assume,
                check,
                engine.threads(),
                new BigDecimal(TimeLimit.parse(timeout).seconds()),
                HeapSize.megabytes(memory));
    }
}

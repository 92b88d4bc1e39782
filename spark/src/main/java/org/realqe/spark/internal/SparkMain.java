package org.realqe.spark.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.realqe.batch.internal.BatchSummary;
import org.realqe.batch.internal.Recipe;
import org.realqe.cli.internal.option.BatchOptions;
import org.realqe.cli.internal.process.CommandFailure;
import org.realqe.cli.internal.process.Session;
import org.realqe.cli.internal.process.Status;
import org.realqe.cli.internal.process.UsageError;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** What {@code spark-submit} starts: the driver of a batch. */
@Command(
        name = "spark-submit realqe-spark.jar",
        description = "Solves many problems on Spark, as 'realqe batch' does on one machine. "
                + "The same command resumes a batch that was cut short.")
public final class SparkMain {
    @Parameters(arity = "1..*", paramLabel = "PATH", description = "Files, folders and patterns that Spark can read.")
    List<String> paths = new ArrayList<>();

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "The results, as JSON Lines.")
    String out = "";

    @Mixin
    final BatchOptions options = new BatchOptions();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    private SparkMain() {}

    public static void main(String[] args) {
        Session session = new Session(System.in, System.out, System.err, false);
        try {
            new SparkMain().run(args, session);
        } catch (RuntimeException failure) {
            // Only on failure: some cluster managers take any call of exit for one.
            System.exit(Status.report(failure, session));
        }
    }

    private void run(String[] args, Session session) {
        CommandLine line = new CommandLine(this).setExpandAtFiles(false);
        try {
            line.parseArgs(args);
        } catch (ParameterException wrong) {
            throw new UsageError(wrong.getMessage() + "\nSee '--help'.");
        }
        if (help) {
            session.print(line.getUsageMessage(Ansi.OFF).stripTrailing());
            return;
        }
        Recipe recipe = options.recipe(session);
        SparkConf settings = new SparkConf().setIfMissing("spark.task.cpus", String.valueOf(recipe.threads()));
        BatchSummary summary;
        try {
            summary = solve(settings, recipe, session);
        } catch (IOException | SparkException failure) {
            String reason =
                    String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
            throw new CommandFailure(Status.FAILED, reason + "; the same command resumes from what is there");
        }
        options.report(summary, session);
    }

    /** Scala declares no exceptions, so this does. */
    private BatchSummary solve(SparkConf settings, Recipe recipe, Session session) throws IOException, SparkException {
        try (JavaSparkContext spark = new JavaSparkContext(settings)) {
            return new BatchSummary(new SparkBatch(spark, recipe, session::note).run(paths, out));
        }
    }
}

package org.realqe.cli.internal.option;

import org.jspecify.annotations.Nullable;
import org.realqe.Formula;
import org.realqe.Method;
import org.realqe.Options;
import org.realqe.cli.internal.process.Session;
import org.realqe.cli.internal.process.UsageError;
import picocli.CommandLine.Option;

/** The options of every command that runs the engine. */
public final class EngineOptions {
    private static final int MOST_THREADS = 1024;

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "auto (the default), cgs, vs or cad: the method to use wherever it applies.")
    public @Nullable String method;

    @Option(
            names = "--assume",
            paramLabel = "FORMULA",
            description = "A condition on the free variables, in the native syntax. "
                    + "The answer need only be right where it holds.")
    public @Nullable String assume;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads to use. With 1, a run repeats exactly. Default: the processors, up to 4.")
    public @Nullable String threads;

    @Option(names = "--explain", description = "Describe the steps taken on standard error.")
    public boolean explain;

    public Options options(Session session) {
        Options options = Options.DEFAULT.withMethod(method()).withThreads(threads());
        if (assume != null) {
            options = options.withAssumption(assumption(assume, session));
        }
        return explain ? options.withProgress(session::note) : options;
    }

    /** The value of {@code --method}. */
    public Method method() {
        for (Method known : Method.values()) {
            if (known.name().equalsIgnoreCase(method == null ? "auto" : method)) {
                return known;
            }
        }
        throw new UsageError("--method takes auto, cgs, vs or cad, not '" + method + "'");
    }

    public int threads() {
        return threads == null ? Math.min(4, Runtime.getRuntime().availableProcessors()) : count("--threads", threads);
    }

    /** The value of an option that counts threads or processes. */
    public static int count(String option, String text) {
        int count;
        try {
            count = Integer.parseInt(text);
        } catch (NumberFormatException notANumber) {
            count = 0;
        }
        if (count < 1 || count > MOST_THREADS) {
            throw new UsageError(option + " takes a whole number from 1 to " + MOST_THREADS + ", not '" + text + "'");
        }
        return count;
    }

    private static Formula assumption(String text, Session session) {
        Formula formula = InputOptions.formula("--assume", text, session);
        if (!formula.isQuantifierFree()) {
            throw new UsageError(
                    "--assume takes a formula without quantifiers; eliminate them first with 'realqe solve'");
        }
        return formula;
    }
}

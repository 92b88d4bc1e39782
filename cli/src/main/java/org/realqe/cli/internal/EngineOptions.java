package org.realqe.cli.internal;

import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.realqe.formats.internal.Syntax;
import org.realqe.formats.internal.input.Source;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.task.MethodChoice;
import org.realqe.qe.internal.task.Settings;
import org.realqe.qe.internal.task.Trace;
import picocli.CommandLine.Option;

/** The options of every command that runs the engine. */
final class EngineOptions {
    private static final int MOST_THREADS = 1024;

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "auto (the default), cgs, vs or cad: the method to use wherever it applies.")
    @Nullable
    String method;

    @Option(
            names = "--assume",
            paramLabel = "FORMULA",
            description = "A condition on the free variables, in the native syntax. "
                    + "The answer need only be right where it holds.")
    @Nullable
    String assume;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads to use. With 1, a run repeats exactly. Default: the processors, up to 4.")
    @Nullable
    String threads;

    @Option(names = "--explain", description = "Describe the steps taken on standard error.")
    boolean explain;

    Settings settings(Session session) {
        return new Settings(method(method), threads(), assumption(session), trace(session, explain));
    }

    /** The settings with a further assumption, such as one that the input carries. */
    static Settings assuming(Settings settings, Formula assumption) {
        Formula both = Formula.and(settings.assumption(), assumption);
        return new Settings(settings.method(), settings.threads(), both, settings.trace());
    }

    /** The value of {@code --method}. */
    static MethodChoice method(@Nullable String name) {
        return switch (name == null ? "auto" : name.toLowerCase(Locale.ROOT)) {
            case "auto" -> MethodChoice.AUTO;
            case "cgs" -> MethodChoice.CGS;
            case "vs" -> MethodChoice.VS;
            case "cad" -> MethodChoice.CAD;
            default -> throw new UsageError("--method takes auto, cgs, vs or cad, not '" + name + "'");
        };
    }

    private int threads() {
        return threads == null ? Math.min(4, Runtime.getRuntime().availableProcessors()) : count("--threads", threads);
    }

    /** The value of an option that counts threads or processes. */
    static int count(String option, String text) {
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

    private Formula assumption(Session session) {
        if (assume == null) {
            return Truth.TRUE;
        }
        Formula formula = InputOptions.single(Source.of("--assume", assume), Syntax.TEXT, session)
                .formula();
        if (!formula.isQuantifierFree()) {
            throw new UsageError(
                    "--assume takes a formula without quantifiers; eliminate them first with 'realqe solve'");
        }
        return formula;
    }

    /** Sends the engine's notes to standard error, or else to the progress line. */
    static Trace trace(Session session, boolean explain) {
        return new Trace() {
            @Override
            public void note(Supplier<String> line) {
                if (explain) {
                    session.note(line.get());
                } else {
                    session.progress().show(line);
                }
            }
        };
    }
}

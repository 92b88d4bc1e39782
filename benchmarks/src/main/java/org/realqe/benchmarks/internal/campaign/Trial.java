package org.realqe.benchmarks.internal.campaign;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.formats.internal.Formulas;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.task.MethodChoice;
import org.realqe.qe.internal.task.Settings;
import org.realqe.qe.internal.task.Trace;

/**
 * All the checks of one formula.
 *
 * @param engine what is under test
 * @param steps the budget of each elimination
 * @param runs how many of the ways to ask are drawn for a formula
 */
record Trial(BiFunction<Formula, Settings, Formula> engine, long steps, int runs, Referee referee) {
    static final int ALL_RUNS = 9;

    /** Far beyond what the steps allow: an elimination that gets here has a loop that does not charge enough. */
    private static final long WATCHDOG_NANOS = 20_000_000_000L;

    /** What went wrong; shrinking keeps the kind. A peer that is overruled is no fault of ours. */
    record Finding(Kind kind, String details) {}

    enum Kind {
        CRASH,
        OVERRUN,
        MALFORMED_ANSWER,
        ANSWERS_DIFFER,
        PEER_DISAGREES,
        PEER_OVERRULED
    }

    private record Run(Disguise disguise, MethodChoice method, int threads) {
        String label() {
            return method.name().toLowerCase(Locale.ROOT) + (threads == 1 ? "" : " on " + threads + " threads");
        }

        String describe() {
            String assumed =
                    disguise.assumption() == Truth.TRUE ? "" : " assuming " + Formulas.text(disguise.assumption());
            return label() + ", " + disguise.name() + " (" + Formulas.text(disguise.formula()) + assumed + ")";
        }
    }

    /** Some of them at random, in this order: the run under an assumption cannot be the reference, and comes last. */
    private List<Run> draw(Formula formula, Random random) {
        List<Run> drawn = new ArrayList<>();
        MethodChoice[] methods = MethodChoice.values();
        for (MethodChoice method : methods) {
            drawn.add(new Run(Disguise.none(formula), method, 1));
        }
        drawn.add(new Run(Disguise.none(formula), methods[random.nextInt(methods.length)], 2 + random.nextInt(2)));
        int turn = random.nextInt(methods.length);
        for (Disguise disguise : Disguise.all(formula, random)) {
            drawn.add(new Run(disguise, methods[turn++ % methods.length], 1));
        }
        while (drawn.size() > Math.max(1, runs)) {
            drawn.remove(random.nextInt(drawn.size()));
        }
        return drawn;
    }

    /** The seed chooses the disguises. QEPCAD is always asked about a dispute with Z3. */
    Optional<Finding> check(Formula formula, long seed, boolean withQepcad, Tally tally) {
        Formula reference = null;
        String origin = "";
        Set<Formula> confirmed = new HashSet<>();
        for (Run run : draw(formula, new Random(seed))) {
            Disguise disguise = run.disguise();
            Settings settings = new Settings(run.method(), run.threads(), disguise.assumption(), Trace.SILENT);
            Optional<Formula> result;
            try {
                result = Budget.until(System.nanoTime() + WATCHDOG_NANOS + 100 * steps)
                        .run(() -> Budget.attempt(steps, () -> engine.apply(disguise.formula(), settings)));
            } catch (RuntimeException | StackOverflowError | AssertionError error) {
                Kind kind = error instanceof Budget.Exhausted ? Kind.OVERRUN : Kind.CRASH;
                List<StackTraceElement> stack = List.of(error.getStackTrace());
                return finding(kind, run.describe(), error + " at " + stack.subList(0, Math.min(6, stack.size())));
            }
            tally.count("eliminations, " + run.label() + (result.isPresent() ? ": answered" : ": out of steps"));
            if (result.isEmpty()) {
                continue;
            }
            Formula answer = disguise.undo().apply(result.get());
            String source = run.describe() + " gives " + Formulas.text(result.get());
            if (!answer.isQuantifierFree() || !formula.freeVariables().containsAll(answer.freeVariables())) {
                return finding(Kind.MALFORMED_ANSWER, source);
            }
            if (reference == null && disguise.assumption() == Truth.TRUE) {
                reference = answer;
                origin = source;
            } else if (reference != null) {
                Agreement verdict = confirmed.contains(answer)
                        ? Agreement.EQUIVALENT
                        : referee.compare(reference, answer, disguise.assumption());
                if (tally.count("answers " + disguise.name() + ", against the first", verdict)
                        .isObjection()) {
                    return finding(Kind.ANSWERS_DIFFER, origin, source);
                }
                if (verdict == Agreement.EQUIVALENT && disguise.assumption() == Truth.TRUE) {
                    confirmed.add(answer);
                }
            }
        }
        return reference == null ? Optional.empty() : askPeers(formula, reference, origin, withQepcad, tally);
    }

    Optional<Finding> askPeers(Formula formula, Formula answer, String origin, boolean withQepcad, Tally tally) {
        Agreement z3 = tally.count("Z3 on the first answer", referee.askZ3(formula, answer));
        boolean dispute = z3 == Agreement.DISPUTED;
        Agreement qepcad = withQepcad || dispute
                ? tally.count("QEPCAD on the first answer", referee.askQepcad(formula, answer, dispute))
                : Agreement.UNKNOWN;
        List<Agreement> both = List.of(z3, qepcad);
        if (both.stream().noneMatch(verdict -> verdict.isObjection() || verdict == Agreement.OVERRULED)) {
            return Optional.empty();
        }
        // The other peer can end a dispute, but cannot outweigh a difference that was confirmed at a point.
        boolean stands = both.contains(Agreement.DIFFERENT)
                || (both.contains(Agreement.DISPUTED) && !both.contains(Agreement.EQUIVALENT));
        Kind kind = stands ? Kind.PEER_DISAGREES : Kind.PEER_OVERRULED;
        return finding(kind, origin, "Z3: " + z3 + ", QEPCAD: " + qepcad);
    }

    private static Optional<Finding> finding(Kind kind, String... lines) {
        return Optional.of(new Finding(kind, "  " + String.join("\n  ", lines)));
    }
}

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
import org.realqe.cad.internal.Cad;
import org.realqe.formats.internal.Formulas;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.engine.ConditionalAnswer;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.task.MethodChoice;
import org.realqe.qe.internal.task.Settings;
import org.realqe.qe.internal.task.Switches;
import org.realqe.qe.internal.task.Trace;

/**
 * All the checks of one formula.
 *
 * @param engine what is under test
 * @param steps the budget of each elimination
 * @param runs how many of the ways to ask are drawn for a formula
 */
record Trial(BiFunction<Formula, Settings, Formula> engine, long steps, int runs, Referee referee) {
    static final int ALL_RUNS = 11;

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

    /** With {@code tasks} above 0, the formula is split into about so many. */
    private record Run(Disguise disguise, MethodChoice method, int threads, Switches switches, int tasks) {
        Run(Disguise disguise, MethodChoice method, int threads) {
            this(disguise, method, threads, Switches.OF_PROCESS, 0);
        }

        String label() {
            return method.name().toLowerCase(Locale.ROOT)
                    + (switches.forced().isEmpty() ? "" : ", forced")
                    + (tasks == 0 ? "" : ", split")
                    + (threads == 1 ? "" : " on " + threads + " threads");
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
        drawn.add(new Run(Disguise.none(formula), MethodChoice.AUTO, 1, StructuredFormulas.forcing(random), 0));
        int turn = random.nextInt(methods.length);
        for (Disguise disguise : Disguise.all(formula, random)) {
            drawn.add(new Run(disguise, methods[turn++ % methods.length], 1));
        }
        Disguise divided = random.nextInt(3) > 0
                ? Disguise.none(formula)
                : drawn.get(drawn.size() - 1 - random.nextInt(2)).disguise();
        drawn.add(new Run(
                divided, methods[random.nextInt(methods.length)], 1, Switches.OF_PROCESS, 2 << random.nextInt(4)));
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
            Settings settings =
                    new Settings(run.method(), run.threads(), disguise.assumption(), Trace.SILENT, run.switches());
            Optional<Formula> result;
            try {
                result = Budget.until(System.nanoTime() + WATCHDOG_NANOS + 100 * steps)
                        .run(() -> Budget.attempt(
                                steps,
                                () -> run.tasks() == 0
                                        ? engine.apply(disguise.formula(), settings)
                                        : new SplitElimination(engine, run.tasks(), tally)
                                                .apply(disguise.formula(), settings)));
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
        if (reference == null) {
            return Optional.empty();
        }
        Optional<Finding> generic = checkGeneric(formula, reference, new Random(~seed), tally);
        return generic.isPresent() ? generic : askPeers(formula, reference, origin, withQepcad, tally);
    }

    /** As often as any one way to ask: what a generic answer assumes can be met, and it is right there. */
    private Optional<Finding> checkGeneric(Formula formula, Formula reference, Random random, Tally tally) {
        if (formula.freeVariables().isEmpty() || random.nextInt(ALL_RUNS) >= runs) {
            return Optional.empty();
        }
        List<Disguise> disguises = Disguise.all(formula, random);
        Formula assumption =
                disguises.get(disguises.size() - 1 - random.nextInt(2)).assumption();
        MethodChoice method = MethodChoice.values()[random.nextInt(MethodChoice.values().length)];
        Engine generic = new Engine(new Settings(method, 1, assumption, Trace.SILENT));
        String source = "generic, by " + method + ", under " + Formulas.text(assumption);
        Optional<ConditionalAnswer> result;
        try {
            result = Budget.unlimited().run(() -> Budget.attempt(steps, () -> generic.eliminateGeneric(formula)));
        } catch (RuntimeException | StackOverflowError | AssertionError error) {
            return finding(Kind.CRASH, source, error.toString());
        }
        return result.flatMap(found -> {
            String gives = "gives " + Formulas.text(found.answer()) + " assuming " + Formulas.text(found.assuming());
            Formula known = Formula.and(assumption, found.assuming());
            if (Cad.sample(known).isPresent() != Cad.sample(assumption).isPresent()) {
                return finding(Kind.MALFORMED_ANSWER, source, gives);
            }
            String event = "generic answers that assume " + (found.assuming() == Truth.TRUE ? "nothing" : "something");
            return tally.count(event, referee.compare(reference, found.answer(), known))
                            .isObjection()
                    ? finding(Kind.ANSWERS_DIFFER, "exactly " + Formulas.text(reference), source, gives)
                    : Optional.empty();
        });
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

package org.realqe.geometry.internal.question;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.formats.internal.Syntax;
import org.realqe.formats.internal.input.InputError;
import org.realqe.geometry.internal.figure.Figure;
import org.realqe.geometry.internal.language.Placement;
import org.realqe.geometry.internal.language.Question;
import org.realqe.geometry.internal.language.Script;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.elementary.Pi;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.optimum.Attainment;
import org.realqe.qe.internal.optimum.Objective;
import org.realqe.qe.internal.optimum.Optimum;
import org.realqe.qe.internal.sample.PointFinder;
import org.realqe.qe.internal.solved.Bound;
import org.realqe.qe.internal.solved.FinitePoints;
import org.realqe.qe.internal.solved.SolvedForm;
import org.realqe.qe.internal.solved.Span;
import org.realqe.qe.internal.solved.Unfactoring;
import org.realqe.qe.internal.task.Settings;
import org.realqe.qe.internal.task.Trace;

/** The work on the question of one script, under the current {@link Budget}. */
public final class Inquiry {
    private static final long STEPS_FOR_CASES = 80_000_000;
    private static final long FIRST_STEPS_FOR_EXAMPLE = 4_000_000;
    private static final long MOST_STEPS_FOR_EXAMPLE = 64_000_000;

    private final Script script;
    private final List<Translation> translations;
    /** Whether the translation has only the figures that could be shortest. */
    private final boolean narrowed;

    private final Settings settings;
    /** For the steps after the main elimination, which are small and not worth a trace. */
    private final Engine quiet;

    /** The answer, if the question is for a measure that is found by integration. */
    private final Optional<Answer> measured;

    private @Nullable Formula occurring;
    private @Nullable Optimum optimum;

    public Inquiry(Script written, Settings settings) {
        if (written.question() instanceof Question.Prove) {
            throw new IllegalArgumentException("a theorem is for the prover");
        }
        this.quiet = new Engine(new Settings(settings.method(), settings.threads(), Truth.TRUE, Trace.SILENT));
        Script located = Loci.resolved(Extremes.resolved(written, settings), quiet);
        Optional<MeasureInquiry.Result> measure = MeasureInquiry.answer(located, quiet, settings.assumption());
        this.measured = measure.map(MeasureInquiry.Result::answer);
        this.script = measure.map(MeasureInquiry.Result::figures).orElse(located);
        List<Translation> all = Encodings.of(script);
        boolean least = script.question() instanceof Question.Quantity q && q.aim() == Question.Aim.MINIMUM;
        List<Translation> stationary = least
                ? all.stream()
                        .flatMap(t -> ShortestPaths.stationary(t).stream())
                        .toList()
                : List.of();
        this.narrowed = !stationary.isEmpty();
        this.translations = narrowed ? stationary.subList(0, 1) : all;
        this.settings = settings;

        List<Variable> allowed =
                side().isPresent() ? translation().parameters() : translation().freeVariables();
        if (!allowed.containsAll(settings.assumption().freeVariables())) {
            throw new InputError("--assume", "only the names " + allowed + " can be assumed about; use a 'given' line");
        }
    }

    /** An angle is known by its cosine only from 0 to pi. */
    private void checkRangeOfAngle() {
        Figure figure = translation().figure();
        Formula stray = Formula.and(figure.hypotheses(), figure.claim().negate());
        if (quiet.decide(Formula.exists(stray.freeVariables(), stray))) {
            throw script.source()
                    .error(
                            script.question().subjects().get(0).offset(),
                            "this angle can lie outside 0 to pi; restrict it with 'given', or ask about its sin, cos or tan");
        }
    }

    /** For each translation: its coordinates, as comments, and then its formula in the native syntax. */
    public List<String> explanation() {
        List<String> lines = new ArrayList<>();
        for (Translation translation : translations) {
            boolean placed = !translation.placement().anchors().isEmpty();
            lines.add((lines.isEmpty() ? "# Coordinates" : "# Other coordinates, tried alongside")
                    + (placed ? ", without loss of generality:" : ":"));
            translation.coordinates().forEach(line -> lines.add("#   " + line));
            lines.add(Syntax.TEXT.write(translation.formula()).text());
        }
        if (narrowed) {
            lines.add(0, "# The sum is least where a distance vanishes, or each parameter is stationary or at an end.");
        }
        return lines;
    }

    /** The figures of a theorem, in plain coordinates. */
    public static Translation figuresOf(Script theorem) {
        Placement standard = Placement.standard(theorem);
        return Translation.of(theorem, new Placement(standard.anchors(), standard.shape(), true));
    }

    /** The translations, with only the figures that the assumption allows. */
    public List<Translation> figures() {
        return translations.stream()
                .map(each -> each.restrictedTo(settings.assumption()))
                .toList();
    }

    /** The script, with plain givens in place of any condition that something is least or greatest. */
    public Script script() {
        return script;
    }

    /** Equivalent translations, the most promising first. */
    public List<Translation> translations() {
        return translations;
    }

    private Translation translation() {
        return translations.get(0);
    }

    /** The values of the subjects and parameters that occur together in some figure of the translation. */
    private Formula occurring() {
        Formula known = occurring;
        if (known == null) {
            Settings plain = new Settings(settings.method(), settings.threads(), Truth.TRUE, settings.trace());
            known = new Engine(plain)
                    .eliminateAny(translations.stream()
                            .map(t -> Formula.and(t.formula(), settings.assumption()))
                            .toList());
            occurring = known;
        }
        return known;
    }

    /** The answer as a formula. That of an extremum is false where the extremum is not attained. */
    public Formula formula() {
        return measured.map(Answer::formula).orElseGet(() -> PiAnswers.settled(forAnyPi(), quiet));
    }

    private Formula forAnyPi() {
        checkRangeOfAngle();
        return side().map(side -> optimum(side).formula()).orElseGet(this::occurring);
    }

    /** How all values compare with the extremum, if one is asked for. */
    private Optional<Relation> side() {
        if (script.question() instanceof Question.Quantity quantity) {
            return switch (quantity.aim()) {
                case MAXIMUM -> Optional.of(translation().isAngle() ? Relation.GE : Relation.LE);
                case MINIMUM -> Optional.of(translation().isAngle() ? Relation.LE : Relation.GE);
                case FIND, RANGE -> Optional.empty();
            };
        }
        return Optional.empty();
    }

    private Optimum optimum(Relation side) {
        Optimum known = optimum;
        if (known == null) {
            Formula graph = Formula.and(translation().formula(), settings.assumption());
            Objective objective = new Objective(graph, translation().subjects().get(0), List.of(), side == Relation.LE);
            known = Optimum.of(quiet, objective, this::occurring);
            optimum = known;
        }
        return known;
    }

    public Answer answer() {
        return measured.orElseGet(this::eliminated);
    }

    private Answer eliminated() {
        Formula formula = formula();
        List<Finding> findings = new ArrayList<>();
        Optional<Example> example = Optional.empty();
        if (side().isPresent()) {
            optimum(side().get()).cases().stream()
                    .filter(each -> each.attainment() != Attainment.INFEASIBLE)
                    .forEach(each -> findings.add(Finding.of(each)));
            example = formula == Truth.FALSE
                    ? example
                    : example(forAnyPi()).filter(found -> PiAnswers.holds(found, formula, quiet));
        } else {
            findings.addAll(solved(formula));
        }
        List<Variable> free = translation().freeVariables();
        boolean several = translation().subjects().size() != 1
                && free.size() > 1
                && formula != Truth.FALSE
                && !formula.freeVariables().contains(Pi.VARIABLE);
        Optional<List<SamplePoint>> solutions = several
                ? ifAffordable(STEPS_FOR_CASES / 10, () -> FinitePoints.of(quiet, formula, free))
                : Optional.empty();
        return new Answer(
                script.question(),
                translation(),
                formula,
                PiAnswers.settled(findings, quiet),
                solutions.orElse(List.of()),
                example,
                Optional.empty(),
                translation().subjects().size() == 2
                                && translation().parameters().isEmpty()
                                && solutions.isEmpty()
                        ? NamedShapes.ofLocus(quiet, formula)
                        : example.map(NamedShapes::of).orElse(NamedShapes.NONE));
    }

    private List<Finding> solved(Formula formula) {
        if (formula == Truth.FALSE) {
            return List.of();
        }
        Optional<List<SolvedForm.Case>> cases = translation()
                .unknown()
                .filter(_ -> translation().subjects().size() < 3)
                .flatMap(unknown -> ifAffordable(
                        STEPS_FOR_CASES / (translation().isLocus() ? 8 : 1),
                        () -> new SolvedForm(quiet, formula, unknown).find()))
                .filter(found -> !translation().isLocus() || readsBetter(found, formula));
        return cases.map(found -> found.stream()
                        .map(each ->
                                new Finding(Finding.Sort.VALUES, Optional.of(each.spans()), readable(each.condition())))
                        .toList())
                .orElseGet(() -> List.of(new Finding(Finding.Sort.VALUES, Optional.empty(), readable(formula))));
    }

    private Formula readable(Formula formula) {
        return quiet.readable(ifAffordable(STEPS_FOR_CASES / 20, () -> Optional.of(new Unfactoring(quiet).of(formula)))
                .orElse(formula));
    }

    /** A locus is best solved for y if it lies between graphs, but a circle is better known by its equation. */
    private static boolean readsBetter(List<SolvedForm.Case> cases, Formula locus) {
        List<Span> spans = cases.stream().flatMap(each -> each.spans().stream()).toList();
        boolean rational = spans.stream()
                .flatMap(span -> span.bounds().stream())
                .allMatch(bound -> bound instanceof Bound.Quotient || bound instanceof Bound.Fixed);
        boolean tangled = locus.size() > 1
                && locus.atoms().stream().anyMatch(atom -> atom.polynomial().totalDegree() > 2)
                && !spans.stream().allMatch(Span::isSingle);
        boolean bounded = spans.stream().noneMatch(span -> span.bounds().isEmpty());
        return bounded && cases.size() <= 1 + locus.size() && (rational || tangled);
    }

    /** A figure at which a formula in the free variables holds, if one is found with a fair share of work. */
    public Optional<Example> example(Formula sought) {
        if (sought == Truth.FALSE) {
            return Optional.empty();
        }
        Formula wanted = translation().hasPi() ? Formula.and(sought, PiAnswers.NEARLY) : sought;
        Formula fixed =
                ifAffordable(FIRST_STEPS_FOR_EXAMPLE, () -> atOnePoint(wanted)).orElse(wanted);
        for (long steps = FIRST_STEPS_FOR_EXAMPLE; steps <= MOST_STEPS_FOR_EXAMPLE; steps *= 4) {
            for (Translation translation : translations) {
                Optional<Example> found = ifAffordable(steps, () -> Example.find(quiet, translation, fixed));
                if (found.isEmpty()) {
                    found = ifAffordable(steps, () -> Example.equilateral(quiet, translation, fixed));
                }
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    /** Fixes the free variables first, at values that are known to occur. */
    private Optional<Formula> atOnePoint(Formula wanted) {
        boolean occurs = side().isPresent()
                && List.of(
                                optimum(side().get()).formula(),
                                Formula.and(optimum(side().get()).formula(), PiAnswers.NEARLY))
                        .contains(wanted);
        return new PointFinder(quiet)
                .sample(occurs ? wanted : Formula.and(wanted, occurring()))
                .map(point -> Formula.and(point.variables().stream()
                        .map(v -> new Bound.Fixed(point.value(v)).equalTo(Polynomial.of(v)))
                        .toList()));
    }

    /** For work that improves an answer already in hand, and so must never cost it. */
    private static <T> Optional<T> ifAffordable(long steps, Supplier<Optional<T>> work) {
        return Budget.ifAffordable(steps, work).flatMap(found -> found);
    }
}

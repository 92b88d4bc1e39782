package org.realqe.benchmarks.internal.campaign;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.polynomial.Variables;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.formats.internal.Formulas;
import org.realqe.formats.internal.Syntax;
import org.realqe.formats.internal.input.Source;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.solved.CylindricalForm;
import org.realqe.qe.internal.solved.CylindricalText;
import org.realqe.qe.internal.solved.Section;
import org.realqe.qe.internal.solved.Witnesses;
import org.realqe.qe.internal.task.PointFormulas;
import org.realqe.qe.internal.task.Settings;

/**
 * Checks a rephrased answer, a solved form and a parametric witness as they are printed. Each text is read back, and is
 * held against the input at points of which every coordinate may lie on a boundary. The readers give roots their meaning
 * by Sturm's theorem and by squaring, so they share nothing with the code that found the bounds.
 *
 * @param misprint changes each text before it is read, to show that a mistake is caught
 */
record SolvedTrial(long steps, int points, Referee referee, UnaryOperator<String> misprint) {
    private static final int HIGHEST_DEGREE = 8;
    private static final List<Syntax> SYNTAXES = List.of(Syntax.TEXT, Syntax.MATHEMATICA, Syntax.LATEX, Syntax.SYMPY);
    private static final Engine ENGINE = new Engine(Settings.DEFAULT);

    /** What is wrong, if anything is. */
    Optional<String> check(Random random, Tally tally) {
        Formula input = random.nextInt(3) == 0 ? DegenerateFormulas.next(random) : CurveFormulas.next(random);
        List<Variable> order = new ArrayList<>(input.freeVariables());
        if (random.nextInt(3) == 0) {
            Collections.shuffle(order, random);
        }
        if (order.isEmpty()) {
            return Optional.empty();
        }
        List<Variable> last = order.subList(order.size() - 1 - random.nextInt(order.size()), order.size());
        Syntax syntax = SYNTAXES.get(random.nextInt(SYNTAXES.size()));
        Variable first = order.get(0);
        Formula assumption = random.nextInt(6) == 0 && last.size() < order.size()
                ? Formula.atom(Polynomial.of(first), random.nextBoolean() ? Relation.GT : Relation.LE)
                : Truth.TRUE;
        Posed posed = new Posed(input, order, last, syntax, assumption);
        return Budget.unlimited()
                .run(() -> random.nextInt(3) == 0 ? witness(posed, random, tally) : solved(posed, random, tally))
                .map(fault -> fault + "\n  input: " + Formulas.text(input) + "\n  for " + last + ", assuming "
                        + Formulas.text(assumption));
    }

    /** The variables to solve for are the last of the order. */
    private record Posed(Formula input, List<Variable> order, List<Variable> last, Syntax syntax, Formula assumption) {}

    private Optional<String> solved(Posed posed, Random random, Tally tally) {
        Engine engine = ENGINE.assuming(posed.assumption());
        Optional<Formula> answer = Budget.attempt(steps, () -> engine.answer(posed.input()));
        Optional<CylindricalForm> form =
                answer.flatMap(found -> Budget.attempt(steps, () -> CylindricalForm.of(engine, found, posed.last())));
        tally.count("solved forms: " + (form.isPresent() ? "found" : "out of steps"));
        if (form.isEmpty()) {
            return Optional.empty();
        }
        count(form.get(), tally);
        String solved = text(form.get(), posed);
        String plain = misprint.apply(posed.syntax().writeAnswer(answer.get()).text());
        for (String text : List.of(plain, solved)) {
            Formula read = read(text, posed);
            if (read.isQuantifierFree()
                    && posed.input().isQuantifierFree()
                    && tally.count("Z3", referee.compare(posed.input(), read, posed.assumption()))
                            .isObjection()) {
                return Optional.of("differs from the input: " + text);
            }
            for (SamplePoint point : points(posed, posed.order(), List.of(answer.get(), read), random)) {
                Optional<Boolean> expected = truth(posed.input(), point);
                Optional<Boolean> found = expected.flatMap(known -> truth(read, point));
                tally.count("points: " + found.map(String::valueOf).orElse("out of steps"));
                if ((found.isPresent() && !found.equals(expected)) || overlaps(form.get(), point)) {
                    return Optional.of("wrong at " + point + ": " + text);
                }
            }
        }
        return Optional.empty();
    }

    /** Over each point the witness has one value if the input has any, and none that fails. */
    private Optional<String> witness(Posed posed, Random random, Tally tally) {
        Optional<CylindricalForm> form = Budget.attempt(
                steps, () -> new Witnesses(ENGINE.assuming(posed.assumption())).graph(posed.input(), posed.last()));
        tally.count("witnesses: " + (form.isPresent() ? "found" : "out of steps"));
        if (form.isEmpty()) {
            return Optional.empty();
        }
        count(form.get(), tally);
        String text = text(form.get(), posed);
        Formula read = read(text, posed);
        List<Variable> parameters = Variables.without(posed.order(), posed.last());
        for (SamplePoint point : points(posed, parameters, List.of(read), random)) {
            Optional<Boolean> solvable = truth(Formula.exists(posed.last(), posed.input()), point);
            Optional<Boolean> given = truth(Formula.exists(posed.last(), read), point);
            Optional<Boolean> fails = truth(
                    Formula.exists(posed.last(), Formula.and(read, posed.input().negate())), point);
            boolean settled = solvable.isPresent() && given.isPresent() && fails.isPresent();
            tally.count("points of witnesses: " + (settled ? solvable.get() : "out of steps"));
            if ((settled && (!solvable.equals(given) || fails.get())) || overlaps(form.get(), point)) {
                return Optional.of("no witness at " + point + ": " + text);
            }
        }
        return Optional.empty();
    }

    private static void count(CylindricalForm form, Tally tally) {
        form.bounds().stream()
                .map(bound -> bound.getClass().getSimpleName())
                .distinct()
                .forEach(kind -> tally.count("forms with a bound that is " + kind));
    }

    private String text(CylindricalForm form, Posed posed) {
        return misprint.apply(new CylindricalText(form)
                .write(posed.syntax(), posed.order())
                .orElseGet(() -> posed.syntax().write(form.formula()))
                .text());
    }

    private static Formula read(String text, Posed posed) {
        return posed.syntax().read(Source.of("printed", text)).get(0).formula();
    }

    private static boolean overlaps(CylindricalForm form, SamplePoint point) {
        return form.cases().stream()
                        .filter(piece -> piece.condition().holds(point::sign))
                        .count()
                > 1;
    }

    /** Each coordinate is a root of a wall over the earlier ones, or lies between two roots, or is a small number. */
    private List<SamplePoint> points(Posed posed, List<Variable> order, List<Formula> sources, Random random) {
        List<Polynomial> walls = Stream.concat(Stream.of(posed.input()), sources.stream())
                .flatMap(formula -> formula.atoms().stream())
                .map(Atom::polynomial)
                .distinct()
                .toList();
        List<SamplePoint> found = new ArrayList<>();
        for (int i = 0; i < points; i++) {
            Budget.attempt(steps / 10, () -> point(order, walls, random))
                    .filter(point -> posed.assumption().holds(point::sign) && !found.contains(point))
                    .ifPresent(found::add);
        }
        return found;
    }

    private static SamplePoint point(List<Variable> order, List<Polynomial> walls, Random random) {
        SamplePoint point = SamplePoint.EMPTY;
        for (Variable variable : order) {
            List<Variable> known = order.subList(0, order.indexOf(variable) + 1);
            Set<RealAlgebraic> roots = new TreeSet<>();
            for (Polynomial wall : walls) {
                if (wall.contains(variable) && known.containsAll(wall.variables())) {
                    roots.addAll(point.roots(wall, variable));
                }
            }
            List<RealAlgebraic> cuts = List.copyOf(roots);
            RealAlgebraic value = RealAlgebraic.of(new BigFraction(random.nextInt(-4, 5), random.nextInt(1, 3)));
            int kind = cuts.isEmpty() ? 0 : random.nextInt(5);
            if (kind > 2) {
                RealAlgebraic root = cuts.get(random.nextInt(cuts.size()));
                value = root.minimalPolynomial(variable).totalDegree() <= HIGHEST_DEGREE ? root : value;
            } else if (kind > 0) {
                value = RealAlgebraic.of(Section.inGap(cuts, random.nextInt(cuts.size() + 1)));
            }
            point = point.with(variable, value);
        }
        return point;
    }

    private Optional<Boolean> truth(Formula formula, SamplePoint point) {
        return Budget.attempt(
                steps / 10,
                () -> formula.isQuantifierFree()
                        ? formula.holds(point::sign)
                        : ENGINE.decide(Formula.exists(formula.freeVariables(), PointFormulas.over(point, formula))));
    }
}

package org.realqe.qe.internal.sturm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.order.Ordering;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.diagram.SignDiagram;
import org.realqe.logic.internal.diagram.SignSpace;

/**
 * The number of values of one variable that satisfy a quantifier-free formula, as a diagram in the other variables. The
 * line is cut at the roots of linear factors. On each open piece, the solutions reach an end, or their first component
 * begins at a root of an atom that allows zero, or just after a root of one that does not. There {@code p > 0} passes
 * through {@code p = epsilon}. So only roots need counting.
 */
public final class LineSolutions {
    /** The count that stands for infinitely many. */
    public static final int INFINITE = 1 << 20;

    private final SignSpace space;
    private final Variable x;
    private final Variable epsilon;
    private final int cap;
    private final CaseAnalysis cases;
    private final CauchyIndices indices;

    private LineSolutions(SignSpace space, Variable x, Formula formula, int cap) {
        this.space = space;
        this.x = x;
        this.epsilon = Variable.fresh("epsilon", formula.freeVariables());
        this.cap = cap;
        this.cases = new CaseAnalysis(space);
        this.indices = new CauchyIndices(space, x, epsilon);
    }

    /** 1 where there is a solution, and 0 elsewhere. */
    public static SignDiagram any(SignSpace space, Variable x, Formula formula) {
        return new LineSolutions(space, x, formula, 1).onLine(formula);
    }

    /** The number of solutions, or {@link #INFINITE}. */
    public static SignDiagram count(SignSpace space, Variable x, Formula formula) {
        return new LineSolutions(space, x, formula, INFINITE).onLine(formula);
    }

    /** The infinite ends are tried first, since they often leave few cases for the roots. */
    private SignDiagram onLine(Formula formula) {
        return total(List.of(
                () -> near(formula, Endpoint.LEAST, 1),
                () -> near(formula, Endpoint.GREATEST, -1),
                () -> between(formula, Endpoint.LEAST, Endpoint.GREATEST)));
    }

    /** The sum up to the cap. A part is computed only for the cases in which those before it leave room. */
    private SignDiagram total(List<Supplier<SignDiagram>> parts) {
        SignDiagram total = space.constant(0);
        for (Supplier<SignDiagram> part : parts) {
            SignDiagram before = total;
            total = cases.on(
                    space.map(before, count -> count / cap),
                    full -> full == 1
                            ? space.constant(cap)
                            : space.combine(before, part.get(), (a, b) -> Math.min(cap, a + b)));
        }
        return total;
    }

    private SignDiagram near(Formula formula, Endpoint end, int direction) {
        return space.map(
                space.truth(formula, polynomial -> cases.firstSign(end.germ(polynomial, x, direction))),
                truth -> truth * cap);
    }

    /** On an open interval that is not empty. */
    private SignDiagram between(Formula formula, Endpoint low, Endpoint high) {
        if (formula instanceof Truth) {
            return space.constant(formula == Truth.TRUE ? cap : 0);
        }
        Optional<Polynomial> simple = simpleFactor(formula);
        if (simple.isEmpty()) {
            return suitsHalfLine(formula, low, high)
                    ? between(onHalfLine(formula, low, high), Endpoint.ORIGIN, Endpoint.GREATEST)
                    : unlessNull(0, formula, low, high);
        }
        Polynomial factor = simple.get();
        if (!factor.contains(x)) {
            return cases.on(space.sign(factor), sign -> between(assume(formula, factor, sign), low, high));
        }
        return cases.on(
                space.sign(factor.leadingCoefficient(x)),
                slope -> slope == 0
                        ? between(replace(formula, factor, factor.reductum(x)), low, high)
                        : cut(formula, factor, slope, low, high));
    }

    /** The map would fill in the zeros of a sparse polynomial, and make a root at the far end a case of lower degree. */
    private boolean suitsHalfLine(Formula formula, Endpoint low, Endpoint high) {
        return low.isNumber()
                && high.isNumber()
                && isDense(formula)
                && equation(formula, x)
                        .filter(p -> cases.canVanish(high.value(p, x)))
                        .isEmpty();
    }

    private boolean isDense(Formula formula) {
        return formula.atoms().stream()
                .map(atom -> atom.polynomial().coefficients(x))
                .allMatch(all -> 2 * all.stream().filter(Polynomial::isZero).count() < all.size());
    }

    /**
     * A Möbius map takes the interval to the positive half-line, where more sign patterns are known to be impossible, and
     * the leading coefficient is the value at an end.
     */
    private Formula onHalfLine(Formula formula, Endpoint low, Endpoint high) {
        Polynomial t = Polynomial.of(x);
        Polynomial numerator = low.numerator().add(high.numerator().multiply(t));
        Polynomial denominator = low.denominator().add(high.denominator().multiply(t));
        return formula.mapAtoms(
                atom -> Formula.atom(atom.polynomial().substitute(x, numerator, denominator), atom.relation()));
    }

    /** A factor of degree at most one. Those of conjuncts come first, as they rule out whole pieces. */
    private Optional<Polynomial> simpleFactor(Formula formula) {
        List<Formula> atoms = new ArrayList<>(formula.conjuncts());
        atoms.removeIf(part -> !(part instanceof Atom atom) || atom.relation() == Relation.NE);
        atoms.addAll(formula.atoms());
        return atoms.stream()
                .flatMap(atom -> Factorization.of(((Atom) atom).polynomial()).bases().stream())
                .filter(factor -> factor.degree(x) <= 1)
                .findFirst();
    }

    private SignDiagram cut(Formula formula, Polynomial linear, int slope, Endpoint low, Endpoint high) {
        Endpoint root = Endpoint.rootOf(linear, x, slope);
        Formula above = assume(formula, linear, slope);
        Formula below = assume(formula, linear, -slope);
        Supplier<SignDiagram> inside = () -> total(List.of(
                () -> space.truth(assume(formula, linear, 0), polynomial -> space.sign(root.value(polynomial, x))),
                () -> between(below, low, root),
                () -> between(above, root, high)));
        return cases.on(
                isBefore(low, root),
                afterLow -> afterLow == 0
                        ? between(above, low, high)
                        : cases.on(
                                isBefore(root, high),
                                beforeHigh -> beforeHigh == 0 ? between(below, low, high) : inside.get()));
    }

    private SignDiagram isBefore(Endpoint left, Endpoint right) {
        return left.isFinite() && right.isFinite()
                ? space.map(space.sign(right.value(left.distance(x), x)), sign -> Math.max(0, sign))
                : space.constant(1);
    }

    /** Sets apart the cases in which the polynomial of an atom, from this place on, vanishes identically. */
    private SignDiagram unlessNull(int place, Formula formula, Endpoint low, Endpoint high) {
        List<Atom> atoms = formula.atoms();
        if (place == atoms.size()) {
            return byRoots(formula, new IntervalRoots(space, cases, indices, x, low, high));
        }
        Polynomial polynomial = atoms.get(place).polynomial();
        List<Polynomial> coefficients = Endpoint.GREATEST.germ(polynomial, x, -1);
        return cases.on(
                coefficients.stream().anyMatch(each -> each.isConstant() && !each.isZero())
                        ? space.constant(1)
                        : space.map(cases.firstSign(coefficients), Math::abs),
                proper -> proper == 0
                        ? between(assume(formula, polynomial, 0), low, high)
                        : unlessNull(place + 1, formula, low, high));
    }

    /** The equation of least positive degree among the conjuncts. */
    static Optional<Polynomial> equation(Formula formula, Variable x) {
        return formula.conjuncts().stream()
                .filter(part -> part instanceof Atom atom && atom.relation() == Relation.EQ)
                .map(part -> ((Atom) part).polynomial())
                .filter(polynomial -> polynomial.contains(x))
                .min(Ordering.comparingInt(polynomial -> polynomial.degree(x)));
    }

    private SignDiagram byRoots(Formula formula, IntervalRoots roots) {
        Optional<Polynomial> equation = equation(formula, x);
        if (equation.isPresent()) {
            return roots.count(equation.get(), assume(formula, equation.get(), 0), cap);
        }
        List<Supplier<SignDiagram>> parts = new ArrayList<>();
        parts.add(() -> near(formula, roots.low(), 1));
        parts.add(() -> near(formula, roots.high(), -1));
        // Where points are taken out, or intervals must be told from points, weak atoms begin intervals too.
        boolean interiors = cap > 1 || formula.atoms().stream().anyMatch(atom -> atom.relation() == Relation.NE);
        Formula uncounted = formula;
        for (Atom atom : formula.atoms()) {
            Polynomial p = atom.polynomial();
            int side = (atom.relation().holds(1) ? 1 : 0) - (atom.relation().holds(-1) ? 1 : 0);
            if (side != 0 && (interiors || atom.relation().isStrict())) {
                Polynomial moved = p.subtract(Polynomial.of(epsilon).multiply(side));
                parts.add(() -> space.map(roots.count(moved, assume(formula, p, side), 1), found -> found * cap));
            }
            if (!atom.relation().isStrict()) {
                Formula condition = assume(uncounted, p, 0);
                parts.add(() -> roots.count(p, condition, cap));
                uncounted = cap > 1 ? Formula.and(uncounted, Formula.atom(p, Relation.NE)) : formula;
            }
        }
        return total(parts);
    }

    private static Formula assume(Formula formula, Polynomial factor, int sign) {
        return replace(formula, factor, Polynomial.of(sign));
    }

    /** Puts a polynomial of the same sign for a factor, wherever that divides an atom's polynomial. */
    private static Formula replace(Formula formula, Polynomial factor, Polynomial replacement) {
        return formula.mapAtoms(atom -> Formula.atom(replace(atom.polynomial(), factor, replacement), atom.relation()));
    }

    private static Polynomial replace(Polynomial polynomial, Polynomial factor, Polynomial replacement) {
        return polynomial
                .tryDivide(factor)
                .map(rest -> replace(rest, factor, replacement).multiply(replacement))
                .orElse(polynomial);
    }
}

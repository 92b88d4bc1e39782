package org.realqe.logic.internal.term;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Signs;
import org.realqe.logic.internal.Truth;

/**
 * Says without quantifiers how many real roots of a polynomial with parameters lie above its variable. The cases are the
 * signs of the leading coefficients in Euclid's algorithm; in each, Sturm's theorem counts, or Descartes's rule if all
 * roots are real. A root of multiplicity m is a root of the first m polynomials of p, gcd(p, p'), and so on.
 */
final class RootCases {
    private static final int MAX_DEGREE = 12;
    private static final int MAX_SPLITS = 150;
    private static final int MAX_TERMS = 400;

    private sealed interface Tree {}

    /** The branches are for a negative, zero and positive coefficient. */
    private record Split(Polynomial coefficient, List<Tree> branches) implements Tree {}

    private record Leaf(int roots, List<Ladder> ladders) implements Tree {}

    /** The roots above a point are the sign changes there along a positive number and the rungs, less the surplus. */
    private record Ladder(List<Polynomial> rungs, int surplus) {}

    /** A polynomial whose leading coefficient has this sign, or which vanishes if that is 0. */
    private record Signed(Polynomial polynomial, int sign) {}

    private final Variable x;
    private final boolean repeated;
    private final Map<Polynomial, Integer> signs = new LinkedHashMap<>();
    private final Tree tree;
    private int splits;
    private boolean tooLarge;

    private RootCases(Polynomial p, Variable x, boolean repeated) {
        this.x = x;
        this.repeated = repeated;
        this.tree = lead(p, top -> count(top, new Leaf(0, List.of())));
    }

    /** Empty if the cases are too many or too large. With {@code repeated}, a root counts as often as it is one. */
    static Optional<RootCases> of(Polynomial p, Variable x, boolean repeated) {
        if (p.degree(x) > MAX_DEGREE || p.size() > MAX_TERMS) {
            return Optional.empty();
        }
        RootCases cases = new RootCases(p, x, repeated);
        return cases.tooLarge ? Optional.empty() : Optional.of(cases);
    }

    /** The polynomial is not zero, and has at least so many real roots. */
    Formula atLeast(int count) {
        return fold(tree, leaf -> Optional.of(Truth.of(leaf.roots >= count))).orElse(Truth.FALSE);
    }

    /** Where there are so many roots: that many lie above x, or with {@code orAt} not below it. */
    Formula above(int count, boolean orAt) {
        return fold(tree, leaf -> leaf.roots < count ? Optional.empty() : Optional.of(changes(leaf, count, orAt)))
                .orElse(Truth.FALSE);
    }

    /** An empty formula is one whose truth does not matter. */
    private static Optional<Formula> fold(Tree tree, Function<Leaf, Optional<Formula>> atLeaf) {
        if (tree instanceof Leaf leaf) {
            return atLeaf.apply(leaf);
        }
        Split split = (Split) tree;
        Map<Formula, Integer> alike = new LinkedHashMap<>();
        for (int sign = -1; sign <= 1; sign++) {
            int set = Signs.of(sign);
            fold(split.branches.get(sign + 1), atLeaf).ifPresent(branch -> alike.merge(branch, set, (a, b) -> a | b));
        }
        if (alike.size() <= 1) {
            return alike.keySet().stream().findFirst();
        }
        List<Formula> cases = new ArrayList<>();
        alike.forEach((branch, set) -> cases.add(Formula.and(Formula.sign(split.coefficient, set), branch)));
        return Optional.of(Formula.or(cases));
    }

    /**
     * A zero between two rungs has neighbours of opposite signs, so it may take either. Zeros at the end mark a root at
     * the point itself, which is counted if they are taken as changes.
     */
    private static Formula changes(Leaf leaf, int count, boolean orAt) {
        int needed = count + leaf.ladders.stream().mapToInt(Ladder::surplus).sum();
        List<Formula> afterPositive = new ArrayList<>();
        for (int more = 0; more <= needed; more++) {
            afterPositive.add(Truth.of(more == 0));
        }
        for (Ladder ladder : leaf.ladders) {
            List<Formula> afterNegative = afterPositive;
            for (int i = ladder.rungs.size() - 1; i >= 0; i--) {
                Polynomial rung = ladder.rungs.get(i);
                Formula falls = Formula.atom(rung, orAt ? Relation.LE : Relation.LT);
                Formula rises = Formula.atom(rung, orAt ? Relation.GE : Relation.GT);
                List<Formula> positive = new ArrayList<>(List.of(Truth.TRUE));
                List<Formula> negative = new ArrayList<>(List.of(Truth.TRUE));
                for (int more = 1; more <= needed; more++) {
                    Budget.spend(40);
                    positive.add(either(falls, afterNegative.get(more - 1), afterPositive.get(more)));
                    negative.add(either(rises, afterPositive.get(more - 1), afterNegative.get(more)));
                }
                afterPositive = positive;
                afterNegative = negative;
            }
        }
        return afterPositive.get(needed);
    }

    /** Another sign before some rungs moves their changes by at most one, so {@code otherwise} implies {@code then}. */
    private static Formula either(Formula change, Formula then, Formula otherwise) {
        return then.equals(otherwise) ? then : Formula.or(Formula.and(change, then), otherwise);
    }

    /** Goes on with the polynomial as it is in each case, once its vanishing leading terms are dropped. */
    private Tree lead(Polynomial p, Function<Signed, Tree> next) {
        if (p.isZero() || tooLarge) {
            return next.apply(new Signed(Polynomial.ZERO, 0));
        }
        Polynomial coefficient = p.leadingCoefficient(x);
        Signed rest = withoutKnownFactors(coefficient);
        Polynomial open = rest.polynomial.normalized();
        int factor = rest.sign * rest.polynomial.leadingSign();
        Function<Integer, Tree> branch =
                sign -> sign == 0 ? lead(p.reductum(x), next) : next.apply(new Signed(p, sign));
        if (open.isConstant() || factor == 0) {
            return branch.apply(factor);
        }
        tooLarge |= ++splits > MAX_SPLITS;
        List<Tree> branches = new ArrayList<>();
        for (int sign = -1; sign <= 1; sign++) {
            signs.put(open, sign);
            branches.add(branch.apply(sign * factor));
            signs.remove(open);
        }
        return new Split(open, branches);
    }

    /** The polynomial is a positive multiple of the result's sign times the result's polynomial. */
    private Signed withoutKnownFactors(Polynomial p) {
        Polynomial rest = p;
        int sign = 1;
        for (Map.Entry<Polynomial, Integer> known : signs.entrySet()) {
            for (Optional<Polynomial> quotient = rest.tryDivide(known.getKey());
                    quotient.isPresent();
                    quotient = rest.tryDivide(known.getKey())) {
                rest = quotient.get();
                sign *= known.getValue();
            }
        }
        return new Signed(rest, sign);
    }

    /** Adds the roots of one more polynomial to those found. */
    private Tree count(Signed p, Leaf found) {
        return p.sign == 0 || p.polynomial.degree(x) == 0
                ? found
                : euclid(List.of(p, new Signed(p.polynomial.derivative(x), p.sign)), found);
    }

    private Tree euclid(List<Signed> chain, Leaf found) {
        Signed last = chain.get(chain.size() - 1);
        Polynomial remainder = last.polynomial.degree(x) == 0
                ? Polynomial.ZERO
                : divide(chain.get(chain.size() - 2).polynomial, last, false);
        return lead(remainder.negate(), next -> {
            if (next.sign == 0) {
                return tooLarge ? found : close(chain, found);
            }
            List<Signed> longer = new ArrayList<>(chain);
            longer.add(next);
            return euclid(longer, found);
        });
    }

    /** The chain ends with the greatest common divisor. Divided by that, it is a Sturm chain at multiple roots too. */
    private Tree close(List<Signed> chain, Leaf found) {
        int atTop = 0;
        int atBottom = 0;
        for (int i = 1; i < chain.size(); i++) {
            int product = chain.get(i - 1).sign * chain.get(i).sign;
            int gap = chain.get(i - 1).polynomial.degree(x)
                    - chain.get(i).polynomial.degree(x);
            atTop += product < 0 ? 1 : 0;
            atBottom += (product < 0) == (gap % 2 == 0) ? 1 : 0;
        }
        int roots = atBottom - atTop;
        if (roots <= 0) {
            return found;
        }
        Signed p = chain.get(0);
        Signed divisor = chain.get(chain.size() - 1);
        Polynomial simple = divide(p.polynomial, divisor, true).multiply((long) p.sign * divisor.sign);
        boolean allReal = roots == p.polynomial.degree(x) - divisor.polynomial.degree(x);
        List<Polynomial> rungs = new ArrayList<>();
        if (allReal) {
            Polynomial counted = repeated ? p.polynomial.multiply(p.sign) : simple;
            for (Polynomial rung = counted; rung.contains(x); rung = rung.derivative(x)) {
                rungs.add(0, rung);
            }
            return with(found, rungs.size(), new Ladder(rungs, 0));
        }
        for (int i = chain.size() - 2; i >= 0 && roots > 1; i--) {
            rungs.add(divide(chain.get(i).polynomial, divisor, true));
        }
        Leaf more = with(found, roots, roots == 1 ? new Ladder(List.of(simple), 0) : new Ladder(rungs, atTop));
        return repeated ? count(divisor, more) : more;
    }

    private static Leaf with(Leaf found, int roots, Ladder ladder) {
        List<Ladder> ladders = new ArrayList<>(found.ladders);
        ladders.add(ladder);
        return new Leaf(found.roots + roots, ladders);
    }

    /** A positive multiple of the quotient or of the remainder. */
    private Polynomial divide(Polynomial dividend, Signed divisor, boolean wantsQuotient) {
        int degree = divisor.polynomial.degree(x);
        if (degree == 0) {
            return dividend.multiply(divisor.sign);
        }
        Polynomial scale = divisor.polynomial.leadingCoefficient(x).multiply(divisor.sign);
        Polynomial quotient = Polynomial.ZERO;
        Polynomial rest = dividend;
        while (!tooLarge && !rest.isZero() && rest.degree(x) >= degree) {
            Polynomial step = rest.leadingCoefficient(x)
                    .multiply(divisor.sign)
                    .multiply(Polynomial.of(x).pow(rest.degree(x) - degree));
            quotient = wantsQuotient ? quotient.multiply(scale).add(step) : quotient;
            rest = rest.multiply(scale).subtract(step.multiply(divisor.polynomial));
            tooLarge |= rest.size() + quotient.size() > 4 * MAX_TERMS || rest.totalDegree() > Expansion.MAX_DEGREE / 10;
        }
        Polynomial result = wantsQuotient ? quotient : rest;
        if (result.isZero() || tooLarge) {
            return Polynomial.ZERO;
        }
        Signed reduced = withoutKnownFactors(result.divideExact(result.content()));
        tooLarge |= reduced.polynomial.size() > MAX_TERMS;
        return reduced.polynomial.multiply(reduced.sign);
    }
}

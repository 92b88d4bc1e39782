package org.realqe.logic.internal.diagram;

import static org.realqe.logic.internal.diagram.SignDiagram.IMPOSSIBLE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.logic.internal.And;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.SharedParts;
import org.realqe.logic.internal.Signs;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.simplify.Facts;

/**
 * Makes and combines reduced, ordered decision diagrams (Bryant 1986) whose tests are the signs of irreducible
 * polynomials. The polynomial met first is tested first. A space belongs to one computation, on one thread.
 */
public final class SignSpace {
    private static final int LARGE = 30;

    private final ToIntFunction<Polynomial> possibleSigns;
    private final Map<Polynomial, SignDiagram> signs = new HashMap<>();
    private final List<Polynomial> polynomials = new ArrayList<>();
    private final Map<Polynomial, Integer> levels = new HashMap<>();
    private final Map<Integer, SignDiagram> leaves = new HashMap<>();
    private final Map<Branching, SignDiagram> nodes = new HashMap<>();

    /** Diagrams and their formulas need only be right where the facts hold. */
    public SignSpace(Facts facts) {
        this(facts::signs);
    }

    /** The function gives the {@link Signs} that a polynomial can have. */
    public SignSpace(ToIntFunction<Polynomial> possibleSigns) {
        this.possibleSigns = possibleSigns;
    }

    public SignDiagram constant(int value) {
        return leaves.computeIfAbsent(value, key -> new SignDiagram(nextId(), SignDiagram.LEAF, value, List.of()));
    }

    /** The sign of a polynomial: -1, 0 or 1. */
    public SignDiagram sign(Polynomial polynomial) {
        if (polynomial.isConstant()) {
            return constant(polynomial.constantTerm().signum());
        }
        SignDiagram sign = signs.computeIfAbsent(polynomial.normalized(), this::byFactors);
        return polynomial.leadingSign() < 0 ? map(sign, value -> -value) : sign;
    }

    /** 1 where a quantifier-free formula holds and 0 elsewhere, given the signs of its polynomials. */
    public SignDiagram truth(Formula formula, Function<Polynomial, SignDiagram> sign) {
        return SharedParts.<SignDiagram>fold(formula, (part, truth) -> {
            if (part instanceof Atom atom) {
                return map(
                        sign.apply(atom.polynomial()), value -> atom.relation().holds(value) ? 1 : 0);
            }
            if (!(part instanceof Junction junction)) {
                return constant(part == Truth.TRUE ? 1 : 0);
            }
            int neutral = junction instanceof And ? 1 : 0;
            SignDiagram whole = constant(neutral);
            for (Formula inner : junction.parts()) {
                whole = combine(whole, truth.apply(inner), (a, b) -> a == neutral ? b : a);
            }
            return whole;
        });
    }

    /** The operator sees only values, and may return {@link SignDiagram#IMPOSSIBLE}. */
    public SignDiagram map(SignDiagram diagram, IntUnaryOperator operator) {
        return combine(diagram, constant(0), (value, _) -> operator.applyAsInt(value));
    }

    /** As {@link #map}, for two. Signs that are impossible for either are so for the result. */
    public SignDiagram combine(SignDiagram left, SignDiagram right, IntBinaryOperator operator) {
        return apply(left, right, new HashMap<>(), (a, b) -> {
            if (a.is(IMPOSSIBLE) || b.is(IMPOSSIBLE)) {
                return constant(IMPOSSIBLE);
            }
            return a.isLeaf() && b.isLeaf() ? constant(operator.applyAsInt(a.value, b.value)) : null;
        });
    }

    public SignDiagram sum(List<SignDiagram> parts) {
        SignDiagram sum = constant(0);
        for (SignDiagram part : parts) {
            sum = combine(sum, part, Integer::sum);
        }
        return sum;
    }

    /** By cases on a value. The diagram of a case need only be right where the selector has that value. */
    public SignDiagram select(SignDiagram selector, IntFunction<SignDiagram> cases) {
        SignDiagram all = constant(IMPOSSIBLE);
        for (int value : selector.values()) {
            SignDiagram region = map(selector, own -> own == value ? 0 : IMPOSSIBLE);
            SignDiagram part = combine(region, cases.apply(value), (_, result) -> result);
            all = apply(all, part, new HashMap<>(), (a, b) -> a.is(IMPOSSIBLE) ? b : b.is(IMPOSSIBLE) ? a : null);
        }
        return all;
    }

    /** The formula that the value is a wanted one. Its parts are shared, and about as many as the diagram's nodes. */
    public Formula where(SignDiagram diagram, IntPredicate wanted) {
        return new DiagramFormula(this).of(map(diagram, value -> wanted.test(value) ? 1 : 0));
    }

    /** The polynomials that the diagram tests, in the order of the tests. */
    public List<Polynomial> tested(SignDiagram diagram) {
        return diagram.nodes().stream()
                .filter(node -> !node.isLeaf())
                .map(node -> -node.level)
                .distinct()
                .sorted()
                .map(polynomials::get)
                .toList();
    }

    /** A way to a value, of which the diagram must have one. */
    public Path draw(SignDiagram diagram, Random random) {
        Map<Polynomial, Integer> taken = new LinkedHashMap<>();
        SignDiagram node = diagram;
        while (!node.isLeaf()) {
            Budget.spend(10);
            int sign = random.nextInt(3) - 1;
            SignDiagram next = node.given(node.level, sign);
            if (!next.is(IMPOSSIBLE)) {
                taken.put(polynomial(node.level), sign);
                node = next;
            }
        }
        return new Path(taken, node.value);
    }

    Polynomial polynomial(int level) {
        return polynomials.get(-level);
    }

    SignDiagram node(int level, SignDiagram negative, SignDiagram zero, SignDiagram positive) {
        if (negative.equals(zero) && zero.equals(positive)) {
            return zero;
        }
        return nodes.computeIfAbsent(
                new Branching(level, negative.id, zero.id, positive.id),
                key -> new SignDiagram(nextId(), level, 0, List.of(negative, zero, positive)));
    }

    /** Descends both diagrams together until the rule gives a result, as it must for two leaves. */
    SignDiagram apply(SignDiagram left, SignDiagram right, Map<Long, SignDiagram> memo, Rule rule) {
        SignDiagram known = rule.settle(left, right);
        if (known == null) {
            long key = pair(left, right);
            known = memo.get(key);
            if (known == null) {
                Budget.spend(30);
                int top = Math.max(left.level, right.level);
                known = node(
                        top,
                        apply(left.given(top, -1), right.given(top, -1), memo, rule),
                        apply(left.given(top, 0), right.given(top, 0), memo, rule),
                        apply(left.given(top, 1), right.given(top, 1), memo, rule));
                memo.put(key, known);
            }
        }
        return known;
    }

    /** A key for two diagrams. The odd multiplier keeps keys distinct and spreads their hash codes. */
    static long pair(SignDiagram left, SignDiagram right) {
        return ((long) left.id << 32 | right.id) * 0x9E3779B97F4A7C15L;
    }

    /** Dividing by the factors met before is much quicker than finding them again. */
    private SignDiagram byFactors(Polynomial normalized) {
        SignDiagram product = constant(1);
        Polynomial rest = normalized;
        for (int i = 0; i < polynomials.size() && rest.size() > LARGE; i++) {
            Polynomial factor = polynomials.get(i);
            for (Optional<Polynomial> next = rest.tryDivide(factor); next.isPresent(); next = rest.tryDivide(factor)) {
                rest = next.get();
                product = combine(product, test(factor), (others, sign) -> others * sign);
            }
        }
        for (Factorization.Factor factor : Factorization.of(rest).factors()) {
            boolean odd = factor.multiplicity() % 2 == 1;
            product = combine(product, test(factor.base()), (others, sign) -> others * (odd ? sign : sign * sign));
        }
        return product;
    }

    private SignDiagram test(Polynomial irreducible) {
        int possible = possibleSigns.applyAsInt(irreducible);
        if (Integer.bitCount(possible) == 1) {
            return constant(Integer.numberOfTrailingZeros(possible) - 1);
        }
        int level = levels.computeIfAbsent(irreducible, key -> {
            polynomials.add(key);
            return 1 - polynomials.size();
        });
        IntFunction<SignDiagram> leaf = sign -> constant((possible & Signs.of(sign)) == 0 ? IMPOSSIBLE : sign);
        return node(level, leaf.apply(-1), leaf.apply(0), leaf.apply(1));
    }

    private int nextId() {
        return leaves.size() + nodes.size();
    }

    /** A diagram has the value wherever these polynomials have these signs. */
    public record Path(Map<Polynomial, Integer> signs, int value) {}

    /** The result of an operation where it is evident, and otherwise null. */
    @FunctionalInterface
    interface Rule {
        @Nullable
        SignDiagram settle(SignDiagram left, SignDiagram right);
    }

    private record Branching(int level, int negative, int zero, int positive) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Branching that
                    && level == that.level
                    && negative == that.negative
                    && zero == that.zero
                    && positive == that.positive;
        }

        @Override
        public int hashCode() {
            return ((negative * 0x9E3779B1 + zero) * 0x85EBCA6B + positive) * 0xC2B2AE35 + level;
        }
    }
}

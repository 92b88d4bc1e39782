package org.realqe.formats.internal.infix;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.term.Term;

/** The k-th distinct real root of a polynomial, counted from the least, or for negative k from the greatest. */
final class IndexedRoots {
    /** The call that stands for {@code x rel _root_k p}; its arguments are the comparison of x with p, and k. */
    static final String CALL = "_root_";

    /** Like {@code root}, but for a system that counts repeated and complex roots: none may be repeated. */
    static final String SIMPLE = "#root";

    private static final int MAX_DEGREE = 200;

    private IndexedRoots() {}

    /** {@code root(p, k)} */
    static Term number(Node polynomial, Node index, boolean simple, TreeInterpreter interpreter) {
        Polynomial p = polynomial(polynomial, interpreter);
        if (p.variables().size() != 1) {
            throw interpreter.error(polynomial, "root needs a polynomial in one variable");
        }
        List<RealAlgebraic> roots = RealAlgebraic.roots(p);
        for (RealAlgebraic root : simple ? roots : List.<RealAlgebraic>of()) {
            if (root.signOf(p.derivative(p.variables().get(0))) == 0) {
                throw interpreter.error(polynomial, "Root needs a polynomial without repeated roots");
            }
        }
        int k = index(index, interpreter);
        if (Math.abs(k) > roots.size()) {
            throw interpreter.error(index, "the number of distinct real roots is only " + roots.size());
        }
        return interpreter.lowering().algebraic(roots.get(k > 0 ? k - 1 : roots.size() + k));
    }

    /** False where p has no such root, or vanishes for every x. */
    static Formula compare(Node.Call call, TreeInterpreter interpreter) {
        if (call.arguments().size() != 2
                || !(call.arguments().get(0) instanceof Node.Comparison comparison)
                || !(comparison.operands().get(0) instanceof Node.Name name)) {
            throw interpreter.error(call, "a single variable must stand to the left of _root_");
        }
        Variable x = Variable.of(name.text());
        Relation relation = comparison.relations().get(0);
        Polynomial p = polynomial(comparison.operands().get(1), interpreter);
        int k = index(call.arguments().get(1), interpreter);
        if (Math.abs(k) > p.degree(x)) {
            return Truth.FALSE;
        }
        if (p.variables().size() == 1) {
            List<RealAlgebraic> roots = RealAlgebraic.roots(p);
            if (Math.abs(k) > roots.size()) {
                return Truth.FALSE;
            }
            Term root = interpreter.lowering().algebraic(roots.get(k > 0 ? k - 1 : roots.size() + k));
            return interpreter.lowering().compare(Term.of(x), relation, root);
        }
        return parametric(x, relation, p, k);
    }

    /** The k-th root comes before x just if k roots do. For negative k, the order is reversed. */
    private static Formula parametric(Variable x, Relation relation, Polynomial p, int k) {
        Relation before = k > 0 ? Relation.LT : Relation.GT;
        Relation notAfter = before.mirror().negate();
        int count = Math.abs(k);
        Formula proper = Formula.or(p.coefficients(x).stream()
                .map(c -> Formula.atom(c, Relation.NE))
                .toList());
        Formula exists = roots(count, x, p, before, null);
        Formula passed = roots(count, x, p, before, before);
        Formula reached = roots(count, x, p, before, notAfter);
        Formula at = Formula.and(Formula.atom(p, Relation.EQ), roots(count - 1, x, p, before, before), passed.negate());
        return Formula.and(
                proper,
                switch (k > 0 ? relation : relation.mirror()) {
                    case GT -> passed;
                    case GE -> reached;
                    case EQ -> at;
                    case LT -> Formula.and(exists, reached.negate());
                    case LE -> Formula.and(exists, passed.negate());
                    case NE -> Formula.and(exists, at.negate());
                });
    }

    /** There are so many roots in this order, the last of them in the given relation to x, if there is one. */
    private static Formula roots(int count, Variable x, Polynomial p, Relation order, @Nullable Relation toX) {
        Set<Variable> taken = new HashSet<>(p.variables());
        List<Variable> roots = new ArrayList<>();
        List<Formula> conditions = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            roots.add(Variable.fresh("t", taken));
            taken.add(roots.get(i));
            Polynomial root = Polynomial.of(roots.get(i));
            conditions.add(Formula.atom(p.substitute(x, root), Relation.EQ));
            if (i > 0) {
                conditions.add(Formula.atom(Polynomial.of(roots.get(i - 1)).subtract(root), order));
            }
            if (i == count - 1 && toX != null) {
                conditions.add(Formula.atom(root.subtract(Polynomial.of(x)), toX));
            }
        }
        return Formula.exists(roots, Formula.and(conditions));
    }

    private static Polynomial polynomial(Node node, TreeInterpreter interpreter) {
        Optional<Polynomial> p = interpreter.lowering().polynomial(interpreter.term(node));
        if (p.isEmpty() || p.get().totalDegree() > MAX_DEGREE) {
            throw interpreter.error(node, "a numbered root needs a polynomial of degree at most " + MAX_DEGREE);
        }
        return p.get();
    }

    private static int index(Node node, TreeInterpreter interpreter) {
        BigFraction index = interpreter.term(node).constant().orElse(BigFraction.ZERO);
        if (index.signum() == 0
                || !index.getDenominator().equals(BigInteger.ONE)
                || index.getNumerator().bitLength() > 20) {
            throw interpreter.error(node, "roots are numbered 1, 2, 3 and so on");
        }
        return index.getNumerator().intValue();
    }
}

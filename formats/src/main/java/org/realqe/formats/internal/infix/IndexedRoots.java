package org.realqe.formats.internal.infix;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.formats.internal.input.InputError;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.term.NumberedRoots;
import org.realqe.logic.internal.term.Term;

/** The k-th distinct real root of a polynomial, counted from the least, or for negative k from the greatest. */
final class IndexedRoots {
    private IndexedRoots() {}

    /** {@code root(p, k)}, which must exist. */
    static Term number(Node polynomial, Node index, TreeInterpreter interpreter) {
        Optional<Polynomial> p = interpreter.lowering().polynomial(interpreter.term(polynomial));
        if (p.isEmpty() || p.get().totalDegree() > NumberedRoots.MAX_DEGREE) {
            throw notPolynomial(polynomial, interpreter);
        }
        if (p.get().variables().size() != 1) {
            throw interpreter.error(
                    polynomial,
                    "root(p, k) needs a polynomial in one variable; name the variable, as in root(p, x, k)");
        }
        List<RealAlgebraic> roots = RealAlgebraic.roots(p.get());
        int k = index(index, interpreter);
        if (Math.abs(k) > roots.size()) {
            throw interpreter.error(index, "the number of distinct real roots is only " + roots.size());
        }
        return interpreter.lowering().algebraic(roots.get(k > 0 ? k - 1 : roots.size() + k));
    }

    /** {@code root(p, x, k)}, which is undefined where p has no such root, or vanishes for every x. */
    static Term term(List<Node> arguments, boolean repeated, TreeInterpreter interpreter) {
        if (!(arguments.get(1) instanceof Node.Name name)) {
            throw interpreter.error(arguments.get(1), "expected the variable of the polynomial, as in root(p, x, k)");
        }
        Term p = interpreter.term(arguments.get(0));
        int k = index(arguments.get(2), interpreter);
        Term root = interpreter
                .lowering()
                .roots()
                .root(p, Variable.of(name.text()), k, repeated)
                .orElseThrow(() -> notPolynomial(arguments.get(0), interpreter));
        if (repeated
                && root.domain() == Truth.FALSE
                && interpreter.lowering().variables(p).size() <= 1) {
            throw interpreter.error(arguments.get(2), "this root is not real");
        }
        return root;
    }

    static Formula compare(Node.Call call, TreeInterpreter interpreter) {
        if (call.arguments().size() != 2
                || !(call.arguments().get(0) instanceof Node.Comparison comparison)
                || !(comparison.operands().get(0) instanceof Node.Name name)) {
            throw interpreter.error(call, "a single variable must stand to the left of _root_");
        }
        Term root = term(
                List.of(comparison.operands().get(1), name, call.arguments().get(1)), false, interpreter);
        return interpreter
                .lowering()
                .compare(
                        Term.of(Variable.of(name.text())),
                        comparison.relations().get(0),
                        root);
    }

    private static InputError notPolynomial(Node node, TreeInterpreter interpreter) {
        return interpreter.error(
                node, "a numbered root needs a polynomial of degree at most " + NumberedRoots.MAX_DEGREE);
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

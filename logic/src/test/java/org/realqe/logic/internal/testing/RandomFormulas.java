package org.realqe.logic.internal.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.Relation;

/** Small seeded formulas over the given names. */
public final class RandomFormulas {
    /** What the polynomials are like. */
    public enum Family {
        /** Shared and repeated factors, vanishing leading coefficients, tangencies, isolated points. */
        DEGENERATE,
        /** Those, and also cubics, irrational roots, and polynomials that vanish on whole lines. */
        SINGULAR,
        /** A few unrelated terms of degree up to four, or a product of two such sums. */
        SPARSE
    }

    private final Family family;
    private final Random random;
    private final List<Variable> variables = new ArrayList<>();
    private final List<Polynomial> used = new ArrayList<>();

    public RandomFormulas(long seed, String... names) {
        this(Family.DEGENERATE, seed, List.of(names));
    }

    public RandomFormulas(Family family, long seed, List<String> names) {
        this.family = family;
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        for (String name : names) {
            variables.add(Variable.of(name));
        }
    }

    public Variable variable(int index) {
        return variables.get(index);
    }

    private int below(int bound) {
        return random.nextInt(bound);
    }

    /** A small polynomial of degree one, or one with a product of two variables. */
    private Polynomial factor() {
        if (!used.isEmpty() && below(3) == 0) {
            return used.get(below(used.size()));
        }
        Polynomial factor = anyVariable().multiply(1 + below(2)).add(Polynomial.of(below(3) - 1));
        if (below(2) == 0) {
            factor = factor.add(
                    below(3) == 0
                            ? anyVariable().multiply(anyVariable())
                            : anyVariable().negate());
        }
        used.add(factor);
        return factor;
    }

    public Polynomial polynomial() {
        return switch (family) {
            case DEGENERATE -> degenerate();
            case SINGULAR -> below(2) == 0 ? degenerate() : singular();
            case SPARSE -> below(3) == 0 ? sparse(2).multiply(sparse(2)) : sparse(4);
        };
    }

    private Polynomial singular() {
        return switch (below(4)) {
            case 0 -> anyVariable().multiply(factor()).add(anyVariable().multiply(factor()));
            case 1 -> anyVariable().multiply(anyVariable().pow(2)).add(factor());
            case 2 ->
                anyVariable()
                        .pow(2)
                        .subtract(Polynomial.of(2))
                        .multiply(anyVariable())
                        .add(factor().pow(2));
            default -> degenerate().multiply(factor());
        };
    }

    private Polynomial sparse(int degree) {
        Polynomial sum = Polynomial.of(below(7) - 3);
        for (int terms = 1 + below(3); terms > 0; terms--) {
            Polynomial term = Polynomial.of(below(9) - 4);
            for (int factors = 1 + below(degree); factors > 0; factors--) {
                term = term.multiply(anyVariable());
            }
            sum = sum.add(term);
        }
        return sum;
    }

    private Polynomial degenerate() {
        return switch (below(7)) {
            case 0 -> factor().multiply(factor());
            case 1 -> factor().pow(2).add(anyVariable().pow(2)).subtract(Polynomial.of(below(3)));
            case 2 -> anyVariable().multiply(factor()).add(factor());
            case 3 -> anyVariable().pow(2).subtract(factor());
            default -> factor();
        };
    }

    public Formula matrix(int atoms) {
        if (atoms == 1) {
            return Formula.atom(polynomial(), below(4) == 0 ? Relation.EQ : Relation.values()[below(6)]);
        }
        int left = 1 + below(atoms - 1);
        return Junction.of(below(3) > 0, List.of(matrix(left), matrix(atoms - left)));
    }

    /** A formula in which the first variables are bound, by either quantifier and at varying depth. */
    public Formula quantified(int bound, int atoms) {
        Formula formula = matrix(atoms);
        for (int i = 0; i < bound; i++) {
            formula = Quantified.of(Quantifier.values()[below(3) / 2], List.of(variable(i)), formula);
            if (below(4) == 0) {
                formula = Junction.of(below(2) == 0, List.of(formula, matrix(1)));
            }
        }
        return formula;
    }

    /** Quantifiers in front of a matrix. They may bind a name twice. */
    public Formula prenex(int quantifiers) {
        return quantifiers == 0 ? matrix(2 + below(3)) : quantify(prenex(quantifiers - 1));
    }

    /** Quantifiers and junctions in any order, so that a name may be both free and bound. */
    public Formula nested(int depth) {
        if (depth == 0) {
            return matrix(1 + below(2));
        }
        return below(2) == 0
                ? quantify(nested(depth - 1))
                : Junction.of(below(2) == 0, List.of(nested(depth - 1), nested(depth - 1)));
    }

    private Formula quantify(Formula body) {
        return Quantified.of(Quantifier.values()[below(2)], List.of(variable(below(variables.size()))), body);
    }

    private Polynomial anyVariable() {
        return Polynomial.of(variable(below(variables.size())));
    }
}

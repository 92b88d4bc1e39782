package org.realqe.formats.internal;

import java.util.List;
import java.util.Random;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.Relation;

/** Small formulas over given names, with products among their polynomials. */
record SmallFormulas(Random random, List<String> names) {
    Formula quantifierFree(int depth) {
        if (depth == 0) {
            Polynomial p = random.nextInt(3) == 0 ? polynomial(2).multiply(polynomial(2)) : polynomial(4);
            return Formula.atom(p, Relation.values()[random.nextInt(6)]);
        }
        return Junction.of(
                random.nextBoolean(), List.of(quantifierFree(depth - 1), quantifierFree(random.nextInt(depth))));
    }

    Formula prenex(int blocks) {
        return blocks == 0 ? quantifierFree(2) : quantify(prenex(blocks - 1));
    }

    Formula any(int depth) {
        if (depth == 0) {
            return quantifierFree(random.nextInt(2));
        }
        return random.nextBoolean()
                ? quantify(any(depth - 1))
                : Junction.of(random.nextBoolean(), List.of(any(depth - 1), any(depth - 1)));
    }

    private Formula quantify(Formula body) {
        return Quantified.of(Quantifier.values()[random.nextInt(2)], List.of(variable()), body);
    }

    private Polynomial polynomial(int degree) {
        Polynomial sum = Polynomial.of(random.nextInt(7) - 3);
        for (int terms = 1 + random.nextInt(3); terms > 0; terms--) {
            Polynomial term = Polynomial.of(random.nextInt(9) - 4);
            for (int factors = 1 + random.nextInt(degree); factors > 0; factors--) {
                term = term.multiply(Polynomial.of(variable()));
            }
            sum = sum.add(term);
        }
        return sum;
    }

    private Variable variable() {
        return Variable.of(names.get(random.nextInt(names.size())));
    }
}

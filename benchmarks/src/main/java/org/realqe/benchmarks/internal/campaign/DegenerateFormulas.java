package org.realqe.benchmarks.internal.campaign;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.Relation;

/**
 * Small random formulas that sit on the special cases. Their polynomials are built from a few shared parts, so that
 * they have common factors, touch, lose their leading coefficients or vanish altogether; and some have the shapes and
 * symmetries that the engine looks for, exactly or all but.
 */
final class DegenerateFormulas {
    private final Random random;
    private final List<Variable> free;
    private final List<Variable> bound;
    private final List<Polynomial> parts = new ArrayList<>();

    private DegenerateFormulas(Random random) {
        this.random = random;
        this.free = variables("a", "b", "c").subList(0, pick(List.of(0, 1, 1, 1, 1, 2, 2, 2, 3)));
        this.bound = variables("x", "y", "z").subList(0, Math.min(4 - free.size(), pick(List.of(1, 1, 2, 2, 2, 3))));
        for (int i = 0; i < 3; i++) {
            parts.add(simple());
        }
    }

    static Formula next(Random random) {
        while (true) {
            DegenerateFormulas source = new DegenerateFormulas(random);
            Formula formula = source.formula();
            if (!formula.isQuantifierFree()) {
                return random.nextInt(5) == 0 ? formula.negate() : formula;
            }
        }
    }

    private static List<Variable> variables(String... names) {
        return List.of(names).stream().map(Variable::of).toList();
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private Formula formula() {
        return switch (random.nextInt(10)) {
            case 0, 1 -> Formula.exists(bound, system());
            case 2 -> Formula.exists(bound, matrix(2 + random.nextInt(4)));
            case 3, 4 -> prefixed(matrix(1 + random.nextInt(4)));
            case 5 -> nested(3);
            case 6, 7 -> definition();
            case 8 -> invariant();
            default -> plane();
        };
    }

    private Polynomial number() {
        return Polynomial.of(pick(List.of(-3, -2, -1, -1, 0, 0, 1, 1, 2, 4)));
    }

    private Polynomial parameter() {
        return free.isEmpty() || random.nextInt(3) == 0 ? number() : Polynomial.of(pick(free));
    }

    private Polynomial unknown() {
        return Polynomial.of(pick(bound));
    }

    private Polynomial simple() {
        Polynomial x = unknown();
        return switch (random.nextInt(9)) {
            case 0 -> x.subtract(parameter());
            case 1 -> x.multiply(parameter()).add(parameter());
            case 2 -> x.add(unknown().multiply(number())).add(parameter());
            case 3 -> x.pow(2).subtract(parameter());
            case 4 -> x.multiply(unknown()).subtract(parameter());
            case 5 -> x.pow(2).add(unknown().add(number()).pow(2)).subtract(parameter());
            case 6 ->
                x.pow(2)
                        .multiply(parameter())
                        .add(unknown().multiply(parameter()))
                        .add(parameter());
            case 7 -> x.pow(3).add(unknown().multiply(parameter())).add(parameter());
            default -> parameter().multiply(parameter()).add(parameter()).add(number());
        };
    }

    private Polynomial polynomial() {
        Polynomial p = pick(parts);
        Polynomial q = pick(parts);
        Polynomial made = switch (random.nextInt(14)) {
            case 0 -> p.multiply(q);
            case 1 -> p.pow(2).add(q.pow(2));
            case 2 -> p.add(q.pow(2));
            case 3 -> p.multiply(unknown()).add(q);
            case 4 -> p.multiply(parameter()).add(q.multiply(parameter()));
            case 5 -> p.add(number());
            case 6 -> p.derivative(pick(bound));
            case 7 -> p.pow(2).multiply(simple());
            case 8, 9, 10 -> simple();
            default -> p;
        };
        return made.totalDegree() > 4 || made.isConstant() ? simple() : made;
    }

    private Formula atom(Polynomial p) {
        return Formula.atom(p, pick(List.of(Relation.values())));
    }

    private Formula join(Formula left, Formula right) {
        return switch (random.nextInt(12)) {
            case 0 -> Formula.iff(left, right);
            case 1, 2, 3, 4 -> Formula.or(left, right);
            default -> Formula.and(left, right);
        };
    }

    private Formula matrix(int atoms) {
        int left = 1 + random.nextInt(Math.max(1, atoms - 1));
        return atoms == 1 ? atom(polynomial()) : join(matrix(left), matrix(atoms - left));
    }

    private Formula system() {
        List<Formula> conjuncts = new ArrayList<>();
        for (int i = random.nextInt(bound.size() + 1); i >= 0; i--) {
            conjuncts.add(Formula.atom(polynomial(), Relation.EQ));
        }
        for (int i = random.nextInt(3); i > 0; i--) {
            conjuncts.add(matrix(pick(List.of(1, 1, 1, 2))));
        }
        return Formula.and(conjuncts);
    }

    private Formula quantified(List<Variable> variables, Formula body) {
        return Quantified.of(pick(List.of(Quantifier.values())), variables, body);
    }

    private Formula prefixed(Formula matrix) {
        Formula formula = matrix;
        for (Variable variable : bound) {
            formula = quantified(List.of(variable), formula);
        }
        return formula;
    }

    /** Quantifiers inside junctions, which may bind a name again. */
    private Formula nested(int depth) {
        Formula inner = depth == 1 ? matrix(1) : nested(depth - 1);
        Formula joined = join(quantified(List.of(pick(bound)), inner), matrix(1));
        return depth == 3 ? prefixed(joined) : joined;
    }

    /** A variable that stands for an inverse, a root or a square, and perhaps has a further use. */
    private Formula definition() {
        Variable name = Variable.of("w");
        Polynomial w = Polynomial.of(name);
        Polynomial p = pick(parts);
        Formula defining = switch (random.nextInt(5)) {
            case 0 -> Formula.atom(w.multiply(p).subtract(parameter()), Relation.EQ);
            case 1 -> Formula.and(Formula.atom(w.pow(2).subtract(p), Relation.EQ), atom(w));
            case 2 -> atom(w.pow(2).multiply(p).subtract(parameter()));
            case 3 -> atom(w.pow(4).add(w.pow(2).multiply(parameter())).add(p));
            default ->
                Formula.and(
                        atom(w.multiply(p).add(parameter())),
                        atom(w.multiply(parameter()).add(simple())));
        };
        Formula use = random.nextInt(3) == 0 ? atom(w.pow(1 + random.nextInt(2)).add(simple())) : matrix(1);
        Formula inner = Formula.exists(List.of(name), Formula.and(defining, use));
        return random.nextBoolean() ? Formula.exists(bound, inner) : prefixed(inner);
    }

    /** Unchanged by translating or by scaling the bound variables, unless a parameter or a constant breaks that. */
    private Formula invariant() {
        List<Variable> variables = variables("x", "y", "z");
        boolean translation = random.nextBoolean();
        List<Formula> atoms = new ArrayList<>();
        for (int i = 2 + random.nextInt(2); i > 0; i--) {
            Polynomial[] forms = new Polynomial[4];
            for (int k = 0; k < forms.length; k++) {
                int first = random.nextInt(3);
                Polynomial other = Polynomial.of(variables.get((first + 1) % 3));
                forms[k] = Polynomial.of(variables.get(first)).subtract(translation ? other : other.multiply(number()));
            }
            Polynomial p = random.nextBoolean()
                    ? forms[0].add(forms[1].multiply(parameter()))
                    : forms[0].multiply(forms[1])
                            .add(forms[2].multiply(forms[3]).multiply(parameter()));
            atoms.add(atom(random.nextInt(translation ? 2 : 6) == 0 ? p.add(parameter()) : p));
        }
        return quantified(variables, atoms.stream().reduce(this::join).orElseThrow());
    }

    /** Two vectors of the plane, under conditions that mostly survive a rotation. */
    private Formula plane() {
        List<String> quantities = List.of(
                "x^2 + y^2", "u^2 + v^2", "x*u + y*v", "x*v - y*u", "(x - u)^2 + (y - v)^2", "x^2 + y^2 - u^2 - v^2");
        List<Formula> conjuncts = new ArrayList<>();
        for (int i = 2 + random.nextInt(2); i > 0; i--) {
            Polynomial p = Polynomial.parse(random.nextInt(12) == 0 ? "y" : pick(quantities))
                    .subtract(parameter());
            conjuncts.add(random.nextBoolean() ? Formula.atom(p, Relation.EQ) : atom(p));
        }
        return Formula.exists(variables("x", "y", "u", "v"), Formula.and(conjuncts));
    }
}

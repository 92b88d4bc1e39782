package org.realqe.qe.internal.learn;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.qe.internal.simplex.HalfSpace;
import org.realqe.qe.internal.simplex.LinearForm;
import org.realqe.qe.internal.simplex.Rational;

/** Gives each monomial a column, which makes every polynomial a linear form. */
final class Columns {
    private final Map<Variable, Integer> ofVariable = new HashMap<>();
    private final Map<Integer, Variable> variables = new HashMap<>();
    private final Map<List<Integer>, Integer> ofFactors = new HashMap<>();
    private final List<List<Integer>> factors = new ArrayList<>();
    private final Map<Polynomial, LinearForm> forms = new HashMap<>();

    Columns() {
        of(List.of());
    }

    int count() {
        return factors.size();
    }

    int of(Variable variable) {
        Integer column = ofVariable.get(variable);
        if (column == null) {
            column = of(List.of(count()));
            ofVariable.put(variable, column);
            variables.put(column, variable);
        }
        return column;
    }

    /** The column of the monomial with these {@link #factors}. */
    int of(List<Integer> ascending) {
        Budget.spend(6 + ascending.size());
        return ofFactors.computeIfAbsent(ascending, key -> {
            factors.add(key);
            return count() - 1;
        });
    }

    boolean exists(List<Integer> ascending) {
        Budget.spend(4 + ascending.size());
        return ofFactors.containsKey(ascending);
    }

    /** The columns of a monomial's variables, ascending, each as often as its exponent says. */
    List<Integer> factors(int column) {
        return factors.get(column);
    }

    boolean isProduct(int column) {
        return factors(column).size() > 1;
    }

    /** The variable of a column of degree one. */
    Variable variable(int column) {
        return Objects.requireNonNull(variables.get(column));
    }

    /** The factors of the product of two monomials. */
    List<Integer> times(int first, int second) {
        List<Integer> both = new ArrayList<>(factors(first));
        both.addAll(factors(second));
        Collections.sort(both);
        return both;
    }

    /** The factors of a monomial that are left beside those of another, as far as it has them. */
    List<Integer> over(int monomial, int divisor) {
        List<Integer> rest = new ArrayList<>(factors(monomial));
        factors(divisor).forEach(rest::remove);
        return rest;
    }

    LinearForm product(LinearForm first, LinearForm second) {
        SortedMap<Integer, Rational> terms = new TreeMap<>();
        for (int i = 0; i < first.size(); i++) {
            for (int j = 0; j < second.size(); j++) {
                Budget.spend(15);
                Rational coefficient = first.coefficient(i).multiply(second.coefficient(j));
                terms.merge(of(times(first.column(i), second.column(j))), coefficient, Rational::add);
            }
        }
        return LinearForm.of(terms);
    }

    LinearForm form(Polynomial polynomial) {
        return forms.computeIfAbsent(polynomial, this::linearise);
    }

    private LinearForm linearise(Polynomial polynomial) {
        int[] own = polynomial.variables().stream().mapToInt(this::of).toArray();
        SortedMap<Integer, Rational> terms = new TreeMap<>();
        for (int term = 0; term < polynomial.size(); term++) {
            Budget.spend(15 + own.length / 2);
            List<Integer> monomial = new ArrayList<>();
            for (int i = 0; i < own.length; i++) {
                for (int power = polynomial.exponent(term, i); power > 0; power--) {
                    monomial.add(own[i]);
                }
            }
            Collections.sort(monomial);
            terms.put(of(monomial), Rational.of(polynomial.coefficient(term)));
        }
        return LinearForm.of(terms);
    }

    /** The conjunction, with an equation for each two opposite half-spaces. */
    Formula formula(List<HalfSpace> polyhedron) {
        Map<HalfSpace, Formula> atoms = new LinkedHashMap<>();
        for (HalfSpace half : polyhedron) {
            boolean closes = !half.strict() && atoms.containsKey(half.opposite());
            Relation relation = closes ? Relation.EQ : half.strict() ? Relation.GT : Relation.GE;
            atoms.putIfAbsent(half, Formula.atom(polynomial(half.form()), relation));
            if (closes) {
                atoms.remove(half.opposite());
            }
        }
        return Formula.and(atoms.values());
    }

    private Polynomial polynomial(LinearForm form) {
        List<Polynomial> terms = new ArrayList<>();
        for (int term = 0; term < form.size(); term++) {
            Polynomial product = Polynomial.of(form.coefficient(term).numerator());
            for (int factor : factors(form.column(term))) {
                product = product.multiply(Polynomial.of(variable(factor)));
            }
            terms.add(product);
        }
        return Polynomial.sum(terms);
    }
}

package org.realqe.qe.internal.shrink;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.And;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Relation;
import org.realqe.qe.internal.task.Task;

/**
 * Finds the affine vector fields on a task's bound variables whose flows keep its matrix true.
 *
 * <p>A flow keeps the sign of p if the derivative of p along it is a constant multiple of p. It keeps the common zeros
 * of several equations if their derivatives are linear combinations of them, and on those zeros the equations may be
 * added to any other derivative. All these conditions are linear in the field. An inner bound variable may move
 * with the variables in scope at its quantifier, so that the flow is a bijection of each fibre.
 */
final class VectorFields {
    private static final int MOST_VARIABLES = 40;

    /** A field is a polynomial that is linear in the tags: the coefficient of a variable's tag is its velocity. */
    private final Map<Variable, Variable> tags = new LinkedHashMap<>();

    private final Map<Variable, Variable> tagged = new HashMap<>();
    private final Set<Variable> taken;
    private List<Polynomial> basis = new ArrayList<>();

    private VectorFields(Task task) {
        taken = new HashSet<>(task.matrix().freeVariables());
    }

    /** A basis in reduced echelon form, each field giving the velocities of the variables that move. */
    static List<Map<Variable, Polynomial>> of(Task task) {
        VectorFields fields = new VectorFields(task);
        fields.admit(task.variables(), task.variables());
        Formula matrix = fields.bind(task.matrix(), task.variables());
        if (fields.tags.size() > MOST_VARIABLES) {
            return List.of();
        }
        fields.preserve(matrix, List.of());
        List<Map<Variable, Polynomial>> found = new ArrayList<>();
        for (Polynomial field : EchelonSpan.reducedBasis(fields.basis)) {
            found.add(fields.velocities(field));
        }
        return found;
    }

    private void admit(List<Variable> variables, List<Variable> scope) {
        for (Variable variable : variables) {
            Variable tag = Variable.fresh("%d" + tags.size(), taken);
            taken.add(tag);
            tags.put(variable, tag);
            tagged.put(tag, variable);
            if (tags.size() <= MOST_VARIABLES) {
                basis.add(Polynomial.of(tag));
                scope.forEach(other -> basis.add(Polynomial.of(tag).multiply(Polynomial.of(other))));
            }
        }
    }

    /** The formula with all its bound variables distinct and admitted. */
    private Formula bind(Formula formula, List<Variable> scope) {
        if (formula instanceof Quantified quantified && tags.size() <= MOST_VARIABLES) {
            Quantified renamed = quantified.avoiding(taken);
            taken.addAll(renamed.variables());
            List<Variable> inner = new ArrayList<>(scope);
            inner.addAll(renamed.variables());
            admit(renamed.variables(), inner);
            return renamed.with(bind(renamed.body(), inner));
        }
        return formula instanceof Junction junction && !formula.isQuantifierFree()
                ? junction.map(part -> bind(part, scope))
                : formula;
    }

    private void preserve(Formula formula, List<Polynomial> zeros) {
        if (formula instanceof Atom atom) {
            List<Polynomial> allowed = new ArrayList<>(zeros);
            allowed.add(atom.polynomial());
            restrict(atom.polynomial(), allowed);
        } else if (formula instanceof Quantified quantified) {
            preserve(quantified.body(), zeros);
        } else if (formula instanceof Junction junction) {
            Relation equation = junction instanceof And ? Relation.EQ : Relation.NE;
            List<Polynomial> inside = new ArrayList<>(zeros);
            for (Formula part : junction.parts()) {
                if (part instanceof Atom atom && atom.relation() == equation) {
                    inside.add(atom.polynomial());
                }
            }
            for (Formula part : junction.parts()) {
                if (!basis.isEmpty()) {
                    preserve(part, inside);
                }
            }
        }
    }

    /** Keeps the fields along which the polynomial's derivative is a linear combination of the allowed ones. */
    private void restrict(Polynomial polynomial, List<Polynomial> allowed) {
        EchelonSpan span = new EchelonSpan();
        allowed.forEach(each -> span.add(each, Polynomial.ZERO));
        Map<Variable, Polynomial> gradient = new HashMap<>();
        for (Variable variable : polynomial.variables()) {
            if (tags.containsKey(variable)) {
                gradient.put(tags.get(variable), polynomial.derivative(variable));
            }
        }
        List<Polynomial> kept = new ArrayList<>();
        for (Polynomial field : basis) {
            Polynomial derivative = Polynomial.ZERO;
            for (Variable tag : field.variables()) {
                Polynomial slope = gradient.get(tag);
                if (slope != null) {
                    derivative = derivative.add(slope.multiply(field.coefficient(tag, 1)));
                }
            }
            span.add(derivative, field).ifPresent(kept::add);
        }
        basis = kept;
    }

    private Map<Variable, Polynomial> velocities(Polynomial field) {
        Map<Variable, Polynomial> velocities = new TreeMap<>();
        for (Variable tag : field.variables()) {
            if (tagged.containsKey(tag)) {
                velocities.put(tagged.get(tag), field.coefficient(tag, 1));
            }
        }
        return velocities;
    }
}

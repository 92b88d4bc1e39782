package org.realqe.qe.internal.measure;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.engine.Engine;

/**
 * A set, and which of its measures is wanted. Its formulas are in {@link #X}, {@link #Y}, perhaps {@link #Z}, and
 * parameters.
 *
 * @param parts the set is their union, or what they fence in
 * @param axis for {@link Dimension#REVOLUTION}: a, b and c of the line {@code a*x + b*y + c = 0}, where a and b are not
 *     both zero
 */
public record Measurand(Dimension dimension, List<Formula> parts, boolean enclosed, List<Polynomial> axis) {
    public static final Variable X = Variable.of("%x");
    public static final Variable Y = Variable.of("%y");
    public static final Variable Z = Variable.of("%z");

    /** What is measured. */
    public enum Dimension {
        /** Of the boundary of a plane set. A curve is its own boundary. */
        LENGTH,
        AREA,
        VOLUME,
        /** The volume that a plane set sweeps as it turns about a line of its plane. */
        REVOLUTION
    }

    public Set<Variable> parameters() {
        Set<Variable> parameters = new TreeSet<>();
        parts.forEach(part -> parameters.addAll(part.freeVariables()));
        axis.forEach(coefficient -> parameters.addAll(coefficient.variables()));
        List.of(X, Y, Z).forEach(parameters::remove);
        return parameters;
    }

    /** The same with no quantifiers, wherever the engine's assumption holds. */
    public Measurand eliminated(Engine engine) {
        return new Measurand(
                dimension, parts.stream().map(part -> eliminated(engine, part)).toList(), enclosed, axis);
    }

    /** A formula in three coordinates is too dear to shorten. */
    private Formula eliminated(Engine engine, Formula part) {
        if (part.isQuantifierFree()) {
            return part;
        }
        return dimension == Dimension.VOLUME ? engine.eliminateUnshortened(part) : engine.eliminate(part);
    }
}

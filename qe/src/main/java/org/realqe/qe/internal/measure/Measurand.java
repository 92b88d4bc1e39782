package org.realqe.qe.internal.measure;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.engine.Engine;

/**
 * A set, and which of its measures is wanted. Its formulas are in {@link #X}, {@link #Y}, perhaps {@link #Z}, and
 * parameters.
 *
 * @param parts the set is their union, or what they fence in
 * @param frame for {@link Dimension#REVOLUTION}: a, b and c of the line {@code a*x + b*y + c = 0}, where a and b are not
 *     both zero. For a length or area in space, {@link #eliminated} puts here the planes that the set lies in
 */
public record Measurand(Dimension dimension, List<Formula> parts, boolean enclosed, List<Polynomial> frame) {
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
        REVOLUTION,
        LENGTH_IN_SPACE,
        AREA_IN_SPACE
    }

    public Set<Variable> parameters() {
        Set<Variable> parameters = new TreeSet<>();
        parts.forEach(part -> parameters.addAll(part.freeVariables()));
        frame.forEach(coefficient -> parameters.addAll(coefficient.variables()));
        List.of(X, Y, Z).forEach(parameters::remove);
        return parameters;
    }

    /**
     * The same with no quantifiers, wherever the engine's assumption holds.
     *
     * @throws NoClosedForm if a curve or surface in space is not found to lie in planes
     */
    public Measurand eliminated(Engine engine) {
        boolean flat = dimension == Dimension.LENGTH_IN_SPACE || dimension == Dimension.AREA_IN_SPACE;
        // A formula in three coordinates is too dear to shorten.
        UnaryOperator<Formula> elimination =
                flat || dimension == Dimension.VOLUME ? engine::eliminateUnshortened : engine::eliminate;
        List<Formula> plain = parts.stream()
                .map(part -> part.isQuantifierFree() ? part : elimination.apply(part))
                .toList();
        return new Measurand(dimension, plain, enclosed, flat ? FlatParts.planes(Formula.or(plain), engine) : frame);
    }
}

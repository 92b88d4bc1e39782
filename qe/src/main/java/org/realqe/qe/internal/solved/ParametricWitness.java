package org.realqe.qe.internal.solved;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.polynomial.Variables;
import org.realqe.formats.internal.input.PosedSystem;
import org.realqe.formats.internal.input.Problem;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Quantifier;
import org.realqe.qe.internal.engine.Engine;

/**
 * Values, by cases, of the variables of the quantifiers with which a problem begins.
 *
 * @param refutes whether these quantifiers are universal, so that the values are those at which the body fails
 */
public record ParametricWitness(CylindricalForm graph, boolean refutes) {
    /** With no quantifier at its start, a problem has nothing to give values to, and its one case is its answer. */
    public static ParametricWitness of(Engine engine, Problem problem) {
        Formula matrix = problem.formula();
        List<Variable> unknowns = List.of();
        boolean refutes = false;
        if (!problem.variables().leading().isEmpty()) {
            PosedSystem system = PosedSystem.of(problem);
            unknowns = system.unknowns();
            matrix = system.formula();
        } else {
            while (matrix.negate() instanceof Quantified block && block.quantifier() == Quantifier.EXISTS) {
                // A variable that the program made up stands for a radical, and stays bound.
                List<Variable> stated = block.variables().stream()
                        .filter(variable -> variable.name().indexOf('%') < 0)
                        .toList();
                if (stated.isEmpty() || !Collections.disjoint(stated, unknowns)) {
                    break;
                }
                unknowns = Stream.concat(unknowns.stream(), stated.stream()).toList();
                matrix = Formula.exists(Variables.without(block.variables(), stated), block.body())
                        .negate();
                refutes = true;
            }
        }
        Witnesses witnesses = new Witnesses(engine.forgetting(unknowns));
        return new ParametricWitness(witnesses.graph(refutes ? matrix.negate() : matrix, unknowns), refutes);
    }
}

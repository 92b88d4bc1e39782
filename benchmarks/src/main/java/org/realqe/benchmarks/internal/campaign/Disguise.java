package org.realqe.benchmarks.internal.campaign;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.benchmarks.internal.Respelling;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;

/**
 * Another way to ask the same question.
 *
 * @param undo turns an answer to this question into one to the original, where the assumption holds
 */
record Disguise(String name, Formula formula, Formula assumption, UnaryOperator<Formula> undo) {
    static Disguise none(Formula formula) {
        return new Disguise("as it is", formula, Truth.TRUE, answer -> answer);
    }

    static List<Disguise> all(Formula formula, Random random) {
        Respelling respelling = Respelling.atRandom(List.of(formula), random);
        List<Disguise> all = new ArrayList<>();
        all.add(new Disguise("negated", formula.negate(), Truth.TRUE, Formula::negate));
        Formula renamed = Respelling.shuffled(respelling.apply(formula), random);
        all.add(new Disguise("renamed", renamed, Truth.TRUE, respelling.inverse()::apply));
        List<Variable> free = List.copyOf(formula.freeVariables());
        // A reflection of the first free variable, which is its own inverse.
        Map<Variable, Polynomial> mirror = free.isEmpty()
                ? Map.of()
                : Map.of(
                        free.get(0),
                        linear(free.subList(1, free.size()), random).subtract(Polynomial.of(free.get(0))));
        Formula moved = moved(formula, random).substitute(mirror);
        all.add(new Disguise("in other coordinates", moved, Truth.TRUE, answer -> answer.substitute(mirror)));
        if (!free.isEmpty()) {
            Polynomial boundary =
                    linear(free, random).multiply(linear(free, random)).add(linear(List.of(), random));
            Formula assumption = Formula.atom(boundary, Relation.values()[random.nextInt(Relation.values().length)]);
            all.add(new Disguise("under an assumption", formula, assumption, answer -> answer));
        }
        return all;
    }

    /** Replaces a variable of each block by a non-zero multiple of it plus a linear form in the others in scope. */
    private static Formula moved(Formula formula, Random random) {
        if (formula instanceof Quantified block) {
            Variable variable =
                    block.variables().get(random.nextInt(block.variables().size()));
            List<Variable> others = new ArrayList<>(block.body().freeVariables());
            others.remove(variable);
            Polynomial value = Polynomial.of(variable)
                    .multiply(random.nextBoolean() ? -1 : 2)
                    .add(linear(others, random));
            return block.with(moved(block.body(), random).substitute(Map.of(variable, value)));
        }
        return formula instanceof Junction junction ? junction.map(part -> moved(part, random)) : formula;
    }

    private static Polynomial linear(List<Variable> variables, Random random) {
        Polynomial form = Polynomial.of(random.nextInt(3) - 1L);
        for (Variable variable : variables) {
            form = form.add(Polynomial.of(variable).multiply(random.nextInt(3) - 1L));
        }
        return form;
    }
}

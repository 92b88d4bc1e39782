package org.realqe.formats.internal.smt;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.realqe.algebra.internal.order.Ordering;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.infix.Parser;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.term.Lowering;
import org.realqe.logic.internal.term.Term;

/**
 * Variables that stand for large terms outside all quantifiers. With them, circuits of {@code let} and chains or sums of
 * {@code ite} are read in linear time, though written out they would be exponential.
 */
final class Shorthands {
    /** A formula of more atoms or levels than this is named before it becomes part of another. */
    static final int LARGE = 200;

    /** The operands of a term are named if it would have more cases than this. */
    static final int MANY_CASES = 8;

    private final Lowering lowering;
    private final Map<Variable, NamedFormula> formulas = new HashMap<>();
    private final Map<Variable, Formula> equations = new HashMap<>();
    private final IdentityHashMap<SmtValue, SmtValue> known = new IdentityHashMap<>();

    private record NamedFormula(int index, SmtValue.Bool value) {}

    Shorthands(Lowering lowering) {
        this.lowering = lowering;
    }

    SmtValue name(SmtValue value) {
        SmtValue name = known.get(value);
        if (name == null) {
            Variable variable = Variable.of("s%%" + (known.size() + 1));
            if (value instanceof SmtValue.Real real) {
                equations.put(variable, lowering.finish(lowering.compare(Term.of(variable), Relation.EQ, real.term())));
            } else {
                formulas.put(variable, new NamedFormula(known.size(), (SmtValue.Bool) value));
            }
            name = SmtValue.of(variable, value instanceof SmtValue.Bool);
            known.put(value, name);
        }
        return name;
    }

    /**
     * A formula that holds for some values of its shorthands just where this one holds. Named formulas are written out
     * if that keeps the limits on input. Otherwise each literal implies what it stands for, which is enough as formulas
     * are monotone in their literals (Plaisted and Greenbaum).
     */
    Formula expand(Formula formula) {
        if (known.isEmpty()) {
            return formula;
        }
        List<Formula> parts = new ArrayList<>();
        Map<Atom, Formula> meanings = new LinkedHashMap<>();
        Set<Object> seen = new HashSet<>();
        Deque<Formula> asserted = new ArrayDeque<>(formula.conjuncts());
        while (!asserted.isEmpty()) {
            Formula part = asserted.removeFirst();
            if (!seen.add(part)) {
                continue;
            }
            if (part instanceof Atom atom && named(atom).isPresent()) {
                asserted.addAll(meaning(atom).conjuncts());
            } else {
                parts.add(part);
                collect(part, meanings, seen, asserted);
            }
        }
        Optional<Formula> whole = writtenOut(Formula.and(parts), meanings);
        if (whole.isPresent()) {
            return whole.get();
        }
        meanings.forEach((literal, meaning) -> parts.add(Formula.implies(literal, meaning)));
        return Formula.and(parts);
    }

    /** Finds the literals below a part, and asserts the equations of the terms that are named there. */
    private void collect(Formula part, Map<Atom, Formula> meanings, Set<Object> seen, Deque<Formula> asserted) {
        Deque<Formula> pending = new ArrayDeque<>(List.of(part));
        while (!pending.isEmpty()) {
            for (Atom atom : pending.removeFirst().atoms()) {
                if (named(atom).isPresent() && !meanings.containsKey(atom)) {
                    Formula meaning = meaning(atom);
                    meanings.put(atom, meaning);
                    pending.add(meaning);
                }
                for (Variable variable : atom.polynomial().variables()) {
                    Formula equation = equations.get(variable);
                    if (equation != null && seen.add(variable)) {
                        asserted.addAll(equation.conjuncts());
                    }
                }
            }
        }
    }

    private Optional<Formula> writtenOut(Formula formula, Map<Atom, Formula> meanings) {
        List<Atom> literals = new ArrayList<>(meanings.keySet());
        literals.sort(Ordering.comparingInt(literal -> named(literal).orElseThrow().index));
        Map<Atom, Formula> written = new HashMap<>();
        Map<Atom, Integer> depths = new HashMap<>();
        for (Atom literal : literals) {
            Formula meaning = Objects.requireNonNull(meanings.get(literal));
            int depth = named(literal).orElseThrow().value.depth()
                    + meaning.atoms().stream()
                            .mapToInt(atom -> depths.getOrDefault(atom, 0))
                            .max()
                            .orElse(0);
            Formula full = meaning.mapAtoms(atom -> written.getOrDefault(atom, atom));
            if (depth > Parser.MAX_NESTING || full.size() > Lowering.MAX_ATOMS) {
                return Optional.empty();
            }
            written.put(literal, full);
            depths.put(literal, depth);
        }
        Formula whole = written.isEmpty() ? formula : formula.mapAtoms(atom -> written.getOrDefault(atom, atom));
        return whole.size() > Lowering.MAX_ATOMS ? Optional.empty() : Optional.of(whole);
    }

    private Optional<NamedFormula> named(Atom atom) {
        Polynomial polynomial = atom.polynomial();
        return Optional.ofNullable(formulas.get(polynomial.variables().get(0)));
    }

    private Formula meaning(Atom literal) {
        Formula formula = named(literal).orElseThrow().value.formula();
        return lowering.finish(literal.relation() == Relation.GT ? formula : formula.negate());
    }
}

package org.realqe.prover.internal.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.cad.internal.Cad;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.prover.internal.theorem.Theorem;

/**
 * Decides whether a family has regular real points that meet strict inequalities, by decomposing the space of its
 * parameters alone. Over a connected set on which the norms of the initials, the separants and the inequalities'
 * polynomials do not vanish, each real point moves continuously and keeps its signs. So one sample tells for each cell.
 */
final class CellSearch {
    private CellSearch() {}

    static Optional<SamplePoint> find(Theorem theorem, Family family, Formula condition) {
        if (condition == Truth.FALSE) {
            return Optional.empty();
        }
        List<Variable> parameters = theorem.dependent(family.chain().variables());
        List<Polynomial> units = new ArrayList<>(family.regularity());
        condition.atoms().forEach(atom -> units.add(atom.polynomial()));
        List<Polynomial> boundaries = units.stream()
                .flatMap(unit -> Factorization.of(unit).bases().stream())
                .distinct()
                .flatMap(factor -> Factorization.of(family.norm(factor)).bases().stream())
                .distinct()
                .toList();
        List<Formula> region = new ArrayList<>(condition.conjuncts());
        region.removeIf(part -> !parameters.containsAll(part.freeVariables()));
        region.add(Theorem.all(boundaries, Relation.NE));
        List<SamplePoint> cells = new ArrayList<>();
        Cad.project(
                parameters,
                Formula.and(region),
                boundaries,
                cell -> FamilySampler.liesOver(family, condition, cell) && cells.add(cell),
                Truth.TRUE);
        return cells.stream().findFirst().map(cell -> FamilySampler.near(theorem, family, condition, cell));
    }
}

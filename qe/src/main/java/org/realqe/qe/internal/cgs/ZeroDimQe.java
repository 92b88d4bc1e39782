package org.realqe.qe.internal.cgs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.cad.internal.Cad;
import org.realqe.cad.internal.ProjectionLoad;
import org.realqe.cgs.internal.Ideals;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.task.PointFormulas;
import org.realqe.qe.internal.task.Task;
import org.realqe.qe.internal.task.Trace;
import org.realqe.qe.internal.task.Weights;
import org.realqe.rootcount.internal.HermiteMatrix;
import org.realqe.rootcount.internal.QuotientAlgebra;

/**
 * Says over which points of a segment a finite cover has a real point that meets the conditions. Where the Hermite
 * matrix keeps its rank, the distinct solutions move continuously and the real ones stay real. Where the norm of a
 * polynomial is not zero, it keeps its sign along each. So off those boundaries the answer is locally constant.
 */
final class ZeroDimQe {
    private final FiniteCover cover;
    private final Function<Task, Formula> fallback;
    private final Trace trace;
    private final long samplingSteps;

    ZeroDimQe(FiniteCover cover, Function<Task, Formula> fallback, Trace trace, long samplingSteps) {
        this.cover = cover;
        this.fallback = fallback;
        this.trace = trace;
        this.samplingSteps = samplingSteps;
    }

    StratumProjection eliminate() {
        QuotientAlgebra algebra = new QuotientAlgebra(cover.basis());
        List<Polynomial> leading = cover.basis().leadingFactors();
        if (algebra.dimension() <= 2) {
            trace.note(() -> "cgs: substituting the basis's linear members");
            return new StratumProjection(substitute(), cover.zerosOf(leading));
        }
        Set<Polynomial> boundaries = new TreeSet<>();
        for (Polynomial factor : Constraints.factors(cover.fibreCondition())) {
            Polynomial norm = Collections.disjoint(factor.variables(), cover.fibre())
                    ? cover.basis().equations().reduce(factor)
                    : algebra.norm(factor);
            if (norm.isZero()) {
                return separate(factor);
            }
            boundaries.addAll(Factorization.of(Ideals.divideOut(norm, leading)).bases());
        }
        return decide(algebra, boundaries);
    }

    /** Splits on a zero divisor. Saturation makes it none, and then by McCoy's theorem its norm is not zero. */
    private StratumProjection separate(Polynomial factor) {
        Stratum stratum = cover.stratum();
        if (stratum.nonZero().contains(factor)) {
            throw new IllegalStateException("a saturated ideal has the zero divisor " + factor);
        }
        return new StratumProjection(
                Truth.FALSE, List.of(stratum.withNonZero(factor), stratum.withZero(List.of(factor))));
    }

    private StratumProjection decide(QuotientAlgebra algebra, Set<Polynomial> norms) {
        HermiteMatrix.GenericRank rank = algebra.hermite(Polynomial.ONE).genericRank();
        Fibres fibres = new Fibres(cover, algebra, rank.rank());
        Set<Polynomial> boundaries = new TreeSet<>(norms);
        List<Polynomial> leading = cover.basis().leadingFactors();
        boundaries.addAll(
                Factorization.of(Ideals.divideOut(rank.minor(), leading)).bases());
        // A boundary of finitely many points needs no stratum of its own: each point is a cell, and is sampled.
        boolean isolated = cover.independent().isEmpty() && fibres.usesSignatures();
        Set<Polynomial> excluded = new TreeSet<>(boundaries);
        excluded.removeIf(boundary -> isolated
                && !norms.contains(boundary)
                && cover.basis().equations().with(List.of(boundary)).dimension() <= 0);
        Formula region = Formula.and(cover.region(), Constraints.all(excluded, Relation.NE));
        List<Polynomial> walls = new ArrayList<>(boundaries);
        walls.addAll(leading);
        boolean open = cover.basis().equations().polynomials().isEmpty() && excluded.equals(boundaries);
        long steps = Long.MAX_VALUE;
        if (cover.independent().isEmpty() && fibres.hasShortExpansion()) {
            steps = ProjectionLoad.of(boundaries) > Weights.MOST_SAMPLED_LOAD && open ? 0 : samplingSteps;
        }
        Optional<Formula> sampled = Budget.attempt(
                steps,
                () -> Cad.project(
                        cover.independent(),
                        fibres.isPlainlyEmpty() ? Truth.FALSE : region,
                        List.copyOf(boundaries),
                        point -> fibres.hasSolution(open ? PointFormulas.nearby(point, walls) : point),
                        cover.context()));
        if (sampled.isPresent()) {
            trace.note(() -> "cgs: counted at one point of each cell of " + boundaries.size() + " boundaries");
            return new StratumProjection(sampled.get(), new Remainder(cover, sampled.get(), excluded).strata());
        }
        trace.note(() -> "cgs: counted by Descartes' rule on the Hermite matrices");
        // The expansion allows for a lower rank, but not for a higher. That can occur only on a whole component of
        // a segment with equations, on which the minor then vanishes.
        boolean highest = rank.rank() == algebra.dimension()
                || cover.basis().equations().polynomials().isEmpty();
        Set<Polynomial> avoided = highest ? norms : boundaries;
        Formula answer = Formula.and(cover.region(), Constraints.all(avoided, Relation.NE), fibres.expansion());
        return new StratumProjection(answer, new Remainder(cover, answer, avoided).strata());
    }

    /** With at most two solutions, each member is linear in its leading variable but for one quadratic. */
    private Formula substitute() {
        List<Variable> left = new ArrayList<>(cover.independent());
        Formula condition = cover.fibreCondition();
        List<Polynomial> members = new ArrayList<>(cover.basis().primitiveMembers());
        Collections.reverse(members);
        for (Polynomial member : members) {
            int[] lead = cover.basis().order().terms(member).firstKey();
            int index = 0;
            while (lead[index] == 0) {
                index++;
            }
            Variable variable = cover.fibre().get(index);
            if (lead[index] == 1) {
                condition = condition.mapAtoms(atom -> substitute(atom, variable, member));
            } else {
                left.add(variable);
                condition = Formula.and(Formula.atom(member, Relation.EQ), condition);
            }
        }
        Formula matrix = Formula.and(cover.region(), condition);
        left.retainAll(matrix.freeVariables());
        return left.isEmpty() ? matrix : fallback.apply(new Task(left, matrix, cover.context()));
    }

    private Formula substitute(Atom atom, Variable variable, Polynomial linear) {
        int degree = atom.polynomial().degree(variable);
        if (degree == 0) {
            return atom;
        }
        Polynomial denominator = linear.coefficient(variable, 1);
        Polynomial value = atom.polynomial()
                .substitute(variable, linear.coefficient(variable, 0).negate(), denominator);
        boolean signed = atom.relation() != Relation.EQ && atom.relation() != Relation.NE;
        value = signed && degree % 2 == 1 ? value.multiply(denominator) : value;
        if (value.isZero()) {
            return Formula.atom(value, atom.relation());
        }
        List<Polynomial> harmless = cover.basis().leadingFactors().stream()
                .map(factor -> signed ? factor.pow(2) : factor)
                .toList();
        value = Ideals.divideOut(value, harmless);
        Polynomial reduced = cover.basis().equations().reduce(value);
        return Formula.atom(reduced.size() < value.size() ? reduced : value, atom.relation());
    }
}

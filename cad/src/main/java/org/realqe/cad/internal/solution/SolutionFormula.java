package org.realqe.cad.internal.solution;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.realqe.cad.internal.covering.CellCondition;
import org.realqe.cad.internal.covering.CellTree;
import org.realqe.cad.internal.covering.CylindricalDecomposition;
import org.realqe.cad.internal.covering.Factor;
import org.realqe.cad.internal.covering.FactoredPolynomial;
import org.realqe.cad.internal.covering.Mismatch;
import org.realqe.cad.internal.covering.Projection;
import org.realqe.cad.internal.covering.Sample;
import org.realqe.cad.internal.solution.Shape.Literal;
import org.realqe.logic.internal.And;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;

/**
 * A short quantifier-free formula for a condition. Fitting only guesses: a formula is returned after a decomposition
 * has found no point of the context where it differs from the condition's cells. Every such point brings new signs or a
 * new column, and both are finite in number, so the loop ends.
 */
public final class SolutionFormula {
    private static final int MAX_HINT_ATOMS = 16;
    private static final int FRESH_ROUNDS = 4;
    private static final int COUNTEREXAMPLES_PER_ROUND = 40;

    private final Projection projection;
    private final int dimension;
    private final CellCondition context;
    private final Sample origin = Sample.origin();
    private final Evidence evidence;
    private final CellTree region;
    private final Separators separators;
    private Shape best;

    /**
     * The free variables are the first of the order, so many. Atoms of the hint may serve in the answer;
     * if the hint is the condition itself, without quantifiers, it is a first answer.
     */
    public SolutionFormula(
            CellCondition condition,
            Formula context,
            Formula hint,
            boolean hintIsAnswer,
            Projection projection,
            int dimension) {
        this(condition, context, hint, hintIsAnswer, projection, dimension, new Evidence());
    }

    /** The evidence is empty, and sets the costs. */
    SolutionFormula(
            CellCondition condition,
            Formula context,
            Formula hint,
            boolean hintIsAnswer,
            Projection projection,
            int dimension,
            Evidence evidence) {
        this.evidence = evidence;
        this.projection = projection;
        this.dimension = dimension;
        this.context = CellCondition.of(context, projection);
        this.region = CylindricalDecomposition.of(condition, this.context, origin, projection, this::note)
                .orElseThrow();
        this.separators = new Separators(projection, origin, region, evidence);
        if (region instanceof CellTree.Leaf leaf) {
            best = Shape.constant(leaf.value() == CellTree.Value.TRUE);
            return;
        }
        for (Atom atom : hint.atoms()) {
            for (Factor factor : projection.factorize(atom.polynomial()).factors()) {
                if (factor.level() <= dimension) {
                    evidence.column(List.of(factor));
                }
            }
        }
        best = hintIsAnswer && hint.size() <= MAX_HINT_ATOMS ? shape(hint) : Objects.requireNonNull(fit(null));
    }

    private Shape shape(Formula formula) {
        List<Shape> parts = new ArrayList<>();
        if (formula instanceof Junction junction) {
            junction.parts().forEach(part -> parts.add(shape(part)));
            return Shape.group(junction instanceof And, parts);
        }
        Atom atom = (Atom) formula;
        FactoredPolynomial product = projection.factorize(atom.polynomial());
        Relation relation = atom.relation();
        parts.add(
                product.odd().isEmpty()
                        ? Shape.constant(relation.holds(1))
                        : new Literal(evidence.column(product.odd()), relation));
        if (!product.even().isEmpty()) {
            parts.add(new Literal(evidence.column(product.even()), relation.isStrict() ? Relation.NE : Relation.EQ));
        }
        return Shape.group(relation.isStrict(), parts);
    }

    /** The shortest formula found so far. */
    public Formula formula() {
        return best.formula(projection);
    }

    /** Looks for shorter formulas. Each is reported at once, so the work may be interrupted. */
    public void shorten(Consumer<Formula> report) {
        if (best instanceof Shape.Group group && !group.parts().isEmpty()) {
            improve(report);
            separators.addProducts(best);
            improve(report);
            separators.addSpares(best);
            if (improve(report)) {
                separators.addProducts(best);
                improve(report);
            }
        }
    }

    /** A right formula in the columns of this or other evidence, if they tell inside from outside at no more than this cost. */
    Optional<Shape> over(Evidence other, Function<Fitting, Shape> fit, int mostCost) {
        while (true) {
            List<Evidence.KnownPoint> points = evidence.points();
            List.copyOf(points.subList(other.points().size(), points.size()))
                    .forEach(point -> other.add(point.sample(), point.inside()));
            Shape shape = other.conflicts().isEmpty() ? fit.apply(new Fitting(other.table())) : null;
            if (shape == null || shape.cost() > mostCost) {
                return Optional.empty();
            }
            if (isRight(shape, COUNTEREXAMPLES_PER_ROUND)) {
                return Optional.of(shape);
            }
        }
    }

    Shape best() {
        return best;
    }

    boolean isRight(Formula formula) {
        return isRight(shape(formula), 1);
    }

    /** Reports a cheaper formula in the present columns, and says whether there was one. */
    boolean improve(Consumer<Formula> report) {
        Shape shorter = fit(best);
        if (shorter != null) {
            best = shorter;
            report.accept(formula());
        }
        return shorter != null;
    }

    /** A right formula; null if none is found that is cheaper than the rival. */
    private @Nullable Shape fit(@Nullable Shape rival) {
        Shape shape = null;
        for (int round = 0; ; round++) {
            separators.resolveConflicts();
            Fitting fitting = new Fitting(evidence.table());
            shape = shape == null || round < FRESH_ROUNDS ? fitting.fresh() : fitting.repaired(shape);
            if (rival != null) {
                Shape polished = fitting.repaired(rival);
                shape = polished.cost() <= shape.cost() ? polished : shape;
                if (shape.cost() >= rival.cost()) {
                    return null;
                }
            }
            if (isRight(shape, COUNTEREXAMPLES_PER_ROUND * (round + 1))) {
                return shape;
            }
        }
    }

    /** Adds points where it is wrong to the evidence. */
    private boolean isRight(Shape shape, int maxCounterexamples) {
        CellCondition claim = CellCondition.of(shape.formula(projection), projection);
        List<Sample> wrong = new ArrayList<>();
        CylindricalDecomposition.of(
                Mismatch.of(claim, region, context, dimension),
                CellCondition.of(Truth.TRUE, projection),
                origin,
                projection,
                (sample, differs) -> !differs || (wrong.add(sample) && wrong.size() < maxCounterexamples));
        for (Sample sample : wrong) {
            note(sample, !CylindricalDecomposition.holds(claim, sample));
        }
        return wrong.isEmpty();
    }

    /** The truth holds in the whole cylinder over the sample, so any point of it will do. */
    private boolean note(Sample sample, boolean truth) {
        Sample full = sample;
        for (int level = sample.level() + 1; level <= dimension; level++) {
            full = full.extend(level, projection.variable(level), new BigFraction(2 * level + 1, 2 * level + 3));
        }
        if (CylindricalDecomposition.holds(context, full)) {
            evidence.add(full, truth);
        }
        return true;
    }
}

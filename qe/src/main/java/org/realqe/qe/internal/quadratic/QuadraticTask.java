package org.realqe.qe.internal.quadratic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.simplify.Facts;
import org.realqe.qe.internal.task.Census;
import org.realqe.qe.internal.task.Task;

/** A conjunction of linear atoms, at most two quadratic ones, and perhaps the demand that not all variables are 0. */
public final class QuadraticTask {
    private final Task task;
    private final List<Quadric> linear = new ArrayList<>();
    private final List<Quadric> quadratic = new ArrayList<>();
    private boolean nonZero;

    private QuadraticTask(Task task) {
        this.task = task;
    }

    /** The task in that shape, if it has it. */
    public static Optional<QuadraticTask> of(Task task) {
        // Atoms of degree one are no such task, and would cost a pass over all variables each.
        if (task.variables().size() < 2
                || task.matrix().conjuncts().stream()
                        .allMatch(part ->
                                part instanceof Atom atom && atom.polynomial().totalDegree() == 1)) {
            return Optional.empty();
        }
        QuadraticTask shape = new QuadraticTask(task);
        for (Formula part : task.matrix().conjuncts()) {
            Optional<Quadric> quadric = Quadric.of(part, task.variables());
            if (quadric.isPresent()) {
                (quadric.get().square().isZero() ? shape.linear : shape.quadratic).add(quadric.get());
            } else if (excludesOrigin(part, task.variables())) {
                shape.nonZero = true;
            } else {
                return Optional.empty();
            }
            if (shape.quadratic.size() > 2) {
                return Optional.empty();
            }
        }
        return shape.nonZero || !shape.quadratic.isEmpty() ? Optional.of(shape) : Optional.empty();
    }

    private static boolean excludesOrigin(Formula part, List<Variable> variables) {
        return part.disjuncts().size() == variables.size()
                && variables.stream()
                        .allMatch(x -> part.disjuncts().contains(Formula.atom(Polynomial.of(x), Relation.NE)));
    }

    public boolean hasLinearEquation() {
        return linear.stream().anyMatch(condition -> condition.relation() == Relation.EQ);
    }

    /** An equivalent formula, if the task comes down to the signs of one form on a polyhedron. */
    public Optional<Formula> byMinors() {
        return LinearDomain.of(task.variables(), linear).flatMap(this::over).or(this::planeAndEllipsoid);
    }

    /**
     * A linear function is least on an ellipsoid at its surface. Up to one positive factor, that is its value at the
     * centre less the square root of the ellipsoid's size times the function's squared length in the dual metric.
     */
    private Optional<Formula> planeAndEllipsoid() {
        if (nonZero || quadratic.size() != 1 || linear.size() != 1) {
            return Optional.empty();
        }
        return quadratic.get(0).asEllipsoid(Facts.of(task.context())).flatMap(ellipsoid -> {
            QuadraticForm form = ellipsoid.leadingForm();
            Polynomial size = ellipsoid.homogenised().determinant().negate();
            boolean open = ellipsoid.relation() == Relation.LT;
            return linear.get(0).byBothSides(side -> {
                Polynomial centre = side.constant()
                        .multiply(form.determinant())
                        .subtract(form.adjugate(side.row(false), ellipsoid.row(false)));
                Polynomial reach = size.multiply(form.adjugate(side.row(false), side.row(false)));
                return Optional.of(Formula.and(
                        Formula.atom(size, open ? Relation.GT : Relation.GE),
                        Formula.or(
                                Formula.atom(centre, side.relation()),
                                Formula.atom(centre.pow(2).subtract(reach), open ? Relation.LT : side.relation()))));
            });
        });
    }

    /** A largest set of variables, found greedily, in which every conjunct has degree at most two. */
    public static List<Variable> block(Task task) {
        Census census = Census.of(task.matrix());
        List<Variable> block = new ArrayList<>();
        for (Variable variable : task.variables()) {
            if (census.degree(variable) <= 2) {
                block.add(variable);
                if (task.matrix().atoms().stream()
                        .anyMatch(atom -> Quadric.of(atom, block).isEmpty())) {
                    block.remove(variable);
                }
            }
        }
        return block;
    }

    /** An equivalent formula with simpler quantified parts, if the task has two atoms that the S-lemma takes. */
    public Optional<Formula> byMultiplier() {
        List<Quadric> all = new ArrayList<>(quadratic);
        all.addAll(linear);
        if (nonZero || all.size() != 2) {
            return Optional.empty();
        }
        Facts facts = Facts.of(task.context());
        return SLemma.meets(all.get(0), all.get(1), facts).or(() -> SLemma.meets(all.get(1), all.get(0), facts));
    }

    private Optional<Formula> over(LinearDomain domain) {
        if (domain.isClosedCone()
                && quadratic.stream().allMatch(each -> each.linear().isZero())) {
            if (nonZero) {
                return quadratic.size() < 2 ? offOrigin(domain, quadratic) : Optional.empty();
            }
            for (Quadric gauge : quadratic) {
                List<Quadric> others = new ArrayList<>(quadratic);
                others.remove(gauge);
                Optional<Formula> answer = onEllipsoid(domain, gauge, others);
                if (answer.isPresent()) {
                    return answer;
                }
            }
        }
        return nonZero || quadratic.size() != 1
                ? Optional.empty()
                : quadratic.get(0).byBothSides(domain::meets);
    }

    /** A convex cone without its origin is connected, or is a line, on whose halves a form has the same values. */
    private static Optional<Formula> offOrigin(LinearDomain cone, List<Quadric> targets) {
        if (targets.isEmpty()) {
            return cone.hasDirection();
        }
        return targets.get(0).constant().isZero()
                ? targets.get(0)
                        .byBothSides(side -> cone.hasDirection(side.leadingForm(), side.relation() == Relation.LE))
                : Optional.empty();
    }

    /**
     * Each direction meets the ellipsoid B = c once, and A + d has the sign of c A + d B there. Along a radius A + d is
     * monotone, so in the solid it is least at the centre or on the surface.
     */
    private Optional<Formula> onEllipsoid(LinearDomain cone, Quadric given, List<Quadric> targets) {
        Facts facts = Facts.of(task.context());
        Quadric gauge =
                given.isElliptic(facts) ? given : given.negated(given.relation().mirror());
        if (!gauge.isElliptic(facts)) {
            return Optional.empty();
        }
        Polynomial size = gauge.constant().negate();
        if (gauge.relation().holds(1)) {
            return size.isZero() && gauge.relation().isStrict() ? offOrigin(cone, targets) : Optional.empty();
        }
        Formula hasCentre = Formula.atom(gauge.constant(), gauge.relation());
        Formula hasSurface = Formula.atom(size, Relation.GT);
        if (targets.isEmpty()) {
            return cone.hasDirection().map(some -> Formula.or(hasCentre, Formula.and(hasSurface, some)));
        }
        if (gauge.relation() == Relation.LT && !targets.get(0).relation().isStrict()) {
            return Optional.empty();
        }
        return targets.get(0).byBothSides(side -> {
            Polynomial form = side.square().multiply(size).add(gauge.square().multiply(side.constant()));
            Formula centre = Formula.and(hasCentre, Formula.atom(side.constant(), side.relation()));
            return cone.hasDirection(QuadraticForm.of(form, task.variables()), side.relation() == Relation.LE)
                    .map(surface -> Formula.or(centre, Formula.and(hasSurface, surface)));
        });
    }
}

package org.realqe.qe.internal.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.order.Ordering;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.And;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.SharedParts;
import org.realqe.logic.internal.Signs;
import org.realqe.logic.internal.Truth;

/**
 * Moves a point of doubles towards one where a quantifier-free formula seems to hold. Each step takes the nearest part
 * of every disjunction, and goes to the nearest point where those atoms would hold if they were linear. An atom that
 * stays false counts as ever further away, so other parts get their turn.
 *
 * <p>On the logarithmic scale the variables keep their signs, and an atom compares the logarithms of the sums of its
 * positive and its negative terms. That reaches points whose coordinates differ by many orders of magnitude.
 */
final class Descent {
    /** Relative to the sum of the terms' magnitudes: less than this is zero, and more than the next is not. */
    private static final double ZERO = 1e-13;

    private static final double NONZERO = 1e-11;
    private static final double LONGEST_MOVE = 2;
    private static final int MOST_HOPS = 12;

    final List<Variable> variables;
    final double[] point;
    final boolean[] fixed;

    /** Parts come before what they are parts of, so the whole formula is last. */
    private final List<Node> nodes = new ArrayList<>();

    /** How much a long step is held against it, as a multiple of the margin. */
    private double damping;

    private boolean logarithmic;
    /** Whether weak inequalities count as strict. */
    private boolean inside;
    /** On the plain scale, variables move in proportion to their magnitudes or to this, whichever is more. */
    private double unit = 1;

    Descent(Formula formula) {
        variables = List.copyOf(formula.freeVariables());
        point = new double[variables.size()];
        fixed = new boolean[variables.size()];
        Map<Variable, Integer> places = new HashMap<>();
        variables.forEach(variable -> places.put(variable, places.size()));
        SharedParts.<Node>fold(formula, (part, nodeOf) -> {
            Budget.spend(20);
            Node node = part instanceof Atom atom
                    ? new Leaf(atom, new FloatTerms(atom.polynomial(), places))
                    : new Branch(
                            part instanceof And || part == Truth.TRUE,
                            part instanceof Junction junction
                                    ? junction.parts().stream().map(nodeOf).toList()
                                    : List.of());
            nodes.add(node);
            return node;
        });
    }

    /** Frees all variables and forgets which atoms were hard to meet. The caller sets the point. */
    void restart(boolean logarithmic, double unit, double damping, Random random) {
        this.damping = damping;
        this.logarithmic = logarithmic;
        this.unit = unit;
        inside = false;
        Arrays.fill(fixed, false);
        Budget.spend(2L * nodes.size());
        nodes.forEach(node -> node.weight = 0.2 + random.nextDouble());
    }

    /** Moves far along a direction in which the longest atom that is false becomes true. */
    void leap(Random random) {
        measure();
        chosen().stream()
                .filter(leaf -> leaf.distance > 0)
                .max(Ordering.comparingInt(leaf -> leaf.atom.polynomial().size()))
                .ifPresent(leaf -> leaf.terms
                        .dominantDirection(leaf.value > 0 ? -1 : 1, point, random)
                        .ifPresent(direction -> follow(direction, leaf)));
    }

    private void follow(double[] direction, Leaf leaf) {
        double longest = Arrays.stream(direction).map(Math::abs).max().orElse(0);
        for (int hop = 0; hop < MOST_HOPS && leaf.distance > 0; hop++) {
            for (int i = 0; i < point.length; i++) {
                point[i] *= StrictMath.exp(direction[i] * Math.min(2, 10 / (1 + longest)));
            }
            leaf.measure();
        }
    }

    /** Whether the formula seems to hold after at most so many steps. Inequalities are first met with a margin. */
    boolean settle(int steps, double firstMargin) {
        double margin = firstMargin;
        for (int step = 0; ; step++) {
            double distance = measure();
            if (distance == 0 || step == steps || Double.isNaN(distance)) {
                return distance == 0;
            }
            NewtonStep system = new NewtonStep(point.length);
            boolean movable = false;
            for (Leaf leaf : chosen()) {
                if (leaf.distance > 0) {
                    leaf.weight *= 1.3;
                    movable |= leaf.slope > 0 || leaf.optional;
                }
                leaf.addTo(system, margin);
            }
            if (!movable) {
                return false;
            }
            move(system.step(Math.max(1e-12, margin * damping)));
            margin *= 0.6;
        }
    }

    /** Tries to meet the weak inequalities strictly, now and from now on. If that fails, all stays as it was. */
    boolean moveInside(int steps) {
        double[] before = point.clone();
        inside = true;
        inside = settle(steps, 1e-3);
        if (!inside) {
            System.arraycopy(before, 0, point, 0, before.length);
        }
        return inside;
    }

    /** Atoms that together imply the formula, and hold if it seems to. */
    List<Atom> implicant() {
        measure();
        return chosen().stream().map(leaf -> leaf.atom).toList();
    }

    /** Those of them that are weak inequalities and seem to hold with equality. */
    List<Atom> tight() {
        measure();
        return chosen().stream()
                .filter(leaf -> leaf.atom.relation() == Relation.LE || leaf.atom.relation() == Relation.GE)
                .filter(leaf -> Math.abs(leaf.value) <= 1e-8 * (leaf.mass + leaf.slope))
                .map(leaf -> leaf.atom)
                .toList();
    }

    private void move(double[] step) {
        Budget.spend(5L * point.length);
        double longest = LONGEST_MOVE;
        for (double entry : step) {
            longest = Math.max(longest, Math.abs(entry));
        }
        for (int i = 0; i < point.length; i++) {
            double change = step[i] * LONGEST_MOVE / longest;
            point[i] = logarithmic ? point[i] * StrictMath.exp(change) : point[i] + change * scale(i);
        }
    }

    private double scale(int place) {
        return fixed[place] ? 0 : logarithmic ? point[place] : Math.max(unit, Math.abs(point[place]));
    }

    private double measure() {
        nodes.forEach(Node::measure);
        return nodes.get(nodes.size() - 1).distance;
    }

    private List<Leaf> chosen() {
        Budget.spend(2L * nodes.size());
        List<Leaf> leaves = new ArrayList<>();
        for (Node node : nodes) {
            node.needed = false;
            node.optional = true;
        }
        nodes.get(nodes.size() - 1).need(false);
        for (int i = nodes.size() - 1; i >= 0; i--) {
            Node node = nodes.get(i);
            if (node.needed && node instanceof Leaf leaf) {
                leaves.add(leaf);
            } else if (node.needed && node instanceof Branch branch) {
                if (branch.all) {
                    branch.parts.forEach(part -> part.need(branch.optional));
                } else {
                    branch.parts.stream()
                            .min(Ordering.comparingDouble(part -> part.distance))
                            .ifPresent(part -> part.need(true));
                }
            }
        }
        return leaves;
    }

    private abstract static class Node {
        /** Zero just when it seems to hold. */
        double distance;

        double weight = 1;
        boolean needed;
        /** Whether it was chosen only as a part of disjunctions. */
        boolean optional;

        abstract void measure();

        final void need(boolean asOption) {
            needed = true;
            optional &= asOption;
        }
    }

    private static final class Branch extends Node {
        final boolean all;
        final List<Node> parts;

        Branch(boolean all, List<Node> parts) {
            this.all = all;
            this.parts = parts;
        }

        @Override
        void measure() {
            Budget.spend(1 + parts.size() / 2);
            distance = all ? 0 : Double.POSITIVE_INFINITY;
            for (Node part : parts) {
                distance = all ? distance + part.distance : Math.min(distance, part.distance);
            }
        }
    }

    private final class Leaf extends Node {
        final Atom atom;
        final FloatTerms terms;
        final double[] gradient;
        double value;
        /** The magnitude against which the value is small or large. */
        double mass;
        /** The length of the gradient. */
        double slope;

        Leaf(Atom atom, FloatTerms terms) {
            this.atom = atom;
            this.terms = terms;
            gradient = new double[terms.places.length];
        }

        @Override
        void measure() {
            terms.evaluate(point);
            Budget.spend(6 + gradient.length);
            double above = terms.positive;
            double below = terms.negative;
            boolean ratio = logarithmic && above > 0 && below > 0;
            value = ratio ? StrictMath.log(above / below) : above - below;
            mass = ratio ? 2 : above + below;
            double squares = 0;
            for (int k = 0; k < gradient.length; k++) {
                double derivative = ratio
                        ? terms.positiveSlopes[k] / above - terms.negativeSlopes[k] / below
                        : logarithmic ? 0 : terms.positiveSlopes[k] - terms.negativeSlopes[k];
                gradient[k] = derivative * scale(terms.places[k]);
                squares += gradient[k] * gradient[k];
            }
            slope = Math.sqrt(squares);
            double threshold = (relation().isStrict() ? NONZERO : ZERO) * (mass + slope);
            boolean holds = relation().holds(Math.abs(value) <= threshold ? 0 : value > 0 ? 1 : -1);
            distance = !Double.isFinite(mass + slope)
                    ? Double.NaN
                    : holds ? 0 : weight * (0.01 + (slope > 0 ? Math.min(Math.abs(value) / slope, 10) : 100));
        }

        private Relation relation() {
            Relation relation = atom.relation();
            return inside && relation != Relation.EQ ? Relation.of(relation.signs() & Signs.NONZERO) : relation;
        }

        void addTo(NewtonStep system, double margin) {
            if (slope == 0) {
                return;
            }
            Relation relation = relation();
            int side = relation == Relation.NE ? (value < 0 ? -1 : 1) : relation.holds(1) ? 1 : -1;
            double[] normal = new double[gradient.length];
            Arrays.setAll(normal, k -> side * gradient[k] / slope);
            // An atom that holds keeps what room it has, so that margins do not fight each other in a thin set.
            double room = side * value / slope;
            double goal = relation == Relation.EQ
                    ? 0
                    : relation.isStrict() ? margin + 10 * NONZERO * (1 + mass / slope) : margin > 1e-5 ? margin : 0;
            double target =
                    (distance == 0 && relation != Relation.EQ ? Math.min(goal, Math.max(room, 0)) : goal) - room;
            system.add(
                    terms.places,
                    normal,
                    Math.max(-4 * LONGEST_MOVE, Math.min(4 * LONGEST_MOVE, target)),
                    relation == Relation.EQ);
        }
    }
}

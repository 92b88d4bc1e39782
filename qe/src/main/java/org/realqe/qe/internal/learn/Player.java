package org.realqe.qe.internal.learn;

import static org.realqe.qe.internal.sat.ClauseSolver.not;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Quantified;
import org.realqe.qe.internal.simplex.ColumnValues;
import org.realqe.qe.internal.simplex.HalfSpace;
import org.realqe.qe.internal.simplex.LinearForm;
import org.realqe.qe.internal.simplex.Polyhedra;

/**
 * Looks for values that satisfy a formula, against an opponent for each universal part, who looks for a counterexample
 * (Bjørner and Janota, 2015; Bonacina, Graham-Lengrand and Vauthier, 2023). An opponent's reply holds on a polyhedron
 * around the values that it was given. Each has finitely many replies, and none that refutes is needed twice.
 */
final class Player {
    /** A polyhedron on which the formula holds, and a point of it. */
    record Move(List<HalfSpace> polyhedron, ColumnValues point) {}

    private record Reply(boolean satisfiable, List<HalfSpace> region) {}

    private final Columns columns;
    private final Formula formula;
    private final BitSet parameters;
    private final LinearSolver solver;
    private final Skeleton skeleton;
    private final Map<Quantified, Player> opponents = new HashMap<>();

    /** The formula must be {@link QuantifierShape#apart}. */
    Player(Formula formula, Columns columns) {
        this(formula, columns, new BitSet());
    }

    private Player(Formula formula, Columns columns, BitSet parameters) {
        this.columns = columns;
        this.formula = formula;
        this.parameters = parameters;
        this.solver = new LinearSolver(parameters);
        this.skeleton = new Skeleton(columns, solver);
        skeleton.require(formula);
    }

    /** For further clauses, which narrow the search and are no part of a move. */
    LinearSolver solver() {
        return solver;
    }

    Skeleton skeleton() {
        return skeleton;
    }

    /** If there is none, the solver has the core of the assumptions. */
    Optional<Move> move(int... assumptions) {
        return search(() -> solver.solve(assumptions));
    }

    private Optional<Move> search(BooleanSupplier solve) {
        while (solve.getAsBoolean()) {
            Move move = contest(skeleton.implicant(formula), solver.values());
            if (move != null) {
                return Optional.of(move);
            }
        }
        return Optional.empty();
    }

    private @Nullable Move contest(Skeleton.Implicant implicant, ColumnValues point) {
        for (Quantified part : implicant.universal()) {
            Reply reply = opponents.computeIfAbsent(part, this::opponent).reply(point);
            if (reply.satisfiable) {
                IntStream outside = reply.region.stream().mapToInt(half -> not(solver.literal(half)));
                solver.add(IntStream.concat(outside, IntStream.of(not(skeleton.literal(part))))
                        .toArray());
                return null;
            }
            implicant.halves().addAll(reply.region);
        }
        return new Move(new ArrayList<>(implicant.halves()), point);
    }

    private Player opponent(Quantified universal) {
        return new Player(universal.body().negate(), columns, columnsIn(universal, universal.freeVariables(), columns));
    }

    /** The formula's monomials in these variables. A monomial has only such variables, or none. */
    static BitSet columnsIn(Formula formula, Set<Variable> variables, Columns columns) {
        BitSet found = new BitSet();
        for (Atom atom : formula.atoms()) {
            LinearForm form = columns.form(atom.polynomial()).direction();
            for (int term = 0; term < form.size(); term++) {
                int first = columns.factors(form.column(term)).get(0);
                found.set(form.column(term), variables.contains(columns.variable(first)));
            }
        }
        return found;
    }

    /** All but the constant and these. */
    BitSet columnsBeside(BitSet kept) {
        BitSet others = new BitSet();
        others.set(LinearForm.CONSTANT + 1, columns.count());
        others.andNot(kept);
        return others;
    }

    private Reply reply(ColumnValues given) {
        return search(() -> solver.solveAt(given))
                .map(move -> new Reply(
                        true, Polyhedra.projectAround(move.polyhedron, columnsBeside(parameters), move.point)))
                .orElseGet(() -> new Reply(
                        false,
                        Arrays.stream(solver.core())
                                .mapToObj(literal -> Objects.requireNonNull(solver.halfSpace(literal)))
                                .toList()));
    }
}

package org.realqe.qe.internal.learn;

import static org.realqe.qe.internal.sat.ClauseSolver.not;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.qe.internal.sat.ClauseSolver;
import org.realqe.qe.internal.sat.TheorySolver;
import org.realqe.qe.internal.simplex.ColumnValues;
import org.realqe.qe.internal.simplex.HalfSpace;
import org.realqe.qe.internal.simplex.LinearForm;
import org.realqe.qe.internal.simplex.Perturbed;
import org.realqe.qe.internal.simplex.Simplex;

/**
 * Clauses over half-spaces and plain Booleans. Some columns may be parameters, whose values each question gives. A
 * half-space in those alone is an assumption, so a core is a region of the parameters where the clauses have no model.
 */
final class LinearSolver implements TheorySolver {
    /** A half-space of the parameters alone has no limit. */
    private record Meaning(HalfSpace half, Simplex.@Nullable Limit limit) {}

    private final BitSet parameters;
    private final Simplex simplex = new Simplex();
    private final ClauseSolver clauses = new ClauseSolver(this);
    private final Map<HalfSpace, Integer> literals = new HashMap<>();
    private final List<@Nullable Meaning> meanings = new ArrayList<>();
    /** For each unknown of the simplex, the literals of its upper bounds. */
    private final Map<Integer, NavigableMap<Perturbed, Integer>> ladders = new HashMap<>();

    private final List<Integer> ofParameters = new ArrayList<>();
    /** Only these literals are in a given clause, so only their half-spaces need hold. */
    private final BitSet used = new BitSet();

    LinearSolver(BitSet parameters) {
        this.parameters = parameters;
    }

    int newBoolean() {
        return clauses.newLiteral();
    }

    int literal(HalfSpace half) {
        Budget.spend(8 + half.form().size());
        if (half.form().isConstant()) {
            return half.isTrivial() ? ClauseSolver.TRUE : not(ClauseSolver.TRUE);
        }
        Integer known = literals.get(half);
        if (known != null) {
            return known;
        }
        int literal = clauses.newLiteral();
        boolean given = isOfParameters(half.form());
        Simplex.Limit limit = define(literal, half, given);
        Simplex.Limit negated = define(not(literal), half.negate(), given);
        if (limit == null || negated == null) {
            ofParameters.add(literal);
        } else {
            climb(limit.upper() ? literal : not(literal), limit.upper() ? limit : negated);
        }
        return literal;
    }

    private boolean isOfParameters(LinearForm form) {
        return IntStream.range(0, form.size())
                .map(form::column)
                .allMatch(column -> column == LinearForm.CONSTANT || parameters.get(column));
    }

    private Simplex.@Nullable Limit define(int literal, HalfSpace half, boolean given) {
        Budget.spend(40 + 3L * half.form().size());
        while (meanings.size() <= (literal | 1)) {
            meanings.add(null);
        }
        Simplex.Limit limit = given ? null : simplex.limit(half);
        meanings.set(literal, new Meaning(half, limit));
        literals.put(half, literal);
        return limit;
    }

    /** An upper bound implies the next greater one. */
    private void climb(int literal, Simplex.Limit upper) {
        NavigableMap<Perturbed, Integer> ladder = ladders.computeIfAbsent(upper.unknown(), _ -> new TreeMap<>());
        Map.Entry<Perturbed, Integer> below = ladder.lowerEntry(upper.value());
        Map.Entry<Perturbed, Integer> above = ladder.higherEntry(upper.value());
        ladder.put(upper.value(), literal);
        if (below != null) {
            clauses.add(not(below.getValue()), literal);
        }
        if (above != null) {
            clauses.add(not(literal), above.getValue());
        }
    }

    /** The half-space of a literal, unless it is a plain Boolean. */
    @Nullable
    HalfSpace halfSpace(int literal) {
        Meaning meaning = literal < meanings.size() ? meanings.get(literal) : null;
        return meaning == null ? null : meaning.half;
    }

    void add(int... clause) {
        use(clause);
        clauses.add(clause);
    }

    /** Adds a clause that serves only to propagate, so that its half-spaces need not hold. */
    void hint(int... clause) {
        clauses.add(clause);
    }

    void add(List<HalfSpace> clause) {
        add(clause.stream().mapToInt(this::literal).toArray());
    }

    private void use(int[] needed) {
        clauses.reset();
        for (int literal : needed) {
            if (!used.get(literal) && clauses.isTrue(literal) && limit(literal) != null) {
                clauses.replay();
            }
            used.set(literal);
        }
    }

    boolean solve(int... assumptions) {
        use(assumptions);
        return clauses.solve(assumptions);
    }

    boolean solveAt(ColumnValues point) {
        clauses.reset();
        parameters.stream().forEach(column -> simplex.fix(column, point.get(column)));
        return clauses.solve(ofParameters.stream()
                .mapToInt(
                        literal -> point.satisfies(Objects.requireNonNull(halfSpace(literal))) ? literal : not(literal))
                .toArray());
    }

    /** After a failure: assumptions that the clauses rule out. */
    int[] core() {
        return clauses.core();
    }

    /** After a success, and until something is added. */
    boolean isTrue(int literal) {
        return clauses.isTrue(literal);
    }

    /** After a success: a point of the half-spaces whose literals are true and in some clause. */
    ColumnValues values() {
        return simplex.values();
    }

    private Simplex.@Nullable Limit limit(int literal) {
        Meaning meaning = literal < meanings.size() ? meanings.get(literal) : null;
        return meaning == null ? null : meaning.limit;
    }

    @Override
    public int @Nullable [] accept(int literal, int place) {
        Simplex.Limit limit = used.get(literal) ? limit(literal) : null;
        return limit == null ? null : clause(simplex.impose(limit, literal, place));
    }

    @Override
    public int @Nullable [] check() {
        return clause(simplex.check());
    }

    private int @Nullable [] clause(Simplex.@Nullable Conflict conflict) {
        if (conflict == null) {
            return null;
        }
        IntStream clause = conflict.tags().stream().mapToInt(ClauseSolver::not);
        HalfSpace consequence = conflict.consequence();
        if (consequence == null) {
            return clause.toArray();
        }
        boolean known = literals.containsKey(consequence);
        int literal = literal(consequence);
        if (!known) {
            clauses.assumeNew(not(literal));
        }
        return IntStream.concat(clause, IntStream.of(literal)).toArray();
    }

    @Override
    public void retract(int place) {
        simplex.retract(place);
    }

    @Override
    public int prefer(int literal) {
        Simplex.Limit limit = limit(literal);
        if (limit == null) {
            return literal;
        }
        int holding = simplex.keeps(limit) ? literal : not(literal);
        boolean useless = !used.get(holding) && used.get(not(holding));
        return useless && simplex.isLoose(Objects.requireNonNull(limit(not(holding)))) ? not(holding) : holding;
    }
}

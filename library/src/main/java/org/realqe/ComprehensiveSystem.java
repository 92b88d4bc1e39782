package org.realqe;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.cgs.internal.ComprehensiveBases;
import org.realqe.cgs.internal.MonomialOrder;
import org.realqe.cgs.internal.Segment;
import org.realqe.formats.internal.Json;
import org.realqe.formats.internal.input.PosedSystem;
import org.realqe.formats.internal.write.TextWriter;
import org.realqe.qe.internal.cgs.Segments;
import org.realqe.qe.internal.count.PosedIdeal;

/**
 * A comprehensive Gröbner system: a partition of the complex parameter space into non-empty segments, each with
 * polynomials that are a Gröbner basis at every one of its points.
 */
public final class ComprehensiveSystem {
    private final List<Variable> unknowns;
    private final List<Variable> parameters;
    private final Order order;
    private final List<Branch> branches;

    private ComprehensiveSystem(
            List<Variable> unknowns, List<Variable> parameters, Order order, List<ComprehensiveBases.Branch> branches) {
        this.unknowns = unknowns;
        this.parameters = parameters;
        this.order = order;
        this.branches = branches.stream().map(Branch::new).toList();
    }

    /**
     * The system of an ideal. The first unknown is the greatest, and all other variables are parameters. Of the options,
     * the time limit and the cancellation apply.
     *
     * @throws IllegalArgumentException if an unknown is listed twice
     * @throws AbortedException if the work runs out of time or memory, or is cancelled
     */
    public static ComprehensiveSystem of(
            List<Polynomial> generators, List<String> unknowns, Order order, Options options) {
        List<Variable> variables = unknowns.stream().map(Names::variable).toList();
        MonomialOrder main = order.on(variables);
        var ideal = generators.stream().map(Polynomial::numerator).toList();
        List<Variable> parameters =
                Names.others(ideal.stream().flatMap(p -> p.variables().stream()).toList(), variables);
        return LibraryCall.run(
                options,
                () -> new ComprehensiveSystem(variables, parameters, order, ComprehensiveBases.of(ideal, main)));
    }

    /**
     * The system of a problem in its {@linkplain Problem#unknowns unknowns}. Where a {@code !=} condition fails there is
     * no segment. Of the options, the time limit and the cancellation apply.
     *
     * @throws SyntaxException unless the problem is a conjunction of equations and of {@code !=} conditions on parameters
     * @throws AbortedException if the work runs out of time or memory, or is cancelled
     */
    public static ComprehensiveSystem of(Problem problem, Order order, Options options) {
        return LibraryCall.run(options, () -> {
            PosedSystem system = PosedSystem.of(problem.internal());
            var branches = PosedIdeal.of(problem.origin(), system).branches(order.on(system.unknowns()));
            return new ComprehensiveSystem(system.unknowns(), system.parameters(), order, branches);
        });
    }

    /** The unknowns, the greatest first. */
    public List<String> unknowns() {
        return Names.of(unknowns);
    }

    /** The other variables, in natural order. */
    public List<String> parameters() {
        return Names.of(parameters);
    }

    /** The segments with their bases. Without parameters there is one. */
    public List<Branch> branches() {
        return branches;
    }

    /** What {@code realqe cgs} prints: each segment with its dimension, and under it the basis. */
    public String text() {
        return LibraryCall.regardless(() -> {
            List<String> lines = new ArrayList<>();
            for (Branch each : branches) {
                Segment segment = each.branch.segment();
                lines.add((segment.equals(Segment.EVERYWHERE) ? "everywhere" : "where " + Segments.text(segment)) + ": "
                        + (each.dimension < 0 ? "no solution" : "dimension " + each.dimension));
                (each.basis.isEmpty() ? List.of("0") : basisTexts(each)).forEach(member -> lines.add("  " + member));
            }
            return String.join("\n", lines);
        });
    }

    /** What it prints with {@code --json}. */
    public String json() {
        return LibraryCall.regardless(() -> Json.write(Json.object(
                "unknowns", unknowns(),
                "parameters", parameters(),
                "order", order.name().toLowerCase(Locale.ROOT),
                "segments", branches.stream().map(this::fields).toList())));
    }

    private Object fields(Branch each) {
        Segment segment = each.branch.segment();
        return Json.object(
                "where", Segments.text(segment),
                "zero", texts(segment.zero()),
                "nonZero", texts(segment.nonZero()),
                "notAllZero", texts(segment.notAllZero()),
                "basis", basisTexts(each),
                "dimension", each.dimension);
    }

    private List<String> basisTexts(Branch each) {
        MonomialOrder main = order.on(unknowns);
        return each.branch.basis().stream()
                .map(member -> Segments.text(member, main))
                .toList();
    }

    private static List<String> texts(List<org.realqe.algebra.internal.polynomial.Polynomial> polynomials) {
        return polynomials.stream().map(TextWriter::text).toList();
    }

    /** One branch to a line. */
    @Override
    public String toString() {
        return String.join("\n", branches.stream().map(Branch::toString).toList());
    }

    /** An order of monomials. */
    public enum Order {
        /** Lexicographic. */
        LEX,
        /** Graded reverse lexicographic. */
        GREVLEX;

        private MonomialOrder on(List<Variable> unknowns) {
            return this == LEX ? MonomialOrder.lex(unknowns) : MonomialOrder.grevlex(unknowns);
        }
    }

    /** A basis, and the segment of the complex parameter values that meet three lists of conditions. */
    public static final class Branch {
        private final ComprehensiveBases.Branch branch;
        private final List<Polynomial> basis;
        private final int dimension;

        private Branch(ComprehensiveBases.Branch branch) {
            this.branch = branch;
            this.basis = published(branch.basis());
            this.dimension = branch.dimension();
        }

        private static List<Polynomial> published(List<org.realqe.algebra.internal.polynomial.Polynomial> polynomials) {
            return polynomials.stream().map(Polynomial::new).toList();
        }

        /** Polynomials in the parameters that all vanish on the segment. */
        public List<Polynomial> zero() {
            return published(branch.segment().zero());
        }

        /** Polynomials in the parameters of which none vanishes on the segment. */
        public List<Polynomial> nonZero() {
            return published(branch.segment().nonZero());
        }

        /** Unless empty, polynomials in the parameters that vanish together at no point of the segment. */
        public List<Polynomial> notAllZero() {
            return published(branch.segment().notAllZero());
        }

        /** A minimal basis, of which no leading coefficient vanishes on the segment; empty for the zero ideal. */
        public List<Polynomial> basis() {
            return basis;
        }

        /** The dimension of the complex solutions at each point of the segment; -1 if there are none. */
        public int dimension() {
            return dimension;
        }

        /** The segment, a colon, and the basis. */
        @Override
        public String toString() {
            return Segments.text(branch.segment()) + ": " + basis;
        }
    }
}

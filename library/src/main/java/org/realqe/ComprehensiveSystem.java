package org.realqe;

import java.util.List;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.cgs.internal.ComprehensiveBases;
import org.realqe.cgs.internal.MonomialOrder;
import org.realqe.qe.internal.cgs.Segments;

/**
 * A comprehensive Gröbner system: a partition of the complex parameter space into non-empty segments, each with
 * polynomials that are a Gröbner basis at every one of its points.
 */
public final class ComprehensiveSystem {
    private final List<Branch> branches;

    private ComprehensiveSystem(List<Branch> branches) {
        this.branches = branches;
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
        MonomialOrder main =
                switch (order) {
                    case LEX -> MonomialOrder.lex(variables);
                    case GREVLEX -> MonomialOrder.grevlex(variables);
                };
        var ideal = generators.stream().map(Polynomial::numerator).toList();
        return LibraryCall.run(
                options,
                () -> new ComprehensiveSystem(ComprehensiveBases.of(ideal, main).stream()
                        .map(Branch::new)
                        .toList()));
    }

    /** The segments with their bases. Without parameters there is one. */
    public List<Branch> branches() {
        return branches;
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
        GREVLEX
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

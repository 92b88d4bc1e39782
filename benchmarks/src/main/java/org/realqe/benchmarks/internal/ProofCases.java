package org.realqe.benchmarks.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.cgs.internal.triangular.RegularChain;
import org.realqe.cgs.internal.triangular.TriangularDecomposition;
import org.realqe.formats.internal.input.Source;
import org.realqe.prover.internal.theorem.Claim;
import org.realqe.prover.internal.theorem.Equations;

/** Truth over Q(u), beside Singular's test of radical membership on the same ideal. */
final class ProofCases {
    /** Messerschmidt's extended Morley theorem. As in his benchmark, C, F and E are unknowns; w is the root of 3. */
    private static final String MORLEY = """
            let A = point(0, 0), B = point(u1, 0), D = point(u2, u3)
            let C = point(x5, x6), E = point(x1, x2), F = point(x3, x4)
            let AF = reflect(line(A, B), line(A, D)), BE = reflect(line(B, A), line(B, D))
            given w^2 = 3
            given C = intersection(reflect(line(A, D), AF), reflect(line(B, D), BE))
            given p3_angle(F, C, A) = angle_sum(w, -angle_sum(p3_angle(D, A, B), p3_angle(A, B, D)))
            given on(F, AF) and on(E, BE) and collinear(E, C, reflect(A, line(C, F)))
            prove dist(D, E) = dist(E, F) and dist(D, E) = dist(D, F)
            """;

    private ProofCases() {}

    static List<Case> cases() {
        Equations morley = Claim.read(Source.of("morley", MORLEY)).equations().get();
        List<Variable> unknowns = List.of("w", "x5", "x6", "x3", "x4", "x1", "x2").stream()
                .map(Variable::of)
                .toList();
        String setup = "ring r = (0, u1, u2, u3), (y, x1, x2, x3, x4, x5, x6, w), dp; ideal h = "
                + list(morley.hypotheses()) + "; ideal t = " + list(morley.theses())
                + "; ideal g; int proved; int k;";
        String work = "proved = 0; for (k = 1; k <= ncols(t); k++) "
                + "{ g = slimgb(h + (1 - y*t[k])); proved = proved + (reduce(1, g) == 0); }";
        return List.of(Case.beside(
                "extended Morley", () -> proved(morley, unknowns), new Case.Peer(setup, work, "proved", 1)));
    }

    /** The number of theses that vanish on every solution over Q(u). */
    private static long proved(Equations equations, List<Variable> unknowns) {
        List<RegularChain> chains = TriangularDecomposition.of(equations.hypotheses(), List.of(), unknowns)
                .chains();
        return equations.theses().stream()
                .filter(thesis ->
                        chains.stream().allMatch(chain -> chain.without(thesis).isEmpty()))
                .count();
    }

    private static String list(List<Polynomial> polynomials) {
        return polynomials.stream().map(Polynomial::toString).collect(Collectors.joining(", "));
    }
}

package org.realqe.rootcount.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.cgs.internal.ComprehensiveBases;
import org.realqe.cgs.internal.GroebnerBasis;
import org.realqe.cgs.internal.MonomialOrder;
import org.realqe.cgs.internal.Segment;

/** Systems that are built from their solutions, so that traces, ranks and signatures can be summed by hand. */
class KnownSolutionsTest {
    private static final Variable X = Variable.of("x");
    private static final Variable Y = Variable.of("y");
    private static final Variable T = Variable.of("t");
    private static final Variable A = Variable.of("a");
    private static final List<Polynomial> WEIGHTS = parse("1, x, 3*y - 2, x*y - a, a*x^3 + y^2 - 1");

    /** The first equation gives x and the second y. Each is a product of linear factors. */
    private record Triangular(List<Polynomial> first, List<Polynomial> second) {
        Triangular(String first, String second) {
            this(parse(first), parse(second));
        }

        List<Polynomial> equations() {
            return List.of(Polynomial.product(first), Polynomial.product(second));
        }

        Set<Map<Variable, BigFraction>> solutions(BigFraction a) {
            Set<Map<Variable, BigFraction>> solutions = new HashSet<>();
            for (Polynomial p : first) {
                for (BigFraction x : root(p, X, Map.of(A, a))) {
                    for (Polynomial q : second) {
                        root(q, Y, Map.of(A, a, X, x)).forEach(y -> solutions.add(Map.of(A, a, X, x, Y, y)));
                    }
                }
            }
            return solutions;
        }

        private static List<BigFraction> root(Polynomial linear, Variable unknown, Map<Variable, BigFraction> point) {
            BigFraction slope = linear.coefficient(unknown, 1).evaluate(point);
            return slope.signum() == 0
                    ? List.of()
                    : List.of(linear.coefficient(unknown, 0)
                            .evaluate(point)
                            .divide(slope)
                            .negate());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            a*x - 1, 2*x + 3              ; 3*y - x, y - a
            a*x - 1, a*x + x + 2, x - 1   ; a^2*y - x
            x - a, x - a, 2*x + 1         ; 2*a*y - y + x
            2*a^2*x - x - 1, x + a        ; y - 1, 3*y + a*x
            """)
    void onEachSegmentTheSignatureSumsTheSignsOfTheWeight(String first, String second) {
        Triangular system = new Triangular(first, second);
        int checked = 0;
        for (ComprehensiveBases.Branch branch :
                ComprehensiveBases.of(system.equations(), MonomialOrder.grevlex(List.of(Y, X)))) {
            if (branch.generic().isEmpty()) {
                continue;
            }
            QuotientAlgebra algebra = new QuotientAlgebra(branch.generic().get());
            for (Polynomial weight : WEIGHTS) {
                HermiteMatrix matrix = algebra.hermite(weight);
                HermiteMatrix.GenericRank generic = matrix.genericRank();
                Polynomial norm = algebra.norm(weight);
                for (int halves = -4; halves <= 4; halves++) {
                    Map<Variable, BigFraction> point = Map.of(A, new BigFraction(halves, 2));
                    if (contains(branch.segment(), point)) {
                        int[] signs = system.solutions(point.get(A)).stream()
                                .mapToInt(solution -> weight.evaluate(solution).signum())
                                .toArray();
                        long rank =
                                IntStream.of(signs).filter(sign -> sign != 0).count();
                        assertEquals(
                                IntStream.of(signs).sum(),
                                matrix.specialize(point).signature());
                        assertEquals(
                                rank, matrix.specialize(point).genericRank().rank());
                        assertTrue(generic.rank() == rank
                                || generic.minor().evaluate(point).signum() == 0);
                        assertEquals(rank < signs.length, norm.evaluate(point).signum() == 0);
                        checked++;
                    }
                }
            }
        }
        assertTrue(checked >= 8 * WEIGHTS.size(), checked + " checked");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            2*x - 1, 3*x + 2, x                   ; 5*y - x - 1
            x, x - 1, x + 1                       ; y, y - 1, y - x
            2*x - 1, 2*x - 1, x + 3               ; 2*y + x, 3*y - 1
            x, x                                  ; y, y
            """)
    void aUnivariateRepresentationHasOneRootForEachSolution(String first, String second) {
        Triangular system = new Triangular(first, second);
        UnivariateRepresentation representation = Budget.attempt(
                        3_000_000,
                        () -> UnivariateRepresentation.of(QuotientAlgebra.of(GroebnerBasis.of(system.equations())), T))
                .orElseThrow();
        List<RealAlgebraic> roots = RealAlgebraic.roots(representation.polynomial());
        Set<Map<Variable, BigFraction>> solutions = system.solutions(BigFraction.ZERO);
        assertEquals(solutions.size(), representation.polynomial().degree(T));
        List<Polynomial> tests = parse("x, y, 2*x - 1, 3*y - 1, x - y, x + 1, y - 1, x*y + 1");
        assertEquals(
                solutions.stream()
                        .map(solution -> tests.stream()
                                .map(p -> p.evaluate(solution).signum())
                                .toList())
                        .collect(Collectors.toSet()),
                roots.stream()
                        .map(root -> tests.stream()
                                .map(p -> root.signOf(representation.image(p))
                                        * root.signOf(representation.image(Polynomial.ONE)))
                                .toList())
                        .collect(Collectors.toSet()));
    }

    @Test
    void theBlocksOfTheSquareEncodingCountTheSolutionsWhereAllConditionsArePositive() {
        Triangular system = new Triangular("x - 1, x + 2, x - 3", "y - x, y + 1");
        QuotientAlgebra algebra = QuotientAlgebra.of(GroebnerBasis.of(system.equations()));
        List<Polynomial> all = parse("x, y, 2 - x");
        for (int size = 0; size <= all.size(); size++) {
            List<Polynomial> positive = all.subList(0, size);
            long wanted = system.solutions(BigFraction.ZERO).stream()
                    .filter(solution ->
                            positive.stream().allMatch(p -> p.evaluate(solution).signum() > 0))
                    .count();
            assertEquals(
                    wanted << size,
                    SquareEncoding.blocks(algebra, positive).stream()
                            .mapToInt(HermiteMatrix::signature)
                            .sum());
        }
    }

    private static boolean contains(Segment segment, Map<Variable, BigFraction> point) {
        Predicate<Polynomial> vanishes = p -> p.evaluate(point).signum() == 0;
        return segment.zero().stream().allMatch(vanishes)
                && segment.nonZero().stream().noneMatch(vanishes)
                && (segment.notAllZero().isEmpty()
                        || !segment.notAllZero().stream().allMatch(vanishes));
    }

    private static List<Polynomial> parse(String text) {
        return Arrays.stream(text.split(",")).map(Polynomial::parse).toList();
    }
}

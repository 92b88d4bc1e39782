package org.realqe.rootcount.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.resultant.Determinants;
import org.realqe.cgs.internal.ComprehensiveBases;
import org.realqe.cgs.internal.GroebnerBasis;
import org.realqe.cgs.internal.Ideals;
import org.realqe.cgs.internal.MonomialOrder;

class HermiteMatrixTest {
    private static final Variable X = Variable.of("x");
    private static final Variable T = Variable.of("t");
    private static final List<Polynomial> IDEAL = parse("(x1^2-x2^2)*(x1+2*x2-1), (3*x1+x2-1)^2");
    private static final List<Polynomial> POSITIVE = parse("x1-x2, x1+x2");

    @Test
    void saturationLowersTheDegreeOfTheCharacteristicPolynomialFrom24To8() {
        QuotientAlgebra whole = QuotientAlgebra.of(GroebnerBasis.of(IDEAL));
        QuotientAlgebra saturated =
                QuotientAlgebra.of(GroebnerBasis.of(Ideals.saturate(IDEAL, Polynomial.product(POSITIVE))));
        assertEquals(6, whole.dimension());
        assertEquals(24, degree(SquareEncoding.blocks(whole, POSITIVE)));
        assertEquals(8, degree(SquareEncoding.blocks(saturated, POSITIVE)));
    }

    @Test
    void theBigCharacteristicPolynomialIsTheProductOfThoseOfTheBlocks() {
        for (String system : List.of("25*x2^2-20*x2+4, x1+2*x2-1", "x1^2-3*x2-1, 2*x2^2-x1-5")) {
            List<Polynomial> generators = new ArrayList<>(parse(system));
            MonomialOrder small = MonomialOrder.grevlex(List.of(Variable.of("x1"), Variable.of("x2")));
            QuotientAlgebra algebra = QuotientAlgebra.of(GroebnerBasis.of(generators, small));
            Polynomial product = Polynomial.ONE;
            for (Polynomial weight : parse("1, 75*x2-35, 25*x2+5, (75*x2-35)*(25*x2+5)")) {
                product = product.multiply(characteristic(algebra, weight));
            }
            generators.addAll(parse("z1^2-75*x2+35, z2^2-25*x2-5"));
            MonomialOrder large = MonomialOrder.lex(List.of(Variable.of("z1"), Variable.of("z2")));
            Polynomial big = characteristic(
                    QuotientAlgebra.of(GroebnerBasis.of(generators, large.above(small))), Polynomial.ONE);
            assertEquals(
                    product.normalized(),
                    big.substitute(T, Polynomial.of(T).multiply(4)).normalized());
        }
    }

    @Test
    void theDeterminantForTheCubicIsItsDiscriminant() {
        QuotientAlgebra cubic = generic(parse("a*x^3+p*x+q"));
        assertEquals(
                Polynomial.parse("-4*p^3-27*a*q^2").normalized(),
                Ideals.divideOut(cubic.hermite(Polynomial.ONE).determinant(), parse("a"))
                        .normalized());
        assertEquals(
                Polynomial.parse("a+p+q"),
                Ideals.divideOut(cubic.norm(Polynomial.parse("x-1")), parse("a"))
                        .normalized());
    }

    @Test
    void denominatorsAreClearedByTheLeastPowersThatKeepTheSignature() {
        assertEquals(
                Polynomial.parse("a^2*c^2*(b^2-4*a*c)").normalized(),
                generic(parse("a*x^2+b*x+c"))
                        .hermite(Polynomial.parse("x^2"))
                        .determinant()
                        .normalized());
    }

    @Test
    void onTheDiscriminantTheRankFallsByOne() {
        assertEquals(
                2,
                ComprehensiveBases.of(parse("x^3+p*x+q, 4*p^3+27*q^2"), MonomialOrder.lex(List.of(X))).stream()
                        .flatMap(branch -> branch.generic().stream())
                        .map(basis -> new QuotientAlgebra(basis).hermite(Polynomial.ONE))
                        .findFirst()
                        .orElseThrow()
                        .genericRank()
                        .rank());
    }

    @Test
    void signaturesAgreeWithSturmCounts() {
        Random random = new Random(3);
        for (int round = 0; round < 150; round++) {
            Polynomial repeated = random(random, 1 + random.nextInt(2));
            Polynomial f = random(random, 1 + random.nextInt(3)).multiply(repeated.pow(round % 3));
            Polynomial weight = round % 4 == 0 ? repeated : random(random, random.nextInt(3));
            Map<Variable, BigFraction> point = Map.of(Variable.of("a"), new BigFraction(random.nextInt(9) - 4, 3));
            Polynomial special = f.specialize(point);
            if (special.degree(X) == f.degree(X)) {
                HermiteMatrix matrix = generic(List.of(f)).hermite(weight);
                int expected = tarskiQuery(special, weight.specialize(point));
                assertEquals(expected, matrix.specialize(point).signature());
                assertEquals(expected, matrix.signature(p -> p.evaluate(point).signum()));
            }
        }
    }

    @Test
    void aUnivariateRepresentationSeparatesMultipleAndSymmetricSolutions() {
        QuotientAlgebra algebra = QuotientAlgebra.of(GroebnerBasis.of(parse("(x^2-2)^2, y^2-2")));
        UnivariateRepresentation representation = Budget.attempt(
                        1_000_000, () -> UnivariateRepresentation.of(algebra, T))
                .orElseThrow();
        assertEquals(4, representation.polynomial().degree(T));
        GroebnerBasis roots = GroebnerBasis.of(List.of(representation.polynomial()));
        assertTrue(roots.contains(representation.image(Polynomial.parse("x^2-y^2"))));
        assertEquals(
                2,
                roots.with(List.of(representation.image(Polynomial.parse("x-y"))))
                        .polynomials()
                        .get(0)
                        .degree(T));
    }

    /** The Sturm-Tarski theorem, on the signed remainders of f and f' * weight. */
    private static int tarskiQuery(Polynomial f, Polynomial weight) {
        int query = 0;
        Polynomial previous = f;
        Polynomial current = f.derivative(X).multiply(weight);
        while (!current.isZero()) {
            if ((previous.degree(X) + current.degree(X)) % 2 == 1) {
                query += previous.leadingSign() * current.leadingSign();
            }
            Polynomial next = previous.pseudoRemainder(current.normalized(), X).negate();
            previous = current;
            current = next;
        }
        return query;
    }

    private static Polynomial characteristic(QuotientAlgebra algebra, Polynomial weight) {
        Fractions[][] form = algebra.traceForm(weight);
        BigInteger scale = Arrays.stream(form)
                .flatMap(Arrays::stream)
                .map(entry -> entry.scale)
                .reduce(BigInteger.ONE, Localisation::lcm);
        Polynomial[][] matrix = new Polynomial[form.length][form.length];
        Polynomial[][] shifted = new Polynomial[form.length][form.length];
        for (int i = 0; i < form.length; i++) {
            for (int j = 0; j < form.length; j++) {
                Fractions entry = form[Math.max(i, j)][Math.min(i, j)];
                matrix[i][j] = entry.numerators[0].multiply(scale.divide(entry.scale));
                shifted[i][j] = (i == j ? Polynomial.of(T) : Polynomial.ZERO).subtract(matrix[i][j]);
            }
        }
        Polynomial characteristic = Polynomial.fromCoefficients(T, Determinants.characteristic(matrix));
        assertEquals(Determinants.of(shifted), characteristic);
        return characteristic.substitute(T, Polynomial.of(T).multiply(scale));
    }

    private static QuotientAlgebra generic(List<Polynomial> generators) {
        return new QuotientAlgebra(ComprehensiveBases.of(generators, MonomialOrder.lex(List.of(X)))
                .get(0)
                .generic()
                .orElseThrow());
    }

    private static Polynomial random(Random random, int degree) {
        List<Polynomial> coefficients = new ArrayList<>();
        for (int i = 0; i <= degree; i++) {
            int constant = i == degree ? 1 + random.nextInt(2) : random.nextInt(7) - 3;
            coefficients.add(
                    Polynomial.parse("a").multiply(random.nextInt(3) - 1).add(Polynomial.of(constant)));
        }
        return Polynomial.fromCoefficients(X, coefficients);
    }

    private static int degree(List<HermiteMatrix> blocks) {
        return blocks.stream()
                .mapToInt(block -> block.characteristicSigns().size() - 1)
                .sum();
    }

    private static List<Polynomial> parse(String text) {
        return Arrays.stream(text.split(",")).map(Polynomial::parse).toList();
    }
}

package org.realqe.algebra.internal.factor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.realqe.algebra.internal.polynomial.Polynomial.parse;
import static org.realqe.algebra.internal.polynomial.RandomPolynomials.x;

import cc.redberry.rings.poly.PolynomialMethods;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.realqe.algebra.internal.gcd.Gcd;
import org.realqe.algebra.internal.modular.FieldPolynomials;
import org.realqe.algebra.internal.modular.PrimeField;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.RandomPolynomials;
import org.realqe.algebra.internal.polynomial.Residues;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.polynomial.Variables;
import org.realqe.algebra.internal.resultant.Resultants;

class FactorizationTest {
    private final RandomPolynomials source = new RandomPolynomials(3);

    private static Polynomial expand(Factorization factorization) {
        Polynomial product = Polynomial.of(factorization.unit());
        for (Factorization.Factor factor : factorization.factors()) {
            assertEquals(factor.base().normalized(), factor.base());
            product = product.multiply(factor.base().pow(factor.multiplicity()));
        }
        return product;
    }

    /** The irreducible polynomial of the sum of the square roots of some primes, which splits modulo every prime. */
    private static Polynomial swinnertonDyer(int... primes) {
        Polynomial p = parse("x");
        for (int prime : primes) {
            p = Resultants.resultant(
                    p.substitute(Variable.of("x"), parse("x + y")), parse("y^2 - " + prime), Variable.of("y"));
        }
        return p;
    }

    @Test
    void theFactorsOfAProductAreThoseOfItsParts() {
        for (int round = 0; round < 500; round++) {
            int variables = new int[] {1, 2, 3, 4, 8}[round % 5];
            Polynomial product = Polynomial.ONE;
            TreeSet<Polynomial> bases = new TreeSet<>();
            for (int i = 0; i < 2 + round % 2; i++) {
                Polynomial part = source.next(variables, variables == 1 ? 9 : 3, 5, round % 7 == 0 ? 70 : 2);
                product = product.multiply(part.pow(source.random.nextInt(5) == 0 ? 2 : 1));
                bases.addAll(Factorization.of(part).bases());
            }
            assertEquals(List.copyOf(bases), Factorization.of(product).bases());
            assertEquals(product, expand(Factorization.of(product)));
            assertEquals(product, expand(Factorization.squareFree(product)));
            assertEquals(
                    Polynomial.product(List.copyOf(bases)),
                    Polynomial.product(Factorization.squareFree(product).bases()));
        }
    }

    @Test
    void ringsFindsAsManyFactors() {
        for (int round = 0; round < 60; round++) {
            Polynomial p = source.next(1 + round % 3, 3, 4, 1)
                    .pow(2)
                    .subtract(source.next(2, 2, 2, 1).pow(2));
            if (!p.isConstant()) {
                var theirs = PolynomialMethods.Factor(MultivariatePolynomial.parse(p.toString(), "x0", "x1", "x2"));
                int count = 0;
                for (int i = 0; i < theirs.size(); i++) {
                    count += theirs.getExponent(i)
                            * (theirs.get(i).isMonomial() ? theirs.get(i).degree() : 1);
                }
                assertEquals(
                        count,
                        Factorization.of(p).factors().stream()
                                .mapToInt(Factorization.Factor::multiplicity)
                                .sum(),
                        p.toString());
            }
        }
    }

    @Test
    void cyclotomicPolynomialsAreFound() {
        assertEquals(16, Factorization.of(parse("x^120 - 1")).factors().size());
        assertEquals(8, Factorization.of(parse("x^30 - y^30")).factors().size());
    }

    @Test
    void polynomialsThatSplitModuloEveryPrimeAreRecombined() {
        Polynomial large = swinnertonDyer(2, 3, 5, 7, 11, 13).substitute(Variable.of("x"), parse("x + 1"));
        assertEquals(List.of(large), Factorization.of(large).bases());
        List<Polynomial> parts = new ArrayList<>(List.of(
                swinnertonDyer(2, 3, 5, 7).substitute(Variable.of("x"), parse("3*x + 1")),
                swinnertonDyer(2, 3, 5, 7, 11),
                swinnertonDyer(3, 5, 11, 13)));
        parts.replaceAll(Polynomial::normalized);
        parts.sort(null);
        assertEquals(parts, Factorization.of(Polynomial.product(parts)).bases());
    }

    @Test
    void latticeReductionFindsTheSameFactorsAsSubsets() {
        FieldPolynomials ring = new FieldPolynomials(new PrimeField(101));
        for (int round = 0; round < 60; round++) {
            Polynomial p = Polynomial.ONE;
            for (int i = 0; i < 1 + round % 4; i++) {
                p = p.multiply(source.next(1, 9, 9, 1 + round % 5 * 20).add(Polynomial.ONE));
            }
            if (p.constantTerm().signum() != 0 && !p.isConstant() && Splitter.hasSquareFreeImage(p, x(0), ring.field)) {
                Residues residues = new Residues(p, Variables.of(p));
                long[] image = ring.monic(residues.collect(ring.field, residues.coefficients(ring.field), 0));
                if (image.length > 2) {
                    List<Polynomial> found =
                            Knapsack.factors(p.normalized(), ring, new FieldFactors(ring, image).all());
                    assertEquals(Factorization.of(p).bases(), List.copyOf(new TreeSet<>(found)));
                }
            }
        }
    }

    @Test
    void theGcdIsTheProductOfTheSharedFactors() {
        for (int round = 0; round < 500; round++) {
            int variables = new int[] {1, 2, 3, 5, 9}[round % 5];
            Polynomial common = source.next(variables, 3, 5);
            Polynomial p = source.next(variables, 3, 5, 3).multiply(common);
            Polynomial q = source.next(variables, 3, 5).multiply(common);
            Polynomial gcd = Gcd.of(p, q);
            assertEquals(1, gcd.leadingSign());
            assertTrue(gcd.tryDivide(common).isPresent());
            Factorization left = Factorization.of(p.divideExact(gcd));
            Polynomial right = q.divideExact(gcd);
            assertEquals(1, left.unit().gcd(right.content()).intValueExact());
            left.bases().forEach(base -> assertEquals(Optional.empty(), right.tryDivide(base)));
        }
    }

    @Test
    void anUnluckyPrimeChangesNoAnswer() {
        long prime = PrimeField.LARGEST.prime;
        assertEquals(Polynomial.ONE, Gcd.of(parse("x^2 + 1"), parse("x^2 + 1 + " + prime)));
        Polynomial vanishing = parse(prime + "*x0*x1 + 1");
        Polynomial other = parse("x0^2 + x1^2 + " + prime);
        assertEquals(vanishing, Gcd.of(vanishing.multiply(other), vanishing.multiply(parse("x0^2 + x1^2"))));
        Polynomial product = vanishing.pow(2).multiply(other).multiply(parse("x0^2 + x1^2"));
        assertEquals(3, Factorization.of(product).factors().size());
        assertEquals(vanishing, Gcd.content(vanishing.multiply(parse("x2^2 + x0")), x(2)));
    }
}

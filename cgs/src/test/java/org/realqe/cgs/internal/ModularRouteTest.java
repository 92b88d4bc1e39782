package org.realqe.cgs.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.realqe.cgs.internal.Samples.polynomials;
import static org.realqe.cgs.internal.Samples.variables;

import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.GroebnerBases;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.modular.PrimeField;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

class ModularRouteTest {
    private static final List<Variable> XYZ = variables("x y z");
    private static final MonomialOrder ORDER = MonomialOrder.grevlex(XYZ);
    private static final int ROUNDS = Integer.getInteger("groebner.rounds", 300);
    private static final long DIRECT_STEPS = 2_000_000;

    @Test
    void agreesWithBuchbergerOnRandomIdeals() {
        Random random = new Random(1);
        assertMostAgree(round -> Samples.random(random, XYZ, 2 + round % 2, 4, round % 5 == 0 ? 1_000_000_000 : 4));
    }

    /** Modulo the primes that are tried first, a generator loses terms, or is a combination of the others. */
    @Test
    void agreesWithBuchbergerWhereTheFirstPrimesAreUnlucky() {
        Random random = new Random(2);
        assertMostAgree(round -> {
            List<Polynomial> parts = Samples.random(random, XYZ, 5, 2, 3);
            Polynomial hidden = parts.get(2).multiply(primes(random.nextInt(3), 1 + random.nextInt(3)));
            return random.nextBoolean()
                    ? List.of(parts.get(0), parts.get(1).add(hidden), parts.get(3))
                    : List.of(
                            parts.get(0),
                            parts.get(1),
                            parts.get(0)
                                    .multiply(parts.get(3))
                                    .add(parts.get(1))
                                    .add(hidden));
        });
    }

    @Test
    void agreesWithRings() {
        Random random = new Random(3);
        for (int round = 0; round < 60; round++) {
            List<Polynomial> generators = Samples.random(random, XYZ, 2 + round % 2, 3, 1000);
            List<MultivariatePolynomial<BigInteger>> theirs = GroebnerBases.BuchbergerGB(
                    generators.stream().map(ModularRouteTest::toRings).collect(Collectors.toList()),
                    cc.redberry.rings.poly.multivar.MonomialOrder.GREVLEX);
            assertEquals(
                    upToSign(theirs),
                    upToSign(modular(generators).stream()
                            .map(ModularRouteTest::toRings)
                            .toList()),
                    generators.toString());
        }
    }

    /** The image is the unit ideal, whose basis passes every test but that of lying in the ideal. */
    @Test
    void aSolutionThatGoesToInfinityModuloTheFirstPrimesIsKept() {
        String p = primes(0, 6).toString();
        assertEquals(
                polynomials(p + "*y - 1, " + p + "*x - 1"), modular(polynomials("x - y, (" + p + " + 1)*x - y - 1")));
    }

    @Test
    void aContradictionThatTheFirstPrimesMissIsFound() {
        assertEquals(polynomials("1"), modular(polynomials("x*y - 1, x*y^2 - y + " + primes(0, 6))));
    }

    @Test
    void aCoefficientThatLooksSmallModuloTheFirstPrimesIsNotBelieved() {
        String p = primes(0, 12).toString();
        assertEquals(polynomials("y - 1 - " + p + ", x - 2 - " + p), modular(polynomials("x - y - 1, x - 2 - " + p)));
    }

    @Test
    void theBasisAndItsCostDoNotDependOnTheThreads() {
        List<Polynomial> dense = polynomials("(x + 2*y - 3*z + 5)^6 + 77*x*y, (7*x - y + z - 2)^5 + 91*z^3 - x,"
                + "(3*x + 5*y + 8*z + 1)^4 - 13*y^2");
        Budget one = Budget.unlimited();
        Budget three = Budget.unlimited().withThreads(3);
        assertEquals(one.run(() -> modular(dense)), three.run(() -> modular(dense)));
        assertEquals(one.spent(), three.spent());
    }

    private interface Source {
        List<Polynomial> generators(int round);
    }

    /** Compares over the rationals and modulo the prime of images, wherever Buchberger's algorithm ends soon. */
    private static void assertMostAgree(Source source) {
        int compared = 0;
        for (int round = 0; round < ROUNDS; round++) {
            List<Polynomial> generators = source.generators(round);
            Packing packing = new Packing(round % 5 == 1 ? MonomialOrder.lex(XYZ) : ORDER, round % 7 == 0);
            List<Row> rows = GroebnerBasis.pack(packing, generators);
            Optional<List<Row>> direct =
                    Budget.attempt(DIRECT_STEPS, () -> new Buchberger(packing, List.of(), rows, false).finish());
            if (direct.isPresent()) {
                compared++;
                assertEquals(
                        unpacked(packing, direct.get()),
                        unpacked(packing, Completion.detour(packing, rows).finish()),
                        generators + " in " + packing.order);
            }
        }
        assertTrue(compared > ROUNDS * 9 / 10);
    }

    private static List<Polynomial> modular(List<Polynomial> generators) {
        Packing packing = new Packing(ORDER);
        return unpacked(
                packing,
                Completion.detour(packing, GroebnerBasis.pack(packing, generators))
                        .finish());
    }

    private static List<Polynomial> unpacked(Packing packing, List<Row> rows) {
        return rows.stream()
                .map(row -> packing.unpack(packing.modular ? positive(packing, row) : row.terms))
                .toList();
    }

    private static OrderedTerms positive(Packing packing, Row row) {
        return row.terms.monicResidues(packing.words);
    }

    /** The product of some of the primes that the route takes first. */
    private static Polynomial primes(int skipped, int count) {
        List<PrimeField> fields = new ArrayList<>(List.of(PrimeField.LARGEST));
        Polynomial product = Polynomial.ONE;
        for (int i = 0; i < skipped + count; i++) {
            product = i < skipped ? product : product.multiply(Polynomial.of(fields.get(i).prime));
            fields.add(fields.get(i).previous());
        }
        return product;
    }

    private static MultivariatePolynomial<BigInteger> toRings(Polynomial polynomial) {
        return MultivariatePolynomial.parse(
                polynomial.toString(), Rings.Z, cc.redberry.rings.poly.multivar.MonomialOrder.GREVLEX, "x", "y", "z");
    }

    private static Set<String> upToSign(List<MultivariatePolynomial<BigInteger>> basis) {
        return basis.stream()
                .filter(member -> !member.isZero())
                .map(member -> member.clone().canonical().toString())
                .collect(Collectors.toSet());
    }
}

package org.realqe.qe.internal.sturm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.formats.internal.Formulas;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.diagram.SignDiagram;
import org.realqe.logic.internal.diagram.SignSpace;
import org.realqe.logic.internal.simplify.Facts;

/** The oracle isolates the roots at each point, and computes no subresultant. */
class LineSolutionsTest {
    private static final Variable X = Variable.of("x");
    private static final int POINTS = Integer.getInteger("sturm.points", 150);

    /** Few roots, so that they repeat, fall on the ends of intervals, and are shared between polynomials. */
    private static final List<Polynomial> FACTORS = Stream.of(
                    "x", "x - 1", "x + 1", "x - 2", "2*x - 1", "x^2 + 1", "x^2 - 2", "x^2 - x + 1", "1", "-1")
            .map(Polynomial::parse)
            .toList();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x^5 + a*x^3 + b*x^2 + c*x + d = 0 and 0 < x < 1",
                "a*x^4 + b*x^3 + c*x^2 + d*x + e = 0",
                "a*x^4 + b*x^3 + c*x^2 + d*x + e < 0",
                "x^4 + a*x^3 + b*x^2 + c*x + d <= 0 and x >= 0",
                "x^4 + a*x^3 + b*x^2 + c*x + d < 0 and x > 0",
                "x^6 + a*x^4 + b*x^3 + c*x^2 + d*x + e < 0",
                "x^12 + a*x^2 + b*x + c < 0",
                "a*x^3 + b*x^2 + c*x + d > 0 and -1 <= x < 2",
                "a*x^3 + b*x^2 + c*x + d = 0 and e*x + f > 0 and x + g <= 0",
                "x^3 + a*x^2 + b*x + c = 0 and d*x^2 + e*x + f > 0",
                "a*x^3 + b*x + c = 0 and x^3 + d*x + e = 0",
                "x^4 + a*x^2 + b*x + c <= 0 and x^2 + d*x + e != 0",
                "x^3 + a*x + b > 0 and x^2 + c*x + d < 0",
                "x^3 + a*x + b >= 0 and x^2 + c*x + d <= 0 and x != 1",
                "x^3 + a*x + b = 0 and (x^2 + c > 0 iff x^2 + x + d <= 0)",
                "(x^3 + a*x + b = 0 or c = 0) and (x < 0 or x > 1) and d*(x^2 - 2) >= 0"
            })
    void theCountIsRightAtMultipleRootsAndVanishingCoefficients(String text) {
        Formula formula = Formulas.parse(text);
        SignSpace space = new SignSpace(Facts.of());
        SignDiagram count = LineSolutions.count(space, X, formula);
        Map<Integer, Formula> regions = new HashMap<>();
        count.values().forEach(value -> regions.put(value, space.where(count, own -> own == value)));
        SignSpace other = new SignSpace(Facts.of());
        Formula any = other.where(LineSolutions.any(other, X, formula), found -> found > 0);
        Random random = new Random(1);
        for (int trial = 0; trial < POINTS; trial++) {
            Map<Variable, BigFraction> point = point(formula, random);
            int expected = solutions(formula.specialize(point));
            assertEquals(Truth.of(expected > 0), any.specialize(point), point::toString);
            assertTrue(regions.containsKey(expected), point::toString);
            regions.forEach((value, region) ->
                    assertEquals(Truth.of(value == expected), region.specialize(point), point::toString));
        }
    }

    /** Mostly gives each polynomial the coefficients of a product of the factors, if one fits its fixed coefficients. */
    private static Map<Variable, BigFraction> point(Formula formula, Random random) {
        Map<Variable, BigFraction> point = new HashMap<>();
        formula.freeVariables().forEach(variable -> point.put(variable, new BigFraction(random.nextInt(5) - 2)));
        point.remove(X);
        for (Atom atom : formula.atoms()) {
            for (int tries = random.nextInt(4) == 0 ? 0 : 60; tries > 0; tries--) {
                Polynomial product = Polynomial.ONE;
                for (int i = random.nextInt(atom.polynomial().degree(X) + 2); i > 0; i--) {
                    product = product.multiply(FACTORS.get(random.nextInt(FACTORS.size())));
                }
                Map<Variable, BigFraction> trial = new HashMap<>(point);
                List<Polynomial> coefficients = atom.polynomial().coefficients(X);
                for (int power = 0; power < coefficients.size(); power++) {
                    for (Variable name : coefficients.get(power).variables()) {
                        trial.put(
                                name,
                                new BigFraction(product.coefficient(X, power).constantTerm()));
                    }
                }
                if (atom.polynomial().specialize(trial).primitive().equals(product)) {
                    point.putAll(trial);
                    break;
                }
            }
        }
        return point;
    }

    private static int solutions(Formula formula) {
        List<RealAlgebraic> roots = RealAlgebraic.roots(Polynomial.product(
                formula.atoms().stream().map(Atom::polynomial).toList()));
        boolean open = formula.holds(p -> p.leadingSign() * (p.degree(X) % 2 == 0 ? 1 : -1));
        int count = 0;
        for (RealAlgebraic root : roots) {
            count += formula.holds(root::signOf) ? 1 : 0;
            open |= formula.holds(p -> signAfter(root, p));
        }
        return open ? LineSolutions.INFINITE : count;
    }

    private static int signAfter(RealAlgebraic root, Polynomial p) {
        int sign = root.signOf(p);
        return sign != 0 ? sign : signAfter(root, p.derivative(X));
    }
}

package org.realqe.qe.internal.shrink;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.testing.RandomFormulas;
import org.realqe.logic.internal.testing.RandomFormulas.Family;

class ParitiesTest {
    private static final List<Variable> VARIABLES =
            Stream.of("w", "x", "y", "z").map(Variable::of).toList();

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theSetsSpanExactlyTheNegationsThatKeepThePolynomials(boolean mayChangeSign) {
        for (int seed = 0; seed < 40; seed++) {
            RandomFormulas random = new RandomFormulas(Family.SPARSE, seed, List.of("a", "w", "x", "y", "z"));
            List<Polynomial> polynomials =
                    List.of(random.polynomial(), Polynomial.parse(seed % 2 == 0 ? "x*y + z^2" : "w*x - a*y*z"));
            Parities parities = new Parities(VARIABLES);
            polynomials.stream().filter(p -> !p.isZero()).forEach(p -> parities.require(p, mayChangeSign));
            Set<Integer> span = new TreeSet<>(Set.of(0));
            for (List<Variable> set : parities.sets()) {
                int bits = set.stream()
                        .mapToInt(variable -> 1 << VARIABLES.indexOf(variable))
                        .sum();
                assertTrue(span.addAll(span.stream().map(other -> other ^ bits).toList()));
            }
            for (int bits = 0; bits < 16; bits++) {
                Map<Variable, Polynomial> negation = negation(bits);
                assertEquals(
                        polynomials.stream()
                                .allMatch(p -> p.substitute(negation).equals(p)
                                        || (mayChangeSign
                                                && p.substitute(negation).equals(p.negate()))),
                        span.contains(bits));
            }
        }
    }

    private static Map<Variable, Polynomial> negation(int bits) {
        return VARIABLES.stream()
                .filter(variable -> (bits >> VARIABLES.indexOf(variable) & 1) == 1)
                .collect(Collectors.toMap(
                        variable -> variable,
                        variable -> Polynomial.of(variable).negate()));
    }
}

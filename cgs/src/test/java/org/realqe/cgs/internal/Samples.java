package org.realqe.cgs.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

/** Polynomials for the tests, from text or at random. */
final class Samples {
    private Samples() {}

    static List<Polynomial> polynomials(String text) {
        return Arrays.stream(text.split(",")).map(Polynomial::parse).toList();
    }

    static List<Variable> variables(String text) {
        return Arrays.stream(text.split(" ")).map(Variable::of).toList();
    }

    static List<Polynomial> random(Random random, List<Variable> variables, int count, int degree, int size) {
        List<Polynomial> polynomials = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Polynomial sum = Polynomial.ZERO;
            for (int t = 2 + random.nextInt(3); t > 0; t--) {
                Polynomial term = Polynomial.of(random.nextInt(2 * size + 1) - size);
                for (int d = random.nextInt(degree + 1); d > 0; d--) {
                    term = term.multiply(Polynomial.of(variables.get(random.nextInt(variables.size()))));
                }
                sum = sum.add(term);
            }
            polynomials.add(sum);
        }
        return polynomials;
    }
}

package org.realqe.benchmarks.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.cgs.internal.ComprehensiveBases;
import org.realqe.cgs.internal.GroebnerBasis;
import org.realqe.cgs.internal.MonomialOrder;

/** Gröbner bases over the rationals beside {@code std} and {@code modStd}, and comprehensive systems beside {@code cgsdr}. */
final class GroebnerCases {
    private GroebnerCases() {}

    static List<Case> bases() {
        return List.of(basis("Katsura-7", katsura(7), 3, "std"), basis("Cyclic-6", cyclic(6), 3, "std"));
    }

    static List<Case> largeBases() {
        return List.of(
                basis("Katsura-8", katsura(8), 1, "std", "modStd"), basis("Cyclic-7", cyclic(7), 1, "std", "modStd"));
    }

    /** The first three problems that Fukasaku, Iwane and Sato timed in their talk at ISSAC 2015. */
    static List<Case> systems() {
        String quadrics = "y*(x + z) + a*x*z - 1, (x + y)*(z - 1) - a*z - 1, ";
        return List.of(
                system(
                        "two-link arm",
                        "c2,s2,c1,s1",
                        "r,z,l",
                        "c1 + l*(c1*c2 - s1*s2) - r, s1 + l*(s1*c2 + c1*s2) - z, c1^2 + s1^2 - 1, c2^2 + s2^2 - 1"),
                system(
                        "five equations, 2 parameters",
                        "x,y,z",
                        "a,b",
                        quadrics + "x*(y*z + y + z) - a, y*(a*x - b*z), z*(a*y - b*x)"),
                system("three equations, 2 parameters", "x,y,z", "a,b", quadrics + "x*(y*z + y + z) - b"));
    }

    private static Case basis(String name, List<Polynomial> generators, double target, String... commands) {
        List<Variable> variables = MonomialOrder.grevlex(List.of()).others(generators);
        String setup = "LIB \"modstd.lib\"; ring R = 0, (" + join(variables) + "), dp; ideal I = " + join(generators)
                + "; ideal G;";
        return new Case(
                name,
                () -> GroebnerBasis.of(generators).polynomials().size(),
                Arrays.stream(commands)
                        .map(command -> new Case.Peer(setup, "G = " + command + "(I);", "size(G)", target))
                        .toList());
    }

    private static Case system(String name, String unknowns, String parameters, String text) {
        List<Polynomial> generators =
                Arrays.stream(text.split(",")).map(Polynomial::parse).toList();
        MonomialOrder order = MonomialOrder.grevlex(
                Arrays.stream(unknowns.split(",")).map(Variable::of).toList());
        String setup = "LIB \"grobcov.lib\"; ring R = (0," + parameters + "), (" + unknowns + "), dp; ideal I = "
                + join(generators) + "; list G;";
        return Case.beside(
                name,
                () -> ComprehensiveBases.of(generators, order).size(),
                new Case.Peer(setup, "G = cgsdr(I);", "", 1));
    }

    private static List<Polynomial> katsura(int n) {
        List<Polynomial> equations = new ArrayList<>();
        Polynomial total = Polynomial.of(-1);
        for (int i = -n; i <= n; i++) {
            total = total.add(x(Math.abs(i)));
        }
        equations.add(total);
        for (int m = 0; m < n; m++) {
            Polynomial sum = x(m).negate();
            for (int i = m - n; i <= n; i++) {
                sum = sum.add(x(Math.abs(i)).multiply(x(Math.abs(m - i))));
            }
            equations.add(sum);
        }
        return equations;
    }

    private static List<Polynomial> cyclic(int n) {
        List<Polynomial> equations = new ArrayList<>();
        for (int length = 1; length <= n; length++) {
            Polynomial sum = length == n ? Polynomial.of(-n) : Polynomial.ZERO;
            for (int start = 0; start < n; start++) {
                Polynomial product = Polynomial.ONE;
                for (int j = 0; j < length; j++) {
                    product = product.multiply(x((start + j) % n));
                }
                sum = sum.add(product);
            }
            equations.add(sum.primitive());
        }
        return equations;
    }

    private static Polynomial x(int index) {
        return Polynomial.of(Variable.of("x" + index));
    }

    private static String join(List<?> items) {
        return items.stream().map(Object::toString).collect(Collectors.joining(", "));
    }
}

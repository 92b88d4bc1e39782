package org.realqe.benchmarks.internal;

import static org.realqe.algebra.internal.polynomial.Polynomial.parse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.ToLongBiFunction;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.gcd.Gcd;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.resultant.Resultants;

/** Products, resultants, gcds and factors, dense and sparse, with short and long coefficients. */
final class KernelCases {
    private static final double TARGET = 3;
    private static final double NO_TARGET = Double.POSITIVE_INFINITY;
    private static final Variable X = Variable.of("x1");

    private final Random random = new Random(1);

    private KernelCases() {}

    static List<Case> products() {
        KernelCases source = new KernelCases();
        Polynomial fateman = parse("(1 + x + y + z + t)^15");
        return List.of(
                product("Fateman, 4 variables, power 15", fateman, fateman.add(Polynomial.ONE)),
                product(
                        "Monagan-Pearce, 5 variables, power 8",
                        parse("(1 + x + y + 2*z^2 + 3*t^3 + 5*u^5)^8"),
                        parse("(1 + u + t + 2*z^2 + 3*y^3 + 5*x^5)^8")),
                product("sparse, 12 variables", source.sparse(12, 12, 300, 10), source.sparse(12, 12, 300, 10)),
                product("dense, 3 variables, 200 bits", source.dense(3, 14, 200), source.dense(3, 14, 200)),
                product("dense, 1 variable, 2000 bits", source.dense(1, 200, 2000), source.dense(1, 200, 2000)));
    }

    static List<Case> resultants() {
        KernelCases source = new KernelCases();
        return List.of(
                resultant("dense, 1 variable, degree 100", source.dense(1, 100, 30), source.dense(1, 100, 30)),
                resultant("dense, 2 variables, degree 12", source.dense(2, 12, 20), source.dense(2, 12, 20)),
                resultant("dense, 3 variables, degree 6", source.dense(3, 6, 10), source.dense(3, 6, 10)),
                resultant("dense, 4 variables, degree 4", source.dense(4, 4, 8), source.dense(4, 4, 8)),
                resultant("sparse, 5 variables", source.sparse(5, 8, 20, 5), source.sparse(5, 8, 20, 5)),
                resultant(
                        "generic, degrees 5 and 4",
                        parse("b*x1^5 + c*x1^4 + d*x1^3 + f*x1^2 + g*x1 + h"),
                        parse("q*x1^4 + r*x1^3 + s*x1^2 + t*x1 + u")));
    }

    static List<Case> factors() {
        KernelCases source = new KernelCases();
        Polynomial roots = Polynomial.of(X);
        for (int prime : new int[] {2, 3, 5, 7, 11, 13}) {
            roots = Resultants.resultant(
                    roots.substitute(X, parse("x1 + y")), parse("y^2 - " + prime), Variable.of("y"));
        }
        Polynomial dense = source.dense(3, 10, 60);
        Polynomial sparse = source.sparse(9, 8, 40, 10);
        return List.of(
                gcd("gcd, dense, 3 variables", dense, source.dense(3, 10, 60), source.dense(3, 10, 60)),
                gcd("gcd, sparse, 9 variables", sparse, source.sparse(9, 8, 40, 10), source.sparse(9, 8, 40, 10)),
                factor("irreducible, degree 300", source.dense(1, 300, 500), Polynomial.ONE),
                factor("degrees 80 and 120", source.dense(1, 80, 300), source.dense(1, 120, 300)),
                factor("Swinnerton-Dyer, degree 64", roots, Polynomial.ONE),
                factor("irreducible, 3 variables", source.dense(3, 24, 60), Polynomial.ONE),
                factor("dense, 2 variables", source.dense(2, 25, 100), source.dense(2, 30, 100)),
                factor("dense, 3 variables", dense, source.dense(3, 12, 60)),
                factor("sparse, 9 variables", sparse, source.sparse(9, 8, 40, 10)));
    }

    private static Case product(String name, Polynomial p, Polynomial q) {
        return of(name, p, q, (a, b) -> a.multiply(b).size(), "result = first * second;", TARGET);
    }

    private static Case resultant(String name, Polynomial p, Polynomial q) {
        String peer = "result = resultant(first, second, x1);";
        return of(name, p, q, (a, b) -> Resultants.resultant(a, b, X).size(), peer, TARGET);
    }

    private static Case gcd(String name, Polynomial common, Polynomial p, Polynomial q) {
        String peer = "result = gcd(first, second);";
        return of(
                name,
                common.multiply(p),
                common.multiply(q),
                (a, b) -> Gcd.of(a, b).size(),
                peer,
                NO_TARGET);
    }

    private static Case factor(String name, Polynomial p, Polynomial q) {
        Polynomial product = p.multiply(q);
        return Case.beside(
                name,
                () -> Factorization.of(product).factors().size(),
                new Case.Peer(
                        setup(product, Polynomial.ONE) + "ideal bases;",
                        "bases = factorize(first, 1);",
                        "size(bases)",
                        NO_TARGET));
    }

    private static Case of(
            String name,
            Polynomial p,
            Polynomial q,
            ToLongBiFunction<Polynomial, Polynomial> work,
            String peer,
            double target) {
        return Case.beside(
                name, () -> work.applyAsLong(p, q), new Case.Peer(setup(p, q), peer, "size(result)", target));
    }

    private static String setup(Polynomial p, Polynomial q) {
        TreeSet<Variable> variables = new TreeSet<>(p.variables());
        variables.addAll(q.variables());
        String names = String.join(",", variables.stream().map(Variable::name).toList());
        return "ring R = 0, (" + names + "), lp; poly first = " + p + "; poly second = " + q + "; poly result;";
    }

    /** Every term up to a total degree. */
    private Polynomial dense(int variables, int degree, int bits) {
        Polynomial.Builder builder = builder(variables);
        fill(builder, new int[variables], 0, degree, bits);
        return builder.build();
    }

    private void fill(Polynomial.Builder builder, int[] exponents, int v, int left, int bits) {
        if (v == exponents.length) {
            builder.add(coefficient(bits), exponents);
            return;
        }
        for (exponents[v] = 0; exponents[v] <= left; exponents[v]++) {
            fill(builder, exponents, v + 1, left - exponents[v], bits);
        }
    }

    private Polynomial sparse(int variables, int degree, int terms, int bits) {
        Polynomial.Builder builder = builder(variables);
        for (int t = 0; t < terms; t++) {
            int[] exponents = new int[variables];
            for (int d = t == 0 ? degree : random.nextInt(degree / 2); d < degree; d++) {
                exponents[random.nextInt(variables)]++;
            }
            builder.add(coefficient(bits), exponents);
        }
        return builder.build();
    }

    private BigInteger coefficient(int bits) {
        BigInteger magnitude = new BigInteger(bits, random).add(BigInteger.ONE);
        return random.nextBoolean() ? magnitude : magnitude.negate();
    }

    private static Polynomial.Builder builder(int variables) {
        List<Variable> order = new ArrayList<>();
        for (int v = 1; v <= variables; v++) {
            order.add(Variable.of("x" + v));
        }
        return new Polynomial.Builder(order);
    }
}

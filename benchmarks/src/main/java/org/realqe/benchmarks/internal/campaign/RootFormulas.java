package org.realqe.benchmarks.internal.campaign;

import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Supplier;

/**
 * Random formulas about the roots of one polynomial, real or complex. Many polynomials are a product with repeated
 * factors plus a part that vanishes at small values of the parameters, so that small points lie on deep strata.
 */
final class RootFormulas {
    private final Random random;

    private RootFormulas(Random random) {
        this.random = random;
    }

    static String next(String method, Random random) {
        RootFormulas source = new RootFormulas(random);
        return switch (method) {
            case "SturmHabicht" -> "exists x: " + source.line(source::coefficient);
            case "OrderedSolutions" -> source.chain();
            case "Stability" -> source.stability();
            case "CoefficientNaming" -> source.compound();
            case "ConicParametrisation" -> source.conic();
            default -> throw new IllegalArgumentException("no shape is known for " + method);
        };
    }

    private String any(String choices) {
        String[] all = choices.split(", ", -1);
        return all[random.nextInt(all.length)];
    }

    private String coefficient() {
        return any("0, 0, 1, (-1), 2, a, a, b, b, c, (a + 1), (a - b)");
    }

    private String comparison() {
        return " " + any("<, <=, =, >, >=, !=, <, >") + " 0";
    }

    private String polynomial(int degree, Supplier<String> coefficient) {
        StringJoiner product = new StringJoiner("*");
        StringJoiner sum = new StringJoiner(" + ");
        for (int power = 0; power < degree; power++) {
            product.add(any("x, x, (x - 1), (x - 1), (x + 1), (x - 2)"));
            sum.add(coefficient.get() + "*x^" + power);
        }
        return switch (random.nextInt(3)) {
            case 0 -> product + " + " + coefficient.get() + "*" + any("x, x^2, (x - 1)^2") + " + " + coefficient.get();
            case 1 -> "x^" + degree + " + " + sum;
            default -> any("a, b, (-2), (a + 1)") + "*x^" + degree + " + " + sum;
        };
    }

    private String bound() {
        return any("x, x, x - 1, x + 1, 2*x - 1, x - a, a*x - 1, b*x + c, x*(x - 1)") + comparison();
    }

    private String line(Supplier<String> coefficient) {
        String matrix = polynomial(3 + random.nextInt(5) / 3 + random.nextInt(8) / 7, coefficient) + comparison();
        if (random.nextInt(3) == 0) {
            matrix = "(" + matrix + any(" and ,  and ,  and ,  or ,  iff ") + polynomial(2, coefficient) + comparison()
                    + ")";
        }
        return matrix
                + switch (random.nextInt(6)) {
                    case 0 -> "";
                    case 1 -> " and " + any("0, -1, a") + any(" < ,  <= ") + "x" + any(" < ,  <= ") + any("1, 2, b");
                    case 2 -> " and " + bound() + " and " + bound();
                    case 3 -> " and (" + bound() + " or " + bound() + ")";
                    default -> " and " + bound();
                };
    }

    private String compound() {
        String first = any("(a*b - c), (a^2 + b*c), (a + b + c)");
        String second = any("(a*c + 1), (b^2 - a), (c - b)");
        String choices = "0, 1, (-1), F, F, S, S, (-2*F), (F - 1), (2*F + 3*S)";
        String matrix = random.nextBoolean()
                ? "exists x: " + line(() -> any(choices))
                : "exists x, y: x^2 + " + any(choices) + "*y^2 + F" + comparison() + " and S*x*y + x + " + any(choices)
                        + comparison();
        return (any("0 = 0, 0 = 0, F > 0, S <= 0") + " and " + matrix)
                .replace("F", first)
                .replace("S", second);
    }

    /** Now and then a bound stands on the wrong end, or one variable has a condition of its own. */
    private String chain() {
        String each = polynomial(3 + random.nextInt(2), this::coefficient) + any(" = 0,  = 0,  = 0,  <= 0,  > 0");
        List<String> names = List.of("s", "t", "u").subList(0, 2 + random.nextInt(2));
        StringJoiner matrix = new StringJoiner(" and ");
        names.forEach(name -> matrix.add(each.replace("x", name)));
        matrix.add(String.join(" < ", names));
        for (int i = random.nextInt(3); i > 0; i--) {
            matrix.add(any("s > 0, s >= a, t < 1, u <= b, s < 1, t > c, u < 2, s != 0"));
        }
        return "exists s, t, u: " + matrix;
    }

    private String stability() {
        boolean complex = random.nextInt(3) == 0;
        String re = any("1, 1, a, 2");
        String im = complex ? any("0, 1, b") : "0";
        for (int power = complex ? 2 : 2 + random.nextInt(2); power > 0; power--) {
            String next = "(" + re + ")*x - (" + im + ")*y + " + coefficient();
            im = "(" + re + ")*y + (" + im + ")*x + " + (complex ? coefficient() : "0");
            re = next;
        }
        Supplier<String> region = () -> any("x, x, y, x + 1, x - c, x + 2*y, x + a*y, x^2 + y^2 - 1, x^2 + y^2 - 1, "
                        + "x^2 + y^2 - c^2, x^2 + y^2 - c, x^2 + y^2 - 2, x^2 + y^2 + 2*x, x^2 + 2*y^2 - 1")
                + comparison();
        return "exists x, y: " + re + " = 0 and " + im + " = 0 and (" + region.get()
                + (random.nextInt(5) == 0 ? " or " + region.get() : "") + ")";
    }

    private String conic() {
        return any("0 = 0, a > 0") + " and exists x, y: " + any("1, 4, a^2") + "*(x - " + any("b, 0, 1") + ")^2 "
                + any("+, +, -") + " " + any("1, 2, b^2, a") + "*(y - " + any("c, b") + ")^2 = " + any("1, a^2, c^2, 0")
                + " and " + any("x*y, x^2 + y^2 + x, x^2 - y, x + c*y") + " + " + any("a, b, c, 1") + comparison();
    }
}

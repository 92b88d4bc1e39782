package org.realqe.prover.internal.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads the printed text as a person would, and evaluates it with integers alone. */
class SquareProofsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "prove (a^2 + b^2 + c^2)^2 >= 3*(a^3*b + b^3*c + c^3*a)",
                "prove a^4*b^2 + a^2*b^4 + 1 >= 3*a^2*b^2",
                "prove a^4 + b^4 + 2 > 3*a*b",
                "given a > 0 and b > 0 and c > 0; prove a/(b + c) + b/(c + a) + c/(a + b) >= 3/2",
                "given a > 0 and b > 0 and c > 0 and a*b*c = 1; prove a + b + c >= 3",
                "given a^2 + b^2 <= 1 and c^2 = 1; prove a*b*c <= 1/2"
            })
    void thePrintedIdentityHoldsAndItsTermsAreNotNegative(String theorem) {
        List<String> lines =
                ProofText.of(Theorems.certified(Theorems.text(theorem))).lines().toList();
        List<String> signed = between(lines, "  given (.*) >=? 0");
        List<String> zero = between(lines, "  given (.*) = 0");
        List<String> terms = between(lines, "    [=+] (.*)");
        String left = between(lines, "  ([(\\d].*)").get(0);
        assertTrue(left.endsWith("(" + between(lines, "  to show (.*) >=? 0").get(0) + ")"), left);
        assertFalse(terms.isEmpty());
        for (String term : terms) {
            List<String> factors = split(term, "*");
            assertTrue(
                    zero.contains(bare(factors.get(factors.size() - 1)))
                            || factors.stream()
                                    .allMatch(factor -> factor.matches("\\d+|.*\\^2") || signed.contains(bare(factor))),
                    term);
        }
        Random random = new Random(1);
        for (int i = 0; i < 5; i++) {
            List<BigInteger> point =
                    Stream.generate(() -> new BigInteger(60, random)).limit(3).toList();
            assertEquals(value(left, point), value(String.join(" + ", terms), point));
        }
    }

    @Test
    void theOtherFormatsHaveItToo() {
        Proof proof = Theorems.certified(Theorems.text("given c >= 0; prove c*(a - b)^2 + (a*b - 1)^2 >= 0"));
        assertTrue(ProofJson.of(proof).replaceAll("\\s", "").contains("\"root\":\"a*b-1\""), ProofJson.of(proof));
        assertTrue(SingularScript.of(proof).contains("(x2*x3 - 1)^2;"), SingularScript.of(proof));
    }

    @Test
    void aFalseInequalityHasNone() {
        assertEquals(
                List.of(),
                Theorems.certified(Theorems.text("prove a^2 + b^2 >= 2.000001*a*b"))
                        .squares());
    }

    private static List<String> between(List<String> lines, String pattern) {
        return lines.stream()
                .filter(line -> line.matches(pattern))
                .map(line -> line.replaceAll(pattern, "$1"))
                .toList();
    }

    private static String bare(String factor) {
        return factor.replaceAll("^\\((.*)\\)$", "$1");
    }

    /** At the separators outside parentheses. */
    private static List<String> split(String text, String separator) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        for (int i = 0, depth = 0; i < text.length(); i++) {
            depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
            if (depth == 0 && text.startsWith(separator, i)) {
                parts.add(text.substring(start, i));
                start = i + separator.length();
            }
        }
        parts.add(text.substring(start));
        return parts;
    }

    private static BigInteger value(String text, List<BigInteger> point) {
        BigInteger sum = BigInteger.ZERO;
        for (String term : split(text.replace(" - ", " + -"), " + ")) {
            BigInteger product = term.startsWith("-") ? BigInteger.valueOf(-1) : BigInteger.ONE;
            for (String factor : split(term.replaceAll("^-", ""), "*")) {
                List<String> power = split(factor, "^");
                String base = power.get(0);
                BigInteger number = base.startsWith("(")
                        ? value(bare(base), point)
                        : base.matches("\\d+") ? new BigInteger(base) : point.get(base.charAt(0) - 'a');
                product = product.multiply(number.pow(power.size() == 1 ? 1 : Integer.parseInt(power.get(1))));
            }
            sum = sum.add(product);
        }
        return sum;
    }
}

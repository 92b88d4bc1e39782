package org.realqe.benchmarks.internal.service;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.realqe.formats.internal.Json;

/**
 * A request whose reply is known by its construction. Its numbers are random, so that a reply which reaches the wrong
 * client is a wrong one.
 *
 * @param status the HTTP status that is due
 * @param expected what the body must contain
 */
record KnownRequest(Role role, String command, String body, int status, String expected) {
    private static final String RUNAWAY = IntStream.range(0, 20)
            .mapToObj(power -> "a" + power + "*x^" + power)
            .collect(joining(" + ", "forall x: x^20 + ", " > 0"));
    private static final String OVERSIZED = Json.write(Map.of("input", "x > 0" + " ".repeat(3 << 20)));

    enum Role {
        ORDINARY,
        MISTAKEN,
        OVERSIZED,
        RUNAWAY,
        /** A runaway whose client leaves. */
        ABANDONED
    }

    static KnownRequest random(RandomGenerator random) {
        int k = random.nextInt(2, 1000);
        int chance = random.nextInt(100);
        if (chance < 1) {
            return new KnownRequest(Role.RUNAWAY, "solve", body(RUNAWAY, "timeout", 1), 504, "out of time");
        }
        if (chance < 2) {
            return new KnownRequest(Role.ABANDONED, "solve", body(RUNAWAY), 504, "out of time");
        }
        if (chance < 4) {
            return new KnownRequest(Role.OVERSIZED, "solve", OVERSIZED, 413, "larger than the limit");
        }
        if (chance < 8) {
            String place = "\"line\":2,\"column\":" + (k + 1) + ",";
            return new KnownRequest(Role.MISTAKEN, "solve", body("x >\n" + " ".repeat(k) + "> 1"), 400, place);
        }
        if (chance < 10) {
            return new KnownRequest(Role.MISTAKEN, "solve", "\n".repeat(k) + "}", 400, "\"line\":" + (k + 1) + ",");
        }
        return ordinary(k, random);
    }

    private static KnownRequest ordinary(int k, RandomGenerator random) {
        int square = k * k;
        return switch (random.nextInt(12)) {
            case 0 -> due("sample", body("x^3 = " + square * k), "\"exact\":\"" + k + "\"");
            case 1 -> due("minimize", body("x^2 - " + 2 * k + "*x"), "The minimum is -" + square + "\\n");
            case 2 -> due("count", body("exists x: x^2 = a - " + k), "{\"count\":2,\"where\":\"a > " + k + "\"}");
            case 3 ->
                due("equiv", body(List.of("x^2 < " + square, "-" + k + " < x <= " + k)), "\"exact\":\"" + k + "\"");
            case 4 -> due("ask", body(rightTriangle(3 * k, 4 * k)), "\"answer\":\"d = " + 5 * k + "\"");
            case 5 -> due("prove", body("given x*y = " + k + "*x; prove y = " + k), "\"verdict\":\"generically\"");
            case 6 -> due("plot", body("x^2 + y^2 < " + square), "<title>x^2 + y^2 &#60; " + square + "</title>");
            case 7 ->
                due(
                        "smt",
                        body("(declare-const x Real)(assert (= (* 2 x) " + 2 * k + "))(check-sat)(get-value (x))"),
                        "sat\\n((x " + k);
            default ->
                due("solve", body("forall x: x^2 - " + 2 * k + "*x + a > 0"), "\"answer\":\"a > " + square + "\"");
        };
    }

    private static String rightTriangle(int leg, int other) {
        return "points A, B, C; given dist(A, B) = " + leg + " and dist(A, C) = " + other
                + " and perpendicular(line(A, B), line(A, C)); let d = dist(B, C); find d";
    }

    private static KnownRequest due(String command, String body, String expected) {
        return new KnownRequest(Role.ORDINARY, command, body, 200, expected);
    }

    static String body(Object input, Object... options) {
        var fields = Json.object(options);
        fields.put("input", input);
        return Json.write(fields);
    }
}

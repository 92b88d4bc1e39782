package org.realqe.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class SystemCommandsTest {
    @Test
    void cgsPrintsEachSegmentWithItsBasis() {
        assertEquals(
                List.of(
                        "where a != 0: dimension 0",
                        "  a*x - b",
                        "where a = 0 and b != 0: no solution",
                        "  1",
                        "where b = 0 and a = 0: dimension 1",
                        "  0"),
                lines("cgs", "-e", "exists x: a*x = b"));
    }

    @Test
    void aSegmentWithoutRealPointsKeepsItsEquation() {
        assertEquals(
                List.of(
                        "where a^2 + 1 != 0: dimension 0",
                        "  (a^2 + 1)*x - 1",
                        "where a^2 + 1 = 0: no solution",
                        "  1"),
                lines("cgs", "-e", "exists x: a^2*x + x = 1"));
    }

    @Test
    void theFirstUnknownIsTheGreatest() {
        assertEquals(
                List.of(
                        "{\"unknowns\":[\"y\",\"x\"],\"parameters\":[],\"order\":\"lex\",\"segments\":[{\"where\":\"true\","
                                + "\"zero\":[],\"nonZero\":[],\"notAllZero\":[],\"basis\":[\"x^3 - 2\",\"y - x^2\"],"
                                + "\"dimension\":0}]}"),
                lines("cgs", "-e", "exists y, x: y = x^2 and x*y = 2", "--order", "lex", "--json"));
    }

    @Test
    void cgsRefusesAnInequalityAndAnUnknownOrder() {
        Run inequality = Run.of("cgs", "-e", "exists x: x^2 = a and x > 1");
        assertEquals(2, inequality.status());
        assertTrue(inequality.err().contains("'x > 1'"), inequality.err());
        assertEquals(2, Run.of("cgs", "-e", "x = 1", "--order", "deglex").status());
    }

    @Test
    void countPartitionsTheParameters() {
        assertEquals(
                List.of(
                        "0 solutions where a < 0",
                        "2 solutions where a = 0 or a > 1",
                        "3 solutions where a = 1",
                        "4 solutions where 0 < a < 1"),
                lines("count", "-e", "exists x: abs(x^2 - 1) = a"));
    }

    @Test
    void anUnknownThatCancelsIsStillAnUnknown() {
        assertEquals(
                List.of("0 solutions where a != 0", "infinitely many solutions where a = 0"),
                lines("count", "-e", "exists x: x(x + 1) = x^2 + x + a"));
    }

    @Test
    void anInnerQuantifierIsNotCounted() {
        assertEquals(List.of("1 solution"), lines("count", "-e", "exists x: x = 1 and exists y: y^2 = x"));
    }

    @Test
    void countWritesJson() {
        assertEquals(
                List.of("{\"unknowns\":[\"x\"],\"parameters\":[],\"syntax\":\"text\","
                        + "\"regions\":[{\"count\":3,\"where\":\"true\"}]}"),
                lines("count", "-e", "x^5 - 3*x + 1 = 0", "--json"));
    }

    private static List<String> lines(String... arguments) {
        Run run = Run.of(arguments);
        assertEquals(0, run.status(), run.err());
        return run.out().lines().toList();
    }
}

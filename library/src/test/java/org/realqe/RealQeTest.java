package org.realqe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.realqe.AbortedException.Reason;

class RealQeTest {
    /** When is the general polynomial of degree 20 positive? */
    private static Formula hopeless() {
        Polynomial p = Polynomial.constant(1);
        for (int i = 0; i < 20; i++) {
            p = p.multiply(Polynomial.variable("x")).add(Polynomial.variable("a" + i));
        }
        return Formula.compare(p, Relation.GT, Polynomial.constant(0)).forall("x");
    }

    /** The reason why the hopeless problem is given up, once every thread of the call has ended. */
    private static Reason abort(Options options) throws InterruptedException {
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        Reason reason = assertThrows(AbortedException.class, () -> RealQe.eliminate(hopeless(), options))
                .reason();
        Set<Thread> started = new HashSet<>(Thread.getAllStackTraces().keySet());
        started.removeAll(before);
        for (Thread thread : started) {
            thread.join(30_000);
            assertEquals(Thread.State.TERMINATED, thread.getState(), thread.getName());
        }
        return reason;
    }

    @Test
    void aTimeoutOrCancellationEndsEveryThread() throws InterruptedException {
        Options parallel = Options.DEFAULT.withThreads(2);
        assertEquals(Reason.TIMEOUT, abort(parallel.withTimeout(Duration.ofMillis(200))));
        assertEquals(Reason.TIMEOUT, abort(parallel.withTimeout(Duration.ZERO)));
        AtomicInteger polls = new AtomicInteger();
        assertEquals(Reason.CANCELLED, abort(parallel.withCancellation(() -> polls.incrementAndGet() > 20)));
    }

    @Test
    void anInterruptCancelsAndStaysSet() {
        Thread caller = Thread.currentThread();
        Options interrupting = Options.DEFAULT.withProgress(line -> caller.interrupt());
        AbortedException aborted =
                assertThrows(AbortedException.class, () -> RealQe.eliminate(hopeless(), interrupting));
        assertEquals("true", Formula.TRUE.toString());
        assertTrue(Thread.interrupted());
        assertEquals(Reason.CANCELLED, aborted.reason());
    }

    @Test
    void oneFormulaServesManyThreadsAtOnce() {
        Formula formula = Formula.parse("exists x, y: x^2 + y^2 = 1 and x^3 + y = m and x > 0");
        List<String> answers = IntStream.range(0, 6)
                .parallel()
                .mapToObj(i -> RealQe.eliminate(formula, Options.DEFAULT).toString())
                .distinct()
                .toList();
        assertEquals(List.of(RealQe.eliminate(formula, Options.DEFAULT).toString()), answers);
    }

    @Test
    void aBuiltFormulaIsTheParsedOneAndCanBeTakenApart() {
        Polynomial x = Polynomial.variable("x");
        Polynomial half = Polynomial.constant(new BigFraction(-1, 2));
        assertEquals(Polynomial.parse("x^2 - x/2"), x.pow(2).add(half.multiply(x)));
        assertEquals(
                new BigFraction(-1, 2),
                Polynomial.parse("x^2 - x/2").terms().get(1).coefficient());
        Formula built =
                Formula.compare(half, Relation.LT, x).or(Formula.parse("y = 0")).exists("y");
        assertEquals(Formula.parse("exists y: -1/2 < x or y = 0"), built);
        assertEquals(built, built.accept(new Rebuilding()));
        assertEquals(built.negate(), built.negate().accept(new Rebuilding()));
    }

    @Test
    void mistakesAreNamed() {
        SyntaxException error = assertThrows(SyntaxException.class, () -> Formula.parse("x > 0 and\ny +"));
        assertEquals(List.of(2, 4), List.of(error.line(), error.column()));
        assertThrows(SyntaxException.class, () -> Polynomial.parse("1/x"));
        assertThrows(SyntaxException.class, () -> Polynomial.parse("sqrt(2)*x"));
        assertThrows(SyntaxException.class, () -> Polynomial.parse("(x+y+z+w)^100000"));
        assertThrows(SyntaxException.class, () -> Formula.parse("\\sin x > 0", Syntax.LATEX));
        Formula open = Formula.parse("x > 0");
        assertThrows(IllegalArgumentException.class, () -> open.evaluate(Map.of()));
        assertThrows(IllegalArgumentException.class, () -> RealQe.decide(open, Options.DEFAULT));
        assertThrows(
                IllegalArgumentException.class,
                () -> RealQe.witness(open, Map.of("y", BigFraction.ONE), Options.DEFAULT));
    }

    private static final class Rebuilding implements Formula.Visitor<Formula> {
        private List<Formula> all(List<Formula> parts) {
            List<Formula> rebuilt = new ArrayList<>();
            parts.forEach(part -> rebuilt.add(part.accept(this)));
            return rebuilt;
        }

        @Override
        public Formula truth(boolean value) {
            return value ? Formula.TRUE : Formula.FALSE;
        }

        @Override
        public Formula atom(Polynomial polynomial, Relation relation) {
            return Formula.compare(polynomial, relation, Polynomial.constant(0));
        }

        @Override
        public Formula and(List<Formula> parts) {
            return Formula.allOf(all(parts));
        }

        @Override
        public Formula or(List<Formula> parts) {
            return Formula.anyOf(all(parts));
        }

        @Override
        public Formula exists(List<String> variables, Formula body) {
            return body.accept(this).exists(variables.toArray(new String[0]));
        }

        @Override
        public Formula forall(List<String> variables, Formula body) {
            return body.accept(this).forall(variables.toArray(new String[0]));
        }
    }
}

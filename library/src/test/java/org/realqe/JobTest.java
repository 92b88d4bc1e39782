package org.realqe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.realqe.AbortedException.Reason;

class JobTest {
    private static final Formula EASY = Formula.parse("exists x: x^2 + a^2 < 2");

    private static <T> T finish(Job<T> job) throws InterruptedException {
        assertTrue(job.await(Duration.ofMinutes(2)));
        return job.result();
    }

    private static Reason abort(Job<?> job) {
        return assertThrows(AbortedException.class, () -> finish(job)).reason();
    }

    private static Formula forever() {
        while (true) {
            RealQe.eliminate(EASY, Options.DEFAULT);
        }
    }

    @Test
    void callsThatEachEndAtOnceShareOneLimit() {
        assertEquals(Reason.TIMEOUT, abort(Job.start(JobTest::forever, Duration.ofMillis(200), System.nanoTime())));
    }

    @Test
    void theLimitCountsFromTheGivenMoment() {
        long longAgo = System.nanoTime() - Duration.ofHours(2).toNanos();
        assertEquals(Reason.TIMEOUT, abort(Job.start(() -> "never", Duration.ofHours(1), longAgo)));
    }

    @Test
    void cancellingReachesACallWithALimitOfItsOwn() throws Exception {
        Semaphore started = new Semaphore(0);
        Options patient = Options.DEFAULT.withTimeout(Duration.ofHours(1));
        Job<Formula> job = Job.start(() -> {
            while (true) {
                RealQe.eliminate(EASY, patient);
                started.release();
            }
        });
        started.acquire();
        assertFalse(job.await(Duration.ZERO));
        assertThrows(IllegalStateException.class, job::result);
        job.cancel();
        assertEquals(Reason.CANCELLED, abort(job));
    }

    @Test
    void theLimitOfOneCallDoesNotEndTheJob() throws Exception {
        Options none = Options.DEFAULT.withTimeout(Duration.ZERO);
        Job<String> job = Job.start(() -> {
            assertThrows(AbortedException.class, () -> RealQe.eliminate(EASY, none));
            return RealQe.eliminate(EASY, Options.DEFAULT).toString();
        });
        assertEquals("-sqrt(2) < a < sqrt(2)", finish(job));
        assertFalse(job.activity().orElseThrow().isBlank());
    }

    @Test
    void aListenerMayCallTheLibrary() throws Exception {
        List<String> heard = new CopyOnWriteArrayList<>();
        Options options = Options.DEFAULT.withProgress(
                line -> heard.add(Formula.parse("y>1").toString()));
        assertEquals(
                "-sqrt(2) < a < sqrt(2)",
                finish(Job.start(() -> RealQe.eliminate(EASY, options))).toString());
        assertEquals("y > 1", heard.get(0));
    }

    @Test
    void failuresArriveAsThePublicExceptions() {
        assertThrows(SyntaxException.class, () -> finish(Job.start(() -> Formula.parse("x >"))));
        Supplier<String> full = () -> {
            throw new IllegalStateException(new OutOfMemoryError());
        };
        assertEquals(Reason.TOO_LARGE, abort(Job.start(full)));
    }
}

package org.realqe.smt.internal;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.formats.internal.smt.CommandStream;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.task.Settings;

class SmtSolverTest {
    private static final String XY = "(declare-const x Real)(declare-const y Real)";

    private final List<String> replies = new ArrayList<>();
    private final List<String> diagnostics = new ArrayList<>();

    private String run(InputStream in, Budget budget) {
        new SmtSolver(new Engine(Settings.DEFAULT), budget, "1", replies::add, diagnostics::add)
                .run(new CommandStream("script", in));
        return String.join(" ", replies);
    }

    private String run(String script) {
        return run(new ByteArrayInputStream(script.getBytes(UTF_8)), Budget.unlimited());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (assert (< (* x x) 0))(check-sat)                                              ; unsat
            (assert (forall ((t Real)) (> (+ (* t t) (* x t) 1) 0)))(check-sat)(assert (> x 2))(check-sat) ; sat unsat
            (push 2)(assert false)(check-sat)(pop 1)(check-sat)(get-info :assertion-stack-levels) ; unsat sat (:assertion-stack-levels 1)
            (declare-const p Bool)(assert (=> p (< x x)))(check-sat-assuming (p))(check-sat)(get-value (p)) ; unsat sat ((p false))
            (assert (= (* 2 x) (- 1)))(check-sat)(get-value (x (* 4 x x) (< x 0)))         ; sat ((x (- (/ 1.0 2.0))) ((* 4 x x) 1.0) ((< x 0) true))
            (assert (and (> x 0) (= (* x x) 2)))(check-sat)(get-value (x (* x x)))         ; sat ((x (root-obj (+ (^ x 2) (- 2)) 2)) ((* x x) 2.0))
            (get-qe (exists ((t Real)) (= (* t t) x)))                                     ; (>= x 0)
            (declare-const p Bool)(get-qe (forall ((t Real)) (or p (> t x))))              ; p
            (push)(declare-const z Real)(pop)(declare-const z Bool)(assert z)(check-sat)   ; sat
            (assert false)(reset)(declare-const x Bool)(check-sat)(exit)(check-sat)        ; sat
            """)
    void scriptsGetTheirReplies(String script, String expected) {
        assertEquals(expected, run(XY + script));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (assert (= (/ 1 0) 5))(check-sat)(get-value ((/ 1 0) (/ (+ x 1 (- x)) 0)))     ; sat (((/ 1 0) 5.0) ((/ (+ x 1 (- x)) 0) 5.0))
            (assert (= x y))(assert (distinct (/ x 0) (/ y 0)))(check-sat)                 ; unsat
            (assert (distinct (/ x 0) (/ y 0)))(check-sat)                                 ; sat
            (assert (distinct (/ x x) 1))(check-sat)(get-value (x))                        ; sat ((x 0.0))
            (assert (not (= (/ x y) (/ x y))))(check-sat)                                  ; unsat
            (assert (forall ((t Real)) (= (/ t 0) 0)))(check-sat)                          ; sat
            (assert (forall ((t Real)) (= (/ t t) 2)))(check-sat)                          ; unsat
            (assert (forall ((t Real)) (= (/ t 0) (* t t))))(check-sat)(get-value ((/ 3 0))) ; sat (((/ 3 0) 9.0))
            (assert (exists ((s Real) (t Real)) (and (= t 0) (= (/ s t) 4))))(check-sat)   ; sat
            (assert (exists ((s Real) (t Real)) (and (= s t) (< (/ s 0) (/ t 0)))))(check-sat) ; unsat
            (assert (forall ((t Real)) (> (/ t 0) t)))(check-sat)(assert (= (/ x 0) x))(check-sat) ; sat unsat
            (assert (forall ((t Real)) (> (/ t 0) 0)))(assert (forall ((s Real)) (< (/ (* s s) 0) s)))(check-sat) ; unsat
            (assert (or (forall ((t Real)) (> (/ t 0) 0)) (forall ((t Real)) (< (/ t 0) 0))))(assert (< (/ 1 0) 0 (/ 2 0)))(check-sat) ; unsat
            (assert (forall ((t Real)) (< (/ t 0) (/ (+ t 1) 0))))(check-sat)              ; sat
            (assert (forall ((t Real)) (= (/ t 0) (- (/ (+ t 1) 0)) (ite (> t 0) 1 (/ t 0)))))(check-sat) ; unsat
            (assert (forall ((t Real)) (= (* (/ t 0) (/ (+ t 1) 0)) (- 1))))(check-sat)(get-info :reason-unknown) ; unknown (:reason-unknown incomplete)
            (assert (distinct (^ x 0) 1))(check-sat)(get-value (x))                        ; sat ((x 0.0))
            (assert (distinct (^ x (- 1)) (/ 1 x)))(check-sat)                             ; unsat
            (assert (< (^ x (/ 1 2)) 0))(check-sat)(assert (>= x 0))(check-sat)            ; sat unsat
            (get-qe (exists ((t Real)) (= t (/ 1 x) 2)))                                   ; unsupported
            """)
    void divisionByZeroIsAFunctionThatTheModelChooses(String script, String expected) {
        assertEquals(expected, run(XY + script));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (assert (= x (- 8)))(check-sat)(get-value ((^ x (/ 2 3)) (pow x (- 2))))(eval (min x 1)) ; sat (((^ x (/ 2 3)) 4.0) ((pow x (- 2)) (/ 1.0 64.0))) (- 8.0)
            (set-logic QF_UFNRA)(assert (iff (> (as x Real) 0) (equiv (> x 0) false)))(check-sat) ; unsat
            (assert (! (> x 2) :named a))(assert (! (> y 0) :named b))(assert (! (< (* x x) 1) :named |c d|))(check-sat)(get-unsat-core) ; unsat (a |c d|)
            (assert (! (> x 2) :named a))(assert (< x x))(check-sat)(get-unsat-core)       ; unsat ()
            (declare-const p Bool)(declare-const q Bool)(assert (! (or p (< x x)) :named a))(check-sat-assuming (q (not p)))(get-unsat-assumptions)(get-unsat-core) ; unsat ((not p)) (a (not p))
            (assert (! (or (! (> x 1) :named b) (! (< x 0) :named c)) :named a))(assert (> x 0))(check-sat)(get-assignment) ; sat ((b true) (c false) (a true))
            (assert (> x 0))(push)(assert (> y 0))(pop)(get-assertions)                    ; ((> x 0))
            (declare-const |let| Real)(define-fun |exists| ((t Real)) Bool (> t 0))(get-qe (|exists| |let|)) ; (> |let| 0)
            (set-option :reproducible-resource-limit 1)(assert (= (* x x x) (+ (* y y) 2)))(check-sat) ; unknown
            """)
    void clientsGetWhatTheyAskFor(String script, String expected) {
        assertEquals(expected, run(XY + script));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (assert (<= (- 3) x 2))(maximize (* x x))         ; ((* x x) 9)                     ; (- 3.0)
            (assert (<= (* x x) 2))(maximize x)               ; (x (root-obj (+ (^ x 2) (- 2)) 2)) ; (root-obj (+ (^ x 2) (- 2)) 2)
            (assert (= x 1))(assert (< y 2))(maximize y)      ; (y (+ 2.0 (* (- 1.0) epsilon))) ; 1.0
            (assert (= x 1))(assert (> y 0))(minimize y :id z) ; (z epsilon)                    ; 1.0
            (assert (= x 1))(minimize y)(maximize x)          ; (y (* (- 1) oo)) (x (interval (* (- 1) oo) oo)) ; 1.0
            (assert (<= 0 x y 2))(minimize y)(maximize x)     ; (y 0) (x 0)                     ; 0.0
            (assert (<= 0 x y 2))(minimize y)(maximize x)(set-option :opt.priority box) ; (y 0) (x 2) ; 0.0
            (assert (<= 0 x 0.5))(push)(minimize x)(pop)(maximize x) ; (x (/ 1.0 2.0))          ; (/ 1.0 2.0)
            (assert (<= 0 x 1))(assert (= x 0))(maximize (/ 1 x)) ; ((/ 1 x) oo)                ; 0.0
            """)
    void objectivesAreTakenInOrderAndTheModelIsAtTheOptimum(String script, String optima, String x) {
        assertEquals(
                "sat (objectives " + optima + " ) ((x " + x + "))",
                run(XY + script + "(check-sat)(get-objectives)(get-value (x))").replaceAll("\\s+", " "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(using-params qe :qe-nonlinear true)",
                "(repeat qe 3)",
                "(try-for qe 600000)",
                "(then (! simplify :som true) (or-else qe_rec skip) ctx-simplify)"
            })
    void tacticsEliminate(String tactic) {
        assertEquals(
                "(goals\n(goal\n  (>= x 0)\n  :precision precise :depth 1)\n)",
                run(XY + "(assert (exists ((t Real)) (= (* t t) x)))(apply " + tactic + ")"));
    }

    @Test
    void aSmallCoreIsFoundAmongManyAssertions() {
        StringBuilder script = new StringBuilder("(declare-const x0 Real)");
        for (int i = 1; i <= 60; i++) {
            script.append("(declare-const x%d Real)(assert (! (< x%d x%d) :named a%d))".formatted(i, i - 1, i, i));
        }
        assertEquals(
                "unsat (a31 a32 back)",
                run(script + "(assert (! (< x32 x30) :named back))(check-sat)(get-unsat-core)"));
    }

    /** Written out, the parity would have 2^30 atoms. */
    @Test
    void aCircuitPastTheLimitOnAtomsKeepsItsMeaning() {
        StringBuilder script = new StringBuilder(XY + "(define-const t0 Bool false)");
        for (int i = 1; i <= 30; i++) {
            script.append("(define-const t%d Bool (xor t%d (> x %d)))".formatted(i, i - 1, i));
        }
        assertEquals(
                "sat unsat sat unsat",
                run(script + "(check-sat-assuming (t30 (= x 7.5)))(check-sat-assuming (t30 (= x 8.5)))"
                        + "(check-sat-assuming ((not t30) (= x 8.5)))(check-sat-assuming ((not t30) (= x 7.5)))"));
    }

    @Test
    void modelsAndGoalsHaveTheUsualShape() {
        run("(declare-const |a b| Real)(declare-const p Bool)(assert (and p (= |a b| 3)))(check-sat)(get-model)"
                + "(reset)(declare-const a Real)(assert (exists ((x Real)) (= (* x x) a)))(apply qe)");
        assertEquals(
                List.of(
                        "sat",
                        "(\n  (define-fun |a b| () Real 3.0)\n  (define-fun p () Bool true)\n)",
                        "(goals\n(goal\n  (>= a 0)\n  :precision precise :depth 1)\n)"),
                replies);
    }

    @Test
    void anErrorIsLocatedAndChangesNothing() {
        assertEquals(
                "success success (error \"line 2 column 37: 'z' is not declared\") success sat"
                        + " (error \"line 3 column 23: cannot pop more than the 0 levels pushed\") success",
                run("(set-option :print-success true)\n(declare-const x Real) (assert (< x z))\n"
                        + "(push 0)   (check-sat)(pop 1)(exit)"));
    }

    @Test
    void aDroppedAssertionNeverLeadsToSat() {
        assertEquals(
                "unsupported unsupported unknown unsat sat",
                run(
                        "(push)(declare-const n Int)(assert (< 0 n 1))(check-sat)(assert false)(check-sat)(pop)(check-sat)"));
        assertTrue(diagnostics.get(0).contains("'Int' is unsupported"));
    }

    @Test
    void runningOutOfTimeGivesUnknown() {
        byte[] script =
                (XY + "(assert (= (* x x x) (+ (* y y) 2)))(check-sat)(get-info :reason-unknown)").getBytes(UTF_8);
        assertEquals(
                "unknown (:reason-unknown timeout)",
                run(new ByteArrayInputStream(script), Budget.until(System.nanoTime())));
    }

    @Test
    void aSavedFileGivesTheCleanReplies() {
        byte[] script = "; é ( \r\n(declare-const\u00A0x Real)\r\n(assert (< (* x x) (− 1)))(echo “a)”)(check-sat)"
                .getBytes(UTF_16);
        assertEquals("\"a)\" unsat", run(new ByteArrayInputStream(script), Budget.unlimited()));
    }

    @Test
    void aDamagedScriptGetsRepliesAndNeverAnException() {
        String script = "(set-option :print-success true)(set-logic NRA)(declare-const x Real)(push 1)"
                + "(assert (! (> (/ 1 x) 2) :named a))(check-sat-assuming (a))(get-value (x (/ x 0) a))(get-model)"
                + "(apply (then qe simplify))(pop 1)(get-qe (exists ((t Real)) (< x t 1)))(get-info :name)"
                + "(get-option :timeout)(echo \"a\")";
        List<String> pieces =
                List.of("", "", "(", ")", "()", " ", "|", "\"", ";", "\n", " x ", " 0 ", ":", "\0", "99999999999");
        Random random = new Random(6);
        for (int round = 0; round < Integer.getInteger("rounds", 300); round++) {
            int from = 32 + random.nextInt(script.length() - 32);
            int to = Math.min(script.length(), from + random.nextInt(8));
            replies.clear();
            String damaged =
                    script.substring(0, from) + pieces.get(random.nextInt(pieces.size())) + script.substring(to);
            assertTrue(run(damaged).startsWith("success"), damaged);
        }
    }

    @Test
    void eachCommandIsAnsweredBeforeMoreIsRead() {
        List<String> commands = List.of("(check-sat)", "(echo \"a\")", "(check-sat)");
        InputStream pipe = new InputStream() {
            private InputStream pending = InputStream.nullInputStream();
            private int sent;

            @Override
            public int read() {
                throw new UnsupportedOperationException();
            }

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                if (pending.available() == 0 && sent < commands.size()) {
                    assertEquals(sent, replies.size());
                    pending = new ByteArrayInputStream(commands.get(sent++).getBytes(UTF_8));
                }
                return pending.read(buffer, offset, length);
            }
        };
        assertEquals("sat \"a\" sat", run(pipe, Budget.unlimited()));
    }
}

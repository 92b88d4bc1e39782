package org.realqe.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The dialogues follow what is known of each client's protocol; they were not recorded from the clients. */
class SmtClientsTest {
    /** Each line is a command and its reply. As a client does, it sends a command only when it has the last reply. */
    private static void converse(String dialogue, String... args) {
        assertTimeoutPreemptively(Duration.ofMinutes(2), () -> {
            Pipe commands = Pipe.open();
            Pipe replies = Pipe.open();
            ByteArrayOutputStream err = new ByteArrayOutputStream();
            CompletableFuture<Integer> status = CompletableFuture.supplyAsync(() -> Main.run(
                    args, Channels.newInputStream(commands.source()), Channels.newOutputStream(replies.sink()), err));
            try (OutputStream to = Channels.newOutputStream(commands.sink());
                    BufferedReader from = new BufferedReader(Channels.newReader(replies.source(), UTF_8))) {
                for (String line : dialogue.lines().toList()) {
                    String[] turn = line.split(" +==> ");
                    to.write((turn[0] + "\n").getBytes(UTF_8));
                    assertEquals(turn[1], from.readLine(), turn[0]);
                }
                assertEquals(0, status.get());
                assertEquals("", err.toString(UTF_8));
            }
        });
    }

    @Test
    void pySmt() {
        converse("""
                (set-option :print-success true)                         ==> success
                (set-option :diagnostic-output-channel "stdout")         ==> success
                (set-option :produce-models true)                        ==> success
                (set-logic QF_NRA)                                       ==> success
                (declare-fun x () Real)                                  ==> success
                (declare-fun p () Bool)                                  ==> success
                (assert (let ((.def_0 (pow x 2.0))) (let ((.def_1 (= .def_0 (/ 9 4)))) (and p .def_1)))) ==> success
                (push 1)                                                 ==> success
                (assert (let ((.def_0 (< x 0.0))) .def_0))               ==> success
                (check-sat)                                              ==> sat
                (get-value (x ))                                         ==> ((x (- (/ 3.0 2.0))))
                (pop 1)                                                  ==> success
                (assert (not p))                                         ==> success
                (check-sat)                                              ==> unsat
                (reset-assertions)                                       ==> success
                (exit)                                                   ==> success
                """, "smt", "-in");
    }

    @Test
    void sbv() {
        converse("""
                (set-option :print-success true)                         ==> success
                (set-option :global-declarations true)                   ==> success
                (set-option :smtlib2_compliant true)                     ==> success
                (set-option :diagnostic-output-channel "stdout")         ==> success
                (set-option :produce-models true)                        ==> success
                (set-option :produce-unsat-cores true)                   ==> success
                (set-option :pp.max_depth 4294967295)                    ==> success
                (set-option :pp.min_alias_size 4294967295)               ==> success
                (set-option :model.inline_def true)                      ==> success
                (set-logic ALL) ; has algebraic reals, using catch-all.  ==> success
                (define-fun s2 () Real (/ 2.0 1.0))                      ==> success
                (declare-fun s0 () Real) ; tracks user variable "x"      ==> success
                (define-fun s1 () Real (* s0 s0))                        ==> success
                (define-fun s3 () Bool (= s1 s2))                        ==> success
                (assert (! s3 :named |square|))                          ==> success
                (assert (! (< s0 0.0) :named |negative|))                ==> success
                (check-sat)                                              ==> sat
                (set-option :pp.decimal false)                           ==> success
                (get-value (s0))                                         ==> ((s0 (root-obj (+ (^ x 2) (- 2)) 1)))
                (set-option :pp.decimal true)                            ==> success
                (set-option :pp.decimal_precision 16)                    ==> success
                (get-value (s0 s1 (/ 2 3)))  ==> ((s0 (- 1.4142135623730950?)) (s1 2.0) ((/ 2 3) 0.6666666666666666?))
                (assert (! (> s1 3.0) :named |large|))                   ==> success
                (check-sat)                                              ==> unsat
                (get-unsat-core)                                         ==> (|square| |large|)
                (exit)                                                   ==> success
                """, "-nw", "-in", "-smt2");
    }

    /** The task that Why3 1.5.1 wrote for the last goal of examples/braking.mlw, with the driver in src/dist/why3. */
    @Test
    void why3() {
        Run run = Run.withInput("""
                (set-logic NRA)
                (declare-datatypes ((tuple0 0))
                  (((Tuple0))))
                ;; safe
                (define-fun safe ((x Real) (v Real) (b Real) (wall Real)) Bool
                  (<= (+ x (/ (* v v) (* 2.0 b))) wall))
                ;; Goal heron_step'vc
                (assert
                  (not
                  (forall ((a Real) (x Real))
                    (=>
                      (and (< 0.0 a) (<= (^ a 0.5) x))
                      (and
                        (not (= x 0.0))
                        (and
                          (not (= 2.0 0.0))
                          (<= (abs (- (/ (+ x (/ a x)) 2.0) (^ a 0.5))) (/ (- x (^ a 0.5)) 2.0))))))))
                (check-sat)
                """, "smt");
        assertEquals(0, run.status());
        assertEquals("unsupported\nunsat\n", run.out());
    }

    /** It asks for the version, hands over a file, and takes standard error for a part of the reply. */
    @Test
    void keymaeraX(@TempDir Path folder) throws IOException {
        assertEquals(Run.of("--version"), Run.of("-version"));
        assertEquals(Run.of("--version"), Run.of("smt", "-version"));
        Path file = Files.writeString(folder.resolve("z3qe.smt2"), """
                (declare-fun _f_b () Real)
                (define-fun absolute ((x Real)) Real (ite (>= x 0) x (- x)))
                (assert (not (forall ((_v_v Real) (_v_t Real) (_v_unused Real))
                  (=> (and (> _f_b 0) (> _v_v 0))
                      (equiv (<= (* _v_t (^ _v_v 0)) (* (absolute _v_v) (^ _f_b (- 1))))
                             (>= (- _v_v (* _f_b _v_t)) 0))))))
                (check-sat)
                """);
        assertEquals(new Run(0, "unsat\n", ""), Run.of(file.toString()));
        assertEquals(new Run(0, "unsat\n", ""), Run.of("-smt2", "-T:600", "smt.random_seed=42", file.toString()));
    }
}

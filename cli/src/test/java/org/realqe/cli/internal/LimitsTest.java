package org.realqe.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.realqe.Formula;
import org.realqe.Options;
import org.realqe.RealQe;
import org.realqe.Syntax;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.cli.internal.process.Session;
import org.realqe.cli.internal.process.Subcommand;
import org.realqe.cli.internal.process.TimeLimit;
import org.realqe.cli.internal.process.Watchdog;

class LimitsTest {
    private static final Run OUT_OF_TIME = new Run(3, "", "realqe: out of time\n");

    @TempDir
    Path folder;

    private static Run watch(String timeout, Subcommand work) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        Subcommand command = new Subcommand() {
            @Override
            public void run(Session session) {
                work.run(session);
            }

            @Override
            public TimeLimit timeLimit() {
                return TimeLimit.parse(timeout);
            }
        };
        int status = Watchdog.run(command, new Session(InputStream.nullInputStream(), out, err, false));
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    @Test
    void aHopelessProblemEndsAtItsTimeout() {
        assertEquals(OUT_OF_TIME, Run.of("solve", "-e", Examples.HOPELESS, "--timeout", "0.3"));
    }

    @Test
    void workThatIgnoresItsBudgetIsAbandoned() {
        Semaphore never = new Semaphore(0);
        assertEquals(OUT_OF_TIME, watch("0.05", session -> never.acquireUninterruptibly()));
        never.release();
    }

    @Test
    void aProcessThatWaitsForInputEndsAtItsTimeout() throws Exception {
        assertEquals(
                OUT_OF_TIME, ChildProcess.run(ChildProcess.realqe("64m", "solve", "-", "--timeout", "0.5"), folder));
    }

    @Test
    void anAnswerCanBeWrittenAfterTheWorkBudgetHasEnded() {
        Run run = watch("100", session -> {
            Formula answer = RealQe.eliminate(Formula.parse("exists x: x^2 + a^2 < 2"), Options.DEFAULT);
            Budget.current().cancel();
            session.print(answer.text(Syntax.TEXT));
        });
        assertEquals(new Run(0, "-sqrt(2) < a < sqrt(2)\n", ""), run);
    }

    @Test
    void aBugIsOneLineAndStatusOne() {
        Run run = watch("100", session -> {
            throw new IllegalStateException("broken");
        });
        assertEquals(1, run.status());
        assertEquals(1, run.err().lines().count());
    }

    @Test
    void anAnswerThatCannotBeWrittenIsAFailure() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int octet) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        String[] args = {"solve", "-e", "x > 0"};
        assertEquals(1, Main.run(args, InputStream.nullInputStream(), full, OutputStream.nullOutputStream()));
    }

    @Test
    void runningOutOfMemoryIsStatusThreeAndOneSentence() throws Exception {
        Path file = Files.writeString(folder.resolve("wide.qe"), "x > 0" + " and x > 0".repeat(1_000_000));
        Run run = ChildProcess.run(ChildProcess.realqe("24m", "solve", file.toString()), folder);
        assertEquals(3, run.status());
        assertTrue(
                run.err().startsWith("realqe: out of memory")
                        && run.err().lines().count() == 1,
                run.err());
    }

    @Test
    void explosiveInputsAreRefusedWithinASmallHeap() throws Exception {
        StringBuilder squaring = new StringBuilder("(declare-const x Real)(assert (let ((t0 (+ x 1))) ");
        for (int i = 1; i <= 100; i++) {
            squaring.append("(let ((t" + i + " (* t" + (i - 1) + " t" + (i - 1) + "))) ");
        }
        Path inputs = Files.createDirectory(folder.resolve("inputs"));
        Files.writeString(inputs.resolve("let.smt2"), squaring + "(> t100 0)" + ")".repeat(102));
        Files.writeString(inputs.resolve("power.qe"), "(x+y+z+w)^100000 > 0");
        Files.writeString(inputs.resolve("digits.qe"), "x > 1e999999999");
        Files.writeString(inputs.resolve("nesting.qe"), "(".repeat(100_000) + "x > 0" + ")".repeat(100_000));
        Files.writeString(inputs.resolve("size.qe"), " ".repeat(17 << 20) + "x > 0");
        String results = folder.resolve("results.jsonl").toString();
        Run run = ChildProcess.run(
                ChildProcess.realqe(
                        "64m", "batch", inputs.toString(), "--out", results, "--memory", "512m", "--jobs", "1"),
                folder);
        assertEquals("5 results: 5 invalid\n", run.out(), run.err());
        assertEquals(5, run.err().lines().filter(line -> line.contains("limit")).count(), run.err());
    }

    @Test
    void aLargeEasyFormulaIsSolved() {
        List<String> atoms = new ArrayList<>();
        List<String> variables = new ArrayList<>();
        for (int i = 0; i < 1000; i++) {
            variables.add("x" + i);
            for (int k = 0; k < 10; k++) {
                atoms.add("x" + i + " > a + " + k);
            }
        }
        String formula = "exists " + String.join(", ", variables) + ": a > 1 and " + String.join(" and ", atoms);
        assertEquals(new Run(0, "a > 1\n", ""), Run.withInput(formula, "solve", "-", "--timeout", "120"));
    }
}

package org.realqe.benchmarks.internal.corpus;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.realqe.benchmarks.internal.Execution;

/** Families with many variables and no algebra, as SMT-LIB scripts. */
record LinearFamilies(String launcher, double limit) {
    private static final int DRAWS = 5;
    private static final int ATOMS_PER_VARIABLE = 3;
    private static final List<Integer> CHAIN_LENGTHS = List.of(1250, 2500, 5000, 10_000);

    /** Prints how many of the draws of each size realqe and Z3's {@code qe2} eliminate, and in what time. */
    void alternations() throws IOException, InterruptedException {
        System.out.println("`" + DRAWS + " random linear formulas in n bound variables and 2 free ones`\n");
        System.out.println("| n | alternations | realqe | Z3 qe2 |\n| --- | --- | --- | --- |");
        for (int n = 20; n <= 50; n += 10) {
            for (int alternations = 2; alternations <= 3; alternations++) {
                List<String> scripts = new ArrayList<>();
                for (int draw = 0; draw < DRAWS; draw++) {
                    scripts.add(alternating(n, alternations, new Random(1000L * n + 100L * alternations + draw)));
                }
                String z3 = Execution.isInstalled("z3") ? score(List.of("z3", "-in"), scripts, "(apply qe2)") : "";
                System.out.println(
                        "| " + n + " | " + alternations + " | " + score(solve(), scripts, "") + " | " + z3 + " |");
            }
        }
        System.out.println();
    }

    /** Prints the times of chains of doubling length. */
    void chains() throws IOException, InterruptedException {
        IntFunction<String> rising = i -> "(< x" + i + " x" + (i + 1) + ")";
        IntFunction<String> stepping =
                i -> "(or (= x" + (i + 1) + " (+ x" + i + " 1)) (> x" + (i + 1) + " (+ x" + i + " 2)))";
        System.out.println(
                "`a chain of n links: x(i) < x(i+1), or with cases, x(i+1) = x(i) + 1 or x(i+1) > x(i) + 2`\n");
        System.out.println(
                "| n | solve | smt, with the model | solve, cases | smt, cases |\n| --- | --- | --- | --- | --- |");
        for (int n : CHAIN_LENGTHS) {
            StringJoiner row = new StringJoiner(" | ", "| " + n + " | ", " |");
            for (IntFunction<String> link : List.of(rising, stepping)) {
                String links = IntStream.range(0, n).mapToObj(link).collect(Collectors.joining("\n"));
                row.add(time(solve(), "(assert (exists (" + each(0, n + 1, "(x%d Real)") + ") (and " + links + ")))"));
                row.add(time(
                        List.of(launcher, "smt", "-"),
                        each(0, n + 1, "(declare-const x%d Real)") + "(assert (and " + links
                                + "))(check-sat)(get-model)"));
            }
            System.out.println(row);
        }
        System.out.println();
    }

    private List<String> solve() {
        return List.of(launcher, "solve", "-", "--from=smt2", "--to=smt2", "--timeout=" + limit);
    }

    private String time(List<String> command, String script) throws IOException, InterruptedException {
        Execution run = Execution.of(command, script, limit);
        return run.status() == 0 ? String.format(Locale.ROOT, "%.2f s", run.seconds()) : "unsolved";
    }

    private String score(List<String> command, List<String> scripts, String ending)
            throws IOException, InterruptedException {
        int solved = 0;
        double seconds = 0;
        for (String script : scripts) {
            Execution run = Execution.of(command, script + ending, limit);
            solved += run.status() == 0 ? 1 : 0;
            seconds += run.seconds();
        }
        return String.format(Locale.ROOT, "%d in %.1f s", solved, seconds);
    }

    private static String each(int from, int to, String format) {
        return IntStream.range(from, to)
                .mapToObj(i -> String.format(Locale.ROOT, format, i))
                .collect(Collectors.joining("\n"));
    }

    /** Blocks of equal size, the innermost existential. Variables 0 and 1 are free. */
    static String alternating(int n, int alternations, Random random) {
        String formula = tree(ATOMS_PER_VARIABLE * n, true, n + 2, random);
        for (int block = alternations; block >= 0; block--) {
            String bound =
                    each(2 + block * n / (alternations + 1), 2 + (block + 1) * n / (alternations + 1), "(x%d Real)");
            formula =
                    "(" + ((alternations - block) % 2 == 0 ? "exists" : "forall") + " (" + bound + ") " + formula + ")";
        }
        return each(0, 2, "(declare-const x%d Real)") + "(assert " + formula + ")";
    }

    /** Conjunctions have three parts and disjunctions two, which leaves neither player an easy win. */
    private static String tree(int atoms, boolean and, int variables, Random random) {
        StringJoiner parts = new StringJoiner(" ", atoms == 1 ? "(+ " : and ? "(and " : "(or ", ")");
        if (atoms == 1) {
            random.ints(0, variables)
                    .distinct()
                    .limit(3)
                    .forEach(i -> parts.add("(* " + digit(random) + " x" + i + ")"));
            return "(" + (random.nextBoolean() ? "< " : "<= ") + parts + " " + digit(random) + ")";
        }
        int count = Math.min(atoms, and ? 3 : 2);
        for (int i = 0; i < count; i++) {
            parts.add(tree((atoms + i) / count, !and, variables, random));
        }
        return parts.toString();
    }

    private static String digit(Random random) {
        int digit = random.nextInt(1, 10);
        return random.nextBoolean() ? String.valueOf(digit) : "(- " + digit + ")";
    }
}

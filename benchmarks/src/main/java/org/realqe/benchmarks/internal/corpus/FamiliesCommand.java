package org.realqe.benchmarks.internal.corpus;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.realqe.formats.internal.Formulas;
import org.realqe.formats.internal.input.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Shows how time grows with degree, and with the number of variables. A solver drops out at its first failure. */
@Command(name = "families", description = "Runs realqe, and QEPCAD or Z3, on families of problems of rising size.")
public final class FamiliesCommand implements Callable<Integer> {
    @Mixin
    private Runner runner;

    @Option(names = "--largest", paramLabel = "N", description = "The last size (default: ${DEFAULT-VALUE}).")
    private int largest = 30;

    @Option(names = "--linear", description = "The linear families instead, whose sizes are fixed.")
    private boolean linear;

    @Override
    public Integer call() throws IOException, InterruptedException {
        String launcher = Runner.launcher();
        if (linear) {
            LinearFamilies families = new LinearFamilies(launcher, runner.limit());
            families.alternations();
            families.chains();
            return 0;
        }
        table(launcher, "forall x: x^(2n) + a*x^2 + b*x + c >= 0", FamiliesCommand::sparse);
        table(launcher, "exists x: 0 <= x <= 1 and x^n + a1*x^(n-1) + ... + an = 0", FamiliesCommand::generic);
        table(launcher, "exists x1..xn: x1^2 + ... + xn^2 = 1 and x1*x2 + ... + x(n-1)*xn = a", FamiliesCommand::chain);
        for (int parameters = 2; parameters <= 4; parameters++) {
            int count = parameters;
            table(launcher, "n dense quadrics in n unknowns and " + count + " parameters", n -> quadrics(n, count));
        }
        return 0;
    }

    /** Of each family, a member that takes some work, by name. */
    static Map<String, String> members() {
        Map<String, String> members = new LinkedHashMap<>();
        members.put("sparse polynomial, n = 30", sparse(30));
        members.put("generic polynomial, n = 7", generic(7));
        members.put("chain on the sphere, n = 30", chain(30));
        members.put("dense quadrics, n = 3", quadrics(3, 3));
        return members;
    }

    private static String sparse(int n) {
        return "forall x: x^" + 2 * n + " + a*x^2 + b*x + c >= 0";
    }

    private static String generic(int n) {
        return IntStream.rangeClosed(1, n)
                .mapToObj(i -> " + a" + i + "*x^" + (n - i))
                .collect(Collectors.joining("", "exists x: 0 <= x <= 1 and x^" + n, " = 0"));
    }

    /** Each has all terms of degree at most two in all variables, with seeded coefficients of one digit. */
    private static String quadrics(int n, int parameters) {
        List<String> unknowns =
                IntStream.rangeClosed(1, n).mapToObj(i -> "x" + i).toList();
        List<String> factors = new ArrayList<>(unknowns);
        factors.addAll(List.of("a", "b", "c", "d").subList(0, parameters));
        factors.add("1");
        Random random = new Random(n);
        List<String> equations = new ArrayList<>();
        for (int equation = 0; equation < n; equation++) {
            StringJoiner sum = new StringJoiner("", "0", " = 0");
            for (int i = 0; i < factors.size(); i++) {
                for (String other : factors.subList(i, factors.size())) {
                    sum.add((random.nextBoolean() ? " + " : " - ") + random.nextInt(1, 10) + "*" + factors.get(i) + "*"
                            + other);
                }
            }
            equations.add(sum.toString());
        }
        return "exists " + String.join(", ", unknowns) + ": " + String.join(" and ", equations);
    }

    private static String chain(int n) {
        List<String> variables = new ArrayList<>();
        List<String> products = new ArrayList<>();
        for (int i = 1; i <= n; i++) {
            variables.add("x" + i);
            if (i < n) {
                products.add("x" + i + "*x" + (i + 1));
            }
        }
        return "exists " + String.join(", ", variables) + ": " + String.join("^2 + ", variables) + "^2 = 1 and "
                + String.join(" + ", products) + " = a";
    }

    private void table(String launcher, String title, IntFunction<String> family)
            throws IOException, InterruptedException {
        List<Solver> solvers = runner.solvers();
        List<Solver> running = new ArrayList<>(solvers);
        String labels = String.join(" | ", solvers.stream().map(Solver::label).toList());
        System.out.println("`" + title + "`\n\n| n | " + labels + " |\n| --- |" + " --- |".repeat(solvers.size()));
        for (int n = 2; n <= largest && !running.isEmpty(); n++) {
            Problem problem = Problem.of(Formulas.parse(family.apply(n)));
            StringBuilder row = new StringBuilder("| " + n + " |");
            for (Solver solver : solvers) {
                TimedRun outcome = running.contains(solver) ? runner.run(launcher, solver, problem) : null;
                if (outcome != null && outcome.solved()) {
                    row.append(String.format(Locale.ROOT, " %.2f s |", outcome.seconds()));
                } else {
                    row.append(running.remove(solver) ? " unsolved |" : " |");
                }
            }
            System.out.println(row);
        }
        System.out.println();
    }
}

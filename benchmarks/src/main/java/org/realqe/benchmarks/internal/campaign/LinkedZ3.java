package org.realqe.benchmarks.internal.campaign;

import com.microsoft.z3.Context;
import com.microsoft.z3.Model;
import com.microsoft.z3.Params;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Status;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.benchmarks.internal.campaign.Peer.Opinion;

/** The Z3 of the tests, in a process of its own: on some queries it heeds none of its limits, and must be killed. */
final class LinkedZ3 {
    /** In Z3's own count of steps, so that a verdict does not depend on the load of the machine. */
    private static final int EFFORT = 5_000_000;

    /** For the loops in which Z3 counts no steps. */
    private static final int MILLISECONDS = 10_000;

    private static final PeerProcess PROCESS = new PeerProcess(
            List.of(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-cp",
                    System.getProperty("java.class.path"),
                    LinkedZ3.class.getName()),
            2L * MILLISECONDS);

    private static final String REPLY = "opinion\t";

    private LinkedZ3() {}

    /** Looks for a model of the script: {@code DIFFERENT}, with the values that are wanted, if there is one. */
    static Opinion search(String script, String tactic, Set<Variable> wanted) {
        String names = wanted.stream().map(Variable::name).collect(Collectors.joining(" "));
        String output = PROCESS.ask(tactic + "\t" + names + "\t" + oneLine(script) + "\n");
        // A JVM may print notices first.
        int start = output.indexOf(REPLY);
        if (start < 0) {
            return new Opinion(Agreement.UNKNOWN, "");
        }
        String[] reply = output.substring(start + REPLY.length()).split("\t", 2);
        return new Opinion(Agreement.valueOf(reply[0]), reply[1]);
    }

    /** Answers a query on each line, until the input ends. */
    public static void main(String[] args) {
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                .lines()
                .forEach(line -> {
                    String[] query = line.split("\t", 3);
                    Opinion opinion = solve(query[0], query[1], query[2]);
                    System.out.println(REPLY + opinion.verdict() + "\t" + oneLine(opinion.point()) + "\nend");
                });
    }

    private static String oneLine(String text) {
        return text.replace('\n', ' ');
    }

    private static Opinion solve(String tactic, String names, String script) {
        try (Context z3 = new Context()) {
            Solver solver = z3.mkSolver(z3.andThen(z3.mkTactic("simplify"), z3.mkTactic(tactic)));
            Params limits = z3.mkParams();
            limits.add("rlimit", EFFORT);
            limits.add("timeout", MILLISECONDS);
            solver.setParameters(limits);
            solver.fromString(script);
            Status status = solver.check();
            if (status != Status.SATISFIABLE) {
                return new Opinion(status == Status.UNKNOWN ? Agreement.UNKNOWN : Agreement.EQUIVALENT, "");
            }
            Model model = solver.getModel();
            String values = Stream.of(names.split(" "))
                    .filter(name -> !name.isEmpty())
                    .map(name -> "(" + name + " "
                            + model.eval(z3.mkRealConst(name), true).getSExpr() + ")")
                    .collect(Collectors.joining(" "));
            return new Opinion(Agreement.DIFFERENT, values.isEmpty() ? "" : "(" + values + ")");
        }
    }
}

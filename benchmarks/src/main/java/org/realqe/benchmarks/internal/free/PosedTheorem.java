package org.realqe.benchmarks.internal.free;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.realqe.benchmarks.internal.campaign.Tally;
import org.realqe.benchmarks.internal.scripts.Reply;

/** An affine theorem about the points e1, e2 and so on. Singular multiplies its statements out, and tests membership. */
record PosedTheorem(int points, List<Spelling> hypotheses, Spelling conclusion) {
    /** A statement in the {@code .geo} language, and as a product. */
    record Spelling(String words, String product) {}

    /** A, B, C and D stand for different points. */
    private static final List<Spelling> STATEMENTS = List.of(
            new Spelling("collinear(A, B, C)", "(B-A)*(C-A)"),
            new Spelling("on(C, line(A, B))", "(B-A)*(C-A)"),
            new Spelling("collinear(midpoint(A, B), C, D)", "(2*C-A-B)*(2*D-A-B)"),
            new Spelling("parallel(line(A, B), line(C, D))", "(B-A)*(D-C)"),
            new Spelling("parallel(line(A, B), line(A, C))", "(B-A)*(C-A)"),
            new Spelling("coplanar(A, B, C, D)", "(B-A)*(C-A)*(D-A)"),
            new Spelling("parallel(plane(A, B, C), line(A, D))", "(B-A)*(C-A)*(D-A)"),
            new Spelling("A = divide(B, C, 1, 2)", "3*A-2*B-C"),
            new Spelling("A + C = B + D", "A+C-B-D"));

    static PosedTheorem random(Random random) {
        int points = 4 + random.nextInt(3);
        List<Spelling> hypotheses = new ArrayList<>();
        for (int count = 1 + random.nextInt(points - 1); count > 0; count--) {
            hypotheses.add(statement(points, random));
        }
        return new PosedTheorem(points, hypotheses, statement(points, random));
    }

    private static Spelling statement(int points, Random random) {
        List<String> names = new ArrayList<>(names(points));
        Collections.shuffle(names, random);
        Spelling chosen = STATEMENTS.get(random.nextInt(STATEMENTS.size()));
        for (int i = 0; i < 4; i++) {
            String hole = String.valueOf((char) ('A' + i));
            chosen = new Spelling(
                    chosen.words().replace(hole, names.get(i)), chosen.product().replace(hole, names.get(i)));
        }
        return chosen;
    }

    private static List<String> names(int points) {
        return IntStream.rangeClosed(1, points).mapToObj(i -> "e" + i).toList();
    }

    Optional<String> fault(Tally tally) throws IOException, InterruptedException {
        Optional<String> theirs = Letterplace.run(points, 3, """
                ideal given = %s;
                poly claim = %s;
                int i; int j;
                for (i = 1; i <= %3$d; i++) {
                  for (j = 1; j < i; j++) { given = given, var(i)*var(j) + var(j)*var(i); }
                }
                int without = reduce(claim, twostd(given)) == 0;
                for (i = 1; i <= %3$d; i++) { given = given, var(i)*var(i); }
                int with = reduce(claim, twostd(given)) == 0;
                without, with, with;
                """.formatted(
                        hypotheses.stream().map(Spelling::product).collect(Collectors.joining(", ")),
                        conclusion.product(),
                        points));
        String script = "points " + String.join(", ", names(points))
                + hypotheses.stream().map(given -> "; given " + given.words()).collect(Collectors.joining())
                + "; prove " + conclusion.words();
        String ours = verdict(script, "free") + " " + verdict(script, "free-with-squares") + " "
                + verdict(script, "grassmann");
        tally.count(
                theirs.isEmpty()
                        ? "Singular is out of time"
                        : ours.startsWith("1")
                                ? "theorems proved in every algebra"
                                : ours.endsWith("1") ? "theorems that need the squares" : "theorems not proved");
        return theirs.filter(verdicts -> !verdicts.equals(ours))
                .map(verdicts -> script + "\nIn free, free-with-squares and grassmann we have " + ours
                        + ", and Singular " + verdicts);
    }

    private static String verdict(String script, String algebra) {
        Reply reply = Reply.of(List.of("prove", "--algebra", algebra, "-e", script));
        return reply.out().startsWith("always") ? "1" : reply.out().startsWith("not proved") ? "0" : reply.toString();
    }
}

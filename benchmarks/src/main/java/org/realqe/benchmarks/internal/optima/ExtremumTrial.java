package org.realqe.benchmarks.internal.optima;

import com.microsoft.z3.Context;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.realqe.benchmarks.internal.campaign.Tally;
import org.realqe.benchmarks.internal.drawing.Expr;
import org.realqe.benchmarks.internal.drawing.plane.Unsettled;
import org.realqe.benchmarks.internal.scripts.JsonPart;
import org.realqe.benchmarks.internal.scripts.Reply;

/** Poses one extremum, and has Z3 check all that the reply says at values of the parameters, on its borders too. */
record ExtremumTrial(Function<List<String>, Reply> product, double seconds, Tally tally) {
    private static final int RANDOM_POINTS = 4;
    private static final int BORDER_POINTS = 8;
    private static final Expr VALUE = Expr.of("value");

    /** What is wrong, with the command line; nothing if all is well or cannot be settled. */
    Optional<String> check(long seed, int number) {
        Random random = new Random(new SplittableRandom((seed << 32) + number).nextLong());
        PosedExtremum posed = RandomExtrema.next(random);
        Reply reply = product.apply(posed.arguments(seconds));
        String line = "realqe '" + String.join("' '", posed.arguments(seconds)) + "'";
        if (reply.status() == Reply.OUT_OF_TIME) {
            tally.count("out of time");
            System.err.println("out of time: " + line);
            return Optional.empty();
        }
        tally.count(posed.asQuestion() ? "replies of ask" : "replies of minimize and maximize");
        Optional<String> fault =
                reply.status() == Reply.ANSWERED ? fault(posed, reply.json(), random) : Optional.of("no answer");
        return fault.map(found -> found + "\n" + line + "\n" + reply);
    }

    private Optional<String> fault(PosedExtremum posed, JsonPart reply, Random random) {
        List<Expr> walls = Stream.concat(
                        reply.get("cases").items().stream()
                                .flatMap(each -> Stream.concat(Stream.of(each), each.get("points").items().stream()))
                                .map(each -> each.get("where").expr()),
                        posed.asQuestion()
                                ? Stream.empty()
                                : Stream.of(reply.get("infeasible").expr()))
                .flatMap(Expr::parts)
                .filter(part -> part.head().matches("[<>!=]+") && !part.names().contains(VALUE.head()))
                .map(part -> new Expr("=", part.arguments()))
                .distinct()
                .toList();
        int count = posed.parameters().isEmpty() ? 1 : RANDOM_POINTS + Math.min(BORDER_POINTS, 2 * walls.size());
        try (Context z3 = new Context()) {
            for (int i = 0; i < count; i++) {
                try {
                    boolean border = i >= RANDOM_POINTS;
                    Optional<Z3Point> point = new Z3Point(z3, Map.of())
                            .extended(choice(posed, border ? walls : List.of(), random), posed.parameters());
                    if (point.isPresent()) {
                        Optional<String> fault = faultAt(posed, reply, point.get());
                        tally.count(border ? "points on borders" : "points at random");
                        if (fault.isPresent()) {
                            return Optional.of(fault.get() + " at " + point.get());
                        }
                    }
                } catch (Unsettled unknown) {
                    tally.count("points not settled");
                }
            }
        }
        return Optional.empty();
    }

    /** Each parameter is pinned by a wall, if there are any, or by a small fraction. */
    private static Expr choice(PosedExtremum posed, List<Expr> walls, Random random) {
        List<Expr> parts = new ArrayList<>(List.of(Expr.parse(posed.assumption())));
        List<String> names = new ArrayList<>(posed.parameters());
        Collections.shuffle(names, random);
        for (String name : names) {
            boolean onWall = !walls.isEmpty() && (parts.size() == 1 || random.nextBoolean());
            parts.add(
                    onWall
                            ? walls.get(random.nextInt(walls.size()))
                            : Expr.parse((1 + random.nextInt(3)) + "*" + name + " = " + (random.nextInt(17) - 8)));
        }
        return new Expr("and", parts);
    }

    private Optional<String> faultAt(PosedExtremum posed, JsonPart reply, Z3Point point) {
        List<JsonPart> cases = reply.get("cases").items().stream()
                .filter(each -> point.admits(each.get("where").expr()))
                .toList();
        boolean feasible = point.admits(reaching(posed, "=", "any"));
        if (feasible == cases.isEmpty()
                || (!posed.asQuestion()
                        && feasible == point.admits(reply.get("infeasible").expr()))) {
            return Optional.of(feasible ? "a feasible problem has no case" : "an infeasible problem has a case");
        }
        Expr formula = reply.get("answer").expr();
        Optional<Z3Point> stated = point.extended(formula, List.of(VALUE.head()));
        if (stated.isPresent()
                != cases.stream().anyMatch(each -> each.get("kind").text().equals("attained"))) {
            return Optional.of("the formula and the cases disagree");
        }
        if (stated.isPresent()) {
            Expr other = formula.rewritten(part -> part.equals(VALUE) ? Expr.of("other") : part);
            if (!isBest(posed, stated.get())
                    || stated.get().admits(Expr.of("and", other, Expr.parse("other != value")))) {
                return Optional.of("the formula has a wrong value");
            }
        }
        return cases.stream()
                .flatMap(each -> faultOfCase(posed, each, point).stream())
                .findFirst();
    }

    private Optional<String> faultOfCase(PosedExtremum posed, JsonPart each, Z3Point point) {
        String kind = each.get("kind").text();
        String better = posed.greatest() ? ">" : "<";
        String sign = posed.greatest() ? "" : "-";
        tally.count("cases " + kind);
        if (kind.equals("unbounded")) {
            return unless(point.admits(reaching(posed, better, sign + "10^9")), "the term is bounded");
        }
        List<JsonPart> intervals = each.get("intervals").items();
        Optional<Z3Point> valued = intervals.isEmpty()
                ? point.extended(each.get("where").expr(), List.of(VALUE.head()))
                : point.naming(
                        VALUE.head(), intervals.get(0).get("from").get("exact").expr());
        if (valued.isEmpty()) {
            return Optional.of("the value is undefined");
        }
        if (kind.equals("approached")) {
            return unless(
                    !valued.get().admits(reaching(posed, better + "=", "value"))
                            && valued.get().admits(reaching(posed, better, "value - " + sign + "1/10^6")),
                    "the value is not the bound, or is attained");
        }
        return unless(isBest(posed, valued.get()), "the value is not the extremum")
                .or(() -> each.get("points").items().stream()
                        .filter(place -> point.admits(place.get("where").expr()))
                        .flatMap(place -> faultOfPlace(posed, place.get("at"), valued.get()).stream())
                        .findFirst());
    }

    private Optional<String> faultOfPlace(PosedExtremum posed, JsonPart coordinates, Z3Point valued) {
        tally.count("attaining points");
        Optional<Z3Point> whole = Optional.of(valued);
        for (String name : posed.over()) {
            whole = whole.flatMap(known ->
                    known.naming(name, coordinates.get(name).get("exact").expr()));
        }
        return unless(
                whole.isPresent() && whole.get().admits(reaching(posed, "=", "value")),
                "a point does not attain the value");
    }

    private static boolean isBest(PosedExtremum posed, Z3Point valued) {
        return valued.admits(reaching(posed, "=", "value"))
                && !valued.admits(reaching(posed, posed.greatest() ? ">" : "<", "value"));
    }

    /** That the point is feasible, and its term stands in this relation to a level. */
    private static Expr reaching(PosedExtremum posed, String relation, String level) {
        return Expr.parse(posed.constraints() + " and " + posed.term() + " " + relation + " " + level);
    }

    private static Optional<String> unless(boolean right, String fault) {
        return right ? Optional.empty() : Optional.of(fault);
    }
}

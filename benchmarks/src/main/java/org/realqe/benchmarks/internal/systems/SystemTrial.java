package org.realqe.benchmarks.internal.systems;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.realqe.benchmarks.internal.campaign.Tally;
import org.realqe.benchmarks.internal.drawing.Expr;
import org.realqe.benchmarks.internal.scripts.JsonPart;
import org.realqe.benchmarks.internal.scripts.Reply;

/**
 * Poses one system in two ways, and compares each reply with the known solutions at the same points.
 *
 * @param product answers a command line
 * @param seconds the time for each call
 */
record SystemTrial(Function<List<String>, Reply> product, double seconds, Tally tally) {
    private static final int POSINGS = 2;
    private static final int FRACTIONS = 12;
    private static final BigFraction NUDGE = new BigFraction(1, 1009);

    /** Checks system n of a seed, for {@code cgs} if n is a multiple of 3. Returns the account of a failure. */
    Optional<String> check(long seed, int number) {
        Random random = new Random(new SplittableRandom((seed << 32) + number).nextLong());
        boolean cgs = number % 3 == 0;
        KnownSystem system = RandomSystems.next(random, cgs);
        List<Valuation> points = points(system.parameters(), random);
        for (int i = 0; i < POSINGS; i++) {
            SystemText posed = SystemPoser.pose(system, random);
            boolean lex = random.nextBoolean();
            // Answers in these syntaxes are polynomial, so that they can be evaluated exactly.
            List<String> arguments = new ArrayList<>(
                    cgs
                            ? List.of("cgs", "--order", lex ? "lex" : "grevlex")
                            : List.of("count", "--to", i == 0 ? "redlog" : "openmath", "--threads", "1"));
            arguments.addAll(List.of("--json", "--timeout", String.valueOf(seconds)));
            arguments.addAll(List.of("--from", posed.syntax().option(), "-e", posed.text()));
            Reply reply = product.apply(arguments);
            if (reply.status() == Reply.OUT_OF_TIME) {
                tally.count("calls of " + arguments.get(0) + " out of time");
                continue;
            }
            tally.count("calls of " + arguments.get(0) + " checked");
            tally.count("calls in " + posed.syntax().name().toLowerCase(Locale.ROOT));
            Optional<String> fault = reply.status() != Reply.ANSWERED
                    ? Optional.of("there is no answer")
                    : variables(posed, reply.json())
                            .or(() -> cgs
                                    ? segments(system, posed, lex, reply.json(), points)
                                    : regions(system, posed, reply.json(), points));
            if (fault.isPresent()) {
                return Optional.of(fault.get() + "\nrealqe '" + String.join("' '", arguments) + "'\n" + reply);
            }
        }
        return Optional.empty();
    }

    /** The whole numbers from -3 to 3, where most of the discriminant's rational points are, and some fractions. */
    private static List<Valuation> points(List<String> parameters, Random random) {
        List<Valuation> grid = List.of(Valuation.of(Map.of()));
        for (String name : parameters) {
            grid = grid.stream()
                    .flatMap(point -> IntStream.rangeClosed(-3, 3).mapToObj(v -> point.with(name, new BigFraction(v))))
                    .toList();
        }
        List<Valuation> points = new ArrayList<>(grid);
        for (int i = 0; i < FRACTIONS * parameters.size(); i++) {
            Valuation point = grid.get(0);
            for (String name : parameters) {
                point = point.with(name, new BigFraction(random.nextInt(25) - 12, 1 + random.nextInt(4)));
            }
            points.add(point);
        }
        return points;
    }

    private static Optional<String> variables(SystemText posed, JsonPart reply) {
        return reply.get("unknowns").texts().equals(posed.unknowns())
                        && reply.get("parameters").texts().equals(posed.parameters())
                ? Optional.empty()
                : Optional.of("the unknowns are " + posed.unknowns() + " and the parameters " + posed.parameters());
    }

    private Optional<String> regions(KnownSystem system, SystemText posed, JsonPart reply, List<Valuation> points) {
        Map<String, Expr> regions = new TreeMap<>();
        for (JsonPart region : reply.get("regions").items()) {
            String where = region.get("where").text();
            regions.put(
                    region.get("count").text(),
                    reply.get("syntax").text().equals("openmath")
                            ? OpenMathReply.read(where)
                            : Expr.parse(where.replace("<>", "!=")));
        }
        for (Valuation point : points) {
            double count = system.count(point);
            String right = Double.isInfinite(count) ? "infinite" : String.valueOf((long) count);
            Valuation values = posed.renamed(point);
            List<String> claimed = regions.entrySet().stream()
                    .filter(region -> values.holds(region.getValue()))
                    .map(Map.Entry::getKey)
                    .toList();
            if (!claimed.equals(List.of(right))) {
                return Optional.of("at " + values.rationals() + " the count is " + right + ", not " + claimed);
            }
            tally.count("points of count" + (count == system.count(nudged(point)) ? "" : " where the count jumps"));
        }
        return Optional.empty();
    }

    private Optional<String> segments(
            KnownSystem system, SystemText posed, boolean lex, JsonPart reply, List<Valuation> points) {
        List<JsonPart> segments = reply.get("segments").items();
        List<Expr> conditions =
                segments.stream().map(segment -> segment.get("where").expr()).toList();
        for (Valuation point : points) {
            Valuation values = posed.renamed(point);
            List<JsonPart> holding = IntStream.range(0, segments.size())
                    .filter(i -> values.holds(conditions.get(i)))
                    .mapToObj(segments::get)
                    .toList();
            Optional<String> fault;
            if (!point.holds(system.guard())) {
                // A system that is plainly false has lost its conditions, and rightly has no solution anywhere.
                fault = holding.stream()
                                .allMatch(segment ->
                                        segment.get("dimension").text().equals("-1"))
                        ? Optional.empty()
                        : Optional.of("the condition on the parameters fails, but a segment has solutions");
            } else if (holding.size() != 1) {
                fault = Optional.of(holding.size() + " segments hold");
            } else {
                fault = new BasisCheck(system, posed, lex, point).fault(holding.get(0));
            }
            if (fault.isPresent()) {
                return fault.map(claim -> "at " + values.rationals() + " " + claim);
            }
            boolean generic = system.extent(point).equals(system.extent(nudged(point)));
            tally.count("points of cgs" + (generic ? "" : " where the dimension or degree jumps"));
        }
        return Optional.empty();
    }

    /** A point nearby, which tells whether this one is special. */
    private static Valuation nudged(Valuation point) {
        Valuation near = point;
        BigFraction step = NUDGE;
        for (Map.Entry<String, BigFraction> value : point.rationals().entrySet()) {
            near = near.with(value.getKey(), value.getValue().add(step));
            step = step.multiply(new BigFraction(7, 11));
        }
        return near;
    }
}

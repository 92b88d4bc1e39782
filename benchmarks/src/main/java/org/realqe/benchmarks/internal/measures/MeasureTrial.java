package org.realqe.benchmarks.internal.measures;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.realqe.benchmarks.internal.campaign.Tally;
import org.realqe.benchmarks.internal.scripts.JsonPart;
import org.realqe.benchmarks.internal.scripts.Reply;

/** Asks for one random measure, and holds each case of the answer against numeric integration. */
record MeasureTrial(Function<List<String>, Reply> product, double seconds, Tally tally) {
    private static final int POINTS = 4;
    /** A value that seems wrong is integrated again, with so many times the chords. */
    private static final int FINER = 5;

    /** What is wrong, if anything. */
    Optional<String> check(long seed, int number) {
        Random random = new Random(new SplittableRandom(seed * 1_000_003 + number).nextLong());
        return check(PosedMeasure.random(random), random);
    }

    Optional<String> check(PosedMeasure posed, Random random) {
        List<Map<String, Double>> points = new ArrayList<>();
        for (int i = 0; i < (posed.parameters().isEmpty() || posed.asNumber() ? 1 : POINTS); i++) {
            // Cases tend to meet at integers.
            boolean whole = i % 2 == 1;
            points.add(posed.parameters().stream()
                    .collect(Collectors.toMap(
                            name -> name,
                            _ -> whole ? random.nextInt(5) - 2.0 : (2 * random.nextInt(32) - 31) / 16.0)));
        }
        String script = posed.script(points.getFirst());
        Reply reply = product.apply(List.of(
                "ask",
                "--json",
                "--threads",
                "1",
                "--timeout",
                String.format(Locale.ROOT, "%.2f", seconds),
                "-e",
                script));
        String kind = posed.sought().name().toLowerCase(Locale.ROOT).replace('_', ' ')
                + (points.size() > 1 ? " with parameters" : "");
        if (reply.status() == Reply.OUT_OF_TIME) {
            tally.count(kind + ": out of time");
            return Optional.empty();
        }
        if (reply.status() == Reply.REFUSED
                && (reply.err().contains("cannot find") || reply.err().contains("only be asked"))) {
            tally.count(kind + ": refused");
            return Optional.empty();
        }
        if (reply.status() != Reply.ANSWERED) {
            return Optional.of(script + "\n" + reply);
        }
        tally.count(kind + ": answered");
        return points.stream()
                .flatMap(point -> fault(posed, reply.json(), point).stream().map(fault -> fault + " at " + point))
                .findFirst()
                .map(fault ->
                        script + "\n" + fault + "\n" + reply.json().get("text").text());
    }

    private Optional<String> fault(PosedMeasure posed, JsonPart answer, Map<String, Double> point) {
        // The measures of a circle are numbers like any other.
        boolean asNumber = posed.asNumber() || answer.get("measures").value() == null;
        List<JsonPart> cases = answer.get(asNumber ? "cases" : "measures").items();
        if (asNumber
                && cases.stream().anyMatch(each -> each.get("intervals").items().isEmpty())) {
            tally.count("values unread");
            return Optional.empty();
        }
        List<JsonPart> values = cases.stream()
                .filter(each -> FloatText.of(each.get("where").text(), point) == 1)
                .flatMap(each -> asNumber
                        ? each.get("intervals").items().stream().map(span -> span.get("from"))
                        : Stream.of(each))
                .toList();
        if (values.isEmpty() && posed.figure().contains("point_on(region") && posed.integrated(point, 1) == 0) {
            // No point lies in an empty set, and then there is no locus to measure.
            tally.count("no figure");
            return Optional.empty();
        }
        if (values.size() != 1) {
            return Optional.of(values.size() + " cases apply");
        }
        List<String> claims = Stream.of("exact", "decimal", "low", "high")
                .map(values.getFirst()::get)
                .filter(claim -> claim.value() != null)
                .map(JsonPart::text)
                .toList();
        double integrated = posed.integrated(point, 1);
        boolean infinite = values.getFirst().get("infinite").text().equals("true");
        if (infinite || Double.isInfinite(integrated)) {
            tally.count("infinite values");
            return infinite == Double.isInfinite(integrated)
                    ? Optional.empty()
                    : Optional.of("it is called " + (infinite ? "infinite" : "finite") + ", but integration gives "
                            + integrated);
        }
        tally.count(values.getFirst().get("exact").value() == null ? "values in decimals" : "values in closed form");
        return mismatch(claims, posed, point, integrated)
                .flatMap(_ -> mismatch(claims, posed, point, posed.integrated(point, FINER)));
    }

    private static Optional<String> mismatch(
            List<String> claims, PosedMeasure posed, Map<String, Double> point, double integrated) {
        return claims.stream()
                .filter(claim -> !(Math.abs(FloatText.of(claim, point) - integrated)
                        <= posed.sought().tolerance * (integrated + 1)))
                .findFirst()
                .map(claim -> claim + " is " + FloatText.of(claim, point) + ", but integration gives " + integrated);
    }
}

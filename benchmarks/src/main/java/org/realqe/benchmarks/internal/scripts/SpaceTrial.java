package org.realqe.benchmarks.internal.scripts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.realqe.benchmarks.internal.campaign.Tally;
import org.realqe.benchmarks.internal.drawing.Expr;
import org.realqe.benchmarks.internal.drawing.Pen;
import org.realqe.benchmarks.internal.drawing.plane.Radians;
import org.realqe.benchmarks.internal.drawing.plane.Real;
import org.realqe.benchmarks.internal.drawing.space.PointSet;
import org.realqe.benchmarks.internal.drawing.space.Triple;
import org.realqe.benchmarks.internal.scripts.SpaceScript.Sample;

/**
 * Asks one script in space, and holds the reply against its planted figures.
 *
 * @param seconds the time limit of each call
 */
record SpaceTrial(Reply.Respondent product, double seconds) {
    private static final int PROBES = 12;
    private static final String FORWARD = "in space, the answer admits a drawn value";
    private static final String CONVERSE = "in space, the answer admits only what is drawn";

    /** What failed, if anything did. */
    Optional<String> check(SpaceScript script, long seed, Tally tally) {
        Random random = new Random(seed);
        boolean theorem = script.sort() == 'F' && !script.hasParameter() && random.nextInt(3) == 0;
        boolean denied = script.sort() == 'F' && random.nextBoolean();
        String text = text(script, theorem, denied);
        Reply reply = product.to(theorem ? "prove" : "ask", text, seconds);
        Ledger ledger = new Ledger();
        try {
            if (reply.status() == Reply.OUT_OF_TIME) {
                tally.count("out of time in space");
                return Optional.empty();
            }
            if (reply.status() == Reply.REFUSED && reply.err().contains("depend on where its plane is")) {
                tally.count("refused: a part whose corners vary");
                return Optional.empty();
            }
            if (reply.status() != Reply.ANSWERED) {
                throw new Disagreement("a script in space is answered", "");
            }
            tally.count("answered in space");
            for (Sample figure : script.figures()) {
                ledger.attempt(FORWARD, () -> {
                    if (theorem) {
                        verdict(
                                script,
                                figure,
                                denied,
                                reply.json().get("verdict").text(),
                                ledger);
                    } else {
                        new Probe(script, figure, formula(reply), ledger).run(denied, random);
                    }
                });
            }
            ledger.addTo(tally);
            return Optional.empty();
        } catch (Disagreement wrong) {
            return Optional.of("  script: " + text + "\n  reply:  " + reply + "\n  fails:  " + wrong.check()
                    + "\n  shown:  " + wrong.getMessage());
        }
    }

    /** A formula has pi as a quoted name. */
    private static Expr formula(Reply reply) {
        return Expr.parse(reply.json().get("answer").text().replace("\"pi\"", "pi"));
    }

    private static String text(SpaceScript script, boolean theorem, boolean denied) {
        String term = (denied ? "not " : "") + script.term().text();
        String question = switch (script.sort()) {
            case 'F' -> theorem ? "prove " + term : "given " + term + "; find 1";
            case 'N', 'A' -> "find " + term;
            default -> "locus of " + term;
        };
        return script.setting() + "; " + question + (script.hasParameter() ? " in terms of t" : "");
    }

    private static boolean holds(SpaceScript script, Sample figure, boolean denied) {
        return script.drawn(figure).equals(Optional.of(true)) != denied;
    }

    private static void verdict(SpaceScript script, Sample figure, boolean denied, String verdict, Ledger ledger) {
        if (verdict.equals("always")) {
            ledger.check("in space, what is always true holds", () -> holds(script, figure, denied), () -> figure);
        } else if (script.complete() && !verdict.equals("generically")) {
            ledger.check(
                    "in space, what holds of a rigid figure is proved",
                    () -> !script.figures().stream().allMatch(each -> holds(script, each, denied)),
                    () -> figure);
        }
    }

    /** The formula of an answer, at the parameters of one figure. */
    private record Probe(SpaceScript script, Sample figure, Expr formula, Ledger ledger) {
        void run(boolean denied, Random random) {
            List<Sample> alike = script.hasParameter() ? List.of(figure) : script.figures();
            switch (script.sort()) {
                case 'F' ->
                    values(
                            "value",
                            alike.stream()
                                    .filter(each -> holds(script, each, denied))
                                    .map(_ -> Real.ONE)
                                    .toList());
                case 'N' -> values("value", numbers(alike).toList());
                case 'A' ->
                    values(
                            "cos_value",
                            numbers(alike)
                                    .map(angle -> Radians.direction(angle).x())
                                    .toList());
                default -> locus(script.drawn(figure), random);
            }
        }

        private Stream<Real> numbers(List<Sample> figures) {
            return figures.stream().flatMap(each -> script.drawn(each).stream()).map(Real.class::cast);
        }

        private void values(String name, List<Real> drawn) {
            Pen pen = Pen.of(figure.parameters());
            for (Real value : drawn) {
                ledger.check(FORWARD, () -> pen.with(name, value).holds(formula), () -> value + " in " + figure);
            }
            if (script.complete()) {
                ledger.check(
                        CONVERSE,
                        () -> rivals(pen, name, drawn)
                                .filter(rival -> drawn.stream().noneMatch(value -> value.compare(rival) == 0))
                                .noneMatch(rival -> pen.with(name, rival).holds(formula)),
                        () -> drawn + " in " + figure);
            }
        }

        /** The values that the formula admits if they can be listed, and else some near the drawn ones and near zero. */
        private Stream<Real> rivals(Pen pen, String name, List<Real> drawn) {
            return pen.solutions(name, formula)
                    .map(List::stream)
                    .orElseGet(() -> Stream.concat(
                            pen.landmarks(name, formula).stream(),
                            Stream.concat(drawn.stream(), Stream.of(Real.ZERO))
                                    .flatMap(value -> Stream.of(-1, 1).map(way -> value.plus(Real.of(way, 1000))))));
        }

        private void locus(Optional<Object> drawn, Random random) {
            PointSet set = drawn.map(value ->
                            value instanceof Triple point ? new PointSet.Few(List.of(point)) : (PointSet) value)
                    .orElse(new PointSet.Zone(_ -> false, Triple::small));
            List<Triple> probes = new ArrayList<>(figure.points());
            for (int i = 0; i < PROBES; i++) {
                Triple own = set.sample(random);
                Triple other = i % 2 == 0 ? set.sample(random) : probes.get(random.nextInt(probes.size()));
                probes.addAll(List.of(
                        own, own.towards(other, Real.of(random.nextInt(-2, 5), 2)), own.plus(Triple.small(random))));
            }
            for (Triple point : probes) {
                Pen pen = Pen.of(figure.parameters())
                        .with("x", point.x())
                        .with("y", point.y())
                        .with("z", point.z());
                boolean has = set.has(point);
                ledger.check(has ? FORWARD : CONVERSE, () -> pen.holds(formula) == has, () -> point + " in " + figure);
            }
        }
    }
}

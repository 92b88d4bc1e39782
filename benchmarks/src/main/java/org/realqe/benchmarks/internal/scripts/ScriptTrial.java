package org.realqe.benchmarks.internal.scripts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.realqe.benchmarks.internal.campaign.Tally;
import org.realqe.benchmarks.internal.drawing.Expr;
import org.realqe.benchmarks.internal.drawing.GeoScript;
import org.realqe.benchmarks.internal.drawing.Pen;
import org.realqe.benchmarks.internal.drawing.plane.Real;
import org.realqe.benchmarks.internal.drawing.plane.Unsettled;

/**
 * Asks one script, and puts the reply through every check.
 *
 * @param seconds the time limit of each call
 */
record ScriptTrial(Reply.Respondent product, double seconds) {
    private static final int PROBES = 8;

    /** A failed check, and the reply that failed it. */
    record Fault(GeoScript script, Reply reply, String check, String evidence) {
        @Override
        public String toString() {
            return "  script: " + script + "\n  reply:  " + reply + "\n  fails:  " + check + "\n  shown:  " + evidence;
        }
    }

    /** The seed fixes the figures and the rewordings. */
    Optional<Fault> check(GeoScript script, long seed, Tally tally) {
        long start = System.nanoTime();
        Reply reply = ask(script, script.toString(), seconds);
        double taken = (System.nanoTime() - start) / 1e9;
        Ledger ledger = new Ledger();
        try {
            requireNoCrash(reply);
            if (reply.status() != Reply.ANSWERED) {
                tally.count(reply.status() == Reply.REFUSED ? "refused: " + reason(reply) : "out of time");
                return Optional.empty();
            }
            JsonPart json = reply.json();
            tally.count("answered: "
                    + json.get(script.isTheorem() ? "verdict" : "question").text());
            if (script.isTheorem()) {
                new VerdictCheck(script, json, new Random(seed), ledger).run();
            } else {
                new AnswerCheck(script, json, new Random(seed), ledger).run();
            }
            Random random = new Random(~seed);
            for (Rewording other : rewordings(script, random)) {
                compare(script, json, other, random, ledger);
            }
            ExtremeScript.of(script, json, random).ifPresent(extreme -> checkExtreme(extreme, random, ledger));
            // That there is no configuration is known only when a search has ended, so haste shows there first.
            int hurried = json.get("verdict").text().equals("contradictory") ? 6 : random.nextInt(3) / 2;
            for (int i = 0; script.isTheorem() && i < hurried; i++) {
                hurry(script, json, taken * Math.pow(8, random.nextDouble()) / 2, ledger);
            }
            if (json.get("verdict").text().equals("partly")) {
                ledger.attempt(
                        "a sample figure is taken",
                        () -> SampledTheorem.of(script, random)
                                .ifPresent(sampled -> checkSampled(sampled, random, ledger)));
            }
            ledger.addTo(tally);
            return Optional.empty();
        } catch (Disagreement wrong) {
            return Optional.of(new Fault(script, reply, wrong.check(), String.valueOf(wrong.getMessage())));
        } catch (RuntimeException unread) {
            return Optional.of(new Fault(
                    script,
                    reply,
                    "the reply can be read",
                    unread + " at "
                            + List.of(unread.getStackTrace()).stream().limit(3).toList()));
        }
    }

    private void checkExtreme(ExtremeScript extreme, Random random, Ledger ledger) {
        Reply reply = ask(extreme.drawable(), extreme.text(), 2 * seconds);
        requireNoCrash(reply);
        if (reply.status() != Reply.OUT_OF_TIME) {
            ledger.check(
                    "a given least or greatest is answered as its drawn figures are",
                    () -> {
                        if (reply.status() == Reply.ANSWERED) {
                            new AnswerCheck(extreme.drawable(), reply.json(), random, ledger).run();
                        }
                        return reply.status() == Reply.ANSWERED;
                    },
                    () -> extreme.text() + "\n    gets " + reply);
        }
    }

    private void checkSampled(SampledTheorem sampled, Random random, Ledger ledger) {
        Reply reply = ask(sampled.script(), sampled.text(), 2 * seconds);
        requireNoCrash(reply);
        Unsettled.unless(reply.status() == Reply.ANSWERED, "refused, or out of time");
        sampled.check(reply.json(), random, ledger);
    }

    private Reply ask(GeoScript script, String text, double limit) {
        return product.to(script.isTheorem() ? "prove" : "ask", text, limit);
    }

    private static void requireNoCrash(Reply reply) {
        if (!Set.of(Reply.ANSWERED, Reply.REFUSED, Reply.OUT_OF_TIME).contains(reply.status())) {
            throw new Disagreement("nothing crashes", reply.toString());
        }
    }

    /** The first words of a message, without its place and what it quotes. */
    private static String reason(Reply reply) {
        String message = reply.err()
                .lines()
                .filter(line -> line.matches("\\S.*") && !line.startsWith("warning"))
                .findFirst()
                .orElse("");
        return Stream.of(message.replaceFirst("^\\S*: ", "")
                        .replaceAll("'[^']*'", "…")
                        .split(" ", -1))
                .filter(word -> word.matches("[a-z_]{2,}[,;:]?|a|…"))
                .limit(9)
                .collect(Collectors.joining(" "));
    }

    private static List<Rewording> rewordings(GeoScript script, Random random) {
        List<Rewording> others = new ArrayList<>();
        int choice = random.nextInt(8);
        long givens =
                script.clauses().stream().filter(GeoScript.Clause::isGiven).count();
        if (choice < 2) {
            others.add(choice == 0 ? Rewording.renamed(script, random) : Rewording.respelt(script, random));
        } else if (choice < 6 && givens > 1) {
            others.add(Rewording.reordered(script, random));
        }
        if (choice == 7 && !script.isTheorem()) {
            others.add(TextbookRewording.inParts(script));
        } else if (choice % 2 == 1) {
            TextbookRewording.of(script).ifPresent(others::add);
        }
        if (choice % 2 == 0) {
            Rewording.slipped(script).ifPresent(others::add);
        }
        return others;
    }

    private void compare(GeoScript script, JsonPart json, Rewording other, Random random, Ledger ledger) {
        Reply reply = ask(script, other.text(), seconds);
        requireNoCrash(reply);
        String claim = other.how() + (other.slip() ? " gets a message or changes nothing" : " changes nothing");
        Supplier<Object> evidence = () -> other.text() + "\n    gets " + reply;
        if (other.slip() && !reply.err().isBlank() && reply.status() != Reply.OUT_OF_TIME) {
            ledger.check(claim, () -> true, evidence);
        } else if (reply.status() == Reply.REFUSED && !other.how().equals("reordering")) {
            throw new Disagreement(claim, String.valueOf(evidence.get()));
        } else if (reply.status() == Reply.ANSWERED && script.isTheorem()) {
            ledger.check(claim, () -> sameVerdict(json, reply.json(), other), evidence);
        } else if (reply.status() == Reply.ANSWERED) {
            AnswerCheck first = new AnswerCheck(script, json, random, ledger);
            Expr second = reply.json().get("answer").expr();
            for (int i = 0; i < PROBES; i++) {
                ledger.check(
                        claim,
                        () -> {
                            Map<String, Real> point = first.probe();
                            Map<String, Real> renamed = new HashMap<>();
                            point.forEach((name, value) -> renamed.put(other.variable(name), value));
                            return renamed.keySet().containsAll(second.names())
                                    && first.admits(point) == Pen.of(renamed).holds(second);
                        },
                        evidence);
            }
        }
    }

    /** Which figures are degenerate depends on the independent variables, and so on the order of the givens. */
    private static boolean sameVerdict(JsonPart first, JsonPart second, Rewording other) {
        UnaryOperator<String> kind = verdict -> verdict.equals("always") ? "generically" : verdict;
        String one = first.get("verdict").text();
        String two = second.get("verdict").text();
        if (kind.apply(one).equals(kind.apply(two))) {
            return true;
        }
        boolean sameFreedom = Set.copyOf(first.get("independent").texts())
                .equals(Set.copyOf(second.get("independent").texts()));
        if (other.how().equals("reordering")
                && !sameFreedom
                && Collections.disjoint(List.of(one, two), List.of("always", "contradictory"))) {
            throw new Unsettled("other independent variables");
        }
        return false;
    }

    private void hurry(GeoScript script, JsonPart json, double limit, Ledger ledger) {
        Reply reply = ask(script, script.toString(), Math.max(0.001, limit));
        requireNoCrash(reply);
        if (reply.status() == Reply.ANSWERED) {
            ledger.check(
                    "a short time limit gives the same verdict or none",
                    () -> reply.json().get("verdict").equals(json.get("verdict")),
                    () -> "within " + limit + " s it gets " + reply);
        }
    }
}

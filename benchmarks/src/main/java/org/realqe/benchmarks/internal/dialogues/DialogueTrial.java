package org.realqe.benchmarks.internal.dialogues;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.realqe.Options;
import org.realqe.SmtSolver;
import org.realqe.benchmarks.internal.Execution;
import org.realqe.benchmarks.internal.campaign.Tally;
import org.realqe.benchmarks.internal.dialogues.RandomDialogue.Premise;
import org.realqe.benchmarks.internal.dialogues.RandomDialogue.Query;

/**
 * Runs one script, and turns every reply into claims that some formulas are satisfiable or are not. Exact evaluation
 * tests the claims at rational points, and Z3, if it is wanted, decides them.
 */
final class DialogueTrial {
    /** Z3's own division by zero is not trusted under quantifiers, so it gets the standard's definition. */
    private static final String PRELUDE = "(reset)(set-option :timeout 300)(declare-fun open (Real) Real)"
            + "(define-fun over ((a Real) (b Real)) Real (ite (= b 0.0) (open a) (/ a b)))"
            + RandomDialogue.DECLARATIONS;

    private final Function<String, List<String>> product;
    private final boolean withZ3;
    private final Tally tally;

    /** @param point the values at which it is satisfiable, as far as they are rational */
    private record Claim(String kind, List<String> formulas, boolean satisfiable, Map<String, BigFraction> point) {}

    DialogueTrial(Function<String, List<String>> product, boolean withZ3, Tally tally) {
        this.product = product;
        this.withZ3 = withZ3;
        this.tally = tally;
    }

    /** The product's replies, within so many steps for each query. */
    static List<String> replies(String script, long steps) {
        List<String> replies = new ArrayList<>();
        new SmtSolver(replies::add, note -> {})
                .run(
                        "(set-option :reproducible-resource-limit " + steps + ")" + script,
                        Options.DEFAULT.withThreads(1));
        return replies;
    }

    /** A report of the first fault. */
    Optional<String> check(long seed, int number) throws IOException, InterruptedException {
        RandomDialogue dialogue = new RandomDialogue(new Random(new Random(seed).nextLong() + 7919L * number));
        List<Claim> claims = new ArrayList<>();
        try {
            List<String> replies = product.apply(dialogue.script());
            for (int i = 0; i < dialogue.queries().size(); i++) {
                List<SmtTerm> own =
                        replies.subList(i * RandomDialogue.REPLIES, (i + 1) * RandomDialogue.REPLIES).stream()
                                .map(SmtTerm::parse)
                                .toList();
                claims.addAll(claims(dialogue.queries().get(i), own));
            }
        } catch (RuntimeException failure) {
            return Optional.of(failure + "\n" + dialogue.script());
        }
        Optional<Claim> wrong = claims.stream().filter(this::failsAtAPoint).findFirst();
        return (wrong.isEmpty() && withZ3 ? refutedByZ3(claims) : wrong)
                .map(claim -> claim + " is wrong\n" + dialogue.script());
    }

    private List<Claim> claims(Query query, List<SmtTerm> replies) {
        String verdict = replies.get(0).word();
        tally.count(verdict);
        List<String> all = Stream.concat(query.asserted().stream(), query.assumed().stream())
                .map(Premise::term)
                .toList();
        List<Claim> claims = new ArrayList<>();
        if (verdict.equals("unsat")) {
            claims.add(new Claim("verdict", all, false, Map.of()));
            claims.add(new Claim("core", core(query, replies.get(4), false), false, Map.of()));
            claims.add(new Claim("core", core(query, replies.get(5), true), false, Map.of()));
        } else if (verdict.equals("sat")) {
            claims.add(new Claim("verdict", all, true, Map.of()));
            List<String> more = new ArrayList<>(all);
            query.maximized()
                    .ifPresent(term -> optimum(term, replies.get(3).get(1).get(1), all, claims, more));
            if (isAnswer(replies.get(1)) && isAnswer(replies.get(2))) {
                claims.add(model(query, replies.get(1), replies.get(2), more));
            }
        }
        return claims;
    }

    private static boolean isAnswer(SmtTerm reply) {
        return reply.word().isEmpty() && !reply.toString().startsWith("(error");
    }

    private static List<String> core(Query query, SmtTerm reply, boolean allAsserted) {
        List<String> names = reply.items().stream().map(SmtTerm::toString).toList();
        return Stream.concat(
                        query.asserted().stream()
                                .filter(each -> allAsserted || each.name().isEmpty() || names.contains(each.name())),
                        query.assumed().stream().filter(each -> names.contains(each.name())))
                .map(Premise::term)
                .toList();
    }

    private static Claim model(Query query, SmtTerm values, SmtTerm assignment, List<String> formulas) {
        Map<String, BigFraction> point = new HashMap<>();
        for (SmtTerm pair : values.items()) {
            formulas.add("(= " + pair.get(0) + " " + pair.get(1) + ")");
            pair.get(1).value(Map.of()).ifPresent(value -> point.put(pair.get(0).toString(), value));
        }
        for (Premise premise : query.asserted()) {
            if (!premise.name().isEmpty() && !assignment.toString().contains("(" + premise.name() + " true)")) {
                formulas.add("false");
            }
        }
        return new Claim("model", formulas, true, point);
    }

    private static void optimum(String term, SmtTerm value, List<String> all, List<Claim> claims, List<String> model) {
        String text = value.toString();
        if (text.equals("oo")) {
            claims.add(new Claim("optimum", with(all, "(< 1000.0 " + term + ")"), true, Map.of()));
        } else if (text.contains("epsilon")) {
            String bound = text.startsWith("(+") ? value.get(1).toString() : "0.0";
            claims.add(new Claim("optimum", with(all, "(<= " + bound + " " + term + ")"), false, Map.of()));
            claims.add(new Claim("optimum", with(all, "(< (- " + bound + " 0.001) " + term + ")"), true, Map.of()));
        } else {
            claims.add(new Claim("optimum", with(all, "(< " + text + " " + term + ")"), false, Map.of()));
            model.add("(= " + text + " " + term + ")");
        }
    }

    private static List<String> with(List<String> formulas, String more) {
        return Stream.concat(formulas.stream(), Stream.of(more)).toList();
    }

    private boolean failsAtAPoint(Claim claim) {
        List<SmtTerm> terms = claim.formulas.stream().map(SmtTerm::parse).toList();
        if (claim.satisfiable) {
            List<Optional<BigFraction>> values =
                    terms.stream().map(term -> term.value(claim.point)).toList();
            if (!claim.point.isEmpty() && values.stream().allMatch(Optional::isPresent)) {
                tally.count("model evaluated");
            }
            return values.contains(Optional.of(BigFraction.ZERO));
        }
        tally.count(claim.kind + " tried on the grid");
        for (int i = 0; i < 7 * 7 * 4; i++) {
            Map<String, BigFraction> point = Map.of(
                    "p", new BigFraction(i % 2),
                    "q", new BigFraction(i / 2 % 2),
                    "x", new BigFraction(i / 4 % 7 - 3, 2),
                    "y", new BigFraction(i / 28 - 3));
            if (terms.stream().allMatch(term -> term.value(point).equals(Optional.of(BigFraction.ONE)))) {
                return true;
            }
        }
        return false;
    }

    private Optional<Claim> refutedByZ3(List<Claim> claims) throws IOException, InterruptedException {
        StringBuilder script = new StringBuilder();
        for (Claim claim : claims) {
            script.append(PRELUDE);
            claim.formulas.forEach(formula -> script.append("(assert " + formula.replace("(/ ", "(over ") + ")"));
            script.append("(check-sat)(echo \"end\")\n");
        }
        String[] opinions = Execution.of(List.of("z3", "-in"), script.toString(), 5 + claims.size())
                .output()
                .split("end\n", -1);
        for (int i = 0; i < claims.size(); i++) {
            Claim claim = claims.get(i);
            String opinion = i < opinions.length ? opinions[i].strip() : "";
            if (opinion.equals(claim.satisfiable ? "unsat" : "sat")) {
                return Optional.of(claim);
            }
            tally.count(claim.kind + (opinion.matches("(un)?sat") ? " confirmed by Z3" : " left open by Z3"));
        }
        return Optional.empty();
    }
}

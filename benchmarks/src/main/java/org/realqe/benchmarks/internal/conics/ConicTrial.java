package org.realqe.benchmarks.internal.conics;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.realqe.AbortedException;
import org.realqe.Answer;
import org.realqe.Formula;
import org.realqe.Interval;
import org.realqe.Options;
import org.realqe.Question;
import org.realqe.RealQe;
import org.realqe.Source;
import org.realqe.SyntaxException;
import org.realqe.benchmarks.internal.conics.Transcription.Asked;
import org.realqe.benchmarks.internal.conics.Transcription.Query;

/** Asks one question, and only then reads its label. */
final class ConicTrial {
    private static final Options FOR_MARKING = Options.DEFAULT.withTimeout(Duration.ofSeconds(20));
    private static final BigFraction ANY_X = new BigFraction(7_919, 10_007);

    /** How a question ended, from best to worst. One with several queries has the worst of their marks. */
    enum Mark {
        AGREES,
        /** The label of a locus has finitely many points more or less. */
        AGREES_BUT_FOR_POINTS,
        DIFFERS,
        /** The label cannot be read, or the comparison took too long. */
        NOT_COMPARED,
        OUT_OF_TIME,
        NOT_TRANSLATED,
        /** An exception that neither the library nor the translation should throw. */
        FAILED,
        UNLABELLED
    }

    /** @param notes our answers, or what went wrong */
    record Marked(Mark mark, List<String> scripts, List<String> notes) {}

    private final Options options;
    private final List<String> scripts = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    private record Replied(Query query, Answer answer, List<String> parameters) {
        boolean hasFigure() {
            return !answer.cases().isEmpty();
        }
    }

    private ConicTrial(Options options) {
        this.options = options;
    }

    /** @param options whose cancellation limits the time of all the queries together */
    static Marked run(String facts, String queries, String label, Options options) {
        ConicTrial trial = new ConicTrial(options);
        Mark mark;
        try {
            mark = trial.mark(facts, queries, label);
        } catch (RuntimeException fault) {
            return new Marked(Mark.FAILED, trial.scripts, List.of(fault.toString()));
        }
        return new Marked(label.isBlank() ? Mark.UNLABELLED : mark, trial.scripts, trial.notes);
    }

    private Mark mark(String written, String queries, String label) {
        List<Replied> replies;
        try {
            String facts = NamedLoci.resolved(written, this::locus);
            Transcription usual = new Transcription(facts, queries, FormalStatement.Reading.USUAL);
            replies = ask(usual);
            if (replies.stream().anyMatch(reply -> !reply.hasFigure())) {
                Transcription wider = new Transcription(facts, queries, FormalStatement.Reading.WIDER);
                replies = wider.queries().equals(usual.queries()) ? replies : ask(wider);
            }
        } catch (Untranslatable | SyntaxException refused) {
            notes.add(String.valueOf(refused.getMessage()));
            return Mark.NOT_TRANSLATED;
        } catch (AbortedException _) {
            return Mark.OUT_OF_TIME;
        }
        List<String> labels = FormalStatement.parts(label);
        if (labels.isEmpty()) {
            return Mark.UNLABELLED;
        }
        if (replies.size() == 1) {
            labels = List.of(String.join(",", labels));
        }
        try {
            if (labels.size() != replies.size() || replies.isEmpty()) {
                throw new Untranslatable("there is not one label for each query");
            }
            Mark worst = Mark.AGREES;
            for (int i = 0; i < replies.size(); i++) {
                worst = Collections.max(List.of(worst, compare(replies.get(i), labels.get(i))));
            }
            return worst;
        } catch (Untranslatable | SyntaxException | AbortedException unread) {
            notes.add(String.valueOf(unread.getMessage()));
            return Mark.NOT_COMPARED;
        }
    }

    private String locus(String facts, String query) {
        Transcription first = new Transcription(facts, query, FormalStatement.Reading.USUAL);
        return ask(first).getFirst().answer().formula().toString();
    }

    private List<Replied> ask(Transcription transcription) {
        return transcription.queries().stream()
                .map(query -> ask(query, transcription.numbers()))
                .toList();
    }

    /** Where the facts leave infinitely many values, the question means "in terms of the numbers". */
    private Replied ask(Query query, List<String> numbers) {
        Answer answer = answer(query.script());
        if (!query.single() || numbers.isEmpty() || isParticular(answer, query.asked())) {
            return new Replied(query, answer, List.of());
        }
        String script = query.script() + " in terms of " + String.join(", ", numbers);
        return new Replied(query, answer(script), numbers);
    }

    private Answer answer(String script) {
        scripts.add(script);
        Answer answer = Question.read(Source.of(script)).answer(options);
        notes.add(answer.toString());
        return answer;
    }

    private boolean isParticular(Answer answer, Asked asked) {
        return switch (asked) {
            case POINT -> answer.cases().isEmpty() || !answer.solutions().isEmpty();
            case CURVE ->
                IntStream.rangeClosed(-20, 20)
                        .noneMatch(i -> Stream.of(ANY_X, ANY_X.negate())
                                .anyMatch(x -> answer.formula()
                                                .evaluate(Map.of(
                                                        "x",
                                                        x,
                                                        "y",
                                                        ANY_X.pow(2).multiply(i)))
                                        && i != 0));
            case NUMBER, ANGLE ->
                answer.cases().stream()
                        .allMatch(each -> each.kind() == Answer.Kind.ATTAINED
                                || (each.kind() == Answer.Kind.VALUES
                                        && each.intervals().orElse(List.of()).stream()
                                                .allMatch(ConicTrial::isSingle)));
        };
    }

    private static boolean isSingle(Interval interval) {
        return interval.lower().isPresent()
                && interval.lower()
                        .flatMap(Interval.End::number)
                        .equals(interval.upper().flatMap(Interval.End::number));
    }

    private static Mark compare(Replied reply, String label) {
        Formula ours = reply.answer().formula();
        Formula theirs = Question.read(Source.of(ConicLabel.script(reply.query(), label, reply.parameters())))
                .formula(FOR_MARKING);
        if (!reply.parameters().isEmpty()) {
            String[] subjects = ours.freeVariables().stream()
                    .filter(name -> !reply.parameters().contains(name))
                    .toArray(String[]::new);
            if (subjects.length == 0) {
                return Mark.DIFFERS;
            }
            theirs = theirs.and(ours.exists(subjects));
        }
        if (RealQe.counterexample(ours, theirs, FOR_MARKING).isEmpty()) {
            return Mark.AGREES;
        }
        boolean locus = reply.query().asked() == Asked.CURVE && !reply.query().single();
        return locus && isFinite(ours.iff(theirs).negate()) ? Mark.AGREES_BUT_FOR_POINTS : Mark.DIFFERS;
    }

    /** A set of the plane is finite if neither of its shadows on the axes holds an interval. */
    private static boolean isFinite(Formula set) {
        return Stream.of(List.of("x", "y"), List.of("y", "x")).noneMatch(axes -> {
            Formula shadow = RealQe.eliminate(set.exists(axes.getLast()), FOR_MARKING);
            Formula filled =
                    Formula.parse("low < " + axes.getFirst() + " < high").implies(shadow);
            return RealQe.decide(
                    Formula.parse("low < high")
                            .and(filled.forall(axes.getFirst()))
                            .exists("low", "high"),
                    FOR_MARKING);
        });
    }
}

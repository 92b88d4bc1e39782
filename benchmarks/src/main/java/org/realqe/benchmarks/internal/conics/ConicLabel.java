package org.realqe.benchmarks.internal.conics;

import static org.realqe.benchmarks.internal.conics.FormalTerm.formal;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.realqe.benchmarks.internal.conics.Transcription.Asked;
import org.realqe.benchmarks.internal.conics.Transcription.Query;

/** Reads the published answer to a query, which may be a set, a union of intervals or have a sign left open. */
final class ConicLabel {
    private static final FormalTerm ANSWER = formal(Transcription.ANSWER);

    private ConicLabel() {}

    /** A script whose answer is the label, in the same names as that of the query. */
    static String script(Query query, String label, List<String> parameters) {
        FormalTerm term = FormalParser.parse(label);
        FormalTerm quantity = query.term().is("Range") ? query.term().get(0) : query.term();
        boolean numeric = query.asked() == Asked.NUMBER || query.asked() == Asked.ANGLE;
        if (numeric && quantity.isName()) {
            term = term.replaced(quantity, ANSWER);
        }
        if (query.inPis()) {
            term = term.replaced(formal("pi"), formal("1"));
        }
        FormalTerm condition = condition(term, query.asked());
        Set<String> names = Glossary.names(condition).map(FormalTerm::head).collect(Collectors.toSet());
        List<String> kept = parameters.stream().filter(names::contains).toList();
        if (names.stream().anyMatch(name -> !kept.contains(name) && !name.equals(Transcription.ANSWER))) {
            throw new Untranslatable("the label is in terms of other numbers");
        }
        String formula = new Glossary().text(condition);
        return (numeric ? "given " + formula + "\nfind " + ANSWER : "locus of region(" + formula + ")")
                + (kept.isEmpty() ? "" : " in terms of " + String.join(", ", kept));
    }

    private static FormalTerm condition(FormalTerm term, Asked asked) {
        if (asked == Asked.POINT
                && term.arguments().size() == 2
                && term.is(FormalTerm.PAIR, FormalTerm.SET)
                && !isSet(term.get(0))) {
            return formal("And", formal("=", formal("x"), term.get(0)), formal("=", formal("y"), term.get(1)));
        }
        if (term.is(FormalTerm.SET) || (term.is("+") && isSet(term))) {
            return new FormalTerm(
                    "Or", term.withArguments(part -> condition(part, asked)).arguments());
        }
        if (term.is("And", "Negation")) {
            return term.withArguments(part -> condition(part, asked));
        }
        if (FormalTerm.RELATIONS.contains(term.head())) {
            return term;
        }
        if (asked == Asked.POINT || asked == Asked.CURVE) {
            throw new Untranslatable("the label is no " + asked.name().toLowerCase(Locale.ROOT));
        }
        return term.isInterval() ? ANSWER.within(term) : formal("=", ANSWER, term);
    }

    private static boolean isSet(FormalTerm term) {
        return term.parts().anyMatch(part -> part.isInterval() || part.is(FormalTerm.SET));
    }
}

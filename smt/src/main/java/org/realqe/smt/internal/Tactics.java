package org.realqe.smt.internal;

import java.util.List;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.input.Typography;
import org.realqe.formats.internal.smt.Sexp;

/**
 * Z3's tactics. One equivalent goal without quantifiers is a right result of all that eliminate, simplify or decide, and
 * of their combinations. So all that is left of a tactic is the time that it allows.
 */
final class Tactics {
    private static final List<String> KNOWN = List.of(
            ("qe qe2 qe_rec qe-light qe-sat qsat nlqsat nlsat qfnra-nlsat qfnra qflra nra lra smt default skip simplify"
                            + " ctx-simplify ctx-solver-simplify dom-simplify unit-subsume-simplify propagate-values"
                            + " propagate-ineqs solve-eqs elim-uncnstr elim-term-ite cofactor-term-ite blast-term-ite"
                            + " purify-arith der distribute-forall nnf snf aig fm factor degree-shift")
                    .replace('_', '-')
                    .split(" "));

    private static final int MAX_NESTING = 100;

    private Tactics() {}

    /** The nanoseconds that {@code try-for} allows, or {@link Long#MAX_VALUE}. */
    static long nanos(Source source, Sexp tactic) {
        return nanos(source, tactic, 0);
    }

    private static long nanos(Source source, Sexp tactic, int depth) {
        String name = (tactic.isList() ? tactic.head() : tactic.text()).replace('_', '-');
        if (tactic.size() < 2 && KNOWN.contains(name)) {
            return Long.MAX_VALUE;
        }
        List<Sexp> inner = switch (tactic.size() < 2 || depth > MAX_NESTING ? "" : name) {
            case "then", "and-then", "par-then", "or-else", "par-or" ->
                tactic.items().subList(1, tactic.size());
            case "repeat", "try-for", "using-params", "with", "!" -> List.of(tactic.get(1));
            case "if", "cond", "when" -> tactic.items().subList(2, tactic.size());
            default ->
                throw source.unsupported(
                        tactic.start(),
                        "the tactic " + Typography.quote(name)
                                + " is unsupported: only those that eliminate and simplify are, such as qe");
        };
        var times = inner.stream().mapToLong(part -> nanos(source, part, depth + 1));
        long nanos = (name.endsWith("then") ? times.min() : times.max()).orElse(Long.MAX_VALUE);
        if (!name.equals("try-for")) {
            return nanos;
        }
        if (tactic.size() != 3 || !SmtOptions.isWhole(tactic.get(2))) {
            throw source.error(tactic.start(), "try-for takes a tactic and a number of milliseconds");
        }
        return Math.min(nanos, Long.parseLong(tactic.get(2).text()) * 1_000_000);
    }
}

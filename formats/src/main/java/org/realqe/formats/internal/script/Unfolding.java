package org.realqe.formats.internal.script;

import java.util.function.Supplier;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.input.Source;

/** Counts what loops, definitions, substitutions and derivatives make of a script, which its length does not bound. */
final class Unfolding {
    private static final int MAX_SUBTERMS = 1_000_000;
    private static final int MAX_DEPTH = 250;

    private final Source source;
    private long subterms;
    private int depth;

    Unfolding(Source source) {
        this.source = source;
    }

    void count(long more, Node place) {
        subterms += more;
        if (subterms > MAX_SUBTERMS) {
            throw source.error(
                    place.offset(), "unfolded, the script passes the limit of " + MAX_SUBTERMS + " subterms");
        }
        Budget.spend(20 * more);
    }

    /** Does work in which each subterm counts. */
    Node within(Node place, Supplier<Node> work) {
        if (++depth > MAX_DEPTH) {
            throw source.error(
                    place.offset(), "definitions are nested deeper than the limit of " + MAX_DEPTH + " levels");
        }
        Node result = work.get();
        depth--;
        return result;
    }

    boolean isUnderWay() {
        return depth > 0;
    }
}

package org.realqe;

import java.util.List;
import java.util.Optional;
import org.realqe.formats.internal.Json;
import org.realqe.qe.internal.verify.Difference;

/** Whether two formulas are equivalent and, if they are not, a point at which only one of them holds. */
public final class Equivalence extends Formatted {
    private final Witness counterexample;
    private final boolean equivalent;
    private final boolean firstHolds;

    Equivalence(Optional<Difference> difference) {
        this.counterexample = new Witness(difference.map(Difference::point));
        this.equivalent = difference.isEmpty();
        this.firstHolds = difference.isPresent() && difference.get().firstHolds();
    }

    /** Whether they are equivalent. */
    public boolean holds() {
        return equivalent;
    }

    /** A point at which only one of them holds. It has none if they are equivalent. */
    public Witness counterexample() {
        return counterexample;
    }

    /** Whether there is a counterexample, and it is the first formula that holds there. */
    public boolean onlyFirstHolds() {
        return firstHolds;
    }

    @Override
    public Printout text(Format format) {
        if (equivalent) {
            return Printout.of("equivalent");
        }
        Printout point = counterexample.text(format);
        return Printout.from(List.of(point), "not equivalent: only the " + side() + " holds at\n" + point.text());
    }

    /** The values are in the native syntax, whichever is asked for. */
    @Override
    public Printout json(Format format) {
        return Printout.of(Json.write(Json.object(
                "equivalent",
                equivalent,
                "holds",
                equivalent ? null : side(),
                "counterexample",
                counterexample.fields())));
    }

    private String side() {
        return firstHolds ? "first" : "second";
    }

    /** The text in the native syntax. */
    @Override
    public String toString() {
        return text(Syntax.TEXT).text();
    }
}

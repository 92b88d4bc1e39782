package org.realqe.qe.internal.search;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.logic.internal.Formula;

/** A formula that is being worked out. Goals are read and changed only under the lock of their {@link Search}. */
public abstract sealed class Goal permits Goal.Known, Computation, Race, Sequel, Combination {
    @Nullable
    Formula answer;

    /** The steps spent beneath this goal, and those promised to its running jobs. */
    long spent;

    /** A guess at how soon the goal will yield, summed over the rivals beneath it; 1 before anything is known. */
    double promise = 1;

    /** Polynomials such that the answer need only be right where none is zero. */
    Set<Polynomial> assumed = Set.of();

    private boolean visiting;

    public static Goal known(Formula answer) {
        return new Known(answer);
    }

    /** A goal that is never reached: a method has found that it cannot help after all. */
    public static Goal abandoned() {
        return new Known(null);
    }

    /** The goal that some work leads to.  */
    public static Goal computed(Supplier<Goal> work) {
        return new Computation(work);
    }

    /** The goal that follows from the answer of this one. The function must be quick. */
    public Goal then(Function<Formula, Goal> next) {
        return new Sequel(this, next);
    }

    /** The same answer, which is of use only where the polynomial is not zero. */
    public Goal assuming(Polynomial nonZero) {
        Goal sequel = then(Goal::known);
        sequel.assumed = Set.of(nonZero);
        return sequel;
    }

    /** Once it is answered: all that was assumed on the way to that answer, and not by its rivals. */
    public Set<Polynomial> assumed() {
        return assumed;
    }

    /** Takes on the assumptions of an answered goal whose answer is used. */
    final void relyOn(Goal part) {
        if (!assumed.containsAll(part.assumed)) {
            Set<Polynomial> both = new TreeSet<>(assumed);
            both.addAll(part.assumed);
            assumed = both;
        }
    }

    /** The most deserving computation beneath this goal that can run now, the path to it being appended. */
    final @Nullable Computation pick(List<Goal> path) {
        // Goals are shared, so one may lie beneath itself.
        if (visiting) {
            return null;
        }
        visiting = true;
        path.add(this);
        Computation found = null;
        boolean again = true;
        while (again && found == null) {
            settle();
            again = false;
            if (answer == null) {
                found = ready();
                for (Iterator<Goal> parts = candidates(); found == null && !again && parts.hasNext(); ) {
                    Goal part = parts.next();
                    found = part.pick(path);
                    again = part.answer != null;
                }
            }
        }
        if (found == null) {
            path.remove(path.size() - 1);
        }
        visiting = false;
        return found;
    }

    /** This goal itself, if it is a computation that waits to run. */
    @Nullable
    Computation ready() {
        return null;
    }

    /** What running this goal further would bring its cost to. */
    long load() {
        return spent + Computation.FIRST_STEPS;
    }

    /** The goals directly beneath, the most deserving first. */
    abstract Iterator<Goal> candidates();

    /** Takes up the answers of the goals directly beneath. */
    abstract void settle();

    /** A goal with nothing beneath it. */
    static final class Known extends Goal {
        Known(@Nullable Formula answer) {
            this.answer = answer;
            promise = answer == null ? 0 : 1;
        }

        @Override
        Iterator<Goal> candidates() {
            return Collections.emptyIterator();
        }

        @Override
        void settle() {}
    }
}

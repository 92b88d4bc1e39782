package org.realqe.benchmarks.internal.conics;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A term or a fact: a name or a numeral if it has no arguments, and else an operator with its own. */
record FormalTerm(String head, List<FormalTerm> arguments) {
    static final Set<String> RELATIONS = Set.of("=", "<", "<=", ">", ">=");
    /** The head of {@code {A, B}}. That of a pair or an interval is its two brackets. */
    static final String SET = "{}";

    static final String PAIR = "()";
    static final FormalTerm ORIGIN = formal(PAIR, formal("0"), formal("0"));

    static FormalTerm formal(String head, FormalTerm... arguments) {
        return new FormalTerm(head, List.of(arguments));
    }

    FormalTerm get(int index) {
        if (index >= arguments.size()) {
            throw new Untranslatable(head + " lacks an argument");
        }
        return arguments.get(index);
    }

    boolean is(String... heads) {
        return List.of(heads).contains(head);
    }

    boolean isName() {
        return arguments.isEmpty() && Character.isLetter(head.charAt(0));
    }

    /** This and everything in it. */
    Stream<FormalTerm> parts() {
        return Stream.concat(Stream.of(this), arguments.stream().flatMap(FormalTerm::parts));
    }

    boolean contains(FormalTerm part) {
        return parts().anyMatch(part::equals);
    }

    FormalTerm withArguments(UnaryOperator<FormalTerm> change) {
        return new FormalTerm(head, arguments.stream().map(change).toList());
    }

    /** Changes every part, the innermost first. */
    FormalTerm rewritten(UnaryOperator<FormalTerm> change) {
        return change.apply(withArguments(argument -> argument.rewritten(change)));
    }

    FormalTerm replaced(FormalTerm part, FormalTerm other) {
        return equals(part) ? other : withArguments(argument -> argument.replaced(part, other));
    }

    /** Both ways round, for an operator of two arguments whose order does not matter; otherwise nothing. */
    List<FormalTerm> orders(String operator) {
        return is(operator) && arguments.size() == 2 ? List.of(this, formal(head, get(1), get(0))) : List.of();
    }

    /** With each {@code pm} as 1 and as -1. */
    List<FormalTerm> signChoices() {
        for (int i = 0; i < arguments.size(); i++) {
            List<FormalTerm> choices = get(i).signChoices();
            if (choices.size() > 1) {
                List<FormalTerm> all = new ArrayList<>();
                for (FormalTerm choice : choices) {
                    List<FormalTerm> changed = new ArrayList<>(arguments);
                    changed.set(i, choice);
                    all.addAll(new FormalTerm(head, changed).signChoices());
                }
                return all;
            }
        }
        return is("pm") ? List.of(formal("1"), formal("neg", formal("1"))) : List.of(this);
    }

    /** That this lies in an interval, whose infinite ends are {@code oo}. */
    FormalTerm within(FormalTerm interval) {
        List<FormalTerm> bounds = new ArrayList<>();
        if (!interval.get(0).contains(formal("oo"))) {
            bounds.add(formal(interval.head.startsWith("[") ? ">=" : ">", this, interval.get(0)));
        }
        if (!interval.get(1).contains(formal("oo"))) {
            bounds.add(formal(interval.head.endsWith("]") ? "<=" : "<", this, interval.get(1)));
        }
        return bounds.isEmpty() ? formal("=", this, this) : new FormalTerm("And", bounds);
    }

    boolean isInterval() {
        return is(PAIR, "[]", "[)", "(]") && arguments.size() == 2;
    }

    @Override
    public String toString() {
        return arguments.isEmpty()
                ? head
                : arguments.stream().map(FormalTerm::toString).collect(Collectors.joining(", ", head + "(", ")"));
    }
}

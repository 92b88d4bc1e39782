package org.realqe.geometry.internal.vocabulary;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.realqe.geometry.internal.figure.Value;
import org.realqe.geometry.internal.figure.Value.Assertion;
import org.realqe.logic.internal.Formula;

/**
 * One meaning of a word.
 *
 * @param names its spellings, the usual one first
 * @param repeats whether any number of further arguments of the last kind may follow
 */
public record Word(List<String> names, List<Kind> parameters, boolean repeats, Function<Call, Value> meaning) {

    /**
     * @param names separated by spaces
     * @param signature one letter of {@link Kind} for each parameter, then {@code +} if the last may repeat
     */
    public static Word of(String names, String signature, Function<Call, Value> meaning) {
        List<Kind> kinds = new ArrayList<>();
        for (char letter : signature.replace("+", "").toCharArray()) {
            kinds.add(Kind.of(letter));
        }
        return new Word(List.of(names.split(" ", -1)), List.copyOf(kinds), signature.endsWith("+"), meaning);
    }

    public static Word predicate(String names, String signature, Function<Call, Formula> meaning) {
        return of(names, signature, call -> new Assertion(meaning.apply(call)));
    }

    boolean takes(int count) {
        return count == parameters.size() || (repeats && count > parameters.size());
    }

    Kind parameter(int index) {
        return parameters.get(Math.min(index, parameters.size() - 1));
    }

    boolean accepts(List<Operand> operands) {
        boolean fits = takes(operands.size());
        for (int i = 0; fits && i < operands.size(); i++) {
            fits = parameter(i).accepts(operands.get(i).value());
        }
        return fits;
    }

    String usage(String name) {
        List<String> nouns = parameters.stream().map(Kind::noun).toList();
        return name + "(" + String.join(", ", nouns) + (repeats ? ", ...)" : ")");
    }
}

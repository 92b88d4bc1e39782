package org.realqe.benchmarks.internal.dialogues;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** A random incremental script, with what is in force at each of its checks. */
final class RandomDialogue {
    static final String DECLARATIONS =
            "(declare-const x Real)(declare-const y Real)(declare-const p Bool)(declare-const q Bool)";

    /** The replies to a check: its verdict, and those to the five questions after it, some of which are errors. */
    static final int REPLIES = 6;

    private final Random random;
    private final boolean linear;
    private final boolean divides;
    private final boolean quantifies;
    private final StringBuilder script = new StringBuilder(DECLARATIONS + "\n");
    private final List<Query> queries = new ArrayList<>();

    /** A formula, and its name in a core; an assertion without one has the empty name. */
    record Premise(String name, String term) {}

    /** @param probe a term whose value is asked for */
    record Query(List<Premise> asserted, List<Premise> assumed, String probe, Optional<String> maximized) {}

    RandomDialogue(Random random) {
        this.random = random;
        this.divides = random.nextInt(3) == 0;
        this.quantifies = random.nextInt(3) < (divides ? 2 : 1);
        this.linear = random.nextBoolean() || (divides && quantifies);
        List<Premise> asserted = new ArrayList<>();
        Deque<Integer> levels = new ArrayDeque<>();
        for (int step = 0; step < 12; step++) {
            int choice = step == 11 ? 9 : random.nextInt(10);
            if (choice < 5) {
                String term = formula(List.of("x", "y"), 2);
                String name = random.nextInt(4) == 0 ? "" : "a" + step;
                script.append("(assert " + (name.isEmpty() ? term : "(! " + term + " :named " + name + ")") + ")\n");
                asserted.add(new Premise(name, term));
            } else if (choice < 7) {
                script.append("(push 1)\n");
                levels.push(asserted.size());
            } else if (choice == 7 && !levels.isEmpty()) {
                script.append("(pop 1)\n");
                asserted.subList(levels.pop(), asserted.size()).clear();
            } else {
                check(List.copyOf(asserted));
            }
        }
    }

    String script() {
        return script.toString();
    }

    List<Query> queries() {
        return queries;
    }

    private void check(List<Premise> asserted) {
        List<String> literals = random.nextBoolean() ? List.of() : List.of(any("p", "(not p)"), any("q", "(not q)"));
        Optional<String> maximized =
                random.nextInt(3) == 0 ? Optional.of(term(List.of("x", "y"), 1)) : Optional.empty();
        String probe = term(List.of("x", "y"), 2);
        script.append(
                "(push 1)" + maximized.map(term -> "(maximize " + term + ")").orElse(""));
        script.append(literals.isEmpty() ? "(check-sat)" : "(check-sat-assuming (" + String.join(" ", literals) + "))");
        script.append("(get-value (x y p q " + probe + "))(get-assignment)(get-objectives)");
        script.append("(get-unsat-core)(get-unsat-assumptions)(pop 1)\n");
        List<Premise> assumed =
                literals.stream().map(literal -> new Premise(literal, literal)).toList();
        queries.add(new Query(asserted, assumed, probe, maximized));
    }

    private String formula(List<String> names, int depth) {
        int choice = random.nextInt(depth == 0 ? 5 : 12);
        if (choice == 0) {
            return any("p", "q", "(not p)");
        } else if (choice < 5) {
            return "(" + any("<", "<=", "=", "<", "<=", "distinct") + " " + term(names, 2) + " " + term(names, 1) + ")";
        } else if (choice == 5) {
            return "(not " + formula(names, depth) + ")";
        } else if (choice < 9 && quantifies && names.size() < 4) {
            String name = any("u", "v", "x");
            List<String> inner = new ArrayList<>(names);
            inner.add(name);
            return "(" + any("forall", "exists") + " ((" + name + " Real)) " + formula(inner, depth - 1) + ")";
        } else if (choice == 9) {
            return "(let ((b " + formula(names, depth - 1) + ")) (ite " + formula(names, 0) + " b (not b)))";
        }
        return "(" + any("and", "or", "=>", "xor", "=") + " " + formula(names, depth - 1) + " "
                + formula(names, depth - 1) + ")";
    }

    private String term(List<String> names, int depth) {
        int choice = random.nextInt(depth == 0 ? 3 : 10);
        String name = names.get(random.nextBoolean() ? names.size() - 1 : random.nextInt(names.size()));
        return switch (choice) {
            case 0 -> any("0.0", "1.0", "2.0", "(- 1.0)", "0.5");
            case 1, 2 -> name;
            case 3, 4 -> "(" + any("+", "-") + " " + term(names, depth - 1) + " " + term(names, depth - 1) + ")";
            case 5 -> "(* " + (linear ? any("2.0", "(- 3.0)") : name) + " " + term(names, depth - 1) + ")";
            case 6 -> "(ite " + any("p", "q", "(< x y)") + " " + term(names, depth - 1) + " " + term(names, 0) + ")";
            case 7 -> random.nextInt(8) > 0 ? "(abs " + term(names, depth - 1) + ")" : choices(name);
            default ->
                divides
                        ? "(/ " + term(names, depth - 1) + " " + (linear ? "0.0" : term(names, 0)) + ")"
                        : "(* " + (linear ? "0.5" : name) + " " + name + ")";
        };
    }

    /** A sum with so many cases that the reader names its parts. */
    private static String choices(String name) {
        return "(+ (ite p 1.0 0.0) (ite q " + name + " 0.0) (ite (< x 0.0) 1.0 0.0) (ite (< y 1.0) 0.0 2.0))";
    }

    private String any(String... words) {
        return words[random.nextInt(words.length)];
    }
}

package org.realqe.benchmarks.internal.systems;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.realqe.benchmarks.internal.drawing.Expr;

/** Poses a system in a way drawn at random: its syntax, names, orders, quantifiers, and terms that cancel. */
final class SystemPoser {
    private static final List<String> NAMES = List.of("a", "b", "c", "m", "p", "q", "x", "y", "z", "x1", "x2", "y1");

    private final KnownSystem system;
    private final Random random;
    private final List<Expr> conjuncts;
    private final InputSyntax syntax;
    private final Map<String, String> names = new TreeMap<>();
    private final List<String> unknowns = new ArrayList<>();

    private SystemPoser(KnownSystem system, Random random) {
        this.system = system;
        this.random = random;
        this.conjuncts = new ArrayList<>(system.conditions());
        this.syntax = shuffled(Stream.of(InputSyntax.values())
                        .filter(candidate ->
                                conjuncts.stream().flatMap(Expr::parts).allMatch(part -> candidate.has(part.head())))
                        .toList())
                .get(0);
    }

    static SystemText pose(KnownSystem system, Random random) {
        return new SystemPoser(system, random).text();
    }

    private SystemText text() {
        boolean quantified = !system.parameters().isEmpty() || random.nextBoolean();
        boolean declares = syntax == InputSyntax.SMT2 || syntax == InputSyntax.QEPCAD;
        List<String> spare = shuffled(NAMES);
        system.unknowns().forEach(name -> names.put(name, spare.remove(0)));
        system.parameters().forEach(name -> names.put(name, spare.remove(0)));
        combineEquations();
        for (String name : names.keySet()) {
            boolean listed = declares || (quantified && system.unknowns().contains(name));
            if (random.nextInt(6) == 0 || (!listed && isAbsent(name))) {
                cancel(name);
            }
        }
        List<String> order = shuffled(system.unknowns());
        // An unknown that never occurs may be hidden by an inner one of its name, and then has a prime in the reply.
        boolean hidden = quantified && order.size() > 1 && isAbsent(order.get(0)) && syntax != InputSyntax.QEPCAD;
        if (hidden && random.nextBoolean()) {
            names.put(order.get(0), names.get(order.get(1)) + "'");
        }
        order.forEach(name -> unknowns.add(Objects.requireNonNull(names.get(name))));
        if (!quantified) {
            Collections.sort(unknowns);
        }
        conjuncts.replaceAll(conjunct -> SystemText.renamed(conjunct, names));
        List<String> bound = quantified ? unknowns : List.of();
        List<String> free = shuffled(
                names.values().stream().filter(name -> !bound.contains(name)).toList());
        String text = syntax == InputSyntax.QEPCAD ? qepcad(free, bound) : script(free, formula(bound));
        return new SystemText(syntax, text, names, unknowns);
    }

    private boolean isAbsent(String name) {
        return conjuncts.stream().noneMatch(conjunct -> conjunct.names().contains(name));
    }

    /** Adds one polynomial equation to another, which keeps the ideal. */
    private void combineEquations() {
        Collections.shuffle(conjuncts, random);
        if (conjuncts.size() > 1
                && conjuncts.subList(0, 2).stream().allMatch(SystemPoser::isPolynomialEquation)
                && random.nextBoolean()) {
            Expr first = conjuncts.get(0);
            Expr second = conjuncts.get(1);
            conjuncts.set(
                    0,
                    Expr.of("=", Expr.of("+", first.get(0), second.get(0)), Expr.of("+", first.get(1), second.get(1))));
        }
    }

    private static boolean isPolynomialEquation(Expr conjunct) {
        return conjunct.is("=") && conjunct.parts().allMatch(part -> InputSyntax.QEPCAD.has(part.head()));
    }

    private void cancel(String name) {
        Expr zero = Expr.parse("(v + 1)^2 - v*(v + 2) - 1".replace("v", name));
        if (!conjuncts.isEmpty() && conjuncts.get(0).is("=")) {
            conjuncts.set(
                    0,
                    Expr.of(
                            "=",
                            conjuncts.get(0).get(0),
                            Expr.of("+", conjuncts.get(0).get(1), zero)));
        } else {
            conjuncts.add(Expr.of("=", zero, Expr.of("0")));
        }
    }

    /** The leading quantifiers come in blocks of any size, and an inner one may reuse a name. */
    private Expr formula(List<String> bound) {
        conjuncts.replaceAll(conjunct -> {
            String name = shuffled(NAMES).get(0);
            return conjunct.names().contains(name) ? conjunct : SystemText.renamed(conjunct, Map.of("w", name));
        });
        Expr formula = matrix();
        for (int end = bound.size(); end > 0; ) {
            int start = random.nextInt(end);
            start += end > 1 && bound.get(start).endsWith("'") ? 1 : 0;
            List<Expr> parts = new ArrayList<>();
            bound.subList(start, end).forEach(name -> parts.add(Expr.of(name.replace("'", ""))));
            parts.add(formula);
            formula = new Expr("exists", parts);
            end = start;
        }
        return formula;
    }

    /** A quantifier that stood alone would join the leading ones. */
    private Expr matrix() {
        if (conjuncts.stream().allMatch(Expr::isQuantifier)) {
            conjuncts.add(Expr.parse("0 = 0"));
        }
        return shuffled(conjuncts).stream()
                .reduce((left, right) -> Expr.of("and", left, right))
                .orElseThrow();
    }

    private String script(List<String> free, Expr formula) {
        String text = syntax.write(formula);
        boolean plain = random.nextBoolean();
        return switch (syntax) {
            case SYNRAC -> plain ? text : "F := " + text + ": qe(F);";
            case REDLOG ->
                plain ? text + ";" : random.nextBoolean() ? "phi := " + text + "$ rlqe phi;" : text + "; rlqe ws;";
            case MATHEMATICA ->
                plain
                        ? text
                        : random.nextBoolean()
                                ? "Resolve[" + text + ", Reals]"
                                : "In[1]:= f[k_] := " + text + "\nIn[2]:= Resolve[f[1], Reals]";
            case LATEX -> plain ? text : "\\[ " + text + " \\]";
            case SYMPY -> plain ? text : "from sympy import *\nf = " + text + "\nprint(f)";
            case TARSKI -> plain ? "[" + text + "]" : "(def F [" + text + "]) (qepcad-qe F)";
            case OPENMATH -> "<OMOBJ>" + text + "</OMOBJ>";
            case SMT2 -> smt(free, plain ? "(assert " + text + ")" : "(define-fun F () Bool " + text + ")(get-qe F)");
            case TEXT, QEPCAD -> text;
        };
    }

    /** An unknown may be declared too; its quantifier hides the constant. */
    private String smt(List<String> free, String commands) {
        return Stream.concat(
                                free.stream(),
                                unknowns.stream().filter(name -> !name.endsWith("'") && random.nextInt(3) == 0))
                        .distinct()
                        .map(name -> "(declare-const " + name + " Real)")
                        .collect(Collectors.joining())
                + commands;
    }

    /** Inner quantifiers move to the prefix, behind a universal one that ends the leading block. */
    private String qepcad(List<String> free, List<String> bound) {
        List<String> all = new ArrayList<>(free);
        all.addAll(bound);
        StringBuilder prefix = new StringBuilder();
        bound.forEach(name -> prefix.append("(E " + name + ")"));
        for (int i = 0; i < conjuncts.size(); i++) {
            Expr conjunct = conjuncts.get(i);
            if (conjunct.isQuantifier()) {
                all.addAll(List.of("v" + i, "w" + i));
                prefix.append("(A v" + i + ")" + (conjunct.is("exists") ? "(E w" : "(A w") + i + ")");
                conjuncts.set(i, SystemText.renamed(conjunct.get(1), Map.of("w", "w" + i)));
            }
        }
        return "[] (" + String.join(",", all) + ") " + free.size() + " " + prefix + "[" + syntax.write(matrix()) + "].";
    }

    private <T> List<T> shuffled(List<T> items) {
        List<T> copy = new ArrayList<>(items);
        Collections.shuffle(copy, random);
        return copy;
    }
}

package org.realqe.geometry.internal.question;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.infix.Nodes;
import org.realqe.geometry.internal.figure.Definition;
import org.realqe.geometry.internal.language.MeasureSyntax;
import org.realqe.geometry.internal.language.Question;
import org.realqe.geometry.internal.language.Script;
import org.realqe.geometry.internal.language.Statement;
import org.realqe.geometry.internal.language.Trees;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.qe.internal.elementary.Pi;
import org.realqe.qe.internal.engine.Engine;

/**
 * Replaces each {@code locus(P)} by the region that it is: where P can be, in the figures of those statements that use
 * no locus. The numbers that the question names are held fixed.
 */
final class Loci {
    private final Script script;
    private final MeasureSyntax syntax;
    private final Engine engine;
    private final Map<String, Statement> regions = new LinkedHashMap<>();

    private Loci(Script script, Engine engine) {
        this.script = script;
        this.syntax = new MeasureSyntax(script);
        this.engine = engine;
    }

    static Script resolved(Script script, Engine engine) {
        Loci loci = new Loci(script, engine);
        Script named = loci.syntax.withLoci(loci::named);
        if (loci.regions.isEmpty()) {
            return script;
        }
        List<Statement> statements = new ArrayList<>(named.statements());
        statements.addAll(loci.regions.values());
        return new Script(script.source(), List.copyOf(statements), named.question(), script.warnings());
    }

    /** The region gets the name {@code locus(P)}, so that answers and messages read as the file does. */
    private Node named(Node locus) {
        Node.Name name = new Node.Name(locus.offset(), Trees.text(locus), true);
        regions.computeIfAbsent(
                name.text(),
                _ -> new Statement.Let(
                        name, region(((Node.Call) locus).arguments().getFirst())));
        return name;
    }

    private boolean isPlain(Node node) {
        return !syntax.uses(node, MeasureSyntax::isLocus);
    }

    private Node region(Node point) {
        int offset = point.offset();
        if (!isPlain(point)) {
            throw script.source().error(offset, "this depends on another locus, which a locus cannot");
        }
        List<Node.Name> fixed = Stream.concat(
                        script.question().subjects().stream(), script.question().parameters().stream())
                .filter(node -> node instanceof Node.Name
                        && isPlain(node)
                        && !Trees.text(node).equals(Trees.text(point)))
                .map(Node.Name.class::cast)
                .toList();
        List<Statement> statements = script.statements().stream()
                .filter(statement -> switch (statement) {
                    case Statement.Let let -> isPlain(let.value());
                    case Statement.Given given -> isPlain(given.formula());
                    case Statement.Points _ -> true;
                })
                .collect(Collectors.toCollection(ArrayList::new));
        fixed.forEach(name -> statements.add(new Statement.Let(new Node.Name(offset, "%" + name.text(), true), name)));
        List<Translation> translations =
                Encodings.of(new Script(script.source(), statements, new Question.Locus(point, fixed), List.of()));
        boolean spatial = translations.getFirst().subjects().size() == 3;
        Map<Variable, Node> meanings = new HashMap<>();
        fixed.forEach(name -> meanings.put(Variable.of(name.text()), name));
        meanings.put(Variable.of("x"), new Node.Name(offset, "x", false));
        meanings.put(Variable.of("y"), new Node.Name(offset, "y", false));
        meanings.putIfAbsent(Variable.of("z"), MeasureSyntax.height(offset));
        Formula roots = constantRoots(translations.getFirst(), meanings, offset);
        List<Formula> formulas = translations.stream()
                .filter(translation ->
                        constantRoots(translation, new HashMap<>(), offset).equals(roots))
                .map(translation -> translation.formula(roots.freeVariables()))
                .toList();
        // A formula in three coordinates is too dear to shorten.
        Formula locus = spatial
                ? engine.eliminateUnshortened(formulas.getFirst())
                : engine.assuming(roots).eliminateAny(formulas);
        Node x = Objects.requireNonNull(meanings.get(Variable.of("x")));
        Node tree = Nodes.operation(
                offset,
                Node.Operator.AND,
                Nodes.compare(x, Relation.EQ, x),
                new FormulaTrees(offset, meanings).of(Pi.settled(locus)));
        return Nodes.call(offset, spatial ? "solid" : "region", tree);
    }

    /** The square roots of numbers stay in the formula: eliminating one would multiply each curve by its conjugate. */
    private static Formula constantRoots(Translation translation, Map<Variable, Node> meanings, int offset) {
        List<Formula> roots = new ArrayList<>();
        for (Definition definition : translation.figure().allDefinitions()) {
            Polynomial root = Polynomial.of(definition.variable());
            Polynomial square = root.pow(2).subtract(definition.equation());
            if (square.isConstant()
                    && square.leadingSign() > 0
                    && definition.selection().equals(Formula.atom(root, Relation.GE))) {
                roots.add(definition.formula());
                meanings.put(
                        definition.variable(),
                        Nodes.call(offset, "sqrt", new Node.Numeral(offset, new BigFraction(square.constantTerm()))));
            }
        }
        return Formula.and(roots);
    }
}

package org.realqe.geometry.internal.question;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.gcd.PolynomialFraction;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.polynomial.Variables;
import org.realqe.formats.internal.infix.Node;
import org.realqe.geometry.internal.figure.Angle;
import org.realqe.geometry.internal.figure.Definition;
import org.realqe.geometry.internal.figure.Figure;
import org.realqe.geometry.internal.figure.Misuse;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Value;
import org.realqe.geometry.internal.language.MeasureSyntax;
import org.realqe.geometry.internal.language.Question;
import org.realqe.geometry.internal.language.Script;
import org.realqe.geometry.internal.language.Statement;
import org.realqe.geometry.internal.language.Trees;
import org.realqe.geometry.internal.measure.MeasureWords;
import org.realqe.geometry.internal.vocabulary.Kind;
import org.realqe.geometry.internal.vocabulary.Operand;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.elementary.Forms;
import org.realqe.qe.internal.elementary.Generators;
import org.realqe.qe.internal.elementary.NoClosedForm;
import org.realqe.qe.internal.elementary.Pi;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.measure.Magnitude;
import org.realqe.qe.internal.measure.Measurand;
import org.realqe.qe.internal.measure.MeasureCases;
import org.realqe.qe.internal.measure.ParameterCell;
import org.realqe.qe.internal.solved.Bound;
import org.realqe.qe.internal.solved.Piece;
import org.realqe.qe.internal.solved.Span;

/**
 * Answers {@code find} for a measure, or for sums, products and quotients of measures and other numbers, where that is
 * a function of the parameters that the question names.
 */
final class MeasureInquiry {
    private static final int LARGEST_EXPONENT = 12;

    private final Script script;
    private final MeasureSyntax syntax;
    private final Node subject;
    /** The measures and plain numbers that the subject is made of, with the names that they are built under. */
    private final Map<Node, String> leaves = new LinkedHashMap<>();

    private final Map<String, Measurand> measurands = new HashMap<>();
    private final Map<String, Ratio> numbers = new HashMap<>();

    /** @param figures the script without its measures */
    record Result(Script figures, Answer answer) {}

    private MeasureInquiry(Script script, Node subject) {
        this.script = script;
        this.syntax = new MeasureSyntax(script);
        this.subject = subject;
    }

    /** Nothing for a question of any other kind, in which a measure is a number like the rest. */
    static Optional<Result> answer(Script script, Engine engine, Formula assumption) {
        if (!(script.question() instanceof Question.Quantity(var aim, var subject, var parameters))
                || aim != Question.Aim.FIND) {
            return Optional.empty();
        }
        MeasureInquiry inquiry = new MeasureInquiry(script, subject);
        return inquiry.isMeasured(subject) && inquiry.collect(subject)
                ? inquiry.figures(parameters).flatMap(figures -> inquiry.result(figures, engine, assumption))
                : Optional.empty();
    }

    private boolean isMeasured(Node node) {
        return syntax.uses(node, syntax::isMeasure);
    }

    /** Whether the node is arithmetic on leaves. */
    private boolean collect(Node written) {
        Node node = syntax.meaning(written);
        if (syntax.isMeasure(node) || !isMeasured(node)) {
            leaves.putIfAbsent(isMeasured(node) ? node : written, "%leaf" + leaves.size());
            return true;
        }
        return node instanceof Node.Operation(int _, var operator, var operands)
                && switch (operator) {
                    case SUM, PRODUCT, NEGATE, RECIPROCAL -> operands.stream().allMatch(this::collect);
                    case POWER -> exponent(operands.getLast()) > 0 && collect(operands.getFirst());
                    default -> false;
                };
    }

    private static int exponent(Node node) {
        return IntStream.rangeClosed(1, LARGEST_EXPONENT)
                .filter(k -> node instanceof Node.Numeral(int _, var value) && value.equals(new BigFraction(k)))
                .findFirst()
                .orElse(0);
    }

    /**
     * The script that builds the leaves. Of a measure that nothing needs, it builds only the set. There is none if the
     * givens speak of the subject's own measures, which are then numbers of the figure.
     */
    private Optional<Script> figures(List<Node.Name> parameters) {
        List<Node> needed = new ArrayList<>(script.givens());
        needed.addAll(parameters);
        List<Statement> built = new ArrayList<>();
        leaves.forEach((node, name) -> {
            Node value = syntax.isMeasure(node) ? MeasureSyntax.set((Node.Call) node) : node;
            needed.add(value);
            built.add(new Statement.Let(new Node.Name(node.offset(), name, true), value));
        });
        List<Statement> statements = new ArrayList<>(script.statements());
        for (Statement statement : script.statements()) {
            if (statement instanceof Statement.Let(var name, var value) && isMeasured(value)) {
                boolean kept = needed.stream().anyMatch(node -> mentions(node, name));
                if (kept && mentions(subject, name)) {
                    return Optional.empty();
                }
                if (!kept) {
                    statements.remove(statement);
                    (mentions(subject, name) ? List.<Node>of() : syntax.sets(value))
                            .forEach(set -> built.add(
                                    new Statement.Let(new Node.Name(set.offset(), "%set" + built.size(), true), set)));
                }
            }
        }
        statements.addAll(built);
        return Optional.of(new Script(
                script.source(), List.copyOf(statements), new Question.Existence(parameters), script.warnings()));
    }

    private boolean mentions(Node node, Node.Name name) {
        return syntax.uses(
                node, part -> part instanceof Node.Name other && other.text().equals(name.text()));
    }

    private Optional<Result> result(Script figures, Engine engine, Formula assumption) {
        Translation translation = Encodings.of(figures).getFirst();
        if (!translation.parameters().containsAll(assumption.freeVariables())) {
            return Optional.empty();
        }
        Figure figure = translation.figure();
        Set<Variable> used = new TreeSet<>();
        leaves.forEach((node, name) -> used.addAll(
                read(node, name, Objects.requireNonNull(figure.objects().get(name)))));
        Set<Variable> wanted = new TreeSet<>(used);
        wanted.addAll(translation.links().freeVariables());
        Formula body = Formula.and(figure.hypotheses(wanted), translation.links(), assumption);
        List<Variable> order = new ArrayList<>(translation.parameters());
        if (body.freeVariables().contains(Pi.VARIABLE)) {
            order.addFirst(Pi.VARIABLE);
        }
        List<Variable> hidden = Stream.of(
                        figure.unknowns().stream(),
                        figure.allDefinitions().stream().map(Definition::variable),
                        used.stream())
                .flatMap(Function.identity())
                .filter(v -> used.contains(v) && !order.contains(v))
                .distinct()
                .toList();
        order.addAll(hidden);
        Formula region =
                engine.eliminate(Formula.exists(Variables.without(List.copyOf(body.freeVariables()), order), body));

        Generators generators = new Generators();
        List<Piece<Magnitude>> cases;
        try {
            measurands.replaceAll((_, measurand) -> measurand.eliminated(engine.assuming(region)));
            cases = new MeasureCases(engine, region, order, generators, cell -> value(subject, cell)).find(hidden);
        } catch (NoClosedForm why) {
            if (syntax.isMeasure(syntax.meaning(subject))) {
                throw script.source()
                        .error(subject.offset(), "cannot find " + Trees.text(subject) + ": " + why.reason());
            }
            return Optional.empty();
        }
        boolean determined = cases.stream()
                .allMatch(piece -> !(piece.value() instanceof Magnitude.Amount(var form))
                        || Collections.disjoint(generators.parameters(form), hidden));
        return determined
                ? Optional.of(new Result(figures, answer(translation, generators, cases, engine)))
                : Optional.empty();
    }

    /** Notes the value of a leaf, and returns its variables. */
    private Set<Variable> read(Node node, String name, Value value) {
        try {
            if (syntax.isMeasure(node) && node instanceof Node.Call call) {
                Operand set = new Operand(value, Trees.text(call.arguments().getFirst()));
                return measurands
                        .computeIfAbsent(name, _ -> MeasureWords.measurand(call.function(), set))
                        .parameters();
            }
            if (value instanceof Angle(var parts, var halfTurns) && parts.isEmpty()) {
                numbers.put(name, Ratio.of(Pi.VARIABLE).times(Ratio.of(halfTurns)));
                return Set.of();
            }
            if (value instanceof Ratio number) {
                numbers.put(name, number);
                return number.variables();
            }
            throw new Misuse("expected a number, but " + Trees.text(node) + " is " + Kind.phrase(value));
        } catch (Misuse misuse) {
            throw script.source().error(node.offset(), misuse.reason());
        }
    }

    private Magnitude value(Node written, ParameterCell cell) {
        Node node = syntax.meaning(written);
        String leaf = leaves.get(isMeasured(node) ? node : written);
        if (leaf != null) {
            Ratio number = numbers.get(leaf);
            return number == null
                    ? cell.measure(Objects.requireNonNull(measurands.get(leaf)))
                    : new Magnitude.Amount(cell.value(PolynomialFraction.of(number.numerator(), number.denominator())));
        }
        Node.Operation operation = (Node.Operation) node;
        Function<Node, PolynomialFraction> finite = operand -> switch (value(operand, cell)) {
            case Magnitude.Amount(var form) -> form;
            case Magnitude.Endless _ -> throw new NoClosedForm("a part of it is infinite");
        };
        List<Node> operands = operation.operands();
        return new Magnitude.Amount(cell.forms()
                .tidy(
                        switch (operation.operator()) {
                            case SUM -> operands.stream().map(finite).reduce(Forms.ZERO, PolynomialFraction::plus);
                            case PRODUCT -> operands.stream().map(finite).reduce(Forms.ONE, PolynomialFraction::times);
                            case NEGATE -> finite.apply(operands.getFirst()).negate();
                            case RECIPROCAL -> cell.forms().reciprocal(finite.apply(operands.getFirst()));
                            default -> finite.apply(operands.getFirst()).power(exponent(operands.getLast()));
                        }));
    }

    private Answer answer(Translation translation, Generators generators, List<Piece<Magnitude>> found, Engine engine) {
        List<Piece<Magnitude>> cases = new ArrayList<>();
        for (Piece<Magnitude> piece : found) {
            Formula condition = PiAnswers.settled(piece.condition(), engine);
            if (condition != Truth.FALSE) {
                cases.add(new Piece<>(piece.value(), engine.readable(condition)));
            }
        }
        Variable variable = Variable.of(subject instanceof Node.Name name ? name.text() : "value");
        while (translation.parameters().contains(variable)) {
            variable = Variable.of(variable.name() + "'");
        }
        boolean flat = syntax.isMeasure(syntax.meaning(subject))
                && measurands.values().stream()
                        .allMatch(set -> set.dimension() == Measurand.Dimension.AREA && !set.enclosed());
        Measurement measurement = new Measurement(subject, variable, generators, List.copyOf(cases), flat);
        List<Finding> findings = new ArrayList<>();
        List<Formula> graphs = new ArrayList<>();
        for (Piece<Magnitude> piece : cases) {
            if (piece.value() instanceof Magnitude.Amount(var form)) {
                graphs.add(Formula.and(piece.condition(), measurement.graph(form, engine)));
                Optional<Bound> bound = generators.behind(form).isEmpty()
                                && measurement.number(form).isEmpty()
                        ? Optional.of(new Bound.Quotient(form))
                        : Budget.ifAffordable(5_000_000, () -> measurement.number(form))
                                .flatMap(number -> number.map(Bound.Fixed::new));
                Optional<Span.End> end = bound.map(value -> new Span.End(value, true));
                findings.add(new Finding(
                        Finding.Sort.VALUES,
                        end.map(_ -> List.of(new Span(end, end))),
                        end.isPresent() ? piece.condition() : graphs.getLast()));
            } else {
                findings.add(new Finding(Finding.Sort.UNBOUNDED, Optional.of(List.of()), piece.condition()));
            }
        }
        return new Answer(
                script.question(),
                translation,
                Formula.or(graphs),
                findings,
                List.of(),
                Optional.empty(),
                Optional.of(measurement),
                NamedShapes.NONE);
    }
}

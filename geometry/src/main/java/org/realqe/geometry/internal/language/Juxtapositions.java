package org.realqe.geometry.internal.language;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.infix.Node.Operator;
import org.realqe.formats.internal.infix.TextParser;
import org.realqe.formats.internal.input.Warnings;
import org.realqe.geometry.internal.vocabulary.Kind;
import org.realqe.geometry.internal.vocabulary.Vocabulary;

/**
 * A word of the language beside a name, which the parser takes for a product. {@code angle ABC} and {@code area(ABC)}
 * get their points as arguments, and what cannot be a product, such as {@code sin t}, is refused. A word that the file
 * defines, or also uses on its own, is a number: its products stay, with a warning.
 */
final class Juxtapositions {
    /** A name, perhaps with a power, where neither an operator nor the end follows. */
    private static final Pattern BESIDE =
            Pattern.compile("[\\p{L}\\p{M}\\p{Nd}_']++(?:\\s*\\^\\s*\\d++|[²³])?+\\s*+(?=[\\p{L}(√∠△∆▵])");

    private static final List<String> OF_NUMBERS = List.of("sin", "cos", "tan", "cot", "sqrt", "abs");
    private static final List<String> OF_ANGLES = OF_NUMBERS.subList(0, 4);
    private static final List<String> RELATIONS =
            List.of("on", "parallel", "perpendicular", "tangent", "meet", "meets", "intersects", "inside", "outside");

    private final Script script;
    private final String text;
    private final Warnings warnings;
    private final PointNames points;
    /** The names that the file defines or quantifies, or uses other than beside another. */
    private final Set<String> established = new HashSet<>();

    /** The text is that of the script's source, without comments. */
    Juxtapositions(Script script, String text, Warnings warnings) {
        this.script = script;
        this.text = text;
        this.warnings = warnings;
        this.points = new PointNames(script);
        established.addAll(script.freePoints());
        established.addAll(script.definitions().keySet());
        script.expressions().forEach(this::establish);
    }

    Script resolved() {
        return script.map(this::resolve);
    }

    private void establish(Node expression) {
        Set<Node> beside = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Node node : Trees.descendants(expression)) {
            if (node instanceof Node.Quantification quantified) {
                quantified.variables().forEach(name -> established.add(name.text()));
            } else if (node instanceof Node.Name name && !beside.contains(name)) {
                established.add(name.text());
            }
            List<Node> factors = Trees.is(node, Operator.PRODUCT) ? Trees.children(node) : List.of();
            for (int i = 1; i < factors.size(); i++) {
                if (isBesideNext(factors.get(i - 1))) {
                    beside.add(core(factors.get(i - 1)));
                    beside.add(core(factors.get(i)));
                }
            }
        }
    }

    private Node resolve(Node node) {
        List<Node> children = new ArrayList<>();
        for (Node child : Trees.children(node)) {
            children.add(resolve(child));
        }
        if (Trees.is(node, Operator.PRODUCT)) {
            for (int i = children.size() - 2; i >= 0; i--) {
                if (isBesideNext(children.get(i))) {
                    int before = children.size();
                    resolvePair(children, i);
                    if (children.size() == before && Trees.is(children.get(i), Operator.RECIPROCAL)) {
                        warnings.add(core(children.get(i + 1)).offset(), TextParser.DIVISOR_ENDS);
                    }
                }
            }
            return children.size() == 1 ? children.get(0) : Trees.withChildren(node, children);
        }
        if (node instanceof Node.Call call && children.size() == 1) {
            Optional<List<Node>> spelt = points.speltBy(children.get(0));
            if (spelt.isPresent() && takesPoints(call.function(), spelt.get().size())) {
                return Trees.withChildren(node, spelt.get());
            }
            List<String> letters = points.letters(children.getFirst()).orElse(List.of());
            Optional<String> missing =
                    letters.stream().filter(letter -> !points.isDefined(letter)).findFirst();
            if (missing.isPresent() && takesPoints(call.function(), letters.size())) {
                throw script.source()
                        .error(
                                children.getFirst().offset(),
                                "'" + missing.get() + "' is not a point; define it first, with 'points' or 'let'");
            }
        }
        return Trees.withChildren(node, children);
    }

    /** Joins the factor at this place to the next if they are a word and its points, and else reports any word. */
    private void resolvePair(List<Node> factors, int place) {
        Node.Name first = (Node.Name) core(factors.get(place));
        Node second = core(factors.get(place + 1));
        if (!isWord(first)) {
            boolean last = place + 2 == factors.size() || !isBesideNext(factors.get(place + 1));
            if (last && second instanceof Node.Name word && isWord(word) && !established.contains(word.text())) {
                warnOfProduct(first, second, word, List.of(first));
            }
            return;
        }
        String key = Vocabulary.key(first.text());
        List<Node> arguments = new ArrayList<>();
        if (RELATIONS.contains(key) && place > 0 && isBesideNext(factors.get(place - 1))) {
            arguments.add(core(factors.get(place - 1)));
        }
        Optional<List<Node>> spelt = points.speltBy(second);
        boolean number = established.contains(first.text());
        Optional<List<Node>> taken = spelt.filter(each -> takesPoints(key, each.size()) && !isPower(factors.get(place)))
                .or(() -> figureAfter(key, factors, place));
        if (!number && arguments.isEmpty() && taken.isPresent()) {
            Node call = new Node.Call(first.offset(), first.text(), taken.get());
            factors.set(place, withCore(factors.get(place), withCore(factors.remove(place + 1), call)));
            return;
        }
        arguments.add(second);
        for (int i = place + 1; i + 1 < factors.size() && isBesideNext(factors.get(i)); i++) {
            if (points.isObject(core(factors.get(i + 1)))) {
                arguments.add(core(factors.get(i + 1)));
            }
        }
        if (!number && (OF_NUMBERS.contains(key) || points.isObject(second) || points.looksLikePoints(second))) {
            String power = isPower(factors.get(place)) ? "^" + Trees.text(exponent(factors.get(place))) : "";
            String undeclared = spelt.isEmpty() && points.looksLikePoints(second)
                    ? ", and define each point first, with 'points' or 'let'"
                    : "";
            throw script.source()
                    .error(
                            first.offset(),
                            "'" + first.text() + "' takes its arguments in brackets: write "
                                    + call(first.text(), arguments) + power + undeclared);
        }
        warnOfProduct(first, second, first, arguments);
    }

    /** The arguments in {@code acute triangle ABC}, {@code area △ABC}, {@code sin ∠ABC}, {@code sin^2 A} and {@code angle A}. */
    private Optional<List<Node>> figureAfter(String key, List<Node> factors, int place) {
        Node second = core(factors.get(place + 1));
        boolean power = isPower(factors.get(place));
        if (!power && Trees.calls(second, "triangle", 3) && takesPoints(key, 3)) {
            return Optional.of(VertexAngles.TRIANGLES.contains(key) ? Trees.children(second) : List.of(second));
        }
        boolean vertex = second instanceof Node.Name && points.isPoint(second);
        if (key.equals("angle")) {
            return Optional.of(List.of(second)).filter(_ -> vertex && !power);
        }
        // sin A/2 and sin^-1 A have two readings.
        boolean unclear = (power && !(exponent(factors.get(place)) instanceof Node.Numeral))
                || (place + 2 < factors.size()
                        && Trees.is(factors.get(place + 2), Operator.RECIPROCAL)
                        && core(factors.get(place + 2)) instanceof Node.Numeral);
        boolean angle = vertex || Trees.calls(second, "angle", 1) || Trees.calls(second, "angle", 3);
        return Optional.of(List.of(second)).filter(_ -> angle && !unclear && OF_ANGLES.contains(key));
    }

    private void warnOfProduct(Node.Name first, Node second, Node.Name word, List<Node> arguments) {
        warnings.add(
                word.offset(),
                "'" + word.text() + "' is read as a number, in the product " + first.text() + "*" + Trees.text(second)
                        + "; for the word write " + call(word.text(), arguments));
    }

    /** The call as it should be typed. */
    private String call(String word, List<Node> arguments) {
        List<String> items = new ArrayList<>();
        for (Node argument : arguments) {
            items.addAll(points.letters(argument).orElse(List.of(Trees.text(argument))));
        }
        String list = String.join(", ", items);
        if (items.size() > arguments.size() && !takesPoints(word, items.size())) {
            boolean ofNumber = OF_NUMBERS.contains(Vocabulary.key(word));
            List<String> wrapped = new ArrayList<>();
            for (Node argument : arguments) {
                wrapped.add(points.letters(argument)
                        .map(names -> noun(ofNumber, names.size()) + "(" + String.join(", ", names) + ")")
                        .orElse(Trees.text(argument)));
            }
            return word + "(" + String.join(", ", wrapped) + ")";
        }
        return word + "(" + list + (Lexicon.WORDS.kindsAt(word, 0, items.size()).isEmpty() ? ", ...)" : ")");
    }

    private static String noun(boolean number, int points) {
        return points == 2 ? (number ? "dist" : "line") : number ? "angle" : "polygon";
    }

    /** {@code ON} is no word where O and N are points. */
    private boolean isWord(Node.Name name) {
        return !name.quoted()
                && Lexicon.WORDS.knows(name.text())
                && !Evaluator.isConstant(name.text())
                && points.speltBy(name).isEmpty();
    }

    private static boolean takesPoints(String word, int count) {
        return IntStream.range(0, count)
                .allMatch(i -> Lexicon.WORDS.kindsAt(word, i, count).contains(Kind.POINT));
    }

    private boolean isBesideNext(Node factor) {
        if (!(core(factor) instanceof Node.Name name)) {
            return false;
        }
        Matcher matcher = BESIDE.matcher(text).region(name.offset(), text.length());
        return matcher.lookingAt();
    }

    /** The factor without its signs, its bar of division and its exponent. */
    private static Node core(Node factor) {
        return isWrapped(factor) ? core(Trees.children(factor).get(0)) : factor;
    }

    private static Node withCore(Node factor, Node core) {
        if (!isWrapped(factor)) {
            return core;
        }
        List<Node> children = new ArrayList<>(Trees.children(factor));
        children.set(0, withCore(children.get(0), core));
        return Trees.withChildren(factor, children);
    }

    private static boolean isWrapped(Node factor) {
        return Trees.is(factor, Operator.NEGATE)
                || Trees.is(factor, Operator.RECIPROCAL)
                || Trees.is(factor, Operator.POWER)
                || (Trees.is(factor, Operator.SUM) && Trees.children(factor).size() == 1);
    }

    private static boolean isPower(Node factor) {
        return Trees.is(factor, Operator.POWER)
                || (isWrapped(factor) && isPower(Trees.children(factor).get(0)));
    }

    private static Node exponent(Node power) {
        List<Node> children = Trees.children(power);
        return Trees.is(power, Operator.POWER) ? children.get(1) : exponent(children.get(0));
    }
}

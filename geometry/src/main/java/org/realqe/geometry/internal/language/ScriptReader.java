package org.realqe.geometry.internal.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.infix.TextParser;
import org.realqe.formats.internal.input.InputError;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.input.Typography;
import org.realqe.formats.internal.input.Warnings;
import org.realqe.geometry.internal.figure.Diagram;
import org.realqe.geometry.internal.vocabulary.Spelling;
import org.realqe.logic.internal.Relation;

/** Cuts a file into statements, and hands the expressions in them to the parser of the native syntax. */
final class ScriptReader {
    private static final List<String> KEYWORDS =
            List.of("points", "let", "given", "find", "range", "maximum", "minimum", "locus", "condition", "prove");
    private static final String QUESTIONS = "find, range of, maximum of, minimum of, locus of, condition on or prove";
    private static final Pattern WORD = Pattern.compile("\\G[\\s\\h]*(\\p{L}+(?:_\\p{L}+)?)(?![\\p{L}\\p{N}_'])");
    private static final Pattern IN_TERMS_OF = Pattern.compile("(?i)(?<![\\p{L}\\p{N}_])in\\h+terms\\h+of\\b");
    private static final Pattern IN_SPACE = Pattern.compile("(?i)\\sin\\s+space\\s*$");
    private static final Pattern CONTINUED = Pattern.compile("(?i)(?:[,+*/=<>:-]|\\band|\\bor)[\\s\\h]*$");
    private static final Pattern LABEL = Pattern.compile("\\G[\\s\\h]*(\\([\\p{L}\\p{N}]{1,4}\\))");
    /** After an operator, {@code OR} is a side and no connective. */
    private static final Pattern SIDE_OR = Pattern.compile("[-+*/=<>⊥∥]\\h*OR\\h*$");

    private final Source source;
    /** The text with its comments blanked. */
    private final String text;

    private final Warnings warnings;
    private final Part.Scopes scopes;
    /** Where the current statement begins. */
    private int start;

    private Diagram diagram = Diagram.NONE;
    private int at;
    private int end;

    ScriptReader(Source source) {
        this.source = source;
        this.warnings = new Warnings(source);
        this.scopes = new Part.Scopes(source);
        char[] characters = source.text().toCharArray();
        boolean comment = false;
        for (int i = 0; i < characters.length; i++) {
            char plain = Typography.plain(characters[i]);
            comment = plain == '#' || (comment && plain != '\n');
            characters[i] = comment ? ' ' : plain;
        }
        this.text = new String(characters);
    }

    Script read() {
        List<Part> parts = parts();
        if (parts.size() > 1) {
            throw source.error(
                    parts.get(1).offset(),
                    "one question is expected here, and this is a second; 'realqe ask' takes several");
        }
        return parts.getFirst().script();
    }

    List<Part> parts() {
        for (at = 0; at < text.length(); at = end + 1) {
            int stop = statementEnd();
            String line = text.substring(at, stop).stripTrailing();
            end = at + line.length() - (line.length() > 1 && (line.endsWith(".") || line.endsWith("?")) ? 1 : 0);
            if (!text.substring(at, end).isBlank()) {
                statement();
            }
            end = stop;
        }
        List<Part> written = scopes.finish();
        if (written.isEmpty()) {
            throw source.error(text.stripTrailing().length(), "there is no question: end with " + QUESTIONS);
        }
        List<Script> scripts =
                written.stream().map(part -> resolved(part.script())).toList();
        List<String> all = warnings.drain();
        List<Part> parts = new ArrayList<>();
        for (Part part : written) {
            Script script = scripts.get(parts.size());
            diagram.check(
                    source,
                    script.question() instanceof Question.Prove,
                    SpaceSyntax.speaksOfSpace(script),
                    script.freePoints());
            Script warned = new Script(
                    source, script.statements(), script.question(), parts.isEmpty() ? all : List.of(), diagram);
            parts.add(new Part(part.label(), part.asked(), part.offset(), warned));
        }
        return List.copyOf(parts);
    }

    private Script resolved(Script written) {
        List<Statement> statements = Extreme.withParameters(Shapes.declared(written), written);
        Script script = new Script(source, statements, written.question(), List.of());
        script = new Textbook(new Juxtapositions(script, text, warnings).resolved()).resolved();
        script = SpaceSyntax.withHeights(script);
        new NameCheck(script, warnings).run();
        return new MeasureSyntax(script).withInsides();
    }

    /** A line goes on while a bracket is open or it ends in an operator, unless a new statement begins. */
    private int statementEnd() {
        int depth = 0;
        int line = at;
        for (int i = at; i < text.length(); i++) {
            char c = text.charAt(i);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (c == ';' && depth <= 0) {
                return i;
            }
            if (c == '\n') {
                String ending = text.substring(Math.max(line, i - 200), i);
                boolean open = depth > 0
                        || (CONTINUED.matcher(ending).find()
                                && !SIDE_OR.matcher(ending).find());
                Matcher next = WORD.matcher(text).region(i + 1, text.length());
                if (!open || (next.find() && KEYWORDS.contains(next.group(1).toLowerCase(Locale.ROOT)))) {
                    return i;
                }
                line = i + 1;
            }
        }
        return text.length();
    }

    private void statement() {
        Matcher label = LABEL.matcher(text).region(at, end);
        if (label.find()) {
            scopes.beginPart(label.start(1), label.group(1));
            at = label.end();
        }
        while (at < end && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        if (at == end) {
            return;
        }
        start = at;
        String keyword = word();
        if (Shapes.WORDS.contains(keyword) || "△∆▵Δ".indexOf(text.charAt(at)) >= 0) {
            list(end).stream().map(Shapes::withoutDelta).forEach(this::given);
            return;
        }
        at += keyword.length();
        switch (keyword) {
            case "points", "point" -> scopes.add(start, points());
            case "figure" -> diagram = diagram.with(list(end), source);
            case "let" -> list(end).forEach(this::let);
            case "given", "assume" ->
                extreme()
                        .ifPresentOrElse(
                                extreme -> scopes.add(start, extreme.statement()),
                                () -> list(end).forEach(this::given));
            case "prove" -> ask(new Question.Prove(claim()));
            case "condition" -> {
                skip("on");
                ask(new Question.Existence(names(end)));
            }
            case "find", "range", "maximum", "minimum", "max", "min", "locus" -> ask(about(keyword));
            default ->
                throw source.error(
                        start,
                        Spelling.nearest(
                                        keyword,
                                        Stream.concat(KEYWORDS.stream(), Shapes.WORDS.stream())
                                                .toList())
                                .map(near -> "unknown statement '" + keyword + "'; did you mean '" + near + "'?")
                                .orElse("a line begins with points, let or given, or with a question: " + QUESTIONS));
        }
    }

    /** The word that comes next, in lower case; the blanks before it are passed. */
    private String word() {
        Matcher matcher = WORD.matcher(text).region(at, end);
        if (!matcher.find()) {
            return "";
        }
        at = matcher.start(1);
        return matcher.group(1).toLowerCase(Locale.ROOT);
    }

    private void skip(String optional) {
        if (word().equals(optional)) {
            at += optional.length();
        }
    }

    private Question about(String keyword) {
        skip("the");
        String next = word();
        if (keyword.equals("find")
                && List.of("range", "maximum", "minimum", "locus").contains(next)) {
            at += next.length();
            return about(next);
        }
        skip("of");
        Matcher terms = IN_TERMS_OF.matcher(text).region(at, end);
        boolean parametric = terms.find();
        int stop = parametric ? terms.start() : end;
        List<Node> subjects =
                MeasureSyntax.phrase(text, at, stop, this::list).map(List::of).orElseGet(() -> list(stop));
        List<Node.Name> parameters = new ArrayList<>();
        if (parametric) {
            at = terms.end();
            parameters.addAll(names(end));
        }
        if (subjects.size() > 1) {
            if (!keyword.equals("find")) {
                throw source.error(subjects.get(1).offset(), "this question is about one thing; 'find' takes several");
            }
            parameters.addAll(0, subjects.stream().map(this::name).toList());
            return new Question.Existence(List.copyOf(parameters));
        }
        Question.Aim aim = switch (keyword) {
            case "range" -> Question.Aim.RANGE;
            case "maximum", "max" -> Question.Aim.MAXIMUM;
            case "minimum", "min" -> Question.Aim.MINIMUM;
            default -> Question.Aim.FIND;
        };
        return keyword.equals("locus")
                ? new Question.Locus(subjects.get(0), List.copyOf(parameters))
                : new Question.Quantity(aim, subjects.get(0), List.copyOf(parameters));
    }

    private void ask(Question asked) {
        scopes.ask(start, text.substring(start, end).strip().replaceAll("\\s+", " "), asked);
    }

    private Statement points() {
        Matcher space = IN_SPACE.matcher(text).region(at, end);
        boolean inSpace = space.find();
        return new Statement.Points(names(inSpace ? space.start() : end), inSpace);
    }

    private Node claim() {
        List<Node> claims = list(end);
        if (claims.size() > 1) {
            throw source.error(claims.get(1).offset(), "join the parts of a claim with 'and'");
        }
        return claims.getFirst();
    }

    /** {@code least S}, where S is no statement. Anywhere else, {@code least} is a name like any other. */
    private Optional<Extreme> extreme() {
        String word = word();
        if (!word.equals("least") && !word.equals("greatest")) {
            return Optional.empty();
        }
        Matcher terms = IN_TERMS_OF.matcher(text).region(at, end);
        boolean parametric = terms.find();
        List<Node> quantities;
        try {
            quantities = TextParser.parseList(source, at + word.length(), parametric ? terms.start() : end, warnings);
        } catch (InputError _) {
            return Optional.empty();
        }
        if (quantities.isEmpty() || Trees.isFormula(quantities.getFirst())) {
            return Optional.empty();
        }
        if (quantities.size() > 1) {
            throw source.error(
                    quantities.get(1).offset(), "'given " + word + "' takes one quantity, and a line of its own");
        }
        at = parametric ? terms.end() : end;
        return Optional.of(
                new Extreme(word.equals("greatest"), quantities.getFirst(), parametric ? names(end) : List.of()));
    }

    private List<Node> list(int from, int to) {
        at = from;
        return list(to);
    }

    private List<Node> list(int to) {
        List<Node> nodes = TextParser.parseList(source, at, to, warnings);
        if (nodes.isEmpty()) {
            throw source.error(at, "something is missing at the end of this statement");
        }
        return nodes;
    }

    /** Separated by commas, blanks or {@code and}. */
    private List<Node.Name> names(int to) {
        List<Node.Name> names = new ArrayList<>();
        for (Node node : list(to)) {
            boolean series = Trees.is(node, Node.Operator.AND)
                    || (Trees.is(node, Node.Operator.PRODUCT)
                            && text.substring(at, to).indexOf('*') < 0);
            for (Node item : series ? Trees.children(node) : List.of(node)) {
                names.add(name(item));
            }
        }
        return List.copyOf(names);
    }

    private Node.Name name(Node node) {
        if (node instanceof Node.Name name) {
            return name;
        }
        throw source.error(node.offset(), "expected a name here; 'let' gives an expression a name, as in: let k = ...");
    }

    private void let(Node node) {
        if (Trees.is(node, Node.Operator.AND)) {
            Trees.children(node).forEach(this::let);
            return;
        }
        if (!(node instanceof Node.Comparison equation)
                || equation.relations().get(0) != Relation.EQ
                || !(equation.operands().get(0) instanceof Node.Name name)) {
            throw source.error(node.offset(), "expected 'let NAME = ...'; an assumption begins with 'given'");
        }
        if (equation.operands().size() > 2) {
            throw source.error(
                    equation.operands().get(2).offset(),
                    "'let' takes one expression; for an equation write line(y = ...) or curve(y = ...)");
        }
        scopes.add(start, new Statement.Let(name, equation.operands().get(1)));
    }

    private void given(Node node) {
        if (Trees.is(node, Node.Operator.AND)) {
            Trees.children(node).forEach(this::given);
        } else {
            scopes.add(start, new Statement.Given(node));
        }
    }
}

package org.realqe.geometry.internal.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.infix.TextParser;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.input.Typography;
import org.realqe.formats.internal.input.Warnings;
import org.realqe.geometry.internal.vocabulary.Spelling;
import org.realqe.logic.internal.Relation;

/** Cuts a file into statements, and hands the expressions in them to the parser of the native syntax. */
final class ScriptReader {
    private static final List<String> KEYWORDS =
            List.of("points", "let", "given", "find", "range", "maximum", "minimum", "locus", "condition", "prove");
    private static final String QUESTIONS = "find, range of, maximum of, minimum of, locus of, condition on or prove";
    private static final Pattern WORD = Pattern.compile("\\G[\\s\\h]*(\\p{L}+)(?![\\p{L}\\p{N}_'])");
    private static final Pattern IN_TERMS_OF = Pattern.compile("(?i)(?<![\\p{L}\\p{N}_])in\\h+terms\\h+of\\b");
    private static final Pattern CONTINUED = Pattern.compile("(?i)(?:[,+*/=<>:-]|\\band|\\bor)[\\s\\h]*$");

    private final Source source;
    /** The text with its comments blanked. */
    private final String text;

    private final Warnings warnings;
    private final List<Statement> statements = new ArrayList<>();
    private @Nullable Question question;
    private int at;
    private int end;

    ScriptReader(Source source) {
        this.source = source;
        this.warnings = new Warnings(source);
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
        for (at = 0; at < text.length(); at = end + 1) {
            int stop = statementEnd();
            String line = text.substring(at, stop).stripTrailing();
            end = at + line.length() - (line.length() > 1 && (line.endsWith(".") || line.endsWith("?")) ? 1 : 0);
            if (!text.substring(at, end).isBlank()) {
                statement();
            }
            end = stop;
        }
        if (question == null) {
            throw source.error(text.stripTrailing().length(), "there is no question: end with " + QUESTIONS);
        }
        Script written = new Script(source, List.copyOf(statements), question, List.of());
        Script script = new Juxtapositions(written, text, warnings).resolved();
        new NameCheck(script, warnings).run();
        return new Script(source, script.statements(), script.question(), warnings.drain());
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
                boolean open = depth > 0
                        || CONTINUED
                                .matcher(text)
                                .region(Math.max(line, i - 200), i)
                                .find();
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
        while (Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        int start = at;
        String keyword = word();
        at += keyword.length();
        switch (keyword) {
            case "points", "point" -> statements.add(new Statement.Points(names(end)));
            case "let" -> list(end).forEach(this::let);
            case "given", "assume" -> list(end).forEach(this::given);
            case "prove" -> ask(start, new Question.Prove(TextParser.parse(source, at, end, warnings)));
            case "condition" -> {
                skip("on");
                ask(start, new Question.Existence(names(end)));
            }
            case "find", "range", "maximum", "minimum", "max", "min", "locus" -> ask(start, about(keyword));
            default ->
                throw source.error(
                        start,
                        Spelling.nearest(keyword, KEYWORDS)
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
        List<Node> subjects = list(parametric ? terms.start() : end);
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

    private void ask(int start, Question asked) {
        if (question != null) {
            throw source.error(start, "a file asks one question, and this is a second");
        }
        question = asked;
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
        statements.add(new Statement.Let(name, equation.operands().get(1)));
    }

    private void given(Node node) {
        if (Trees.is(node, Node.Operator.AND)) {
            Trees.children(node).forEach(this::given);
        } else {
            statements.add(new Statement.Given(node));
        }
    }
}

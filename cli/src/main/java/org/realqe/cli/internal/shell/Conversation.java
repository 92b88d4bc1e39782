package org.realqe.cli.internal.shell;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.realqe.Format;
import org.realqe.Formula;
import org.realqe.Options;
import org.realqe.Question;
import org.realqe.Source;
import org.realqe.cli.internal.option.OutputOptions;
import org.realqe.cli.internal.process.Session;
import org.realqe.cli.internal.process.Status;
import org.realqe.cli.internal.process.TimeLimit;
import org.realqe.cli.internal.process.UsageError;
import org.realqe.cli.internal.shell.Enquiries.Response;

/** Tells what kind each entry is, and keeps what the entries have set up. One that fails changes nothing. */
final class Conversation {
    private static final int DEEPEST_LOAD = 10;
    private static final List<String> COMMANDS = List.of("solve", "sample", "minimize", "maximize");
    private static final List<String> FIGURE_KEYWORDS = List.of(
            "points",
            "let",
            "given",
            "assume",
            "triangle",
            "find",
            "range",
            "maximum",
            "minimum",
            "locus",
            "condition",
            "prove");
    private static final List<String> FORMULA_WORDS =
            List.of("exists", "forall", "and", "or", "not", "implies", "true", "false", "sqrt", "abs", "over", "where");

    private static final Pattern DIRECTIVE =
            Pattern.compile("(?s)\\s*(:\\S*|(?:help|quit|exit)(?=\\s*$))\\s*(.*?)\\s*");
    private static final Pattern DEFINITION = Pattern.compile("\\s*(" + Definitions.NAME + ")\\s*:=");
    private static final Pattern PART_LABEL = Pattern.compile("\\s*\\(\\w{1,4}\\)\\s*(?:let|given|find|prove)\\s");

    /** A first word that is not itself the operand of what follows it. */
    private static final Pattern KEYWORD = Pattern.compile("\\s*(\\p{L}++)(?:\\s++(?![=<>≠≤≥*/^,]|!=)|$)");

    private static final Pattern MAY_BE_STATEMENT = Pattern.compile("\\s*(?!(?i:min|max)\\s*\\()(?:\\p{L}{3}|[△∆▵])");

    private final Session session;
    private final Definitions definitions = new Definitions();
    private final Set<String> figureWarnings = new HashSet<>();
    private Options options;
    private Format format;
    private TimeLimit limit;
    private Worksheet figure = Worksheet.EMPTY;
    private EntrySupply person = Optional::empty;
    private int depth;
    private int status = Status.ANSWERED;
    private boolean ended;

    Conversation(Session session, Options options, Format format, TimeLimit limit) {
        this.session = session;
        this.options = options;
        this.format = format;
        this.limit = limit;
    }

    /** Answers every entry, and returns the exit status of the first that failed. */
    int run(EntrySupply entries) {
        person = entries;
        while (!ended && !Thread.currentThread().isInterrupted()) {
            entries.next().ifPresentOrElse(this::attempt, () -> ended = true);
        }
        return status;
    }

    /** The words that may follow the beginning of an entry. */
    List<String> completions(String before) {
        Stream<List<String>> words = switch (before.strip()) {
            case ":to" -> Stream.of(Format.all().stream().map(Format::label).toList());
            case ":forget" -> Stream.of(definitions.names());
            case ":load", ":timeout" -> Stream.of();
            case "" ->
                Stream.of(
                        Stream.of(Directive.values()).map(Directive::label).toList(),
                        COMMANDS,
                        FIGURE_KEYWORDS,
                        List.of("exists", "forall"),
                        definitions.names());
            default ->
                Stream.of(
                        FORMULA_WORDS,
                        definitions.names(),
                        FIGURE_KEYWORDS.contains(keyword(before)) ? Question.words() : List.of());
        };
        return words.flatMap(List::stream).distinct().toList();
    }

    private boolean attempt(Entry entry) {
        int failed;
        try {
            enter(entry);
            return true;
        } catch (Mistake mistake) {
            session.note(String.valueOf(mistake.getMessage()));
            failed = Status.BAD_INPUT;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
            failed = Status.report(failure, session);
        }
        status = status == Status.ANSWERED ? failed : status;
        return false;
    }

    private void enter(Entry entry) {
        String code = entry.code();
        Matcher directive = DIRECTIVE.matcher(code);
        Matcher definition = DEFINITION.matcher(code);
        String keyword = keyword(code);
        int operand = code.length() - code.stripLeading().length() + keyword.length();
        if (code.isBlank()) {
            return;
        } else if (directive.matches()) {
            obey(entry, directive);
        } else if (definition.lookingAt()) {
            define(entry, definition);
        } else if (PART_LABEL.matcher(code).lookingAt()) {
            throw new Mistake(entry, operand, "the shell has no parts; leave out the label, or use 'realqe ask'");
        } else if (COMMANDS.contains(keyword)) {
            show(enquire(library -> switch (keyword) {
                case "solve" -> library.solve(entry, operand);
                case "sample" -> library.sample(entry, operand);
                default -> library.optimise(entry, operand, keyword.equals("maximize"));
            }));
        } else if (FIGURE_KEYWORDS.contains(keyword) || isOtherStatement(entry)) {
            state(entry);
        } else {
            show(enquire(library -> library.solve(entry, 0)));
        }
    }

    private static String keyword(String code) {
        Matcher first = KEYWORD.matcher(code);
        return first.lookingAt() ? first.group(1).toLowerCase(Locale.ROOT) : "";
    }

    /** The language has more ways to begin a statement, such as the name of any shape. */
    private boolean isOtherStatement(Entry entry) {
        if (!MAY_BE_STATEMENT.matcher(entry.code()).lookingAt()) {
            return false;
        }
        try {
            Passage line = definitions.expand(entry, 0, statementEnds(entry).getFirst());
            enquire(_ -> figure.question(line));
            return true;
        } catch (Mistake _) {
            return false;
        }
    }

    private static List<Integer> statementEnds(Entry entry) {
        String code = entry.code();
        List<Integer> ends = new ArrayList<>();
        for (int i = 0, open = 0; i < code.length(); i++) {
            open += Entry.nesting(code.charAt(i));
            if (code.charAt(i) == ';' && open <= 0) {
                ends.add(i);
            }
        }
        ends.add(code.length());
        return ends;
    }

    /** Statements and questions, separated by semicolons. */
    private void state(Entry entry) {
        Worksheet grown = figure;
        int from = 0;
        for (int end : statementEnds(entry)) {
            Passage line = definitions.expand(entry, from, end);
            grown = line.text().isBlank() ? grown : state(grown, line);
            from = end + 1;
        }
        figure = grown;
    }

    private Worksheet state(Worksheet sheet, Passage line) {
        Optional<Question> question = enquire(_ -> sheet.question(line));
        if (question.isEmpty()) {
            warnOnce(enquire(_ -> sheet.check(line)));
            return sheet.with(line);
        }
        Passage whole = sheet.before(line);
        warnOnce(question.get().warnings().stream().map(whole::located).toList());
        show(enquire(library -> library.ask(question.get(), whole)));
        return sheet;
    }

    private void warnOnce(List<String> warnings) {
        session.warn(warnings.stream().filter(figureWarnings::add).toList());
    }

    private void define(Entry entry, Matcher definition) {
        String name = definition.group(1);
        if (Stream.of(COMMANDS, FIGURE_KEYWORDS, FORMULA_WORDS).anyMatch(words -> words.contains(name))
                || !Definitions.isVariable(name)) {
            throw new Mistake(
                    entry, definition.start(1), "'" + name + "' is a word of the language; choose another name");
        }
        Response value = enquire(library -> library.value(entry, definition.end()));
        value.notes().forEach(session::note);
        String shown = definitions
                .expand(entry, definition.end(), entry.text().length())
                .text();
        definitions.put(name, shown.strip().replaceAll("\\s+", " "), value.text());
    }

    private void obey(Entry entry, Matcher typed) {
        String label = typed.group(1).replace("exit", "quit").replaceFirst("^:?", ":");
        String operand = typed.group(2);
        Directive directive = Directive.named(label)
                .orElseThrow(() -> new Mistake(entry, typed.start(1), "there is no such command; see :help"));
        try {
            if (!directive.takes(operand)) {
                throw new UsageError("this is written " + directive.usage());
            }
            switch (directive) {
                case ASSUME -> assume(entry, typed);
                case TO -> format = OutputOptions.syntax(label, operand);
                case TIMEOUT -> limit = operand.isEmpty() ? TimeLimit.NONE : TimeLimit.parse(operand);
                case SHOW -> describe();
                case FORGET -> refuseUnless(definitions.forget(operand), "this name has no value");
                case UNDO -> {
                    refuseUnless(!figure.statements().isEmpty(), "the figure has no statement");
                    figure = figure.withoutLast();
                }
                case RESET -> {
                    definitions.clear();
                    figure = Worksheet.EMPTY;
                    options = options.withAssumption(Formula.TRUE);
                }
                case LOAD -> load(operand.replaceFirst("^\"(.*)\"$", "$1"));
                case HELP -> session.print(Directive.help());
                case QUIT -> ended = true;
            }
        } catch (UsageError wrong) {
            throw new Mistake(
                    entry, typed.start(2), String.valueOf(wrong.getMessage()).replace("--timeout", label));
        }
    }

    private static void refuseUnless(boolean fine, String reason) {
        if (!fine) {
            throw new UsageError(reason);
        }
    }

    private void assume(Entry entry, Matcher typed) {
        Enquiries library = new Enquiries(definitions, options, format);
        Formula assumption = typed.group(2).isEmpty()
                ? Formula.TRUE
                : enquire(_ -> library.formula(entry, typed.start(2), typed.end(2)));
        library.notes().forEach(session::note);
        refuseUnless(assumption.isQuantifierFree(), "an assumption has no quantifiers; eliminate them, and assume ans");
        options = options.withAssumption(assumption);
    }

    /** It stops at the first failure, since later lines would be about another figure. */
    private void load(String file) {
        refuseUnless(depth < DEEPEST_LOAD, "files load each other too deeply");
        EntrySupply lines = new StreamEntries(Source.read(Path.of(file)));
        depth++;
        try {
            Optional<Entry> next = lines.next();
            while (next.isPresent() && !ended && !person.interrupted() && attempt(next.get())) {
                next = lines.next();
            }
        } finally {
            depth--;
        }
    }

    /** As entries that would set it all up again. */
    private void describe() {
        figure.statements().forEach(statement -> session.print(statement.text().strip()));
        definitions.lines().forEach(session::print);
        if (!options.assumption().equals(Formula.TRUE)) {
            session.print(":assume " + options.assumption());
        }
        if (!limit.equals(TimeLimit.NONE)) {
            session.print(":timeout " + limit.seconds());
        }
        session.print(":to " + format.label());
    }

    private <T> T enquire(Function<Enquiries, T> work) {
        Enquiries library = new Enquiries(definitions, options, format);
        return new Computer(person, limit).compute(() -> work.apply(library));
    }

    private void show(Response response) {
        response.notes().forEach(session::note);
        session.print(response.text());
        response.answer().ifPresent(answer -> definitions.put(Definitions.LAST_ANSWER, answer, answer));
    }
}

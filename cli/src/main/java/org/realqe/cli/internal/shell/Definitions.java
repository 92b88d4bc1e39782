package org.realqe.cli.internal.shell;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.realqe.Formula;
import org.realqe.Source;
import org.realqe.Syntax;
import org.realqe.SyntaxException;

/**
 * The named formulas and terms. A value is native text in which no name is left to expand. It is put in between
 * brackets, so it keeps its meaning, and a quantifier around it binds its variables.
 */
final class Definitions {
    static final String LAST_ANSWER = "ans";
    static final String NAME = "[\\p{L}_][\\p{L}\\p{M}\\p{Nd}_'₀-₉]*+";

    /** A quoted name or a number, which hide what is in them, or a name. */
    private static final Pattern WORD =
            Pattern.compile("[\"“][^\"”\\n]*[\"”]|\\d+\\.?\\d*(?:[eE][-+]?\\d+)?|(?<name>" + NAME + ")");

    /** LaTeX reads {@code ab} as a product, so native text would change its meaning there. */
    private static final Pattern LATEX = Pattern.compile("(?<!/)\\\\[A-Za-z(\\[]|\\$");

    private final SequencedMap<String, Definition> values = new LinkedHashMap<>();

    private record Definition(String shown, String value) {}

    void put(String name, String shown, String value) {
        values.put(key(name), new Definition(shown, new Entry("", 1, value).code()));
    }

    boolean forget(String name) {
        return values.remove(key(name)) != null;
    }

    void clear() {
        values.clear();
    }

    List<String> names() {
        return List.copyOf(values.keySet());
    }

    List<String> lines() {
        return values.entrySet().stream()
                .map(each -> each.getKey() + " := " + each.getValue().shown())
                .toList();
    }

    /** Whether the native syntax would read this as a variable. */
    static boolean isVariable(String name) {
        try {
            return Formula.parse(name + " > 0").freeVariables().size() == 1;
        } catch (SyntaxException _) {
            return false;
        }
    }

    /** A part of an entry, with the value for each name. */
    Passage expand(Entry entry, int from, int to) {
        String code = entry.code();
        List<Passage.Piece> pieces = new ArrayList<>();
        int done = from;
        for (Matcher word = WORD.matcher(code).region(from, to); word.find(); ) {
            String name = word.group("name") == null ? "" : key(word.group());
            if (!values.containsKey(name) && !name.equals(LAST_ANSWER)) {
                continue;
            }
            if (done == from && !isNative(code.substring(from, to))) {
                throw new Mistake(
                        entry, word.start(), "'" + name + "' has a value, which only the native syntax can use");
            }
            pieces.add(new Passage.Piece(code.substring(done, word.start()), entry, done, true));
            pieces.add(new Passage.Piece("(" + value(name, entry, word) + ")", entry, word.start(), false));
            done = word.end();
        }
        pieces.add(new Passage.Piece(code.substring(done, to), entry, done, true));
        return new Passage(pieces);
    }

    private String value(String name, Entry entry, Matcher word) {
        if (entry.text().startsWith("(", word.end())) {
            throw new Mistake(entry, word.end(), "'" + name + "' takes no arguments; for a product, write '*'");
        }
        Definition definition = values.get(name);
        if (definition == null) {
            throw new Mistake(entry, word.start(), "there is no answer yet for 'ans' to stand for");
        }
        return definition.value();
    }

    private static boolean isNative(String text) {
        return Source.of(text).syntax() == Syntax.TEXT && !LATEX.matcher(text).find();
    }

    /** The mathematical italics of a PDF are the plain letters. */
    private static String key(String name) {
        return name.matches(".*[₀-₉].*") ? name : Normalizer.normalize(name, Normalizer.Form.NFKC);
    }
}

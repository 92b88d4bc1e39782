package org.realqe.cli.internal.shell;

import java.util.regex.Pattern;

/**
 * One thing that was typed, on one line or several.
 *
 * @param origin the name of the file or stream
 * @param line the number of its first line there
 */
record Entry(String origin, int line, String text) {
    private static final int EXCERPT = 60;

    /** A quoted name, which is the first group, or a comment. */
    private static final Pattern QUOTED_OR_COMMENT = Pattern.compile("([\"“][^\"”\\n]*[\"”])|#[^\\n]*");

    /** After an operator, the capitals {@code OR} are the side of a figure. */
    private static final Pattern OPEN_END =
            Pattern.compile("(?:[-−,+*/=<>:^&\\\\∧∨→⇒≤≥≠]|(?<![\\p{L}\\p{N}_])(?:and|or|not|implies|iff))[\\s\\h]*$");

    /** The text with blanks for its comments, for invisible characters and for unusual spaces, so each offset stays. */
    String code() {
        return code(text);
    }

    private static String code(String text) {
        // In Mathematica, # is the argument of a function that ends in an ampersand.
        String code = text.matches("(?s)[^#]*\\w\\[[^#]*#.*&.*")
                ? text
                : QUOTED_OR_COMMENT
                        .matcher(text)
                        .replaceAll(found -> found.group(1) != null
                                ? "$1"
                                : " ".repeat(found.group().length()));
        return code.replaceAll("[\\h\\x{200B}\\x{FEFF}\\x1A]", " ");
    }

    /** An entry goes on while a bracket is open or it ends in an operator, but not past an empty line. */
    static boolean goesOn(String text) {
        String code = QUOTED_OR_COMMENT.matcher(code(text)).replaceAll("_");
        if (text.substring(text.lastIndexOf('\n') + 1).isBlank()
                || code.stripLeading().matches("(?s):(?!assume).*")) {
            return false;
        }
        String ending = code.stripTrailing();
        return code.chars().map(Entry::nesting).sum() > 0
                || OPEN_END.matcher(ending.substring(Math.max(0, ending.length() - 10)))
                        .find();
    }

    static int nesting(int character) {
        return "([{".indexOf(character) >= 0 ? 1 : ")]}".indexOf(character) >= 0 ? -1 : 0;
    }

    /** {@code origin:line:column}. */
    String place(int offset) {
        long before = text.substring(0, offset).chars().filter(c -> c == '\n').count();
        return origin + ":" + (line + before) + ":" + (text.codePointCount(lineStart(offset), offset) + 1);
    }

    /** The line of an offset, and a caret under it. */
    String excerpt(int offset) {
        int newline = text.indexOf('\n', offset);
        int end = newline < 0 ? text.length() : newline;
        int from = Math.max(lineStart(offset), offset - EXCERPT);
        int to = Math.min(end, offset + EXCERPT);
        String before = (from > lineStart(offset) ? "..." : "") + text.substring(from, offset);
        String shown = before + text.substring(offset, to) + (to < end ? "..." : "");
        return "  " + shown.replaceAll("\\p{Cc}", " ") + "\n  " + " ".repeat(before.codePointCount(0, before.length()))
                + "^";
    }

    private int lineStart(int offset) {
        return text.lastIndexOf('\n', offset - 1) + 1;
    }
}

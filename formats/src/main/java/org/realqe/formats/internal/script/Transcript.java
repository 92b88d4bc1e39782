package org.realqe.formats.internal.script;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.realqe.formats.internal.infix.Dialect;
import org.realqe.formats.internal.input.Typography;

/** Takes the input from a session as a terminal or notebook shows it. Prompts and output become blanks in place. */
final class Transcript {
    private final String text;
    private final StringBuilder input;

    private Transcript(String text) {
        this.text = text;
        this.input = new StringBuilder(text);
    }

    /** The text itself, if it shows no prompts. */
    static String input(String text, Dialect dialect) {
        Transcript session = new Transcript(text);
        switch (dialect) {
            case MATHEMATICA -> session.notebook();
            case SYMPY -> session.python();
            case SYNRAC, TARSKI -> session.prompted(">", true, dialect);
            case REDLOG -> session.prompted("\\d+:(?![=\\d])", false, dialect);
            case QEPCAD -> session.dialogue();
            default -> {}
        }
        return session.input.toString();
    }

    /** Matches at the start of a line, after any blanks. */
    private Matcher atLineStart(String regex) {
        return Pattern.compile("(?m)^\\h{0,40}(?:" + regex + ")").matcher(text);
    }

    private void blank(int from, int to) {
        for (int i = from; i < to; i++) {
            input.setCharAt(i, text.charAt(i) == '\n' ? '\n' : ' ');
        }
    }

    private int lineEnd(int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end;
    }

    /** The labels of inputs stay, for later cells refer to them. Output with no input is the formula itself. */
    private void notebook() {
        if (!text.contains("Out[") && !text.contains("During evaluation")) {
            return;
        }
        Matcher in = atLineStart("In\\[\\d+]\\h*:=");
        boolean inputs = in.find();
        Matcher out = atLineStart("Out\\[\\d+](?://\\w+)?\\h*=(?!=)|During evaluation of In");
        for (int from = 0; from < text.length() && out.find(from); ) {
            from = !inputs ? out.end() : in.find(out.end()) ? in.start() : text.length();
            blank(out.start(), from);
        }
    }

    private void python() {
        if (!atLineStart(">>>|In \\[\\d+]:").find()) {
            return;
        }
        Matcher prompt = atLineStart(">>>|In \\[\\d+]:|\\.\\.\\.:?");
        for (int line = 0; line < text.length(); line = lineEnd(line) + 1) {
            blank(line, prompt.region(line, lineEnd(line)).lookingAt() ? prompt.end() : lineEnd(line));
        }
    }

    /** A line without a prompt is output, unless the statement before it is unfinished. */
    private void prompted(String regex, boolean hidden, Dialect dialect) {
        int first = 0;
        while (first < text.length() && " \n".indexOf(Typography.plain(text.charAt(first))) >= 0) {
            first++;
        }
        if (first == text.length() || (text.charAt(first) != '>' && !Character.isDigit(text.charAt(first)))) {
            return;
        }
        Matcher prompt = atLineStart(regex);
        if (!prompt.region(first, lineEnd(first)).lookingAt()) {
            return;
        }
        int depth = 0;
        boolean finished = true;
        for (int line = first; line < text.length(); line = lineEnd(line) + 1) {
            boolean prompted = prompt.region(line, lineEnd(line)).lookingAt();
            blank(line, prompted ? (hidden ? prompt.end() : line) : finished ? lineEnd(line) : line);
            int end = lineEnd(line);
            for (int i = line; i < end && input.charAt(i) != dialect.lineComment(); i++) {
                char c = Typography.plain(input.charAt(i));
                depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
                finished = c == ' ' ? finished : depth <= 0 && (dialect == Dialect.TARSKI || ";:$".indexOf(c) >= 0);
            }
        }
    }

    /** QEPCAD asks for each part of the problem, and then for commands, one to a line. */
    private void dialogue() {
        if (!text.contains("Enter a variable list")) {
            return;
        }
        Matcher question = atLineStart("Enter (?:an? |the )[^:\\n]*:");
        int end = 0;
        while (question.find()) {
            blank(end == 0 ? 0 : question.start(), question.end());
            end = question.end();
        }
        int stop = text.indexOf('.', end);
        Matcher prompt = atLineStart("(?:Before|At the end of) [^>\\n]*>");
        for (int from = stop + 1; stop >= 0 && from < text.length(); ) {
            boolean found = prompt.find(from);
            blank(from, found ? prompt.end() : text.length());
            from = found ? prompt.end() : text.length();
            while (from < text.length() && Character.isWhitespace(text.charAt(from))) {
                from++;
            }
            from = lineEnd(from);
        }
    }
}

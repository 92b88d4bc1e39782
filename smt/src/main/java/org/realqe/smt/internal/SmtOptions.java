package org.realqe.smt.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.smt.AssertionStack;
import org.realqe.formats.internal.smt.Sexp;

/** The options of one dialogue. Models are always available, whatever {@code :produce-models} says. */
final class SmtOptions {
    /** Features that are absent, so that these can only be switched off. */
    private static final List<String> ABSENT = List.of(
            ":produce-proofs",
            ":produce-unsat-cores",
            ":produce-unsat-assumptions",
            ":produce-assignments",
            ":produce-assertions",
            ":interactive-mode");

    private final Map<String, String> values = new LinkedHashMap<>();

    SmtOptions() {
        for (String flag : ABSENT) {
            values.put(flag, "false");
        }
        values.put(":print-success", "false");
        values.put(":global-declarations", "false");
        values.put(":produce-models", "true");
        values.put(":incremental", "true");
        values.put(":random-seed", "0");
        values.put(":verbosity", "0");
        values.put(":timeout", "0");
        values.put(":regular-output-channel", "\"stdout\"");
        values.put(":diagnostic-output-channel", "\"stderr\"");
    }

    void set(Source source, Sexp command) {
        Sexp value = AssertionStack.shape(source, command, 3, "a keyword and a value")
                .get(2);
        String old = get(source, command.get(1));
        String option = command.get(1).text();
        String text = value.kind() == Sexp.SexpKind.STRING ? '"' + value.text() + '"' : value.text();
        if (old.equals("true") || old.equals("false")) {
            if (!text.equals("true") && !text.equals("false")) {
                throw source.error(value.start(), option + " takes true or false");
            }
        } else if (!old.startsWith("\"")
                && (value.kind() != Sexp.SexpKind.NUMBER || text.contains(".") || text.length() > 12)) {
            throw source.error(value.start(), option + " takes a whole number");
        }
        if ((ABSENT.contains(option) || old.startsWith("\"")) && !text.equals(old)) {
            throw source.unsupported(value.start(), option + " can only be " + old);
        }
        values.put(option, text);
    }

    String get(Source source, Sexp keyword) {
        if (keyword.kind() != Sexp.SexpKind.KEYWORD) {
            throw source.error(keyword.start(), "expected a keyword");
        }
        String value = values.get(keyword.text());
        if (value == null) {
            throw source.unsupported(keyword.start(), "this option is unsupported");
        }
        return value;
    }

    boolean isOn(String flag) {
        return "true".equals(values.get(flag));
    }

    /** The time for one query. As in Z3, {@code :timeout} is in milliseconds and zero means no limit. */
    long nanos() {
        long millis = Long.parseLong(values.getOrDefault(":timeout", "0"));
        return millis == 0 ? Long.MAX_VALUE : millis * 1_000_000;
    }
}

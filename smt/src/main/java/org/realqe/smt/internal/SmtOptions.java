package org.realqe.smt.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.smt.AssertionStack;
import org.realqe.formats.internal.smt.Sexp;
import org.realqe.formats.internal.write.SmtWriter;

/** The options of one dialogue. Models, cores and assignments are always available, whatever the options say. */
final class SmtOptions {
    private static final List<String> OFF = List.of(
            ":print-success",
            ":global-declarations",
            ":produce-proofs",
            ":produce-unsat-cores",
            ":produce-unsat-assumptions",
            ":produce-assignments",
            ":produce-assertions",
            ":interactive-mode",
            ":pp.decimal");

    /** The values of options that take only a few; the first is the default. */
    private static final Map<String, List<String>> CHOICES = Map.of(
            ":produce-proofs", List.of("false"),
            ":opt.priority", List.of("lex", "box"),
            ":regular-output-channel", List.of("\"stdout\"", "\"stderr\""),
            ":diagnostic-output-channel", List.of("\"stderr\"", "\"stdout\"", "\"/dev/null\""));

    /** Z3's options that steer its search or its layout. They are kept and have no effect. */
    private static final String TUNING = ":((smt|sat|nlsat|pp|model|rewriter|tactic|parallel|opt|solver|algebraic"
            + "|combined-solver)\\..*|auto-config|smtlib2-compliant|model|unsat-core|well-sorted-check|type-check|seed)";

    private static final int MAX_PLACES = 10_000;

    private final Map<String, String> values = new HashMap<>();

    SmtOptions() {
        OFF.forEach(flag -> values.put(flag, "false"));
        CHOICES.forEach((option, choices) -> values.put(option, choices.get(0)));
        values.put(":produce-models", "true");
        values.put(":incremental", "true");
        values.put(":random-seed", "0");
        values.put(":verbosity", "0");
        values.put(":timeout", "0");
        values.put(":reproducible-resource-limit", "0");
        values.put(":pp.decimal-precision", "10");
    }

    void set(Source source, Sexp command) {
        Sexp value = AssertionStack.shape(source, command, 3, "a keyword and a value")
                .get(2);
        String option = name(source, command.get(1));
        String text = value.kind() == Sexp.SexpKind.STRING ? '"' + value.text() + '"' : value.text();
        if (option.matches(TUNING) && !option.startsWith(":pp.decimal") && !CHOICES.containsKey(option)) {
            values.put(option, value.written(source));
            return;
        }
        String old = get(source, command.get(1));
        List<String> choices = CHOICES.get(option);
        if (old.equals("true") || old.equals("false")) {
            if (!text.equals("true") && !text.equals("false")) {
                throw source.error(value.start(), option + " takes true or false");
            }
        } else if (choices == null && !isWhole(value)) {
            throw source.error(value.start(), option + " takes a whole number");
        }
        if (choices != null && !choices.contains(text)) {
            throw source.unsupported(value.start(), option + " can only be " + String.join(" or ", choices));
        }
        values.put(option, text);
    }

    static boolean isWhole(Sexp value) {
        return value.kind() == Sexp.SexpKind.NUMBER
                && !value.text().contains(".")
                && value.text().length() <= 12;
    }

    String get(Source source, Sexp keyword) {
        String value = values.get(name(source, keyword));
        if (value == null) {
            throw source.unsupported(keyword.start(), "this option is unsupported");
        }
        return value;
    }

    /** Z3 takes an underscore for a hyphen, and the standard's older name for global declarations. */
    private static String name(Source source, Sexp keyword) {
        if (keyword.kind() != Sexp.SexpKind.KEYWORD) {
            throw source.error(keyword.start(), "expected a keyword");
        }
        String name = keyword.text().replace('_', '-');
        return name.equals(":global-decls") ? ":global-declarations" : name;
    }

    boolean is(String option, String value) {
        return value.equals(values.get(option));
    }

    boolean isOn(String flag) {
        return is(flag, "true");
    }

    long number(String option) {
        return Long.parseLong(values.getOrDefault(option, "0"));
    }

    /** The time for one query. As in Z3, {@code :timeout} is in milliseconds and zero means no limit. */
    long nanos() {
        return number(":timeout") == 0 ? Long.MAX_VALUE : number(":timeout") * 1_000_000;
    }

    /** The steps for one query. */
    long steps() {
        long steps = number(":reproducible-resource-limit");
        return steps == 0 ? Long.MAX_VALUE : steps;
    }

    /** A value as a term, or under {@code :pp.decimal} cut short, with Z3's question mark if digits are missing. */
    String write(RealAlgebraic value) {
        if (!isOn(":pp.decimal")) {
            return SmtWriter.value(value);
        }
        int places = (int) Math.max(1, Math.min(MAX_PLACES, number(":pp.decimal-precision")));
        String digits;
        if (value.isRational()) {
            BigDecimal top = new BigDecimal(value.rational().getNumerator().abs());
            BigDecimal bottom = new BigDecimal(value.rational().getDenominator().abs());
            BigDecimal cut = top.divide(bottom, places, RoundingMode.DOWN);
            BigDecimal exact = cut.stripTrailingZeros();
            digits = cut.multiply(bottom).compareTo(top) == 0
                    ? exact.setScale(Math.max(1, exact.scale())).toPlainString()
                    : cut.toPlainString() + "?";
        } else {
            BigDecimal close = value.decimal(
                    places + 20 + value.integerAbove().getNumerator().bitLength());
            digits = close.abs().setScale(places, RoundingMode.DOWN).toPlainString() + "?";
        }
        return value.signum() < 0 ? "(- " + digits + ")" : digits;
    }
}

package org.realqe.formats.internal.write;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.And;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.Truth;

/** An OpenMath 2 object in its XML encoding, on one line, with symbols of the standard's content dictionaries only. */
public final class OpenMathWriter extends Writer {
    /** A variable's name must be an XML name. These are in every edition of XML, and none needs an escape. */
    private static final Pattern NAME = Pattern.compile("[A-Za-zΑ-ΡΣ-Ωα-ω_][A-Za-zΑ-ΡΣ-Ωα-ω_0-9.-]*");

    @Override
    boolean accepts(String name) {
        return NAME.matcher(name).matches();
    }

    @Override
    void script(Formula formula) {
        out.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        formula(formula);
    }

    @Override
    void formula(Formula formula) {
        out.append("<OMOBJ xmlns=\"http://www.openmath.org/OpenMath\" version=\"2.0\">");
        object(formula);
        out.append("</OMOBJ>");
    }

    private void object(Formula formula) {
        Budget.spend(20);
        switch (formula) {
            case Truth truth -> symbol("logic1", truth == Truth.TRUE ? "true" : "false");
            case Atom atom ->
                apply("relation1", relation(atom), () -> {
                    polynomial(atom.polynomial());
                    integer(BigInteger.ZERO);
                });
            case Junction junction ->
                apply(
                        "logic1",
                        junction instanceof And ? "and" : "or",
                        () -> junction.parts().forEach(this::object));
            case Quantified block -> {
                out.append("<OMBIND>");
                symbol("quant1", block.quantifier() == Quantifier.EXISTS ? "exists" : "forall");
                out.append("<OMBVAR>");
                block.variables().forEach(this::reference);
                out.append("</OMBVAR>");
                object(block.body());
                out.append("</OMBIND>");
            }
        }
    }

    private static String relation(Atom atom) {
        return switch (atom.relation()) {
            case EQ -> "eq";
            case NE -> "neq";
            case LT -> "lt";
            case LE -> "leq";
            case GT -> "gt";
            case GE -> "geq";
        };
    }

    private void polynomial(Polynomial p) {
        if (p.size() == 1) {
            term(p, 0);
            return;
        }
        apply("arith1", "plus", () -> {
            for (int term = 0; term < p.size(); term++) {
                term(p, term);
            }
        });
    }

    private void term(Polynomial p, int term) {
        List<Variable> variables = p.variables();
        BigInteger coefficient = p.coefficient(term);
        List<Runnable> factors = new ArrayList<>();
        for (int i = 0; i < variables.size(); i++) {
            Variable variable = variables.get(i);
            int exponent = p.exponent(term, i);
            if (exponent > 0) {
                factors.add(() -> power(variable, exponent));
            }
        }
        if (factors.isEmpty() || !coefficient.equals(BigInteger.ONE)) {
            factors.addFirst(() -> integer(coefficient));
        }
        Budget.spend(variables.size() + 20L * factors.size() + coefficient.bitLength());
        if (factors.size() == 1) {
            factors.getFirst().run();
        } else {
            apply("arith1", "times", () -> factors.forEach(Runnable::run));
        }
    }

    private void power(Variable variable, int exponent) {
        if (exponent == 1) {
            reference(variable);
        } else {
            apply("arith1", "power", () -> {
                reference(variable);
                integer(BigInteger.valueOf(exponent));
            });
        }
    }

    private void apply(String dictionary, String name, Runnable arguments) {
        out.append("<OMA>");
        symbol(dictionary, name);
        arguments.run();
        out.append("</OMA>");
    }

    private void symbol(String dictionary, String name) {
        out.append("<OMS cd=\"" + dictionary + "\" name=\"" + name + "\"/>");
    }

    private void reference(Variable variable) {
        out.append("<OMV name=\"").append(name(variable)).append("\"/>");
    }

    private void integer(BigInteger value) {
        out.append("<OMI>").append(value).append("</OMI>");
    }
}

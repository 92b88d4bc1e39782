package org.realqe.formats.internal.write;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.formats.internal.infix.NameRules;
import org.realqe.logic.internal.And;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;

/** SMT-LIB 2.6 terms and scripts. Powers are written as products, since the standard has none. */
public final class SmtWriter extends Writer {
    private static final String SIGNS = "~!@$%^&*_-+=<>.?/";

    /** Bars do not make these new symbols, so a variable with such a name is renamed. */
    private static final String TAKEN =
            " ! * + - / < <= = => > >= ^ _ abs and as distinct div exists false forall is_int"
                    + " ite lambda let match mod not or par root-obj to_int to_real true xor ";

    private static final String RESERVED =
            " ! _ BINARY DECIMAL HEXADECIMAL NUMERAL STRING as assert echo exists exit forall lambda let match par"
                    + " pop push reset ";

    private final Set<Variable> booleans;
    private final boolean declared;
    private final Map<Object, String> abbreviated = new HashMap<>();
    private boolean powers;

    public SmtWriter() {
        this(Set.of(), false);
    }

    /**
     * @param booleans variables to be written as Booleans; the formula must depend only on whether they are positive
     * @param declared whether this is a reply to a script, which has declared every name, so that none is changed
     */
    public SmtWriter(Set<Variable> booleans, boolean declared) {
        this.booleans = booleans;
        this.declared = declared;
    }

    /** A rational, or a numbered root as Z3 writes it. */
    public static String value(RealAlgebraic value) {
        SmtWriter writer = new SmtWriter();
        if (value.isRational()) {
            BigFraction rational = value.rational();
            String top = rational.getNumerator().abs() + ".0";
            String size = rational.getDenominator().equals(BigInteger.ONE)
                    ? top
                    : "(/ " + top + " " + rational.getDenominator() + ".0)";
            return rational.signum() < 0 ? "(- " + size + ")" : size;
        }
        writer.powers = true;
        writer.polynomial(value.minimalPolynomial(Variable.of("x")));
        return "(root-obj " + writer.out + " " + value.rootIndex() + ")";
    }

    /** A symbol, between bars if it needs them. */
    public static String symbol(String name) {
        boolean simple = !name.isEmpty()
                && !NameRules.isTranscendental(name)
                && !SafeNames.isDigit(name.charAt(0))
                && !SafeNames.isAmong(name, RESERVED);
        for (int i = 0; i < name.length() && simple; i++) {
            char c = name.charAt(i);
            simple = SafeNames.isLetter(c) || SafeNames.isDigit(c) || (SIGNS.indexOf(c) >= 0 && c != '-');
        }
        return simple ? name : "|" + name + "|";
    }

    @Override
    boolean accepts(String name) {
        return declared
                || (SafeNames.isPrintable(name)
                        && name.indexOf('|') < 0
                        && name.indexOf('\\') < 0
                        && !name.startsWith("@")
                        && !name.startsWith(".")
                        && !SafeNames.isAmong(name, TAKEN));
    }

    @Override
    String spell(String name) {
        return symbol(name);
    }

    @Override
    void script(Formula formula) {
        out.append(formula.isQuantifierFree() ? "(set-logic QF_NRA)\n" : "(set-logic NRA)\n");
        for (Variable variable : formula.freeVariables()) {
            out.append("(declare-fun ");
            variable(variable);
            out.append(booleans.contains(variable) ? " () Bool)\n" : " () Real)\n");
        }
        out.append("(assert ");
        formula(formula);
        out.append(")\n(check-sat)");
    }

    @Override
    void formula(Formula given) {
        if (!given.isQuantifierFree()) {
            plain(given);
            return;
        }
        Formula formula = booleans.isEmpty() ? given : given.mapAtoms(this::sorted);
        Abbreviations abbreviations = Abbreviations.of(formula);
        int open = let(abbreviations.polynomials(), this::polynomial, formula);
        for (List<Formula> layer : abbreviations.layers()) {
            open += let(layer, this::plain, formula);
        }
        plain(formula);
        out.append(")".repeat(open));
        abbreviated.clear();
    }

    /** Only the signs of the Booleans matter to the whole, so their values 1 and 0 tell all. */
    private Formula sorted(Atom atom) {
        Budget.spend(5);
        for (Variable flag : atom.polynomial().variables()) {
            if (booleans.contains(flag)) {
                Formula positive = Formula.atom(Polynomial.of(flag), Relation.GT);
                Formula whenTrue =
                        atom.specialize(Map.of(flag, BigFraction.ONE)).mapAtoms(this::sorted);
                Formula whenFalse =
                        atom.specialize(Map.of(flag, BigFraction.ZERO)).mapAtoms(this::sorted);
                return whenTrue.equals(whenFalse)
                        ? whenTrue
                        : Formula.or(Formula.and(positive, whenTrue), Formula.and(positive.negate(), whenFalse));
            }
        }
        return atom;
    }

    /** Opens a {@code let} for these, if there are any, with names that hide no variable of the whole. */
    private <T> int let(List<T> values, Consumer<T> writer, Formula whole) {
        if (values.isEmpty()) {
            return 0;
        }
        String stem = "?";
        for (Variable variable : whole.freeVariables()) {
            while (name(variable).startsWith(stem)) {
                stem += "?";
            }
        }
        String before = "(let ((";
        for (T value : values) {
            String name = stem + "s" + abbreviated.size();
            out.append(before).append(name).append(' ');
            writer.accept(value);
            abbreviated.put(value, name);
            before = ") (";
        }
        out.append(")) ");
        return 1;
    }

    private void plain(Formula formula) {
        Budget.spend(10);
        if (abbreviated.containsKey(formula)) {
            out.append(abbreviated.get(formula));
        } else if (formula instanceof Atom atom) {
            atom(atom);
        } else if (formula instanceof Junction junction) {
            out.append(junction instanceof And ? "(and" : "(or");
            for (Formula part : junction.parts()) {
                out.append(' ');
                if (junction.isQuantifierFree()) {
                    plain(part);
                } else {
                    formula(part);
                }
            }
            out.append(')');
        } else if (formula instanceof Quantified given) {
            Quantified quantified = given.avoiding(booleans);
            out.append(quantified.quantifier() == Quantifier.EXISTS ? "(exists ((" : "(forall ((");
            variables(quantified.variables(), " Real) (");
            out.append(" Real)) ");
            formula(quantified.body());
            out.append(')');
        } else {
            out.append(formula == Truth.TRUE);
        }
    }

    private void atom(Atom atom) {
        Variable first = atom.polynomial().variables().get(0);
        boolean flag = booleans.contains(first);
        boolean negated = atom.relation() == (flag ? Relation.LE : Relation.NE);
        out.append(negated ? "(not " : "");
        if (flag) {
            variable(first);
        } else {
            out.append('(').append(negated ? "=" : atom.relation().symbol()).append(' ');
            polynomial(atom.polynomial());
            out.append(" 0)");
        }
        out.append(negated ? ")" : "");
    }

    private void polynomial(Polynomial p) {
        if (abbreviated.containsKey(p)) {
            out.append(abbreviated.get(p));
            return;
        }
        out.append(p.size() > 1 ? "(+ " : "");
        for (int term = 0; term < p.size(); term++) {
            out.append(term > 0 ? " " : "");
            monomial(p, term);
        }
        out.append(p.size() > 1 ? ")" : "");
    }

    private void monomial(Polynomial p, int term) {
        List<Variable> variables = p.variables();
        BigInteger coefficient = p.coefficient(term);
        int factors = 0;
        for (int i = 0; i < variables.size(); i++) {
            factors += powers ? Math.min(1, p.exponent(term, i)) : p.exponent(term, i);
        }
        Budget.spend(10L + variables.size() + 3L * factors + coefficient.bitLength());
        boolean shown = factors == 0 || !coefficient.equals(BigInteger.ONE);
        boolean product = factors + (shown ? 1 : 0) > 1;
        out.append(product ? "(* " : "");
        if (shown) {
            out.append(coefficient.signum() < 0 ? "(- " + coefficient.negate() + ")" : coefficient);
        }
        String before = shown ? " " : "";
        for (int i = 0; i < variables.size(); i++) {
            int exponent = p.exponent(term, i);
            boolean power = powers && exponent > 1;
            for (int count = power ? 1 : exponent; count > 0; count--) {
                out.append(before).append(power ? "(^ " : "");
                variable(variables.get(i));
                out.append(power ? " " + exponent + ")" : "");
                before = " ";
            }
        }
        out.append(product ? ")" : "");
    }
}

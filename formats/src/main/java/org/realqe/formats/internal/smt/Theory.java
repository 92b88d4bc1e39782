package org.realqe.formats.internal.smt;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.hipparchus.fraction.BigFraction;
import org.realqe.formats.internal.infix.Parser;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.input.Typography;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.term.Lowering;
import org.realqe.logic.internal.term.Term;

/** One application of an operator of the theories Core and Reals to arguments that already have their values. */
record Theory(Source source, Sexp term, List<SmtValue> arguments, Lowering lowering) {
    static boolean has(String name) {
        return switch (name) {
            case "not", "and", "or", "xor", "=>", "=", "distinct", "ite" -> true;
            case "+", "-", "*", "/", "<", "<=", ">", ">=" -> true;
            default -> false;
        };
    }

    /** What Z3 and cvc5 add. A script may declare these names for itself. */
    static boolean isExtension(String name) {
        return name.equals("^") || name.equals("abs") || name.equals("to_real") || name.equals("implies");
    }

    static SmtValue check(Source source, Sexp term, SmtValue value, boolean isBoolean) {
        if ((value instanceof SmtValue.Bool) != isBoolean) {
            throw source.error(
                    term.start(), isBoolean ? "expected a Bool here, not a Real" : "expected a Real here, not a Bool");
        }
        return value;
    }

    /** A formula one level above its parts. */
    static SmtValue deeper(Source source, Sexp term, Formula formula, int depth) {
        if (depth > Parser.MAX_NESTING) {
            throw Elaborator.tooDeep(source, term);
        }
        return new SmtValue.Bool(Lowering.bounded(formula), depth + 1);
    }

    SmtValue apply(BinaryOperator<Term> division) {
        int last = arguments.size() - 1;
        return switch (term.head()) {
            case "not" -> new SmtValue.Bool(arity(1, 1).formula(0).negate(), depth());
            case "and" -> junction(true, formulas());
            case "or" -> junction(false, formulas());
            case "=>", "implies" -> {
                List<Formula> parts = arity(2, Integer.MAX_VALUE).formulas();
                for (int i = 0; i < last; i++) {
                    parts.set(i, parts.get(i).negate());
                }
                yield junction(false, parts);
            }
            case "xor" -> {
                Formula parity = formula(0);
                for (int i = 1; i <= last; i++) {
                    parity = Lowering.bounded(Formula.iff(parity, formula(i)).negate());
                }
                yield deeper(source, term, parity, depth() + 1);
            }
            case "=" -> chain(Relation.EQ);
            case "<" -> chain(Relation.LT);
            case "<=" -> chain(Relation.LE);
            case ">" -> chain(Relation.GT);
            case ">=" -> chain(Relation.GE);
            case "distinct" -> arity(2, Integer.MAX_VALUE).distinct();
            case "ite" -> arity(3, 3).choice();
            default -> new SmtValue.Real(arithmetic(division));
        };
    }

    private Term arithmetic(BinaryOperator<Term> division) {
        return switch (term.head()) {
            case "+", "-" -> {
                List<Term> terms = new ArrayList<>();
                for (int i = 0; i < arguments.size(); i++) {
                    boolean negated = term.head().equals("-") && (i > 0 || arguments.size() == 1);
                    terms.add(negated ? real(i).negate() : real(i));
                }
                yield lowering.sum(terms);
            }
            case "*" -> fold(lowering::multiply);
            case "/" -> arity(2, Integer.MAX_VALUE).fold(division);
            case "abs" -> lowering.abs(arity(1, 1).real(0));
            case "^" -> arity(2, 2).power();
            default -> arity(1, 1).real(0);
        };
    }

    private Term fold(BinaryOperator<Term> operation) {
        Term result = real(0);
        for (int i = 1; i < arguments.size(); i++) {
            result = operation.apply(result, real(i));
        }
        return result;
    }

    /** Solvers differ on the zeroth power of zero, so only positive exponents are taken. */
    private Term power() {
        Optional<BigFraction> exponent = real(1).constant();
        if (exponent.isEmpty()
                || exponent.get().signum() <= 0
                || !exponent.get().getDenominator().equals(BigInteger.ONE)) {
            throw source.unsupported(
                    term.get(2).start(), "this power is unsupported: an exponent must be a positive whole number");
        }
        return lowering.power(real(0), exponent.get().getNumerator());
    }

    private SmtValue chain(Relation relation) {
        arity(2, Integer.MAX_VALUE);
        List<Formula> links = new ArrayList<>();
        for (int i = 1; i < arguments.size(); i++) {
            links.add(link(i - 1, relation, i));
        }
        return deeper(source, term, Formula.and(links), depth() + 1);
    }

    private SmtValue distinct() {
        Lowering.bound(5L * arguments.size() * arguments.size());
        List<Formula> pairs = new ArrayList<>();
        for (int j = 1; j < arguments.size(); j++) {
            for (int i = 0; i < j; i++) {
                pairs.add(link(i, Relation.EQ, j).negate());
            }
        }
        return deeper(source, term, Formula.and(pairs), depth() + 1);
    }

    private Formula link(int left, Relation relation, int right) {
        return relation == Relation.EQ && arguments.get(0) instanceof SmtValue.Bool
                ? Formula.iff(formula(left), formula(right))
                : lowering.compare(real(left), relation, real(right));
    }

    private SmtValue choice() {
        if (arguments.get(1) instanceof SmtValue.Real) {
            return new SmtValue.Real(lowering.choose(formula(0), real(1), real(2)));
        }
        Formula chosen = Formula.or(
                Formula.and(formula(0), formula(1)), Formula.and(formula(0).negate(), formula(2)));
        return deeper(source, term, chosen, depth() + 1);
    }

    /** A part of the same kind is merged into the whole, and adds no level. */
    private SmtValue junction(boolean conjunction, List<Formula> parts) {
        long atoms = 0;
        int depth = 0;
        for (int i = 0; i < parts.size(); i++) {
            atoms += parts.get(i).size();
            boolean merged =
                    (conjunction ? parts.get(i).conjuncts() : parts.get(i).disjuncts()).size() > 1;
            depth = Math.max(depth, ((SmtValue.Bool) arguments.get(i)).depth() - (merged ? 1 : 0));
        }
        Lowering.bound(atoms);
        return deeper(source, term, Junction.of(conjunction, parts), depth);
    }

    private int depth() {
        int depth = 0;
        for (SmtValue argument : arguments) {
            depth = Math.max(depth, argument instanceof SmtValue.Bool truth ? truth.depth() : 0);
        }
        return depth;
    }

    private Theory arity(int least, int most) {
        if (arguments.size() < least || arguments.size() > most) {
            String count = (least == most ? "" : "at least ") + least + (most == 1 ? " argument" : " arguments");
            throw source.error(term.start(), Typography.quote(term.head()) + " takes " + count);
        }
        return this;
    }

    private List<Formula> formulas() {
        List<Formula> formulas = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            formulas.add(formula(i));
        }
        return formulas;
    }

    private Formula formula(int index) {
        return ((SmtValue.Bool) check(source, term.get(index + 1), arguments.get(index), true)).formula();
    }

    private Term real(int index) {
        return ((SmtValue.Real) check(source, term.get(index + 1), arguments.get(index), false)).term();
    }
}

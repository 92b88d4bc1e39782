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
import org.realqe.logic.internal.term.NumberedRoots;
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

    /** What Z3, cvc5 and dReal add. A script may declare these names for itself. */
    static boolean isExtension(String name) {
        return switch (name) {
            case "^", "pow", "sqrt", "abs", "min", "max", "to_real", "implies", "iff", "equiv", "if" -> true;
            default -> false;
        };
    }

    /** How many cases the result of an operator has, or its atoms have together. */
    static int cases(String operator, List<SmtValue> arguments) {
        boolean chooses = operator.equals("ite") || operator.equals("if");
        long cases = chooses ? 0 : List.of("abs", "min", "max").contains(operator) ? 2 : 1;
        for (SmtValue argument : arguments) {
            if (argument instanceof SmtValue.Real real) {
                cases = Math.min(Integer.MAX_VALUE, chooses ? cases + real.cases() : cases * real.cases());
            }
        }
        return (int) cases;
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

    SmtValue apply(PartialOperations partial) {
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
            case "xor" -> deeper(source, term, parity(0, last), depth() + 1);
            case "=" -> chain(Relation.EQ);
            case "iff", "equiv" -> {
                check(source, term.get(1), arguments.get(0), true);
                yield chain(Relation.EQ);
            }
            case "<" -> chain(Relation.LT);
            case "<=" -> chain(Relation.LE);
            case ">" -> chain(Relation.GT);
            case ">=" -> chain(Relation.GE);
            case "distinct" -> arity(2, Integer.MAX_VALUE).distinct();
            case "ite", "if" -> arity(3, 3).choice();
            default -> new SmtValue.Real(arithmetic(partial), cases(term.head(), arguments));
        };
    }

    private Term arithmetic(PartialOperations partial) {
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
            case "/" -> arity(2, Integer.MAX_VALUE).fold(partial::divide);
            case "abs" -> lowering.abs(arity(1, 1).real(0));
            case "min" -> fold((a, b) -> lowering.min(List.of(a, b)));
            case "max" -> fold((a, b) -> lowering.max(List.of(a, b)));
            case "sqrt" -> partial.power(arity(1, 1).real(0), BigFraction.ONE_HALF);
            case "^", "pow" -> partial.power(arity(2, 2).real(0), exponent());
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

    private BigFraction exponent() {
        BigInteger most = BigInteger.valueOf(NumberedRoots.MAX_DEGREE);
        Optional<BigFraction> exponent = real(1).constant();
        if (exponent.isEmpty() || exponent.get().getDenominator().abs().compareTo(most) > 0) {
            throw source.unsupported(
                    term.get(2).start(),
                    "this power is unsupported: an exponent must be a number with a denominator of at most " + most);
        }
        return exponent.get();
    }

    private SmtValue chain(Relation relation) {
        arity(2, Integer.MAX_VALUE);
        List<Formula> links = new ArrayList<>();
        for (int i = 1; i < arguments.size(); i++) {
            links.add(link(i - 1, relation, i));
        }
        return deeper(source, term, Formula.and(links), depth() + 1);
    }

    /** Each operand is written twice at each level, so a long list is halved, which keeps it quadratic. */
    private Formula parity(int first, int last) {
        if (first == last) {
            return formula(first);
        }
        int middle = last - first < Shorthands.MANY_CASES ? last - 1 : (first + last) / 2;
        return Lowering.bounded(
                Formula.iff(parity(first, middle), parity(middle + 1, last)).negate());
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
            return new SmtValue.Real(lowering.choose(formula(0), real(1), real(2)), cases("ite", arguments));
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

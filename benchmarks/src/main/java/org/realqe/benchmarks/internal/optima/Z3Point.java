package org.realqe.benchmarks.internal.optima;

import com.microsoft.z3.ArithExpr;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Model;
import com.microsoft.z3.Params;
import com.microsoft.z3.RealSort;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Status;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.realqe.benchmarks.internal.drawing.Expr;
import org.realqe.benchmarks.internal.drawing.plane.Unsettled;

/**
 * Exact values for some names, as Z3's algebraic numbers, and questions to Z3 about the other names. A root or quotient
 * must be defined for the whole formula to hold. What Z3 cannot settle throws {@link Unsettled}.
 */
record Z3Point(Context z3, Map<String, ArithExpr<RealSort>> values) {
    private static final int EFFORT = 2_000_000;
    private static final int MILLISECONDS = 3_000;
    private static final int MOST_ROOTS = 16;

    boolean admits(Expr formula) {
        return model(formula).isPresent();
    }

    /** This point with values for further names, at which the formula holds. */
    Optional<Z3Point> extended(Expr formula, List<String> names) {
        return model(formula).map(model -> {
            Z3Point point = this;
            for (String name : names) {
                point = point.with(name, (ArithExpr<RealSort>) model.eval(z3.mkRealConst(name), true));
            }
            return point;
        });
    }

    /** This point with a name for the value of a term; nothing if the term is undefined. */
    Optional<Z3Point> naming(String name, Expr term) {
        return extended(Expr.of("=", Expr.of("%new"), term), List.of("%new"))
                .map(found -> with(name, found.valueOf("%new")));
    }

    private ArithExpr<RealSort> valueOf(String name) {
        return values.getOrDefault(name, z3.mkRealConst(name));
    }

    private Z3Point with(String name, ArithExpr<RealSort> value) {
        Map<String, ArithExpr<RealSort>> more = new TreeMap<>(values);
        more.put(name, value);
        return new Z3Point(z3, more);
    }

    private Optional<Model> model(Expr formula) {
        List<BoolExpr> facts = new ArrayList<>();
        facts.add(formula(formula, facts));
        Solver solver = z3.mkSolver(z3.andThen(z3.mkTactic("simplify"), z3.mkTactic("qfnra-nlsat")));
        Params limits = z3.mkParams();
        limits.add("rlimit", EFFORT);
        limits.add("timeout", MILLISECONDS);
        solver.setParameters(limits);
        solver.add(facts.toArray(BoolExpr[]::new));
        Status status = solver.check();
        Unsettled.unless(status != Status.UNKNOWN, "Z3 gave up");
        return status == Status.SATISFIABLE ? Optional.of(solver.getModel()) : Optional.empty();
    }

    private BoolExpr formula(Expr e, List<BoolExpr> facts) {
        Supplier<BoolExpr[]> parts =
                () -> e.arguments().stream().map(part -> formula(part, facts)).toArray(BoolExpr[]::new);
        return switch (e.head()) {
            case "true", "false" -> z3.mkBool(e.is("true"));
            case "and", "chain" -> z3.mkAnd(parts.get());
            case "or" -> z3.mkOr(parts.get());
            case "=" -> z3.mkEq(term(e.get(0), facts), term(e.get(1), facts));
            case "!=" -> z3.mkNot(z3.mkEq(term(e.get(0), facts), term(e.get(1), facts)));
            case "<" -> z3.mkLt(term(e.get(0), facts), term(e.get(1), facts));
            case "<=" -> z3.mkLe(term(e.get(0), facts), term(e.get(1), facts));
            case ">" -> z3.mkGt(term(e.get(0), facts), term(e.get(1), facts));
            case ">=" -> z3.mkGe(term(e.get(0), facts), term(e.get(1), facts));
            default -> throw new IllegalArgumentException("not a formula: " + e);
        };
    }

    @SuppressWarnings("unchecked")
    private ArithExpr<RealSort> term(Expr e, List<BoolExpr> facts) {
        if (e.arguments().isEmpty()) {
            return e.isNumeral() ? z3.mkReal(e.head()) : valueOf(e.head());
        }
        if (e.is("root")) {
            return root(e).orElseGet(() -> {
                facts.add(z3.mkFalse());
                return z3.mkReal(0);
            });
        }
        ArithExpr<RealSort> first = term(e.get(0), facts);
        ArithExpr<RealSort> last = e.arguments().size() == 1 ? first : term(e.get(1), facts);
        ArithExpr<RealSort> zero = z3.mkReal(0);
        return switch (e.head()) {
            case "+" -> z3.mkAdd(first, last);
            case "-" -> z3.mkSub(first, last);
            case "*" -> z3.mkMul(first, last);
            case "neg" -> z3.mkUnaryMinus(first);
            case "^" ->
                z3.mkMul(Collections.nCopies(Integer.parseInt(e.get(1).head()), first)
                        .toArray(ArithExpr[]::new));
            case "abs" -> (ArithExpr<RealSort>) z3.mkITE(z3.mkLt(first, zero), z3.mkUnaryMinus(first), first);
            case "min" -> (ArithExpr<RealSort>) z3.mkITE(z3.mkLt(first, last), first, last);
            case "max" -> (ArithExpr<RealSort>) z3.mkITE(z3.mkLt(first, last), last, first);
            case "/" -> {
                ArithExpr<RealSort> quotient = z3.mkRealConst("%" + facts.size());
                facts.add(z3.mkAnd(z3.mkNot(z3.mkEq(last, zero)), z3.mkEq(z3.mkMul(quotient, last), first)));
                yield quotient;
            }
            case "sqrt" -> {
                ArithExpr<RealSort> root = z3.mkRealConst("%" + facts.size());
                facts.add(z3.mkAnd(z3.mkGe(root, zero), z3.mkEq(z3.mkMul(root, root), first)));
                yield root;
            }
            default -> throw new IllegalArgumentException("not a term: " + e);
        };
    }

    /** {@code root(p, k)} or {@code root(p, x, k)}, whose other names have values: the least root is struck off k times. */
    private Optional<ArithExpr<RealSort>> root(Expr e) {
        String bound = e.arguments().size() == 3
                ? e.get(1).head()
                : e.get(0).names().iterator().next();
        Expr x = Expr.of("%root");
        Expr zero = Expr.of("=", e.get(0).rewritten(part -> part.is(bound) ? x : part), Expr.of("0"));
        Z3Point point = this;
        Expr wanted = zero;
        for (int k = Integer.parseInt(e.get(e.arguments().size() - 1).head()); k > 0; k--) {
            Optional<Z3Point> lower = point.extended(wanted, List.of(x.head()));
            if (lower.isEmpty()) {
                return Optional.empty();
            }
            Z3Point least = point;
            for (int tries = 0; lower.isPresent(); tries++) {
                Unsettled.unless(tries < MOST_ROOTS, "a polynomial vanishes everywhere");
                least = point.with("%least", lower.get().valueOf(x.head()));
                lower = least.extended(Expr.of("and", wanted, Expr.of("<", x, Expr.of("%least"))), List.of(x.head()));
            }
            point = with("%last", least.valueOf("%least"));
            wanted = Expr.of("and", zero, Expr.of(">", x, Expr.of("%last")));
        }
        return Optional.of(point.valueOf("%last"));
    }

    @Override
    public String toString() {
        return values.toString();
    }
}

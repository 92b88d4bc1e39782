package org.realqe.benchmarks.internal.drawing;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.realqe.benchmarks.internal.drawing.plane.Drawn;
import org.realqe.benchmarks.internal.drawing.plane.Fact;
import org.realqe.benchmarks.internal.drawing.plane.Finds;
import org.realqe.benchmarks.internal.drawing.plane.Radians;
import org.realqe.benchmarks.internal.drawing.plane.Real;
import org.realqe.benchmarks.internal.drawing.plane.Undefined;
import org.realqe.benchmarks.internal.drawing.plane.Unsettled;
import org.realqe.benchmarks.internal.drawing.plane.Vec;

/** Evaluates expressions where the names have values. Throws {@link Undefined} and {@link Unsettled}. */
public final class Pen {
    private final Map<String, Drawn> scope;
    private final Picks picks;

    Pen(Map<String, Drawn> scope, Picks picks) {
        this.scope = scope;
        this.picks = picks;
    }

    /** A name without a value stands for something that does not exist. */
    public static Pen of(Map<String, ? extends Drawn> values) {
        return new Pen(Map.copyOf(values), Picks.discrete());
    }

    public Pen with(String name, Drawn value) {
        Map<String, Drawn> wider = new HashMap<>(scope);
        wider.put(name, value);
        return new Pen(wider, Picks.discrete());
    }

    /** The value of a term that has only one. */
    public Drawn only(Expr e) {
        Picks own = Picks.discrete();
        Drawn value = new Pen(scope, own).value(e);
        Unsettled.unless(!own.advance() && own.isExhaustive(), "several results");
        return value;
    }

    public Real number(Expr e) {
        return cast(only(e), Real.class);
    }

    static <T> T cast(Drawn value, Class<T> type) {
        if (!type.isInstance(value)) {
            throw new Unsettled("a value of the wrong kind");
        }
        return type.cast(value);
    }

    Drawn value(Expr e) {
        if (e.arguments().isEmpty()) {
            return leaf(e);
        }
        if (e.isConnective() || e.isQuantifier()) {
            return Fact.of(holds(e));
        }
        if (e.is("root")) {
            return Bindings.root(this, e);
        }
        if (e.bindsPlane()) {
            return DrawingRules.apply(e.head(), List.of(Bindings.locus(this, e.get(0))), picks, false);
        }
        List<Drawn> operands = operands(e);
        return Operators.apply(e.head(), operands)
                .orElseGet(() -> DrawingRules.apply(e.head(), operands, picks, false));
    }

    private List<Drawn> operands(Expr e) {
        return e.arguments().stream().map(this::value).toList();
    }

    private Drawn leaf(Expr e) {
        if (e.isNumeral()) {
            return e.head().length() < 18 && e.head().indexOf('.') < 0
                    ? Real.of(Long.parseLong(e.head()))
                    : Real.of(new BigDecimal(e.head()));
        }
        if (!e.isName()) {
            return e.is("pi") ? Radians.PI : Fact.of(e.is("true"));
        }
        Drawn value = scope.get(e.head());
        if (value == null) {
            throw new Undefined();
        }
        return value;
    }

    /** A statement that stands by itself: its constructions must exist, and each result makes a figure. */
    Fact fact(Expr e) {
        boolean word = DrawingRules.knows(e.head()) && !e.arguments().isEmpty();
        return cast(word ? DrawingRules.apply(e.head(), operands(e), picks, true) : value(e), Fact.class);
    }

    /** A formula, in which a statement is false if its constructions do not exist. */
    public boolean holds(Expr e) {
        return switch (e.head()) {
            case "not" -> !holds(e.get(0));
            case "and", "chain" -> !some(e.arguments(), part -> !holds(part));
            case "or" -> some(e.arguments(), this::holds);
            case "->" -> some(List.of(Expr.of("not", e.get(0)), e.get(1)), this::holds);
            case "<->" -> holds(e.get(0)) == holds(e.get(1));
            case "exists", "forall" -> Bindings.quantified(this, e);
            default -> holdsOfSomeResult(e);
        };
    }

    private boolean holdsOfSomeResult(Expr statement) {
        Picks own = Picks.discrete();
        do {
            try {
                if (new Pen(scope, own).fact(statement).holds()) {
                    return true;
                }
            } catch (Undefined missing) {
                // This result makes no figure; the next may.
            }
        } while (own.advance());
        Unsettled.unless(own.isExhaustive(), "infinitely many results in one statement");
        return false;
    }

    /** Kleene's disjunction: one part that passes outweighs any that are unsettled. */
    public static <T> boolean some(List<T> parts, Predicate<T> test) {
        Unsettled doubt = null;
        for (T part : parts) {
            try {
                if (test.test(part)) {
                    return true;
                }
            } catch (Unsettled unsettled) {
                doubt = unsettled;
            }
        }
        if (doubt != null) {
            throw doubt;
        }
        return false;
    }

    /** The values of a number that satisfy a formula, if they are finitely many and can all be found. */
    public Optional<List<Real>> solutions(String name, Expr formula) {
        Finds finds = Bindings.numbers(this, name, formula);
        return finds.isFinite()
                ? Optional.of(finds.points().stream().map(Vec::x).toList())
                : Optional.empty();
    }

    /** The values of a number at which a comparison of polynomials in a formula changes, and one between each two. */
    public List<Real> landmarks(String name, Expr formula) {
        List<Real> stops =
                Finds.stops(Bindings.AXIS, Borders.ofNumber(this, name).of(formula));
        return Stream.concat(stops.stream(), Finds.between(stops).stream()).toList();
    }
}

package org.realqe.benchmarks.internal.drawing;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.realqe.benchmarks.internal.drawing.plane.Border;
import org.realqe.benchmarks.internal.drawing.plane.Drawn;
import org.realqe.benchmarks.internal.drawing.plane.Fact;
import org.realqe.benchmarks.internal.drawing.plane.Finds;
import org.realqe.benchmarks.internal.drawing.plane.Outline;
import org.realqe.benchmarks.internal.drawing.plane.Outline.Implicit;
import org.realqe.benchmarks.internal.drawing.plane.Real;
import org.realqe.benchmarks.internal.drawing.plane.Track;
import org.realqe.benchmarks.internal.drawing.plane.Undefined;
import org.realqe.benchmarks.internal.drawing.plane.Unsettled;
import org.realqe.benchmarks.internal.drawing.plane.Vec;

/** The expressions that bind names: quantifiers, the x and y of a curve, and the variable of a numbered root. */
final class Bindings {
    /** A bound number is the x of a point on this line. */
    static final Track AXIS = Track.line(Vec.ORIGIN, Vec.EAST);

    private Bindings() {}

    /** A bound name is a point if it begins with a capital. */
    static boolean quantified(Pen pen, Expr e) {
        String name = e.get(0).head();
        Expr body = e.get(1);
        Expr sought = body;
        if (e.is("forall")) {
            sought = body.is("->") ? Expr.of("and", body.get(0), Expr.of("not", body.get(1))) : Expr.of("not", body);
        }
        Finds finds = Character.isUpperCase(name.charAt(0)) ? points(pen, name, sought) : numbers(pen, name, sought);
        return finds.any() == e.is("exists");
    }

    static Finds numbers(Pen pen, String name, Expr formula) {
        return Finds.on(
                List.of(AXIS),
                Borders.ofNumber(pen, name).of(formula),
                p -> pen.with(name, p.x()).holds(formula));
    }

    private static Finds points(Pen pen, String name, Expr formula) {
        Border border = new Borders(Set.of(name), p -> pen.with(name, p)).of(formula);
        Predicate<Vec> holds = p -> pen.with(name, p).holds(formula);
        for (Expr part : formula.conjuncts()) {
            Optional<Expr> place = placeOf(name, part);
            if (place.isPresent()) {
                Drawn carrier;
                try {
                    carrier = pen.only(place.get());
                } catch (Undefined missing) {
                    return new Finds(List.of(), false, true);
                }
                List<Track> tracks = carrier instanceof Vec p
                        ? List.of(Track.polynomial(u -> p, 0))
                        : Pen.cast(carrier, Outline.class).tracks();
                if (!tracks.isEmpty()) {
                    return Finds.on(tracks, border, holds);
                }
            }
        }
        Finds some = Finds.on(List.of(AXIS, Track.line(Vec.EAST, Vec.NORTH)), border, holds);
        return new Finds(some.points(), some.infinite(), false);
    }

    /** The other side of {@code on(name, object)} or {@code name = point}. */
    static Optional<Expr> placeOf(String name, Expr statement) {
        boolean places = (statement.is("on") || statement.is("="))
                && statement.get(0).is(name)
                && !statement.get(1).names().contains(name);
        return places ? Optional.of(statement.get(1)) : Optional.empty();
    }

    static Implicit locus(Pen outer, Expr formula) {
        Pen pen = outer.with("x", Real.ZERO);
        formula.conjuncts().stream().filter(Expr::isComparison).forEach(part -> requireCoefficients(pen, part));
        Function<Vec, Pen> at = p -> pen.with("x", p.x()).with("y", p.y());
        return new Implicit(
                p -> {
                    try {
                        return formula.isComparison()
                                ? (Fact) at.apply(p).only(formula)
                                : Fact.of(at.apply(p).holds(formula));
                    } catch (Undefined missing) {
                        return Fact.of(false);
                    }
                },
                new Borders(Set.of("x", "y"), at).of(formula));
    }

    private static void requireCoefficients(Pen pen, Expr term) {
        if (Collections.disjoint(term.names(), Set.of("x", "y"))) {
            pen.only(term);
        } else if (term.is("/") && Collections.disjoint(term.get(1).names(), Set.of("x", "y"))) {
            requireCoefficients(pen, term.get(0));
            pen.only(Expr.of("/", Expr.of("1"), term.get(1)));
        } else if (!term.bindsPlane()) {
            term.arguments().forEach(part -> requireCoefficients(pen, part));
        }
    }

    /** {@code root(p, k)} and {@code root(p, x, k)}. */
    static Real root(Pen pen, Expr e) {
        int last = e.arguments().size() - 1;
        String name = last == 2 ? e.get(1).head() : e.get(0).names().iterator().next();
        List<Real> roots = pen.solutions(name, Expr.of("=", e.get(0), Expr.of("0")))
                .orElseThrow(() -> new Unsettled("a numbered root"));
        int k = (int) Math.round(pen.number(e.get(last)).approximately());
        Undefined.unless(Math.abs(k) <= roots.size());
        return roots.get(k > 0 ? k - 1 : roots.size() + k);
    }
}

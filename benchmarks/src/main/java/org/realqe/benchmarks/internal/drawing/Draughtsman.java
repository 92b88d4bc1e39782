package org.realqe.benchmarks.internal.drawing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.realqe.benchmarks.internal.drawing.plane.Drawn;
import org.realqe.benchmarks.internal.drawing.plane.Fact;
import org.realqe.benchmarks.internal.drawing.plane.Finds;
import org.realqe.benchmarks.internal.drawing.plane.Outline;
import org.realqe.benchmarks.internal.drawing.plane.Real;
import org.realqe.benchmarks.internal.drawing.plane.SignChange;
import org.realqe.benchmarks.internal.drawing.plane.Track;
import org.realqe.benchmarks.internal.drawing.plane.Undefined;
import org.realqe.benchmarks.internal.drawing.plane.Unsettled;
import org.realqe.benchmarks.internal.drawing.plane.Vec;

/** Draws the figures of one script. */
public final class Draughtsman {
    private static final int GRID = 6;

    private final GeoScript script;
    private final Set<String> angles;
    private final Set<String> unknowns;
    private final List<Stroke> strokes = new ArrayList<>();
    private final int assumed;

    private enum Role {
        LET,
        GIVEN,
        SUBJECT
    }

    /** @param fresh the free points and unknowns that no earlier stroke mentions */
    private record Stroke(Role role, String name, Expr body, List<String> fresh) {}

    /** How far a pass came, and what would have had to vanish for it to go on. */
    private record Miss(int stroke, Real gap) {}

    /**
     * The figures at one setting of the dials.
     *
     * @param exhaustive whether there are no others, whatever the dials
     * @param doubt why some pass was unsettled, if one was
     */
    public record Sheet(List<Drawing> figures, boolean exhaustive, Optional<String> doubt) {}

    public Draughtsman(GeoScript script) {
        this.script = script;
        this.angles = script.angles();
        this.unknowns = script.unknowns();
        Set<String> known = new HashSet<>();
        int lastGiven = 0;
        for (GeoScript.Clause clause : script.clauses()) {
            if (clause.isGiven()) {
                clause.body().conjuncts().forEach(part -> add(Role.GIVEN, "", part, known));
                lastGiven = strokes.size();
            } else {
                add(Role.LET, clause.name(), clause.body(), known);
                known.add(clause.name());
            }
        }
        Stream.concat(script.points().stream(), unknowns.stream())
                .filter(name -> !known.contains(name))
                .forEach(name -> add(Role.LET, name, Expr.of(name), known));
        script.subjects().forEach(subject -> subject.conjuncts().forEach(part -> add(Role.SUBJECT, "", part, known)));
        this.assumed = script.isTheorem() ? lastGiven : strokes.size();
    }

    private void add(Role role, String name, Expr body, Set<String> known) {
        strokes.add(new Stroke(
                role, name, body, body.names().stream().filter(known::add).toList()));
    }

    /** The numbers and angles that nothing defines. */
    public Set<String> unknowns() {
        return unknowns;
    }

    public List<String> unknownAngles() {
        return unknowns.stream().filter(angles::contains).toList();
    }

    /** Whether a coordinate such as {@code A.x} is that of a free point. */
    public boolean isFree(String coordinate) {
        return script.points().contains(coordinate.substring(0, coordinate.length() - 2));
    }

    public Set<String> angles() {
        return angles;
    }

    /**
     * Figures in which some names, or coordinates such as {@code A.x}, have the given values. The other free choices
     * are random.
     *
     * @param persistent whether to turn dials until equations among the givens hold
     */
    public Sheet draw(Map<String, ? extends Drawn> pins, Random random, boolean persistent) {
        Dials dials = new Dials(random, angles);
        Attempt attempt = new Attempt(pins, dials);
        for (int turns = 0; persistent && turns < 3 && attempt.figures.isEmpty() && attempt.miss.isPresent(); turns++) {
            Optional<Dials> turned = turn(pins, dials, attempt.miss.get().stroke(), random);
            if (turned.isPresent()) {
                dials = turned.get();
                attempt = new Attempt(pins, dials);
            }
        }
        return new Sheet(attempt.figures, attempt.picks.isExhaustive() && attempt.doubt.isEmpty(), attempt.doubt);
    }

    /** Looks along one dial for a change of sign in the gap of a stroke. */
    private Optional<Dials> turn(Map<String, ? extends Drawn> pins, Dials dials, int stroke, Random random) {
        List<String> names = dials.used();
        if (names.isEmpty()) {
            return Optional.empty();
        }
        String name = names.get(random.nextBoolean() ? names.size() - 1 : random.nextInt(names.size()));
        UnaryOperator<Real> gap = value -> {
            Attempt attempt = new Attempt(pins, dials.with(name, value));
            return attempt.gaps.computeIfAbsent(stroke, none -> {
                throw new Unsettled("the stroke is not reached");
            });
        };
        Real centre = angles.contains(name) ? dials.get(name) : Real.ZERO;
        int way = random.nextBoolean() ? 1 : -1;
        for (int i = -GRID; i < GRID; i++) {
            Real from = centre.plus(Real.of(way * (7L * i + 1), 11));
            Real to = from.plus(Real.of(way * 7L, 11));
            try {
                if (gap.apply(from).sign() * gap.apply(to).sign() < 0) {
                    return Optional.of(dials.with(name, SignChange.zero(gap, from, to)));
                }
            } catch (Unsettled poleOrGap) {
                // Another stretch may do.
            }
        }
        return Optional.empty();
    }

    /** All the passes through the script at one setting of the dials. */
    private final class Attempt {
        private final Map<String, ? extends Drawn> pins;
        private final Picks picks;
        private final List<Drawing> figures = new ArrayList<>();
        private final Map<Integer, Real> gaps = new HashMap<>();
        private Optional<Miss> miss = Optional.empty();
        private Optional<String> doubt = Optional.empty();

        Attempt(Map<String, ? extends Drawn> pins, Dials dials) {
            this.pins = pins;
            this.picks = new Picks(dials::get);
            do {
                try {
                    pass(pins.isEmpty() && dials.areGeneric());
                } catch (Undefined missing) {
                    // These choices make no figure.
                } catch (Unsettled unsettled) {
                    doubt = Optional.of(String.valueOf(unsettled.getMessage()));
                }
            } while (picks.advance());
        }

        private void pass(boolean generic) {
            Map<String, Drawn> values = new LinkedHashMap<>();
            Pen pen = new Pen(values, picks);
            List<Drawn> subjects = new ArrayList<>();
            boolean whole = true;
            for (int i = 0; i < strokes.size(); i++) {
                Stroke stroke = strokes.get(i);
                stroke.fresh().forEach(name -> values.put(name, choose(name, stroke, pen, values.keySet())));
                try {
                    switch (stroke.role()) {
                        case LET -> values.put(stroke.name(), define(stroke, pen));
                        case GIVEN -> require(i, pen.fact(stroke.body()));
                        case SUBJECT ->
                            subjects.add(script.isTheorem() ? pen.fact(stroke.body()) : pen.value(stroke.body()));
                    }
                } catch (Undefined missing) {
                    Undefined.unless(i >= assumed && !picks.isStray());
                    whole = false;
                }
                Drawn pin = pins.get(stroke.name());
                Drawn value = values.get(stroke.name());
                Undefined.unless(
                        pin == null || (value != null && Fact.same(pin, value).holds()));
            }
            figures.add(new Drawing(values, whole ? subjects : List.of(), generic && picks.isPlain()));
        }

        private void require(int stroke, Fact given) {
            given.gap().ifPresent(gap -> {
                gaps.putIfAbsent(stroke, gap);
                if (miss.isEmpty() || miss.get().stroke() < stroke) {
                    miss = Optional.of(new Miss(stroke, gap));
                }
            });
            Undefined.unless(given.holds());
        }

        private Drawn define(Stroke let, Pen pen) {
            if (let.body().is("point_on") && pins.get(let.name()) instanceof Vec pin) {
                Outline object = Pen.cast(pen.value(let.body().get(0)), Outline.class);
                return object.has(pin).holds() ? pin : new Vec(pin.x().plus(Real.ONE), pin.y());
            }
            return pen.value(let.body());
        }

        /** The last new name of a given is placed or solved for, where that can be done; any other gets a dial. */
        private Drawn choose(String name, Stroke stroke, Pen pen, Set<String> drawn) {
            Drawn pin = pins.get(name);
            if (pin != null) {
                return pin;
            }
            boolean last = stroke.role() == Role.GIVEN
                    && stroke.fresh().stream().allMatch(other -> other.equals(name) || drawn.contains(other));
            if (script.points().contains(name)) {
                Optional<Expr> place = Bindings.placeOf(name, stroke.body());
                boolean pinned = pins.containsKey(name + ".x") || pins.containsKey(name + ".y");
                if (last && place.isPresent()) {
                    picks.constrain();
                    Drawn carrier = pen.value(place.get());
                    if (!(carrier instanceof Outline object)) {
                        Undefined.unless(!pinned || isWherePinned(name, Pen.cast(carrier, Vec.class)));
                        return carrier;
                    }
                    return pinned ? pinnedOn(name, object) : PointRules.pointOn(object, picks);
                }
                return new Vec(coordinate(name + ".x"), coordinate(name + ".y"));
            }
            if (last
                    && !Borders.ofNumber(pen, name)
                            .of(stroke.body())
                            .equations()
                            .isEmpty()) {
                Optional<List<Real>> solutions = pen.solutions(name, stroke.body());
                if (solutions.isPresent()) {
                    picks.constrain();
                    return picks.among(solutions.get());
                }
            }
            return picks.dial(name);
        }

        private boolean isWherePinned(String name, Vec point) {
            return Map.of(".x", point.x(), ".y", point.y()).entrySet().stream()
                    .allMatch(axis ->
                            !(pins.get(name + axis.getKey()) instanceof Real pin) || pin.compare(axis.getValue()) == 0);
        }

        private Vec pinnedOn(String name, Outline object) {
            Track cut = pins.get(name + ".x") instanceof Real x
                    ? Track.line(Vec.EAST.times(x), Vec.NORTH)
                    : Track.line(Vec.NORTH.times(coordinate(name + ".y")), Vec.EAST);
            if (pins.containsKey(name + ".x") && pins.containsKey(name + ".y")) {
                return new Vec(coordinate(name + ".x"), coordinate(name + ".y"));
            }
            return picks.among(
                    Finds.on(List.of(cut), object.border(), p -> object.has(p).holds()));
        }

        private Real coordinate(String name) {
            return pins.get(name) instanceof Real pin ? pin : picks.dial(name);
        }
    }
}

package org.realqe.benchmarks.internal.conics;

import static org.realqe.benchmarks.internal.conics.FormalTerm.formal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.realqe.benchmarks.internal.conics.FormalDefinition.Rank;

/**
 * The ways in which some facts define one name. A fact is a constraint and has no direction, while a figure is cheap
 * where it is constructed: a line through two known points needs no unknown.
 */
final class FormalDefinitions {
    private final Glossary glossary;
    private final List<FormalTerm> all;
    private final List<FormalTerm> open;
    private final Predicate<FormalTerm> ready;
    private final FormalTerm name;
    private final boolean standard;
    private final List<FormalDefinition> found = new ArrayList<>();

    /**
     * @param open the facts that are not yet translated
     * @param ready whether a term has only objects that are defined
     */
    FormalDefinitions(FormalStatement statement, List<FormalTerm> open, Predicate<FormalTerm> ready, FormalTerm name) {
        this.glossary = statement.glossary;
        this.all = statement.facts;
        this.open = open;
        this.ready = ready;
        this.name = name;
        this.standard = statement.reading == FormalStatement.Reading.USUAL;
    }

    List<FormalDefinition> all() {
        FormalSort sort = glossary.sort(name);
        for (FormalTerm fact : open) {
            for (FormalTerm order : fact.orders("=")) {
                byEquation(fact, order.get(0), order.get(1), sort);
            }
        }
        switch (sort) {
            case POINT -> point();
            case LINE -> line();
            case CIRCLE -> circle();
            case ELLIPSE, HYPERBOLA, PARABOLA, CONIC -> conic(sort);
            case VECTOR -> offer(Rank.FREE_OBJECT, "vector(?, ?)", List.of());
            default -> {}
        }
        return found;
    }

    /** A question mark in the template is a new unknown. */
    private void offer(Rank rank, String template, List<FormalTerm> used, FormalTerm... arguments) {
        if (Stream.of(arguments)
                .allMatch(term -> ready.test(term) && !term.contains(name) && !term.contains(formal("pm")))) {
            found.add(new FormalDefinition(rank, name, template, List.of(arguments), used));
        }
    }

    private void byEquation(FormalTerm fact, FormalTerm left, FormalTerm right, FormalSort sort) {
        List<FormalTerm> used = List.of(fact);
        if (left.equals(formal("Expression", name))) {
            offer(sort.isCurved() ? Rank.EQUATION : Rank.TERM, sort.word() + "($0)", used, right);
        } else if (!left.equals(name) || right.is("Locus")) {
            return;
        } else if (sort == FormalSort.NUMBER) {
            offer(Rank.NUMBER, "#0", used, right);
        } else if (sort.isConic()) {
            offer(Rank.TERM, sort.word() + "($0)", used, right);
        } else if (right.is(FormalTerm.PAIR)) {
            boolean fixed = Glossary.names(right).findAny().isEmpty();
            offer(fixed ? Rank.TERM : objects().isEmpty() ? Rank.COORDINATES : Rank.PENCIL, "$0", used, right);
        } else {
            boolean part = right.arguments().stream()
                    .anyMatch(term -> glossary.sort(term).isConic());
            offer(part ? Rank.PART : Rank.TERM, sort == FormalSort.LINE ? "@0" : "$0", used, right);
        }
    }

    private List<FormalTerm> facts(String operator, int place) {
        return open.stream()
                .filter(fact -> fact.is(operator) && fact.get(place).equals(name))
                .toList();
    }

    /** The facts that put this point on something. */
    private List<FormalTerm> objects() {
        return facts("PointOnCurve", 0);
    }

    /** The open facts {@code left = ...}, each with its other side. */
    private Map<FormalTerm, FormalTerm> values(FormalTerm left) {
        Map<FormalTerm, FormalTerm> values = new LinkedHashMap<>();
        open.forEach(fact -> fact.orders("=").stream()
                .filter(order -> order.get(0).equals(left))
                .forEach(order -> values.put(fact, order.get(1))));
        return values;
    }

    private void point() {
        List<FormalTerm> objects = objects();
        for (FormalTerm fact : objects) {
            boolean curved = glossary.sort(fact.get(1)).isCurved();
            offer(curved ? Rank.ON_CURVE : Rank.ON_LINE, "point_on($0)", List.of(fact), fact.get(1));
            for (FormalTerm other : objects) {
                if (!other.equals(fact) && !glossary.sort(other.get(1)).isCurved()) {
                    offer(Rank.COMMON_POINT, "intersection($0, $1)", List.of(other, fact), other.get(1), fact.get(1));
                }
            }
            if (curved) {
                secondEnd(fact);
            }
            foot(fact);
        }
        for (FormalTerm fact : facts("Touches", 2)) {
            offer(Rank.DETERMINED, "contact($0, $1)", List.of(fact), fact.get(0), fact.get(1));
            offer(Rank.ON_CURVE, "point_on($0)", List.of(), fact.get(1));
        }
        for (FormalTerm fact : open) {
            for (FormalTerm order : fact.orders("=")) {
                if (order.get(0).is("MidPoint") && order.get(0).get(0).is("LineSegmentOf") && objects.size() < 2) {
                    order.get(0).get(0).orders("LineSegmentOf").stream()
                            .filter(segment -> segment.get(0).equals(name))
                            .forEach(segment -> offer(
                                    Rank.COMMON_POINT, "reflect(%0, %1)", List.of(fact), segment.get(1), order.get(1)));
                }
            }
        }
        offer(Rank.FREE_POINT, "", List.of());
    }

    /** Where this point is on a line, and the segment from another point to it is at right angles to that. */
    private void foot(FormalTerm incidence) {
        FormalTerm line = incidence.get(1);
        for (FormalTerm fact : open) {
            for (FormalTerm order : fact.orders("IsPerpendicular")) {
                for (FormalTerm segment : order.get(0).orders("LineSegmentOf")) {
                    if (order.get(1).equals(line)
                            && glossary.has(line, FormalSort.LINE)
                            && segment.get(0).equals(name)) {
                        offer(Rank.DETERMINED, "foot(%0, $1)", List.of(incidence), segment.get(1), line);
                    }
                }
            }
        }
    }

    /** Where another point of the curve is known, and the line that joins the two. */
    private void secondEnd(FormalTerm incidence) {
        FormalTerm curve = incidence.get(1);
        for (FormalTerm known : all) {
            if (!known.is("PointOnCurve") || !known.get(1).equals(curve)) {
                continue;
            }
            FormalTerm end = known.get(0);
            List<FormalTerm> apart = formal("=", end, name).orders("=").stream()
                    .map(order -> formal("Negation", order))
                    .filter(open::contains)
                    .toList();
            for (FormalTerm fact : open) {
                if (!fact.is("PointOnCurve")) {
                    continue;
                }
                FormalTerm line = fact.get(1);
                List<FormalTerm> used = new ArrayList<>(apart);
                used.add(incidence);
                if (line.is("LineOf", "LineSegmentOf") && line.arguments().containsAll(List.of(name, end))) {
                    offer(Rank.SECOND_END, "other_intersection(line(%0, %1), $2, %0)", used, end, fact.get(0), curve);
                } else if (!apart.isEmpty()
                        && fact.get(0).equals(name)
                        && glossary.has(line, FormalSort.LINE)
                        && all.contains(formal("PointOnCurve", end, line))) {
                    used.add(fact);
                    offer(Rank.SECOND_END, "other_intersection($0, $1, %2)", used, line, curve, end);
                }
            }
        }
    }

    private void line() {
        List<FormalTerm> points = facts("PointOnCurve", 1);
        for (FormalTerm fact : points) {
            FormalTerm point = fact.get(0);
            values(formal("Slope", name))
                    .forEach((slope, k) -> offer(Rank.DETERMINED, "line(%0, #1)", List.of(fact, slope), point, k));
            values(formal("Inclination", name)).forEach((inclination, angle) -> {
                if (Glossary.names(angle).findAny().isEmpty()) {
                    String turned = "line(%0, rotate(%0 + vector(1, 0), %0, #1))";
                    offer(Rank.DETERMINED, turned, List.of(fact, inclination), point, angle);
                }
            });
            for (FormalTerm other : open) {
                for (String word : List.of("Parallel", "Perpendicular")) {
                    String template = word.toLowerCase(Locale.ROOT) + "(%0, $1)";
                    other.orders("Is" + word).stream()
                            .filter(order -> order.get(0).equals(name))
                            .forEach(order ->
                                    offer(Rank.DETERMINED, template, List.of(fact, other), point, order.get(1)));
                }
                other.orders("IsTangent").stream()
                        .filter(order -> order.get(0).equals(name))
                        .forEach(order ->
                                offer(Rank.TANGENT, "tangent_from(%0, $1)", List.of(fact, other), point, order.get(1)));
            }
            offer(Rank.PENCIL, "line_through(%0)", List.of(fact), point);
        }
        for (FormalTerm fact : facts("Touches", 0)) {
            offer(Rank.TERM, "tangent($0, %1)", List.of(fact), fact.get(1), fact.get(2));
        }
        for (int i = 0; i < points.size(); i++) {
            for (FormalTerm earlier : points.subList(0, i)) {
                FormalTerm fact = points.get(i);
                offer(Rank.DETERMINED, "line(%0, %1)", List.of(earlier, fact), earlier.get(0), fact.get(0));
            }
        }
        values(formal("Slope", name))
                .forEach((slope, k) -> offer(Rank.ONE_UNKNOWN, "line((0, ?), #0)", List.of(slope), k));
        open.forEach(fact -> fact.orders("IsTangent").stream()
                .filter(order -> order.get(0).equals(name))
                .forEach(order -> offer(Rank.ONE_UNKNOWN, "tangent($0, point_on($0))", List.of(fact), order.get(1))));
        offer(Rank.FREE_OBJECT, "line_through((?, ?))", List.of());
    }

    private void circle() {
        List<FormalTerm> points = facts("PointOnCurve", 1).stream()
                .filter(fact -> ready.test(fact.get(0)))
                .toList();
        values(formal("Center", name)).forEach((central, centre) -> {
            values(formal("Radius", name))
                    .forEach((fact, r) -> offer(Rank.DETERMINED, "circle(%0, #1)", List.of(central, fact), centre, r));
            points.forEach(
                    fact -> offer(Rank.DETERMINED, "circle(%0, %1)", List.of(central, fact), centre, fact.get(0)));
            offer(Rank.ONE_UNKNOWN, "circle(%0, ?)", List.of(central), centre);
        });
        if (points.size() >= 3) {
            FormalTerm[] three =
                    points.stream().limit(3).map(fact -> fact.get(0)).toArray(FormalTerm[]::new);
            offer(Rank.COORDINATES, "circle(%0, %1, %2)", points.subList(0, 3), three);
        }
        offer(Rank.FREE_OBJECT, "circle((?, ?), ?)", List.of());
    }

    /** A conic of which no equation is given is in standard position, as in a textbook. */
    private void conic(FormalSort sort) {
        if (!values(formal("Expression", name)).isEmpty() || !values(name).isEmpty()) {
            return;
        }
        String template = sort == FormalSort.CONIC ? "curve(?*x^2 + ?*y^2 = 1)" : "standard_" + sort.word() + "(%0)";
        Map<FormalTerm, FormalTerm> centres = values(formal(sort == FormalSort.PARABOLA ? "Vertex" : "Center", name));
        centres.forEach((fact, centre) -> offer(Rank.STANDARD_CONIC, template, List.of(fact), centre));
        for (FormalTerm fact : open) {
            if (fact.is("=") && fact.get(1).is("Opposite") && fact.get(1).get(1).equals(name)) {
                FormalTerm ends =
                        formal("LineSegmentOf", fact.get(0), fact.get(1).get(0));
                offer(Rank.STANDARD_CONIC, template, List.of(), formal("MidPoint", ends));
            }
        }
        if (standard) {
            offer(Rank.STANDARD_CONIC, template, List.of(), FormalTerm.ORIGIN);
            return;
        }
        Map<FormalTerm, FormalTerm> directrices = values(formal("Directrix", name));
        Map<FormalTerm, FormalTerm> foci = values(formal("Focus", name));
        if (sort != FormalSort.PARABOLA || directrices.isEmpty() || foci.isEmpty()) {
            offer(Rank.FREE_OBJECT, template.replace("%0", "(?, ?)"), List.of());
            return;
        }
        directrices.forEach((one, line) -> foci.forEach(
                (other, focus) -> offer(Rank.STANDARD_CONIC, "parabola(%0, $1)", List.of(one, other), focus, line)));
    }
}

package org.realqe.benchmarks.internal.conics;

import static org.realqe.benchmarks.internal.conics.FormalTerm.formal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Says in one way what the data set says in several. */
final class Synonyms {
    private static final FormalTerm PI = formal("pi");

    private final Glossary glossary;
    private final Map<FormalTerm, FormalTerm> segments = new HashMap<>();

    Synonyms(Glossary glossary) {
        this.glossary = glossary;
        glossary.declared().stream()
                .filter(name -> glossary.has(name, FormalSort.SEGMENT))
                .forEach(name -> segments.put(
                        name,
                        formal(
                                "LineSegmentOf",
                                glossary.fresh("P", FormalSort.POINT),
                                glossary.fresh("P", FormalSort.POINT))));
    }

    /** The area and the perimeter of a circle are counted in multiples of pi, which then leaves the fact. */
    FormalTerm plain(FormalTerm term) {
        FormalTerm result = withoutCoordinates(rewrite(term));
        return measuresACircle(glossary, result) ? result.replaced(PI, formal("1")) : result;
    }

    static boolean measuresACircle(Glossary glossary, FormalTerm term) {
        return term.parts()
                .anyMatch(part -> part.is("Area", "Perimeter") && glossary.has(part.get(0), FormalSort.CIRCLE));
    }

    /** Outside an equation of a curve, x and y are numbers like any other. */
    private FormalTerm withoutCoordinates(FormalTerm term) {
        if (term.is("=") && term.get(0).is("Expression")) {
            return term;
        }
        if (term.is("x", "y")) {
            glossary.declare(term.head() + "_", FormalSort.NUMBER);
            return formal(term.head() + "_");
        }
        return term.withArguments(this::withoutCoordinates);
    }

    private FormalTerm rewrite(FormalTerm written) {
        if (written.is("=") && written.get(1).is("True", "False")) {
            return written.get(1).is("True") ? rewrite(written.get(0)) : formal("Negation", rewrite(written.get(0)));
        }
        if (written.is("And") && written.get(0).is("=") && written.get(0).get(0).is("Expression")) {
            FormalTerm first = written.get(0);
            return formal("=", rewrite(first.get(0)), rewrite(formal("And", first.get(1), written.get(1))));
        }
        if (written.is("PointOnCurve") && isPair(written.get(0)) && glossary.has(written.get(1), FormalSort.CIRCLE)) {
            return formal("AllOnCurve", rewrite(written.get(0)), written.get(1));
        }
        FormalTerm term = written.withArguments(this::rewrite);
        return switch (term.head()) {
            case "OneOf" -> term.get(0);
            case "Eq" -> equation(term.get(0), term.get(1));
            case "=" -> equation(term.get(0), term.get(1));
            case "In" -> membership(term);
            case "Vertex" -> glossary.has(term.get(0), FormalSort.SEGMENT) ? formal("Endpoint", term.get(0)) : term;
            case "OverlappingLine" ->
                term.arguments().size() == 2 ? formal("=", formal(term.head(), term.get(0)), term.get(1)) : term;
            case "IsInscribedCircle" -> formal("=", term.get(0), formal("InscribedCircle", term.get(1)));
            case "IsCircumCircle" -> formal("=", term.get(0), formal("CircumCircle", term.get(1)));
            case "IsDiameter", "Diameter" -> term.arguments().size() == 2 ? diameter(term.get(0), term.get(1)) : term;
            default -> segments.getOrDefault(term, term);
        };
    }

    private boolean isPair(FormalTerm points) {
        return points.is("Endpoint") || (points.is("Focus") && !glossary.has(points.get(0), FormalSort.PARABOLA));
    }

    private static FormalTerm membership(FormalTerm fact) {
        FormalTerm set = fact.get(1);
        return set.isInterval()
                ? fact.get(0).within(set)
                : set.is(FormalTerm.SET) ? formal("=", fact.get(0), set) : fact;
    }

    private static FormalTerm diameter(FormalTerm segment, FormalTerm circle) {
        return formal(
                "And",
                formal("=", formal("Center", circle), formal("MidPoint", segment)),
                formal("PointOnCurve", segment.get(0), circle));
    }

    private FormalTerm equation(FormalTerm first, FormalTerm second) {
        for (FormalTerm order : formal("=", first, second).orders("=")) {
            FormalTerm left = order.get(0);
            FormalTerm right = order.get(1);
            if (left.is("Expression")) {
                return order;
            }
            if (left.is("Coordinate")) {
                return formal("=", left.get(0), right.is("Coordinate") ? right.get(0) : right);
            }
            if (left.is("Quadrant")) {
                List<FormalTerm> numbers = right.is(FormalTerm.SET) ? right.arguments() : List.of(right);
                return new FormalTerm(
                        "Or",
                        numbers.stream()
                                .map(n -> formal("Quadrant", left.get(0), n))
                                .toList());
            }
            if (left.is("Intercept") && glossary.sort(left.get(0)).isCurved()) {
                FormalTerm zero = formal("0");
                return formal(
                        "PointOnCurve",
                        left.get(1).is("xAxis")
                                ? formal(FormalTerm.PAIR, right, zero)
                                : formal(FormalTerm.PAIR, zero, right),
                        left.get(0));
            }
            if (left.is("MajorAxis", "RealAxis", "MinorAxis", "ImageinaryAxis") && right.is("LineSegmentOf")) {
                return formal("=", formal("Endpoint", left), new FormalTerm(FormalTerm.SET, right.arguments()));
            }
        }
        return formal("=", first, second);
    }
}

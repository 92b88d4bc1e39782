package org.realqe.benchmarks.internal.conics;

import static org.realqe.benchmarks.internal.conics.FormalTerm.formal;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Changes to the facts that keep their meaning, or give it as a textbook would, and let more names be constructed. */
final class Conventions {
    private static final Pattern OF_THE_FRAME = Pattern.compile(
            "Expression|Slope|Inclination|Quadrant|Intercept|Center|[xy]Axis|.*Coordinate|(Locus|Left|Right|Upper|Lower).*");

    private final Glossary glossary;
    private final List<FormalTerm> facts;

    private Conventions(FormalStatement statement, List<FormalTerm> facts) {
        this.glossary = statement.glossary;
        this.facts = facts;
    }

    static void apply(FormalStatement statement, List<FormalTerm> facts) {
        Conventions conventions = new Conventions(statement, facts);
        conventions.dropRepeatedTangency();
        conventions.nameCentres();
        statement.queries.replaceAll(conventions::asLocus);
        conventions.separateExtremes(statement.reading == FormalStatement.Reading.WIDER);
        conventions.layAlongTheAxis(statement.queries);
    }

    /** Whether the fact gives the equation of a curve, or the coordinates of a point that lies on nothing. */
    static boolean fixesSomething(FormalStatement statement, FormalTerm equation) {
        FormalTerm left = equation.get(0);
        if (left.is("Expression")) {
            return statement.glossary.sort(left.get(0)).isCurved();
        }
        return equation.get(1).is(FormalTerm.PAIR)
                && statement.facts.stream()
                        .noneMatch(
                                fact -> fact.is("PointOnCurve") && fact.get(0).equals(left));
    }

    /** A curve of which nothing is known but a point that runs along it is the locus of that point. */
    private FormalTerm asLocus(FormalTerm query) {
        if (!query.is("Expression", "LocusEquation")) {
            return query;
        }
        FormalTerm curve = query.get(0);
        if (curve.is("Locus")) {
            return formal("LocusEquation", curve.get(0));
        }
        List<FormalTerm> about =
                facts.stream().filter(fact -> fact.contains(curve)).toList();
        if (about.size() != 1 || !glossary.has(curve, FormalSort.CURVE)) {
            return query;
        }
        FormalTerm fact = about.getFirst();
        if (!fact.is("PointOnCurve")) {
            return query;
        }
        facts.remove(fact);
        return formal("LocusEquation", fact.get(0));
    }

    /** Where nothing tells one direction from another, a quarter turn puts the foci of the one conic on the x-axis. */
    private void layAlongTheAxis(List<FormalTerm> queries) {
        List<FormalTerm> conics = glossary.declared().stream()
                .filter(name -> glossary.sort(name).isConic())
                .toList();
        boolean framed = Stream.concat(facts.stream(), queries.stream())
                .flatMap(FormalTerm::parts)
                .anyMatch(part -> part.is(FormalTerm.PAIR)
                        ? !part.equals(FormalTerm.ORIGIN)
                        : OF_THE_FRAME.matcher(part.head()).matches());
        if (framed || conics.size() != 1 || queries.stream().anyMatch(q -> !glossary.has(q, FormalSort.NUMBER))) {
            return;
        }
        boolean ellipse = glossary.has(conics.getFirst(), FormalSort.ELLIPSE);
        if (ellipse || glossary.has(conics.getFirst(), FormalSort.HYPERBOLA)) {
            FormalTerm a = glossary.fresh("a", FormalSort.NUMBER);
            FormalTerm b = glossary.fresh("b", FormalSort.NUMBER);
            Stream.of(
                            "Expression(%s) = (x^2/%s^2 %s y^2/%s^2 = 1)"
                                    .formatted(conics.getFirst(), a, ellipse ? "+" : "-", b),
                            a + " > " + (ellipse ? b : "0"),
                            b + " > 0")
                    .map(FormalParser::parse)
                    .forEach(facts::add);
        }
    }

    private void dropRepeatedTangency() {
        for (FormalTerm fact : List.copyOf(facts)) {
            if (fact.is("Touches")) {
                facts.removeAll(formal("IsTangent", fact.get(0), fact.get(1)).orders("IsTangent"));
            }
        }
    }

    /** The centre of a circle that no equation gives is a point, from which the circle is then drawn. */
    private void nameCentres() {
        for (FormalTerm circle : glossary.declared()) {
            FormalTerm centre = formal("Center", circle);
            boolean given = facts.stream()
                    .flatMap(fact -> fact.orders("=").stream())
                    .anyMatch(order ->
                            List.of(circle, formal("Expression", circle)).contains(order.get(0)));
            if (glossary.has(circle, FormalSort.CIRCLE)
                    && !given
                    && facts.stream().anyMatch(f -> f.contains(centre))) {
                FormalTerm name = glossary.fresh("P", FormalSort.POINT);
                facts.replaceAll(fact -> fact.replaced(centre, name));
                facts.add(formal("=", centre, name));
            }
        }
    }

    /** A point that only runs along a curve does so anew in each "the greatest ... is". */
    private void separateExtremes(boolean wider) {
        List<FormalTerm> extremes = facts.stream()
                .flatMap(FormalTerm::parts)
                .filter(part -> part.is("Max", "Min"))
                .toList();
        for (FormalTerm extreme : extremes) {
            FormalTerm own = extreme;
            for (FormalTerm point : Glossary.names(extreme).distinct().toList()) {
                List<FormalTerm> about = facts.stream()
                        .filter(fact -> fact.contains(point) && !fact.is("IsTriangle"))
                        .filter(fact -> fact.parts().noneMatch(part -> part.is("Max", "Min")))
                        .filter(fact -> !wider || fact.is("PointOnCurve"))
                        .toList();
                if (about.size() == 1
                        && about.getFirst().is("PointOnCurve")
                        && about.getFirst().get(0).equals(point)) {
                    FormalTerm copy = glossary.fresh("P", FormalSort.POINT);
                    facts.add(about.getFirst().replaced(point, copy));
                    own = own.replaced(point, copy);
                }
            }
            FormalTerm separate = own;
            facts.replaceAll(fact -> fact.replaced(extreme, separate));
        }
    }
}

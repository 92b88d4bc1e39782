package org.realqe.benchmarks.internal.conics;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The {@code .geo} for each operator, and the sorts of the names that it is applied to. */
final class Glossary {
    private static final Pattern HOLE = Pattern.compile("([$@#%])(\\d)");

    /**
     * An operator, the sort of its value, and its translation. There {@code $0} is the first argument as it is, and
     * {@code @0}, {@code #0} and {@code %0} are the same read as a line, a number and a point.
     */
    private static final Map<String, List<String>> WORDS =
            """
            LeftFocus POINT left_focus($0)
            RightFocus POINT right_focus($0)
            UpperFocus POINT upper_focus($0)
            LowerFocus POINT lower_focus($0)
            LeftVertex POINT left_vertex($0)
            RightVertex POINT right_vertex($0)
            UpperVertex POINT upper_vertex($0)
            LowerVertex POINT lower_vertex($0)
            Focus POINT focus($0)
            Vertex POINT vertex($0)
            Center POINT centre($0)
            MidPoint POINT midpoint($0)
            Incenter POINT incentre($0)
            Circumcenter POINT circumcentre($0)
            Orthocenter POINT orthocentre($0)
            Projection POINT foot(%0, @1)
            Intersection POINT intersection($0, $1)
            Coordinate POINT %0
            Opposite POINT reflect(%0, centre($1))
            VectorOf VECTOR vector(%0, %1)
            Directrix LINE directrix($0)
            LeftDirectrix LINE left_directrix($0)
            RightDirectrix LINE right_directrix($0)
            Asymptote LINE asymptote($0)
            SymmetryAxis LINE focal_axis($0)
            LineOf LINE line(%0, %1)
            OverlappingLine LINE @0
            PerpendicularBisector LINE perpendicular_bisector($0)
            TangentOnPoint LINE tangent($1, %0)
            TangentOfPoint LINE tangent_from(%0, $1)
            LineSegmentOf SEGMENT segment(%0, %1)
            InterceptChord SEGMENT chord(@0, $1)
            MajorAxis SEGMENT focal_axis($0)
            RealAxis SEGMENT focal_axis($0)
            MinorAxis SEGMENT perpendicular(centre($0), focal_axis($0))
            ImageinaryAxis SEGMENT perpendicular(centre($0), focal_axis($0))
            InscribedCircle CIRCLE incircle($0)
            CircumCircle CIRCLE circumcircle($0)
            LeftPart CURVE left_branch($0)
            RightPart CURVE right_branch($0)
            TriangleOf CURVE polygon(%0, %1, %2)
            Eccentricity NUMBER eccentricity($0)
            FocalLength NUMBER focal_distance($0)
            HalfFocalLength NUMBER (focal_distance($0)/2)
            Radius NUMBER radius($0)
            Diameter NUMBER (2*radius($0))
            Perimeter NUMBER perimeter($0)
            Area NUMBER area($0)
            Slope NUMBER slope($0)
            Inclination NUMBER inclination($0)
            AngleOf NUMBER angle(%0, %1, %2)
            ApplyUnit NUMBER degrees(#0)
            XCoordinate NUMBER %0.x
            YCoordinate NUMBER %0.y
            DotProduct NUMBER dot($0, $1)
            NumIntersection NUMBER intersections($0, $1)
            Sin NUMBER sin(#0)
            Cos NUMBER cos(#0)
            Tan NUMBER tan(#0)
            sqrt NUMBER sqrt(#0)
            + NUMBER (#0 + #1)
            - NUMBER (#0 - #1)
            * NUMBER (#0*#1)
            / NUMBER (#0/#1)
            ^ NUMBER (#0^#1)
            neg NUMBER (-#0)
            () POINT (#0, #1)
            < NUMBER #0 < #1
            <= NUMBER #0 <= #1
            > NUMBER #0 > #1
            >= NUMBER #0 >= #1
            Negation NUMBER not ($0)
            PointOnCurve NUMBER on(%0, $1)
            Quadrant NUMBER in_quadrant(%0, $1)
            Between NUMBER between(%1, %0, %2)
            IsTangent NUMBER tangent($0, $1)
            IsInTangent NUMBER internally_tangent($0, $1)
            IsOutTangent NUMBER externally_tangent($0, $1)
            IsIntersect NUMBER meet($0, $1)
            IsParallel NUMBER parallel($0, $1)
            IsPerpendicular NUMBER perpendicular($0, $1)
            IsTriangle NUMBER triangle(%0, %1, %2)
            InterReciprocal NUMBER #0*#1 = 1
            """.lines().map(line -> List.of(line.split(" ", 3))).collect(Collectors.toMap(List::getFirst, row -> row));

    private static final Set<String> CONSTANTS = Set.of("xAxis", "yAxis", "axis", "pi", "pm", "degree", "oo", "x", "y");

    private final Map<String, FormalSort> sorts = new LinkedHashMap<>();

    void declare(String name, FormalSort sort) {
        sorts.putIfAbsent(name, sort);
    }

    /** A name that the statement does not have. */
    FormalTerm fresh(String stem, FormalSort sort) {
        String name = Stream.iterate(1, i -> i + 1)
                .map(i -> stem + "_" + i)
                .filter(candidate -> !sorts.containsKey(candidate))
                .findFirst()
                .orElseThrow();
        declare(name, sort);
        return FormalTerm.formal(name);
    }

    List<FormalTerm> declared() {
        return sorts.keySet().stream().map(FormalTerm::formal).toList();
    }

    static Stream<FormalTerm> names(FormalTerm term) {
        return term.parts().filter(part -> part.isName() && !CONSTANTS.contains(part.head()));
    }

    /** A name that is not declared is a point if it is a capital, as in a textbook. */
    FormalSort sort(FormalTerm term) {
        if (term.is("xAxis", "yAxis", "axis")) {
            return FormalSort.LINE;
        }
        if (term.isName()) {
            return sorts.getOrDefault(
                    term.head(),
                    term.head().matches("[A-Z].*")
                            ? FormalSort.POINT
                            : term.head().matches("l\\d?") ? FormalSort.LINE : FormalSort.NUMBER);
        }
        if (term.is("+", "-", "*", "/", "neg")
                && term.arguments().stream().anyMatch(part -> sort(part) == FormalSort.VECTOR)) {
            return FormalSort.VECTOR;
        }
        List<String> row = WORDS.get(term.head());
        if (term.is("Endpoint", "FootPoint", "TangentPoint")) {
            return FormalSort.POINT;
        }
        return row == null ? FormalSort.NUMBER : FormalSort.valueOf(row.get(1));
    }

    boolean has(FormalTerm term, FormalSort sort) {
        return sort(term) == sort;
    }

    String text(FormalTerm term) {
        if (term.arguments().isEmpty()) {
            return switch (term.head()) {
                case "xAxis" -> "line(y = 0)";
                case "yAxis" -> "line(x = 0)";
                default -> term.head().replace("'", "_prime");
            };
        }
        if (term.is("And", "Or")) {
            return term.arguments().stream()
                    .map(part -> "(" + text(part) + ")")
                    .collect(Collectors.joining(term.is("And") ? " and " : " or "));
        }
        if (FormalTerm.RELATIONS.contains(term.head()) && term.contains(FormalTerm.formal("pm"))) {
            return text(new FormalTerm("Or", term.signChoices()));
        }
        return fill(template(term), term.arguments());
    }

    String fill(String template, List<FormalTerm> arguments) {
        FormalTerm all = new FormalTerm("an operator", arguments);
        return HOLE.matcher(template).replaceAll(hole -> {
            FormalTerm argument = all.get(Integer.parseInt(hole.group(2)));
            return Matcher.quoteReplacement(
                    switch (hole.group(1)) {
                        case "@" ->
                            argument.is("LineSegmentOf") ? fill("line(%0, %1)", argument.arguments()) : text(argument);
                        case "#" -> number(argument);
                        case "%" ->
                            has(argument, FormalSort.CIRCLE) ? "centre(" + text(argument) + ")" : text(argument);
                        default -> text(argument);
                    });
        });
    }

    /** A segment stands for its length. */
    String number(FormalTerm term) {
        return switch (term.head()) {
            case "LineSegmentOf" -> fill("dist(%0, %1)", term.arguments());
            case "MajorAxis", "RealAxis" -> fill("major_axis($0)", term.arguments());
            case "MinorAxis", "ImageinaryAxis" -> fill("minor_axis($0)", term.arguments());
            case "TriangleOf" -> fill("area(%0, %1, %2)", term.arguments());
            case "InterceptChord" -> "length(" + text(term) + ")";
            case "TangentOfPoint" -> fill("sqrt(power(%0, $1))", term.arguments());
            default -> text(term);
        };
    }

    private String template(FormalTerm term) {
        FormalTerm first = term.get(0);
        boolean vector = has(first, FormalSort.VECTOR);
        String special = switch (term.head()) {
            case "=" -> equality(first, term.get(1));
            case "Length", "Abs" -> has(first, FormalSort.NUMBER) || vector ? "abs($0)" : "#0";
            case "Distance" -> distance(first, term.get(1));
            case "Intercept" -> term.get(1).is("xAxis") ? "x_intercept($0)" : "y_intercept($0)";
            case "Endpoint" ->
                first.is("MajorAxis", "RealAxis", "MinorAxis", "ImageinaryAxis")
                        ? (first.is("MajorAxis", "RealAxis") ? "major" : "minor") + "_vertex(" + text(first.get(0))
                                + ")"
                        : "endpoint($0)";
            case "InterceptChord" -> sort(first).isCurved() ? commonChord(term.get(1)) : null;
            case "IsParallel" -> vector ? "cross($0, $1) = 0" : null;
            case "IsPerpendicular" -> vector ? "dot($0, $1) = 0" : null;
            case "Area" -> has(first, FormalSort.CIRCLE) ? "(radius($0)^2)" : null;
            case "Perimeter" -> has(first, FormalSort.CIRCLE) ? "(2*radius($0))" : null;
            case "Touches" -> "@0 = tangent($1, %2)";
            default -> null;
        };
        List<String> row = WORDS.get(term.head());
        if (special != null) {
            return special;
        }
        if (row == null) {
            throw new Untranslatable("no word for " + term.head());
        }
        return row.get(2);
    }

    private String commonChord(FormalTerm second) {
        return has(second, FormalSort.CIRCLE) ? "chord(radical_axis($0, $1), $0)" : "chord(@1, $0)";
    }

    private String equality(FormalTerm left, FormalTerm right) {
        if (left.is("Expression")) {
            FormalSort sort = sort(left.get(0));
            if (sort.isConic()) {
                return "forall x, y: on((x, y), " + text(left.get(0)) + ") <-> ($1)";
            }
            return fill("@0", left.arguments()) + (sort == FormalSort.CIRCLE ? " = circle($1)" : " = line($1)");
        }
        if (has(left, FormalSort.LINE) || has(right, FormalSort.LINE)) {
            return "@0 = @1";
        }
        return "#0 = #1";
    }

    /** To a line, and not to the part of it that names it. Two lines that have a distance are parallel. */
    private String distance(FormalTerm from, FormalTerm to) {
        Set<FormalSort> straight = Set.of(FormalSort.LINE, FormalSort.SEGMENT);
        if (straight.contains(sort(from))) {
            return straight.contains(sort(to)) ? "dist(foot((0, 0), @0), @1)" : "dist(%1, @0)";
        }
        return "dist($0, @1)";
    }
}

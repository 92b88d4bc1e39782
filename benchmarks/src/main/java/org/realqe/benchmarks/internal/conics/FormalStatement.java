package org.realqe.benchmarks.internal.conics;

import static org.realqe.benchmarks.internal.conics.FormalTerm.formal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The facts and queries of one question, in few forms. Whatever has several values, as a focus has, gets a name, which
 * stands for the same one of them throughout. A common point is a point that lies on both objects.
 */
final class FormalStatement {
    private static final Pattern DECLARATION = Pattern.compile("\\s*([\\w', ]+?)\\s*:\\s*(\\w+)\\s*");
    private static final Set<String> SEVERAL = Set.of(
            "Focus",
            "Vertex",
            "Asymptote",
            "Directrix",
            "Endpoint",
            "SymmetryAxis",
            "Intersection",
            "FootPoint",
            "TangentPoint",
            "TangentOfPoint",
            "axis");

    final Reading reading;
    final Glossary glossary = new Glossary();
    final List<FormalTerm> facts = new ArrayList<>();
    final List<FormalTerm> queries = new ArrayList<>();

    /** The names of terms with several values. */
    private final Map<FormalTerm, FormalTerm> chosen = new HashMap<>();

    /** What a statement leaves unsaid. */
    enum Reading {
        /** A conic without an equation is in standard position, and "when ... is least" ranges over all figures. */
        USUAL,
        /** Such a conic may be anywhere, and the least is taken with the curves held still, before any later fact. */
        WIDER
    }

    FormalStatement(String factText, String queryText, Reading reading) {
        this.reading = reading;
        List<FormalTerm> written = new ArrayList<>();
        for (String line : parts(factText)) {
            Matcher declaration = DECLARATION.matcher(line);
            if (!declaration.matches()) {
                written.add(FormalParser.parse(line));
                continue;
            }
            for (String name : declaration.group(1).split("[, ]+", -1)) {
                glossary.declare(name.matches("[xy]") ? name + "_" : name, FormalSort.named(declaration.group(2)));
                if (declaration.group(2).equals("Origin")) {
                    written.add(formal("=", formal(name), FormalTerm.ORIGIN));
                }
            }
        }
        List<FormalTerm> asked =
                parts(queryText).stream().map(FormalParser::parse).toList();
        Stream.concat(written.stream(), asked.stream())
                .flatMap(Glossary::names)
                .forEach(name -> glossary.declare(name.head(), glossary.sort(name)));
        Synonyms synonyms = new Synonyms(glossary);
        List<FormalTerm> plain = written.stream().map(synonyms::plain).toList();
        plain.stream()
                .flatMap(fact -> fact.orders("=").stream())
                .filter(fact -> hasSeveral(fact.get(0))
                        && fact.get(1).isName()
                        && !fact.get(1).is("axis"))
                .forEach(fact -> chosen.putIfAbsent(fact.get(0), fact.get(1)));
        for (FormalTerm fact : plain) {
            boolean oneOfSeveral = fact.is("PointOnCurve")
                    && fact.get(1).is("Asymptote")
                    && plain.stream()
                                    .filter(other -> other.is("PointOnCurve")
                                            && other.get(1).equals(fact.get(1)))
                                    .count()
                            > 1;
            add(oneOfSeveral ? eachItsOwn(fact) : fact);
        }
        for (FormalTerm query : asked) {
            FormalTerm term = synonyms.plain(query);
            // What is asked of several things is asked of them all.
            boolean whole =
                    term.is("Coordinate", "Expression") && term.get(0).is("Focus", "Vertex", "Asymptote", "Directrix");
            queries.add(whole ? term : named(term.withArguments(this::withExtremesNamed)));
        }
    }

    private FormalTerm withExtremesNamed(FormalTerm term) {
        if (!term.is("Max", "Min")) {
            return term.withArguments(this::withExtremesNamed);
        }
        FormalTerm name = glossary.fresh("extreme", FormalSort.NUMBER);
        add(formal("=", name, term));
        return name;
    }

    static List<String> parts(String text) {
        return Stream.of(text.split("[;；\\n]", -1))
                .filter(part -> !part.isBlank())
                .toList();
    }

    private boolean hasSeveral(FormalTerm term) {
        return SEVERAL.contains(term.head());
    }

    private void add(FormalTerm fact) {
        switch (fact.head()) {
            case "And" -> fact.arguments().forEach(this::add);
            case "=" -> equation(fact);
            case "In" -> {
                if (hasSeveral(fact.get(1))) {
                    member(fact.get(0), fact.get(1));
                } else {
                    add(formal("PointOnCurve", fact.get(0), fact.get(1)));
                }
            }
            case "IsChordOf" -> ends(fact.get(0), end -> add(formal("PointOnCurve", end, fact.get(1))));
            case "AllOnCurve" -> allOn(fact.get(0), fact.get(1));
            case "Negation" -> denial(fact.get(0));
            default -> keep(named(fact));
        }
    }

    private void keep(FormalTerm fact) {
        if (!facts.contains(fact)) {
            facts.add(fact);
        }
    }

    /** It holds of none of several values. */
    private void denial(FormalTerm fact) {
        if (fact.is("=", "In") && fact.arguments().stream().anyMatch(this::hasSeveral)) {
            keep(formal("Negation", formal("=", fact.get(0), fact.get(1))));
        } else {
            keep(formal("Negation", named(fact.is("In") ? formal("PointOnCurve", fact.get(0), fact.get(1)) : fact)));
        }
    }

    private void allOn(FormalTerm points, FormalTerm curve) {
        List<FormalTerm> both = List.of(glossary.fresh("P", FormalSort.POINT), glossary.fresh("P", FormalSort.POINT));
        members(both, points);
        both.forEach(point -> add(formal("PointOnCurve", point, curve)));
    }

    private void ends(FormalTerm segment, Consumer<FormalTerm> each) {
        segment.arguments().forEach(each);
        keep(formal("Negation", named(formal("=", segment.get(0), segment.get(1)))));
    }

    private void equation(FormalTerm fact) {
        for (FormalTerm order : fact.orders("=")) {
            FormalTerm left = order.get(0);
            FormalTerm right = order.get(1);
            if (left.is("SymmetryAxis") && right.is("axis")) {
                keep(formal(
                        "Or", formal("=", named(left), formal("xAxis")), formal("=", named(left), formal("yAxis"))));
                return;
            }
            if (right.is(FormalTerm.SET) && hasSeveral(left)) {
                members(right.arguments(), left);
                return;
            }
            if (right.is(FormalTerm.SET)) {
                keep(named(new FormalTerm(
                        "Or",
                        right.arguments().stream()
                                .map(value -> formal("=", left, value))
                                .toList())));
                return;
            }
        }
        for (FormalTerm order : fact.orders("=")) {
            if (hasSeveral(order.get(0))) {
                member(order.get(1), order.get(0));
                return;
            }
        }
        keep(named(fact));
    }

    /** They are different values of the term. */
    private void members(List<FormalTerm> values, FormalTerm term) {
        if (term.is("Endpoint")
                && term.get(0).is("LineSegmentOf")
                && term.get(0).arguments().containsAll(values)) {
            return;
        }
        boolean opposite = values.size() == 2
                && term.is("Focus", "Endpoint")
                && !term.get(0).is("LineSegmentOf");
        for (int i = 0; i < values.size(); i++) {
            FormalTerm value = named(values.get(i));
            if (opposite && i == 1) {
                FormalTerm conic = term.is("Focus") ? term.get(0) : term.get(0).get(0);
                keep(formal("=", value, formal("Opposite", named(values.getFirst()), conic)));
                continue;
            }
            member(value, values.size() > 1 && term.is("Intersection") ? eachItsOwn(term) : term);
            for (FormalTerm earlier : values.subList(0, i)) {
                keep(formal("Negation", formal("=", named(earlier), value)));
            }
        }
    }

    /** Where two points lie on "the asymptotes", each is on one of them. */
    private FormalTerm eachItsOwn(FormalTerm meeting) {
        boolean straight = meeting.arguments().stream()
                .noneMatch(part -> glossary.sort(part).isCurved());
        return meeting.withArguments(part -> {
            if (!straight || !part.is("Asymptote", "Directrix", "axis")) {
                return part;
            }
            FormalTerm name = glossary.fresh("l", FormalSort.LINE);
            member(name, part);
            return name;
        });
    }

    private void member(FormalTerm written, FormalTerm set) {
        FormalTerm value = named(written);
        FormalTerm term = set.is("Endpoint") ? set : set.withArguments(this::named);
        switch (term.head()) {
            case "Intersection", "FootPoint" ->
                term.arguments().forEach(object -> keep(formal("PointOnCurve", value, object)));
            case "TangentPoint" -> contact(value, term.get(0), term.get(1));
            case "TangentOfPoint" -> {
                keep(formal("PointOnCurve", term.get(0), value));
                keep(formal("IsTangent", value, term.get(1)));
            }
            case "axis" -> {
                keep(formal("PointOnCurve", FormalTerm.ORIGIN, value));
                keep(formal("Or", formal("=", value, formal("xAxis")), formal("=", value, formal("yAxis"))));
            }
            case "SymmetryAxis" -> {
                if (glossary.has(term.get(0), FormalSort.PARABOLA)) {
                    keep(formal("=", value, term));
                } else {
                    keep(formal("PointOnCurve", formal("Center", term.get(0)), value));
                    keep(formal("Or", formal("IsParallel", value, term), formal("IsPerpendicular", value, term)));
                }
            }
            default -> keep(formal("=", value, term));
        }
    }

    private void contact(FormalTerm point, FormalTerm first, FormalTerm second) {
        if (!glossary.sort(first).isCurved()) {
            keep(formal("Touches", first, second, point));
        } else if (!glossary.sort(second).isCurved()) {
            keep(formal("Touches", second, first, point));
        } else {
            keep(formal("PointOnCurve", point, first));
            keep(formal("PointOnCurve", point, second));
            keep(formal("IsTangent", first, second));
        }
    }

    /** With a name for each part that has several values. A triangle that is spoken of is one. */
    private FormalTerm named(FormalTerm term) {
        if (term.is("Length", "Abs") && term.get(0).is("TangentOfPoint")) {
            return formal(term.head(), term.get(0).withArguments(this::named));
        }
        if (hasSeveral(term)) {
            FormalTerm name = chosen.get(term);
            if (name == null) {
                FormalSort sort = glossary.sort(term);
                name = glossary.fresh(sort == FormalSort.POINT ? "P" : "l", sort);
                chosen.put(term, name);
                member(name, term);
            }
            return name;
        }
        FormalTerm result = term.withArguments(this::named);
        if (result.is("TriangleOf")) {
            keep(new FormalTerm("IsTriangle", result.arguments()));
        }
        if (result.is("Distance") && result.arguments().stream().allMatch(l -> glossary.has(l, FormalSort.LINE))) {
            keep(new FormalTerm("IsParallel", result.arguments()));
        }
        return result;
    }
}

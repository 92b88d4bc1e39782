package org.realqe.benchmarks.internal.scripts;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.realqe.benchmarks.internal.drawing.Expr;
import org.realqe.benchmarks.internal.drawing.GeoScript;

/** A script as an exam paper would set it: in the notation of a textbook, or as one part among others. */
final class TextbookRewording {
    private static final Map<String, String> SIGNS = Map.of("perpendicular", "⊥", "parallel", "∥", "on", "∈");
    private static final Set<String> OF_LINES =
            Set.of("intersection", "foot", "perpendicular", "parallel", "concurrent", "slope");

    private TextbookRewording() {}

    /** Empty if that changes nothing, or would make a given into the definition of a name such as AB. */
    static Optional<Rewording> of(GeoScript script) {
        boolean defines = script.expressions()
                .flatMap(Expr::parts)
                .anyMatch(e -> e.is("=")
                        && (e.get(0).is("dist") || e.get(1).is("dist"))
                        && e.get(0).names().equals(e.get(1).names()));
        GeoScript written = script.rewritten(TextbookRewording::written);
        if (defines || written.equals(script)) {
            return Optional.empty();
        }
        Expr subject = script.subjects().getFirst();
        boolean named = subject.is("dist") && letters(subject, 2).isPresent();
        return Optional.of(new Rewording(
                "textbook notation",
                written.toString(),
                named ? Map.of("value", written.subjects().getFirst().head()) : Map.of(),
                false));
    }

    private static boolean isPoint(Expr e) {
        return e.isName() && e.head().matches("[A-RT-Z]\\d*");
    }

    private static Optional<String> letters(Expr e, int count) {
        return e.arguments().size() == count && e.arguments().stream().allMatch(TextbookRewording::isPoint)
                ? Optional.of(e.arguments().stream().map(Expr::head).collect(Collectors.joining()))
                : Optional.empty();
    }

    /** The result's leaves are text, and its arguments are already rewritten. */
    private static Expr written(Expr e) {
        Optional<String> whole = switch (e.head()) {
            case "dist" -> letters(e, 2);
            case "angle" -> letters(e, 3).map(name -> "∠" + name);
            case "triangle" -> letters(e, 3).map(name -> "△" + name);
            case "area", "perimeter", "circumcentre", "incircle" ->
                letters(e, 3).map(name -> e.head() + "(" + name + ")");
            default -> Optional.empty();
        };
        if (whole.isPresent()) {
            return Expr.of(whole.get());
        }
        String implied = OF_LINES.contains(e.head()) ? "line" : e.is("on") ? "segment" : e.is("dot") ? "vector" : "";
        List<Expr> parts = e.arguments().stream()
                .map(part -> letters(part, 2)
                        .filter(_ -> part.is(implied))
                        .map(Expr::of)
                        .orElse(part))
                .toList();
        return SIGNS.containsKey(e.head()) && parts.size() == 2
                ? Expr.of("(" + parts.get(0) + " " + SIGNS.get(e.head()) + " " + parts.get(1) + ")")
                : new Expr(e.head(), parts);
    }

    /** The last clause and the question become the second part, after one whose given would spoil them. */
    static Rewording inParts(GeoScript script) {
        List<String> lines = new ArrayList<>(List.of(script.toString().split("; ", -1)));
        int own = Math.max(0, lines.size() - 2);
        lines.set(own, "(b) " + lines.get(own));
        lines.add(own, "(a) given w9^2 < 0; find w9");
        return new Rewording("a part before it", String.join("; ", lines), Map.of(), false);
    }
}

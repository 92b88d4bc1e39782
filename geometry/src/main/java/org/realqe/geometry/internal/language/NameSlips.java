package org.realqe.geometry.internal.language;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.realqe.formats.internal.infix.Compounds;
import org.realqe.formats.internal.infix.Node;
import org.realqe.geometry.internal.vocabulary.Vocabulary;

/** Says what a new name may have been meant for, if it is made of known ones: {@code AB}, {@code 2px}, {@code sint}. */
final class NameSlips {
    private static final Set<String> COORDINATES = Set.of("x", "y");
    private static final int LONGEST_WORD = 24;

    /** Words with which people also begin the names of numbers, as in {@code maxh}. */
    private static final Set<String> PREFIXES = Set.of("min", "max", "on");

    private final Script script;
    private final PointNames points;
    /** Every name that the script writes, bound ones too. */
    private final Set<String> known = new HashSet<>();
    /** The names in equations of curves, where x and y are known, and those anywhere else. */
    private final Set<String> inCurves = new HashSet<>();

    private final Set<String> elsewhere = new HashSet<>();

    NameSlips(Script script) {
        this.script = script;
        this.points = new PointNames(script);
        script.expressions().forEach(node -> collect(node, false));
        known.addAll(script.freePoints());
        known.addAll(script.definitions().keySet());
        known.addAll(elsewhere);
        known.addAll(inCurves);
        known.addAll(List.of("pi", "π"));
        if (!inCurves.isEmpty()) {
            known.addAll(COORDINATES);
        }
    }

    private void collect(Node node, boolean inCurve) {
        if (node instanceof Node.Name name) {
            (inCurve ? inCurves : elsewhere).add(name.text());
        }
        for (Node child : Trees.children(node)) {
            collect(child, inCurve || (node instanceof Node.Call && Trees.isFormula(child)));
        }
    }

    /** Advice on a name that nothing defines, beginning with a semicolon. */
    Optional<String> hint(Node.Name name) {
        return name.quoted()
                ? Optional.empty()
                : figure(name.text())
                        .or(() -> product(name))
                        .or(() -> call(name.text()))
                        .or(() -> missingPoint(name.text()));
    }

    private Optional<String> missingPoint(String name) {
        List<String> letters = Shapes.letters(name);
        List<String> missing =
                letters.stream().filter(letter -> !points.isDefined(letter)).toList();
        return letters.size() == 2 && missing.size() == 1
                ? Optional.of("; for a length, first define the point " + missing.getFirst())
                : Optional.empty();
    }

    private Optional<String> figure(String name) {
        return points.speltBy(name).map(parts -> {
            String list = "(" + String.join(", ", parts) + ")";
            return switch (parts.size()) {
                case 2 -> "; for a length write dist" + list;
                case 3 -> "; for an angle write angle" + list + ", and for an area area" + list;
                default -> "; for an area write area" + list;
            };
        });
    }

    private Optional<String> product(Node.Name name) {
        String text = name.text();
        Set<String> coordinates = new HashSet<>(COORDINATES);
        if (!inCurves.contains(text) || elsewhere.contains(text)) {
            coordinates.retainAll(Compounds.isCoordinate(text, known) ? Set.of() : elsewhere);
        }
        return Compounds.factors(text, known)
                .filter(parts -> inCurves.contains(text)
                        || parts.stream().noneMatch(part -> COORDINATES.contains(part) && !elsewhere.contains(part)))
                .or(() -> Compounds.monomial(text, coordinates))
                .map(parts -> "; for a product write "
                        + Compounds.product(parts, script.source().text(), name.offset()));
    }

    private Optional<String> call(String name) {
        for (int cut = Math.min(name.length() - 1, LONGEST_WORD); cut > 1; cut--) {
            String word = name.substring(0, cut);
            String rest = name.substring(cut);
            if (Lexicon.WORDS.knows(word) && !word.endsWith("_") && !PREFIXES.contains(Vocabulary.key(word))) {
                Optional<String> hint = points.speltBy(rest)
                        .or(() -> Optional.of(List.of(rest)).filter(known::containsAll))
                        .filter(parts ->
                                !Lexicon.WORDS.kindsAt(word, 0, parts.size()).isEmpty())
                        .map(parts -> "; for the word write " + word + "(" + String.join(", ", parts) + ")");
                if (hint.isPresent()) {
                    return hint;
                }
            }
        }
        return Optional.empty();
    }
}

package org.realqe.benchmarks.internal.scripts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.realqe.benchmarks.internal.drawing.Draughtsman;
import org.realqe.benchmarks.internal.drawing.Drawing;
import org.realqe.benchmarks.internal.drawing.DrawingRule;
import org.realqe.benchmarks.internal.drawing.DrawingRules;
import org.realqe.benchmarks.internal.drawing.GeoScript;

/** Random scripts. Most have fixed coordinates and at most two free numbers, so that they are answered at once. */
final class RandomScripts {
    private static final int TRIES = 25;

    /** A word that takes any object has a meaning for each kind of object, and comes up more often. */
    private static final List<DrawingRule> FOCI = DrawingRules.ALL.stream()
            .flatMap(rule ->
                    Collections.nCopies(
                            rule.sorts().contains("OO") ? 10 : rule.sorts().contains("O") ? 3 : 1, rule)
                            .stream())
            .toList();

    private final Random random;
    private final RandomTerms terms;
    private final DrawingRule focus;
    private final boolean theorem;
    private final List<String> lines = new ArrayList<>();

    /** The kinds of script, each with its share in a hundred. */
    enum Scene {
        FIXED(13),
        NUMBERS(17),
        BRANCHES(4),
        COLLAPSE(6),
        SLIDER(9),
        LOCUS(5),
        FREE(11),
        QUANTIFIER(7),
        CURVE(8),
        ALGEBRA(9),
        ANGLES(11);

        private final int share;

        Scene(int share) {
            this.share = share;
        }

        static Scene next(Random random) {
            List<Scene> hundred = Stream.of(values())
                    .flatMap(scene -> Collections.nCopies(scene.share, scene).stream())
                    .toList();
            return hundred.get(random.nextInt(hundred.size()));
        }
    }

    private RandomScripts(Random random, DrawingRule focus, boolean theorem) {
        this.random = random;
        this.terms = new RandomTerms(random);
        this.focus = focus;
        this.theorem = theorem;
    }

    /**
     * A script about one word. Random givens are seldom met and random statements seldom true, so most scripts are
     * drawn again until they have a figure, and half of the theorems until they hold in it.
     */
    static GeoScript next(Scene scene, Random random) {
        return next(scene, FOCI, random);
    }

    /** The same about a word whose usual name matches, in one of the scenes that can be about any. */
    static GeoScript about(Pattern word, Random random) {
        List<Scene> scenes = List.of(Scene.FIXED, Scene.NUMBERS, Scene.NUMBERS, Scene.SLIDER);
        return next(scenes.get(random.nextInt(scenes.size())), rulesOf(word), random);
    }

    static List<DrawingRule> rulesOf(Pattern word) {
        return FOCI.stream()
                .filter(rule -> word.matcher(rule.names().getFirst()).find())
                .toList();
    }

    private static GeoScript next(Scene scene, List<DrawingRule> rules, Random random) {
        String needed = scene != Scene.COLLAPSE ? ".*" : random.nextBoolean() ? ".*OO.*" : ".*[OLC].*";
        List<DrawingRule> foci =
                rules.stream().filter(rule -> rule.sorts().matches(needed)).toList();
        DrawingRule focus = foci.get(random.nextInt(foci.size()));
        boolean theorem = random.nextInt(100)
                < (scene == Scene.FREE || scene == Scene.ALGEBRA || scene == Scene.BRANCHES ? 65 : 30);
        boolean wantsFigure = random.nextInt(100) < 88;
        boolean wantsTruth = theorem && random.nextBoolean();
        for (int i = 0; ; i++) {
            GeoScript script = new RandomScripts(random, focus, theorem).write(scene);
            if (!wantsFigure || i == TRIES) {
                return script;
            }
            List<Drawing> figures =
                    new Draughtsman(script).draw(Map.of(), random, i % 4 == 0).figures();
            if (figures.stream().anyMatch(wantsTruth ? Drawing::holds : Drawing::isWhole)) {
                return script;
            }
        }
    }

    private GeoScript write(Scene scene) {
        switch (scene) {
            case FIXED -> fixed();
            case NUMBERS -> numbers();
            case BRANCHES -> branches();
            case COLLAPSE -> collapse();
            case SLIDER -> slider();
            case LOCUS -> locus();
            case FREE -> free();
            case QUANTIFIER -> quantifier();
            case CURVE -> curve();
            case ALGEBRA -> algebra();
            case ANGLES -> angles();
        }
        return withoutIdleLets(GeoScript.parse(String.join("\n", lines)));
    }

    /** Leaves out the fixed points that nothing uses. */
    private static GeoScript withoutIdleLets(GeoScript script) {
        Set<String> used = script.expressions().flatMap(e -> e.names().stream()).collect(Collectors.toSet());
        return script.withClauses(script.clauses().stream()
                .filter(c -> used.contains(c.name())
                        || !c.body().is(",")
                        || !c.body().names().isEmpty())
                .toList());
    }

    private void let(char sort, String name, String body) {
        lines.add("let " + name + " = " + body);
        terms.name(sort, name);
    }

    private void given(String formula) {
        lines.add("given " + formula);
    }

    /** Corners of a square or a parallelogram, or any small points. */
    private void corners(int count) {
        boolean regular = terms.chance(20);
        for (String name : List.of("A", "B", "C", "D").subList(0, count)) {
            String body = "(" + terms.fill(0, "$i, $i") + ")";
            if (regular && name.equals("C")) {
                body = terms.pick("rotate(A, B, pi/2)", "rotate(A, B, pi/3)", body);
            }
            let('P', name, regular && name.equals("D") ? "A - B + C" : body);
        }
    }

    private void unknowns(int count) {
        List.of("a", "b").subList(0, count).forEach(name -> terms.name('N', name));
    }

    private void fixed() {
        corners(4);
        conclude(focused(1));
    }

    private void numbers() {
        corners(terms.chance(50) ? 2 : 3);
        unknowns(terms.chance(85) ? 1 : 2);
        let(
                'P',
                "P",
                terms.fill(
                        0,
                        "(a, $i)",
                        "($i, a)",
                        "(a, $u)",
                        "A + (a, 0)",
                        "A + a*(B - A)",
                        "B + (a, $i*$u)",
                        "($u + $i, -a)"));
        terms.name('P', "P");
        if (terms.chance(25)) {
            given(terms.fill(0, "$u $r $i", "$i <= $u <= 3", "a^2 $r 2"));
        }
        conclude(focused(terms.chance(25) ? 1 : 0));
    }

    /** A common point of two objects through a named one, which is therefore one of its branches. */
    private void branches() {
        corners(3);
        unknowns(1);
        let('P', "P", terms.fill(0, "(a, $i)", "B + (a, 0)", "B + (0, a)"));
        let('C', "c", terms.pick("circle(B, A)", "circle(P, A)", "circle(A, B, C)"));
        let('P', "Q", "intersection(c, " + terms.pick("line(A, P)", "line(A, C)", "circle(C, A)", "line(A, a)") + ")");
        conclude(Optional.of(terms.fill(
                0,
                "sqrdist(Q, $P) $r sqrdist(Q, $P)",
                "signed_area(Q, B, C) $r signed_area(A, B, C)",
                "dot(Q - $P, B - C) $r $i",
                "collinear(Q, $P, $P)",
                "not collinear(Q, $P, $P)")));
    }

    /** Objects through one point, of which one shrinks to it as a number goes to zero. */
    private void collapse() {
        corners(2);
        unknowns(1);
        let('P', "P", terms.fill(0, "A + (a, 0)", "A + a*(B - A)", "A + (0, a)", "A + (a, $i*a)"));
        let('L', "g", terms.pick("segment(A, P)", "segment(P, A)"));
        let('C', "c", terms.pick("circle(B, A)", "circle(B, A)", "circle(B, P)"));
        terms.name('O', "g");
        terms.name('O', "c");
        conclude(focused(0));
    }

    private void slider() {
        corners(3);
        if (terms.chance(60)) {
            let('P', "P", terms.fill(0, "point_on($O)"));
        } else {
            lines.add(0, "points P");
            given(terms.fill(0, "on(P, $O)"));
            terms.name('P', "P");
        }
        terms.name('P', "P");
        conclude(focused(0));
    }

    private void locus() {
        lines.add("points P");
        terms.name('P', "P");
        corners(3);
        terms.name('P', "P");
        given(terms.formula(random.nextInt(2), () -> terms.term('F', 0)));
        lines.add(theorem ? "prove " + terms.term('F', 0) : terms.pick("locus of P", "find P"));
    }

    private void free() {
        List<String> points = List.of("A", "B", "C", "D").subList(0, terms.pick(List.of(2, 3, 3, 3, 4)));
        lines.add("points " + String.join(", ", points));
        points.forEach(point -> terms.name('P', point));
        terms.avoidCoordinates();
        if (!theorem) {
            given(terms.pick("dist(A, B) = 2", "dist(A, B) = 1", "sqrdist(A, B) = 2"));
            for (String point : points.subList(2, points.size())) {
                given(terms.pick(
                                "dist(A, #) = 1",
                                "dist(A, #) = 2 and angle(B, A, #) = pi/3",
                                "angle(A, #, B) = 90°",
                                "dist(B, #) = 2 and dist(A, #) = 1",
                                "on(#, segment(A, B))",
                                "# = midpoint(A, B)")
                        .replace("#", point));
            }
        } else if (terms.chance(50)) {
            given(terms.term('F', 0));
        }
        if (theorem && terms.chance(50)) {
            let('P', "M", terms.call(terms.ruleFor('P'), 0));
        }
        conclude(focused(0));
    }

    private void quantifier() {
        corners(2);
        unknowns(terms.chance(75) ? 1 : 0);
        conclude(Optional.of(terms.chance(25) ? terms.formula(1, terms::quantified) : terms.quantified()));
    }

    private void curve() {
        let('P', "A", terms.fill(0, "(0, 0)", "(0, 0)", "(1, 1)", "($i, $i)"));
        unknowns(terms.chance(30) ? 1 : 0);
        let('K', "k", terms.fill(0, "$K", "region($X)"));
        boolean plain = !lines.get(1).contains("region");
        String number = plain
                ? terms.fill(
                        0,
                        "slope(tangent(k, A))",
                        "slope(normal(k, A))",
                        "intersections(k, $O)",
                        "slope(tangent_from($P, k))")
                : terms.fill(
                        0,
                        "intersections(k, $L)",
                        "intersections($L, k)",
                        "intersections(k, $C)",
                        "intersection(k, $L).x");
        if (terms.chance(30)) {
            conclude(Optional.of(terms.fill(0, "on($P, k)", "meet(k, $O)", plain ? "tangent(k, $L)" : "meet($L, k)")));
        } else {
            let('N', "S", number);
            conclude(Optional.empty());
        }
    }

    /** Square roots and quotients, which exist only in part, under connectives. */
    private void algebra() {
        unknowns(terms.chance(80) ? 1 : 2);
        Supplier<String> linear = () -> terms.fill(0, "$u", "$u", "-$u", "$u - $i", "$i - $u");
        Supplier<String> partial = () -> terms.fill(
                        0,
                        "sqrt(#) $r $i",
                        "sqrt(#) $r $i*$u",
                        "sqrt(#) = $i*$u",
                        "sqrt(#) >= 0",
                        "1/(#) $r $i",
                        "(#)/(#) = 1",
                        "sqrt(#)^2 = #",
                        "abs(#) $r $u",
                        "$u $r $i",
                        "sqrt(#) $r sqrt($u)")
                .replace("#", linear.get());
        Supplier<String> guarded = () -> {
            String sign = linear.get();
            String statement = terms.fill(0, "sqrt(#) $r $i*$u", "sqrt(#) = $i*$u", "sqrt(#) $r 0", "1/(#) $r 0");
            return terms.pick("(# >= 0 -> %)", "(# > 0 -> %)", "(# < 0 or %)")
                    .replace("%", statement)
                    .replace("#", sign);
        };
        if (terms.chance(25)) {
            given(terms.formula(1, partial));
        }
        if (terms.chance(20)) {
            // Where the first term exists, the condition for the second says less than it does alone.
            String second = terms.pick("sqrt(-(#))", "sqrt(abs(#) - 1)", "sqrt((#)^2 - 1)", "1/(abs(#) + #)");
            String both = terms.fill(0, "sqrt(#) + % $r 0", "sqrt(#) >= 0 and % $r 0", "sqrt(#) $r % + $i");
            conclude(Optional.of(both.replace("%", second).replace("#", linear.get())));
            return;
        }
        Supplier<String> part = terms.chance(50) ? guarded : () -> "(" + terms.formula(1, partial) + ")";
        conclude(Optional.of(part.get() + (terms.chance(55) ? " and " + part.get() : "")));
    }

    /** Unknown angles, within one turn or far beyond it, and related to each other and to the angles of a figure. */
    private void angles() {
        terms.name('A', "t");
        List<String> givens = new ArrayList<>();
        if (terms.chance(70)) {
            givens.add(terms.fill(
                    0,
                    "0 <= t <= 2*pi",
                    "0 < t < pi",
                    "-2*pi < t < 0",
                    "-pi <= t < pi",
                    "t > $i*pi",
                    "4*pi < t <= 6*pi",
                    "t < -2*pi"));
        }
        boolean second = terms.chance(45);
        if (second) {
            givens.add(terms.fill(
                    0,
                    "s = 2*t",
                    "s = 3*t",
                    "s = t + $i*pi",
                    "s = t + 2*pi",
                    "2*s = t",
                    "s = $i*pi - t",
                    "s - t = 6*pi"));
            terms.name('A', "s");
        }
        Supplier<String> statement = () -> terms.fill(
                        0,
                        "sin($A) $r 0",
                        "cos($A) $r $i/2",
                        "sin($A) = 0",
                        "$A $r $A",
                        "$A $r $i*pi",
                        "$A + $A $r $A",
                        "cos($A) $r cos($A)",
                        "t $r # + 2*$i*pi",
                        "t = # + 2*$i*pi",
                        "t $r #",
                        "t = #",
                        "# - t $r $i*pi",
                        "$A = #",
                        "exists z: z = $A + $i*pi and cos(z) $r -cos(t)",
                        "forall z: z = 2*$A -> z $r $A",
                        "tan($A) $r $i")
                .replace("#", "angle((1, 0), (0, 0), (cos(t), sin(t)))");
        if (terms.chance(60)) {
            givens.add(
                    terms.chance(40)
                            ? terms.fill(0, "sin(#) = 0", "cos(#) = $i/2").replace("#", second ? "s" : "t")
                            : statement.get());
        }
        if (terms.chance(45)) {
            givens.add(0, terms.fill(0, "sin(t) $r 0", "sin(t) > 0", "sin(t) > 0"));
        }
        givens.forEach(this::given);
        if (theorem) {
            lines.add("prove " + (terms.chance(10) ? "1 = 2" : terms.formula(random.nextInt(2), statement)));
        } else {
            lines.add(terms.pick("find ", "range of ", "find ", "maximum of ", "minimum of ")
                    + terms.fill(
                            0,
                            "sin(t)",
                            "cos(t)",
                            "sin($A)",
                            "cos(t) + sin($A)",
                            "cos(2*t)",
                            "tan(t)",
                            "sin(t)*cos($A)"));
        }
    }

    /** Uses the word in focus: gives the statement that it makes, or lets a name stand for its value. */
    private Optional<String> focused(int depth) {
        String call = terms.call(focus, depth);
        if (focus.result() == 'F') {
            return Optional.of(terms.chance(25) ? connected(call) : call);
        }
        char sort = focus.result();
        if (terms.chance(20) && "NAP".indexOf(sort) >= 0) {
            return Optional.of(connected(call + terms.fill(0, sort == 'P' ? " != $P" : " $r $" + sort)));
        }
        let(sort, "PV".indexOf(sort) >= 0 ? "Q" : "NA".indexOf(sort) >= 0 ? "S" : "k", call);
        return Optional.empty();
    }

    private String connected(String statement) {
        return terms.fill(0, "not #", "not #", "# or $F", "# -> $F", "$F -> #", "# or not #", "#")
                .replace("#", "(" + statement + ")");
    }

    /** Ends with a question about a statement, or else about what was named last. */
    private void conclude(Optional<String> statement) {
        if (theorem) {
            lines.add("prove " + statement.orElseGet(this::claim));
            return;
        }
        statement.ifPresent(this::given);
        Set<String> unknowns = new TreeSet<>(
                GeoScript.parse(String.join("\n", lines) + "\nprove true").unknowns());
        if (statement.isPresent() && !unknowns.isEmpty()) {
            lines.add(terms.pick("condition on ", "condition on ", "find ") + String.join(", ", unknowns));
            return;
        }
        String parameters = unknowns.isEmpty() || terms.chance(30) ? "" : " in terms of " + String.join(", ", unknowns);
        String last = lines.get(lines.size() - 1).startsWith("let")
                ? lines.get(lines.size() - 1).substring(4, 5)
                : "";
        boolean placed = !lines.get(0).startsWith("points A");
        if (placed && (last.equals("k") || (last.equals("Q") && focus.result() == 'P')) && terms.chance(65)) {
            lines.add(terms.pick("locus of ", "find ") + last + parameters);
        } else if (!unknowns.isEmpty() && terms.chance(15)) {
            lines.add("condition on " + String.join(", ", unknowns));
        } else {
            lines.add(terms.pick("find ", "find ", "range of ", "maximum of ", "minimum of ") + measure() + parameters);
        }
    }

    /** A number or an angle that depends on what was named last. */
    private String measure() {
        if (terms.named('N').contains("S") || terms.named('A').contains("S")) {
            return "S";
        }
        if (terms.named('V').contains("Q")) {
            return terms.fill(0, "dot(Q, $V)", "cross(Q, $V)");
        }
        if (terms.named('P').contains("Q")) {
            return terms.fill(0, "sqrdist(Q, $P)", "signed_area(Q, $P, $P)", "dot(Q - $P, $V)");
        }
        for (char sort : "LSRCKG".toCharArray()) {
            if (terms.named(sort).contains("k")) {
                if ("KG".indexOf(sort) >= 0 || terms.chance(15)) {
                    return terms.fill(0, "intersections(k, $L)");
                }
                return sort == 'C' ? terms.fill(0, "power($P, k)") : terms.fill(0, "dist($P, k)", "sqrdist_pl($P, k)");
            }
        }
        return terms.fill(0, "sqrdist($P, $P)", "area($P, $P, $P)", "dot($V, $V)", "angle($P, $P, $P)");
    }

    private String claim() {
        if (terms.named('A').contains("S")) {
            return terms.fill(1, "S $r $A", "S >= 0");
        }
        String measure = measure();
        if (terms.named('P').contains("Q") && terms.chance(50)) {
            return terms.fill(0, "collinear(Q, $P, $P)", "eq_dist(Q, $P, Q, $P)", "Q != $P", "Q = $P", "on(Q, $O)");
        }
        return measure.startsWith("angle")
                ? measure + terms.fill(0, " $r $A")
                : measure + terms.fill(0, " $r $N", " $r 0", " >= 0");
    }
}

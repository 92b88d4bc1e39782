package org.realqe.benchmarks.internal.scripts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.realqe.benchmarks.internal.drawing.Dials;
import org.realqe.benchmarks.internal.drawing.Draughtsman;
import org.realqe.benchmarks.internal.drawing.Drawing;
import org.realqe.benchmarks.internal.drawing.Expr;
import org.realqe.benchmarks.internal.drawing.GeoScript;
import org.realqe.benchmarks.internal.drawing.Pen;
import org.realqe.benchmarks.internal.drawing.plane.Drawn;
import org.realqe.benchmarks.internal.drawing.plane.Radians;
import org.realqe.benchmarks.internal.drawing.plane.Real;
import org.realqe.benchmarks.internal.drawing.plane.Unsettled;
import org.realqe.benchmarks.internal.drawing.plane.Vec;

/** Holds a verdict of {@code prove} against drawn figures. */
final class VerdictCheck {
    private static final int DRAWS = 24;
    private static final int PROBES = 8;
    private static final String BY_FORMULAS = "generically: a figure that meets the formulas satisfies it";
    private static final String BY_WORDS = "generically: a figure that meets the words satisfies it";
    private static final String WORDS = "the words of a condition mean its formula";
    private static final String COUNTEREXAMPLE = "the counterexample draws and fails";
    private static final String DEGENERATE = "partly: it fails off the components on which points coincide";
    private static final String DISCOVERY = "it is true exactly when the discovered formula is";

    private final GeoScript script;
    private final Draughtsman draughtsman;
    private final JsonPart json;
    private final Random random;
    private final Ledger ledger;
    private final String verdict;
    private final List<Expr> formulas;
    private final List<String> words;

    /** The pairs of points that coincide, for each figure drawn in general position. */
    private final Set<Set<Set<String>>> components = new HashSet<>();

    private boolean onBranch;

    VerdictCheck(GeoScript script, JsonPart json, Random random, Ledger ledger) {
        this.script = script;
        this.draughtsman = new Draughtsman(script);
        this.json = json;
        this.random = random;
        this.ledger = ledger;
        this.verdict = json.get("verdict").text();
        this.formulas = json.get("conditionFormulas").items().stream()
                .map(JsonPart::expr)
                .toList();
        this.words = json.get("conditions").texts();
    }

    /** For a theorem proved with a sample figure, whose conditions leave out figures in general position. */
    void runOnBranch() {
        onBranch = true;
        run();
    }

    void run() {
        Map<String, Real> placement = new HashMap<>();
        coordinates().forEach((name, term) -> {
            if (term.is("0") && draughtsman.isFree(name)) {
                placement.put(name, Real.ZERO);
            }
        });
        for (int i = 0, drawn = 0; i < 5 * DRAWS && drawn < DRAWS; i++) {
            Draughtsman.Sheet sheet =
                    draughtsman.draw(i % 2 == 0 ? Map.of() : placement, random, i < DRAWS && i % 4 == 1);
            drawn += sheet.figures().isEmpty() ? 0 : 1;
            sheet.figures().forEach(this::check);
            ledger.attempt(
                    DEGENERATE,
                    () -> sheet.figures().stream()
                            .filter(figure -> figure.isWhole() && (figure.robust() || sheet.exhaustive()))
                            .forEach(figure -> components.add(Drawing.coincidences(figure.values()))));
            if (sheet.exhaustive()) {
                ledger.check("the verdict is that of all the figures", () -> fits(sheet.figures()), sheet::figures);
                break;
            }
        }
        if (!json.get("counterexample").isNull()) {
            ledger.attempt(COUNTEREXAMPLE, () -> {
                List<Draughtsman.Sheet> sheets =
                        Exhibits.draw(draughtsman, json.get("counterexample").values(), random);
                ledger.check(
                        COUNTEREXAMPLE,
                        () -> Exhibits.shows(
                                sheets, figure -> figure.fails() || (verdict.equals("false") && !figure.holds())),
                        () -> sheets.get(0).figures());
            });
        }
        if (verdict.equals("partly") && components.size() > 1 && components.contains(Set.of())) {
            ledger.check(DEGENERATE, this::isCounterexampleProper, () -> "components with " + components);
        }
        for (int i = 0; i < PROBES; i++) {
            ledger.attempt(DISCOVERY, () -> probe(placement));
        }
    }

    /** The reply's term for each coordinate, such as {@code A.x}. */
    private Map<String, Expr> coordinates() {
        Map<String, Expr> terms = new LinkedHashMap<>();
        for (String point : json.get("coordinates").keys()) {
            Expr pair = json.get("coordinates").get(point).expr();
            terms.put(point + ".x", pair.get(0));
            terms.put(point + ".y", pair.get(1));
        }
        return terms;
    }

    private boolean fits(List<Drawing> all) {
        boolean holds = all.stream().anyMatch(Drawing::holds);
        boolean fails = all.stream().anyMatch(Drawing::fails);
        return switch (verdict) {
            case "always" -> holds && !fails;
            case "generically" -> holds;
            case "partly" -> holds && fails;
            case "false" ->
                !all.stream().allMatch(Drawing::holds)
                        && all.stream().allMatch(figure -> !figure.holds() || figure.hasCoincidence());
            default -> all.stream().noneMatch(this::isBuilt);
        };
    }

    /** A conclusion that names both points of a pair may be about their coinciding, and is let off. */
    private boolean isCounterexampleProper() {
        Set<Set<String>> pairs = Drawing.coincidences(json.get("counterexample").values());
        Expr claim = script.subjects().get(0);
        if (pairs.isEmpty() || !components.contains(pairs) || pairs.stream().anyMatch(claim.names()::containsAll)) {
            return true;
        }
        // That Q is off a line through A may be just that Q is not A, which is then no degenerate case.
        Unsettled.unless(!claim.is("not"), "a denial may say that the points differ");
        return false;
    }

    /** Whether all that the lets name exists. */
    private boolean isBuilt(Drawing figure) {
        return script.clauses().stream()
                .allMatch(c -> c.isGiven() || figure.values().containsKey(c.name()));
    }

    private void check(Drawing figure) {
        switch (verdict) {
            case "always" -> ledger.check("always: a drawn figure satisfies it", figure::holds, () -> figure);
            case "generically" -> conditions(figure);
            case "contradictory" ->
                ledger.check("contradictory: no figure is drawn", () -> !isBuilt(figure), () -> figure);
            case "false" -> {
                if (figure.robust() && figure.isWhole() && !figure.hasCoincidence()) {
                    ledger.check("false: a figure in general position fails", figure::fails, () -> figure);
                }
            }
            default -> {
                // Either outcome suits "partly".
            }
        }
    }

    private void conditions(Drawing figure) {
        if (!onBranch && figure.robust() && figure.isWhole() && !figure.hasCoincidence()) {
            ledger.check("generically: a figure in general position satisfies it", figure::holds, () -> figure);
        }
        ledger.attempt(BY_FORMULAS, () -> {
            if (formulas.stream().allMatch(formula -> meets(figure, formula))) {
                ledger.check(BY_FORMULAS, figure::holds, () -> figure);
            }
        });
        ledger.attempt(BY_WORDS, () -> {
            if (IntStream.range(0, words.size()).allMatch(i -> meetsWords(figure, i))) {
                ledger.check(BY_WORDS, figure::holds, () -> figure);
            }
        });
        for (int i = 0; i < words.size(); i++) {
            int index = i;
            ledger.attempt(WORDS, () -> {
                // The constructions that a condition speaks of may need the other conditions.
                if (IntStream.range(0, words.size()).allMatch(j -> j == index || meets(figure, formulas.get(j)))) {
                    ledger.check(
                            WORDS,
                            () -> meetsWords(figure, index) == meets(figure, formulas.get(index)),
                            () -> words.get(index) + " in " + figure);
                }
            });
        }
    }

    private boolean meetsWords(Drawing figure, int index) {
        if (words.get(index).equals(json.get("conditionFormulas").texts().get(index))) {
            return meets(figure, formulas.get(index));
        }
        return Pen.of(figure.values()).holds(Wording.formula(words.get(index)));
    }

    /** A formula in the reply's variables. It is unsettled if the figure does not fix them, or is placed otherwise. */
    private boolean meets(Drawing figure, Expr formula) {
        Map<String, Drawn> values = variables(figure);
        Expr closed = formula;
        List<String> auxiliaries = new ArrayList<>(json.get("auxiliaries").keys());
        Collections.reverse(auxiliaries);
        Expr opposite = Expr.of("not", formula);
        for (String name : auxiliaries) {
            if (closed.names().contains(name) && !values.containsKey(name)) {
                Expr definition = json.get("auxiliaries").get(name).expr();
                closed = Expr.of("exists", Expr.of(name), Expr.of("and", definition, closed));
                opposite = Expr.of("exists", Expr.of(name), Expr.of("and", definition, opposite));
            }
        }
        Pen pen = Pen.of(values);
        if (!values.keySet().containsAll(closed.names()) || (pen.holds(closed) && pen.holds(opposite))) {
            throw new Unsettled("the figure does not fix the variables");
        }
        return pen.holds(closed);
    }

    private Map<String, Drawn> variables(Drawing figure) {
        Map<String, Drawn> values = new HashMap<>();
        draughtsman
                .unknowns()
                .forEach(name ->
                        values.put(name, Objects.requireNonNull(figure.values().get(name))));
        for (String angle : draughtsman.unknownAngles()) {
            Real value = (Real) Objects.requireNonNull(values.remove(angle));
            Vec direction = Radians.direction(value);
            values.put("turns_" + angle, Radians.fullTurns(value));
            values.put("cos_" + angle, direction.x());
            values.put("sin_" + angle, direction.y());
        }
        Pen drawn = Pen.of(figure.values());
        coordinates().forEach((name, term) -> {
            if (figure.values().containsKey(name.substring(0, name.length() - 2))) {
                Real value = drawn.number(Expr.parse(name));
                if (term.isName()) {
                    values.putIfAbsent(term.head(), value);
                } else if (term.is("0") && !value.isZero()) {
                    throw new Unsettled("the figure is placed otherwise");
                }
            }
        });
        return values;
    }

    /** Draws where the reply's formulas change, if its independent variables are all numbers or coordinates. */
    private void probe(Map<String, Real> placement) {
        Map<String, String> dials = new HashMap<>();
        draughtsman.unknowns().forEach(name -> dials.put(name, name));
        coordinates().forEach((name, term) -> {
            if (term.isName() && draughtsman.isFree(name)) {
                dials.putIfAbsent(term.head(), name);
            }
        });
        List<String> independent = json.get("independent").texts();
        JsonPart discovered = json.get("exactlyWhen").get("formula");
        List<Expr> guides = discovered.isNull() ? formulas : List.of(discovered.expr());
        if (guides.isEmpty() || !dials.keySet().containsAll(independent)) {
            return;
        }
        Expr guide = guides.get(random.nextInt(guides.size()));
        Map<String, Real> point = new HashMap<>();
        independent.forEach(name -> point.put(name, Dials.special(random)));
        if (!independent.isEmpty()) {
            String name = independent.get(random.nextInt(independent.size()));
            List<Real> landmarks = Pen.of(point).landmarks(name, guide);
            point.put(name, landmarks.get(random.nextInt(landmarks.size())));
        }
        Map<String, Real> pins = new HashMap<>(placement);
        point.forEach((name, value) -> pins.put(Objects.requireNonNull(dials.get(name)), value));
        Draughtsman.Sheet sheet = draughtsman.draw(pins, random, false);
        sheet.figures().forEach(this::check);
        Expr scope = Wording.scope(json.get("exactlyWhen").get("where").text());
        List<Drawing> figures = sheet.figures().stream()
                .filter(figure -> Pen.of(figure.values()).holds(scope))
                .toList();
        boolean fails = figures.stream().anyMatch(Drawing::fails);
        boolean holds = sheet.exhaustive() && figures.stream().anyMatch(Drawing::holds);
        if (!discovered.isNull() && (fails || holds)) {
            ledger.check(DISCOVERY, () -> Pen.of(point).holds(guide) != fails, () -> point + " has " + sheet.figures());
        }
    }
}

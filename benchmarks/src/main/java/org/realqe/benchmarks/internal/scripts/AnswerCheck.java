package org.realqe.benchmarks.internal.scripts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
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

/** Holds an answer of {@code ask} against drawn figures. */
final class AnswerCheck {
    private static final int DRAWS = 12;
    private static final int PROBES = 10;
    private static final String FORWARD = "the answer admits a drawn value";
    private static final String CONVERSE = "a value that the answer admits is drawn";
    private static final String EXTREMUM = "no drawn value beats the extremum";
    private static final String EXAMPLE = "the example draws and attains";

    private final GeoScript script;
    private final Draughtsman draughtsman;
    private final JsonPart json;
    private final Random random;
    private final Ledger ledger;
    private final Expr formula;
    private final List<Branch> cases = new ArrayList<>();
    private final String question;
    private final boolean angle;

    /** The answer's names for what is asked; the parameters keep theirs. */
    private final List<String> asked;

    /** One of the answer's cases, with its intervals as a formula. */
    private record Branch(String kind, Expr where, Expr values) {}

    AnswerCheck(GeoScript script, JsonPart json, Random random, Ledger ledger) {
        this.script = script;
        this.draughtsman = new Draughtsman(script);
        this.json = json;
        this.random = random;
        this.ledger = ledger;
        this.formula = json.get("answer").expr();
        this.question = json.get("question").text();
        this.angle = GeoScript.isAngle(script.subjects().get(0), draughtsman.angles());
        this.asked = question.equals("locus")
                ? List.of("x", "y")
                : script.subjects().stream()
                        .map(subject -> (angle ? "cos_" : "") + (subject.isName() ? subject.head() : "value"))
                        .toList();
        json.get("cases").items().forEach(part -> cases.add(branch(part)));
    }

    private Branch branch(JsonPart part) {
        Expr where = part.get("where").expr();
        if (part.get("intervals").isNull()) {
            return new Branch(part.get("kind").text(), where, where);
        }
        String name = asked.get(asked.size() - 1);
        String intervals = part.get("intervals").items().stream()
                .map(interval ->
                        end(interval.get("from"), name + " >") + " and " + end(interval.get("to"), name + " <"))
                .reduce("false", (left, right) -> left + " or " + right);
        return new Branch(part.get("kind").text(), where, Expr.of("and", where, Expr.parse(intervals)));
    }

    private static String end(JsonPart end, String comparison) {
        return end.isNull()
                ? "true"
                : comparison
                        + (end.get("included").isTrue() ? "= " : " ")
                        + end.get("exact").text();
    }

    private boolean isExtremum() {
        return question.equals("maximum") || question.equals("minimum");
    }

    void run() {
        for (int i = 0, drawn = 0; i < 8 * DRAWS && drawn < DRAWS; i++) {
            Draughtsman.Sheet sheet = draughtsman.draw(Map.of(), random, i < DRAWS && i % 3 == 0);
            drawn += sheet.figures().isEmpty() ? 0 : 1;
            sheet.figures().forEach(this::admitted);
            if (sheet.exhaustive()) {
                ledger.check(
                        "where nothing can be drawn there is no figure",
                        () -> !json.get("exists").isTrue() || !sheet.figures().isEmpty(),
                        sheet::figures);
                break;
            }
        }
        for (int i = 0; i < (isExtremum() && script.parameters().isEmpty() ? 1 : PROBES); i++) {
            ledger.attempt(CONVERSE, () -> drawn(probe()));
        }
        if (!json.get("example").isNull()) {
            ledger.attempt(EXAMPLE, this::example);
        }
        for (JsonPart solution : json.get("solutions").items()) {
            ledger.check(
                    "a listed solution satisfies the formula",
                    () -> Pen.of(solution.values()).holds(formula),
                    solution::value);
        }
    }

    /** Values for the answer's names, mostly where its comparisons change. */
    Map<String, Real> probe() {
        List<String> names =
                Stream.concat(script.parameters().stream(), asked.stream()).toList();
        Map<String, Real> point = new LinkedHashMap<>();
        names.forEach(name -> point.put(name, Dials.special(random)));
        for (String name : names) {
            if (random.nextInt(4) > 0) {
                List<Real> landmarks = Pen.of(point).landmarks(name, formula);
                point.put(name, landmarks.get(random.nextInt(landmarks.size())));
            }
        }
        return point;
    }

    boolean admits(Map<String, Real> point) {
        return Pen.of(point).holds(formula);
    }

    private boolean casesAdmit(Map<String, Real> point) {
        Pen pen = Pen.of(point);
        return Pen.some(cases, branch -> pen.holds(branch.values()));
    }

    /** What a figure makes of the answer's names. */
    private List<Map<String, Real>> points(Drawing figure) {
        Map<String, Real> point = new LinkedHashMap<>();
        script.parameters()
                .forEach(name -> point.put(
                        name, (Real) Objects.requireNonNull(figure.values().get(name))));
        if (question.equals("locus")) {
            List<Map<String, Real>> points = new ArrayList<>();
            for (Vec at : figure.covered(Dials.special(random))) {
                point.put("x", at.x());
                point.put("y", at.y());
                points.add(new LinkedHashMap<>(point));
            }
            return points;
        }
        for (int i = 0; i < asked.size(); i++) {
            Real value = (Real) figure.subjects().get(i);
            point.put(asked.get(i), angle ? Radians.direction(value).x() : value);
        }
        return List.of(point);
    }

    private void admitted(Drawing figure) {
        ledger.attempt(FORWARD, () -> {
            for (Map<String, Real> point : points(figure)) {
                ledger.check(
                        "a drawn figure is not denied", () -> json.get("exists").isTrue(), () -> figure);
                if (isExtremum()) {
                    ledger.check(EXTREMUM, () -> isUnbeaten(point), () -> point + " in " + figure);
                } else {
                    ledger.check(FORWARD, () -> admits(point), () -> point + " in " + figure);
                    ledger.check(
                            "the cases admit a drawn value", () -> casesAdmit(point), () -> point + " in " + figure);
                }
            }
        });
    }

    /** Positive if the first value is nearer to the extremum. The cosine falls as the angle rises. */
    private int ahead(Real value, Real other) {
        return value.compare(other) * (question.equals("maximum") == angle ? -1 : 1);
    }

    private List<Real> bounds(Map<String, Real> point, Expr values) {
        return Pen.of(point).solutions(asked.get(0), values).orElseThrow(() -> new Unsettled("no finite bound"));
    }

    /** Some case covers the parameters, and each that does bounds the value. The formula is that of the attained ones. */
    private boolean isUnbeaten(Map<String, Real> point) {
        Real value = Objects.requireNonNull(point.get(asked.get(0)));
        boolean covered = false;
        List<Real> attained = bounds(point, formula);
        for (Branch branch : cases) {
            if (branch.kind().equals("unbounded")) {
                covered |= Pen.of(point).holds(branch.where());
                continue;
            }
            boolean reached = branch.kind().equals("attained");
            for (Real bound : bounds(point, branch.values())) {
                covered = true;
                boolean inFormula = attained.size() == 1 && attained.get(0).compare(bound) == 0;
                if (ahead(value, bound) > (reached ? 0 : -1) || reached != inFormula) {
                    return false;
                }
            }
        }
        return covered;
    }

    /** Draws at those values of the answer's names. If that shows every figure, the answer can admit no more. */
    private void drawn(Map<String, Real> point) {
        Draughtsman.Sheet sheet = draughtsman.draw(pins(point), random, false);
        sheet.figures().forEach(this::admitted);
        if (isExtremum()) {
            if (sheet.exhaustive()) {
                ledger.check(
                        "the extremum is the best drawn value",
                        () -> isBest(point, sheet),
                        () -> point + " has " + sheet.figures());
            }
            return;
        }
        ledger.check("the cases and the formula agree", () -> admits(point) == casesAdmit(point), () -> point);
        if (!json.get("standardForm").isNull()) {
            ledger.check(
                    "the standard form and the formula agree",
                    () -> admits(point)
                            == Pen.of(point).holds(json.get("standardForm").expr()),
                    () -> point);
        }
        boolean reached = Pen.some(sheet.figures(), figure -> reaches(figure, point));
        if (reached) {
            ledger.check(FORWARD, () -> admits(point), () -> point + " in " + sheet.figures());
        }
        if (sheet.exhaustive()) {
            ledger.check(CONVERSE, () -> reached || !admits(point), () -> point + " is not among " + sheet.figures());
        }
    }

    private Map<String, Drawn> pins(Map<String, Real> point) {
        Map<String, Drawn> pins = new HashMap<>();
        script.parameters().forEach(name -> pins.put(name, Objects.requireNonNull(point.get(name))));
        Expr subject = script.subjects().get(0);
        boolean slides = script.clauses().stream()
                .anyMatch(c -> subject.is(c.name()) && c.body().is("point_on"));
        if (question.equals("locus") && (slides || script.points().contains(subject.head()))) {
            pins.put(subject.head(), place(point));
        } else if (!isExtremum()) {
            asked.stream()
                    .filter(name ->
                            !question.equals("locus") && script.unknowns().contains(name))
                    .forEach(name -> pins.put(name, Objects.requireNonNull(point.get(name))));
        }
        return pins;
    }

    private static Vec place(Map<String, Real> point) {
        return new Vec(Objects.requireNonNull(point.get("x")), Objects.requireNonNull(point.get("y")));
    }

    private boolean reaches(Drawing figure, Map<String, Real> point) {
        if (question.equals("locus")) {
            return figure.covers(place(point));
        }
        return points(figure).get(0).entrySet().stream()
                .allMatch(entry -> entry.getValue().compare(Objects.requireNonNull(point.get(entry.getKey()))) == 0);
    }

    private boolean isBest(Map<String, Real> point, Draughtsman.Sheet sheet) {
        Optional<Real> best = sheet.figures().stream()
                .map(figure -> Objects.requireNonNull(points(figure).get(0).get(asked.get(0))))
                .max(this::ahead);
        List<Real> claimed = bounds(point, formula);
        return best.map(value -> claimed.size() == 1 && claimed.get(0).compare(value) == 0)
                .orElse(claimed.isEmpty());
    }

    private void example() {
        List<Draughtsman.Sheet> sheets =
                Exhibits.draw(draughtsman, json.get("example").values(), random);
        ledger.check(
                EXAMPLE,
                () -> Exhibits.shows(sheets, figure -> admits(points(figure).get(0))),
                () -> sheets.get(0).figures());
    }
}

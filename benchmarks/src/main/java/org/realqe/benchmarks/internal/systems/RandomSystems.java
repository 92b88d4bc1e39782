package org.realqe.benchmarks.internal.systems;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.realqe.benchmarks.internal.drawing.Expr;

/** Draws systems. Their coefficients are small, so that roots meet and degrees fall at small values of the parameters. */
final class RandomSystems {
    /** A condition on U, and the same solved for U. P and Q stand for terms without U, and R for a relation. */
    private record Shape(String written, String solved) {}

    private static final List<Shape> FACTORS = List.of(
            new Shape("U - P", "U = P"),
            new Shape("Q*U - P", "U = P/Q or (Q = 0 and P = 0)"),
            new Shape("U^2 - P", "U = sqrt(P) or U = -sqrt(P)"),
            new Shape("Q*U^2 - P", "U = sqrt(P/Q) or U = -sqrt(P/Q) or (Q = 0 and P = 0)"));

    private static final List<Shape> OTHER_EQUATIONS = List.of(
            new Shape("sqrt(U - P) = Q", "Q >= 0 and U = Q^2 + P"),
            new Shape("U = sqrt(P)", "U = sqrt(P)"),
            new Shape("U*abs(U) = P", "U = sqrt(P) or U = -sqrt(-P)"),
            new Shape("abs(U - P) = Q", "Q >= 0 and (U = P + Q or U = P - Q)"),
            new Shape("max(U, P) = Q", "(U = Q and Q >= P) or (P = Q and U <= P)"),
            new Shape("min(U, P) = Q", "(U = Q and Q <= P) or (P = Q and U >= P)"),
            new Shape("P/U = Q", "U != 0 and (U = P/Q or (P = 0 and Q = 0))"),
            new Shape("(U - P)^2 + Q^2 = 0", "U = P and Q = 0"),
            new Shape("(U - P)*(U - Q) <= 0", "(U >= P and U <= Q) or (U >= Q and U <= P)"),
            new Shape("U = P or U^2 = Q", "U = P or U = sqrt(Q) or U = -sqrt(Q)"),
            new Shape("exists w: w^2 = P and U = w", "U = sqrt(P) or U = -sqrt(P)"),
            new Shape("exists w: w^2 = P and U = w^2", "U = P and P >= 0"));

    private static final List<Shape> BOUNDS = List.of(
            new Shape("U R P", "U R P"),
            new Shape("not U R P", "not U R P"),
            new Shape("U R sqrt(P)", "U R sqrt(P)"),
            new Shape("U R sqrt(P) or U = -sqrt(P)", "U R sqrt(P) or U = -sqrt(P)"),
            new Shape("exists w: w^2 = U - P", "U >= P"),
            new Shape("forall w: w^2 + P > U", "U < P"));

    private static final List<String> RELATIONS = List.of("<", "<=", ">", ">=", "!=");

    /** The most solutions that a system may have, which keeps each call short. */
    private static final int MAX_DEGREE = 6;

    private final Random random;
    private final boolean equations;
    private final List<String> parameters;
    private int degree = 1;

    private RandomSystems(Random random, boolean equations) {
        this.random = random;
        this.equations = equations;
        this.parameters = List.of("a", "b").subList(0, pick(List.of(0, 1, 1, 1, 2, 2)));
    }

    /** With {@code equations}, one that {@code cgs} takes. */
    static KnownSystem next(Random random, boolean equations) {
        return new RandomSystems(random, equations).system();
    }

    private KnownSystem system() {
        List<String> names = List.of("u0", "u1", "u2").subList(0, pick(List.of(1, 1, 2, 2, 2, 3)));
        List<Expr> anchors = new ArrayList<>();
        List<Axis> axes = new ArrayList<>();
        List<String> known = new ArrayList<>(parameters);
        if (names.size() > 1 && random.nextInt(3) == 0) {
            anchors.addAll(List.of(term(known), term(known)));
            Expr product = Expr.parse("(u0 - (" + anchors.get(0) + "))*(u0 - (" + anchors.get(1) + ")) = 0");
            axes.add(new Axis("u0", List.of(product), Expr.of("true")));
            known.add("u0");
            degree = 2;
        }
        names.subList(axes.size(), names.size()).forEach(name -> axes.add(axis(name, known)));
        List<String> present = axes.stream()
                .filter(axis -> !axis.written().isEmpty() || random.nextInt(3) == 0)
                .map(Axis::name)
                .toList();
        List<KnownSystem.Shear> shears = new ArrayList<>();
        for (int i = random.nextInt(3); i > 0 && !present.isEmpty(); i--) {
            String name = pick(present);
            List<String> others = new ArrayList<>(present);
            others.remove(name);
            others.addAll(others.isEmpty() || random.nextBoolean() ? parameters : List.of());
            shears.add(new KnownSystem.Shear(name, term(others)));
        }
        boolean guarded = !parameters.isEmpty() && random.nextInt(6) == 0;
        Expr guard = Expr.parse(
                guarded ? pick(parameters) + (equations ? "!=" : pick(RELATIONS)) + random.nextInt(2) : "true");
        return new KnownSystem(parameters, anchors, axes, shears, guard);
    }

    private Axis axis(String name, List<String> known) {
        List<Shape> conjuncts = new ArrayList<>();
        if (random.nextInt(8) > 0) {
            boolean other = !equations && 2 * degree <= MAX_DEGREE && random.nextInt(3) == 0;
            degree *= other ? 2 : 1;
            conjuncts.add(other ? filled(pick(OTHER_EQUATIONS), name, known) : product(name, known));
        }
        if (!equations && random.nextInt(3) == 0) {
            conjuncts.add(filled(pick(BOUNDS), name, known));
        }
        return new Axis(
                name,
                conjuncts.stream().map(shape -> Expr.parse(shape.written)).toList(),
                new Expr(
                        "and",
                        conjuncts.stream()
                                .map(shape -> Expr.parse(shape.solved))
                                .toList()));
    }

    /** An equation of up to three factors, of which some may be the same. */
    private Shape product(String name, List<String> known) {
        List<Shape> factors = new ArrayList<>();
        int own = 0;
        for (int i = random.nextInt(3); i >= 0 && (own + 1) * degree <= MAX_DEGREE; i--) {
            boolean room = (own + 2) * degree <= MAX_DEGREE;
            Shape factor = room && !factors.isEmpty() && random.nextInt(4) == 0
                    ? factors.get(0)
                    : filled(pick(FACTORS.subList(0, room ? 4 : 2)), name, known);
            own += factor.written.contains(name + "^2") ? 2 : 1;
            factors.add(factor);
        }
        degree *= own;
        return new Shape(
                factors.stream().map(Shape::written).collect(Collectors.joining(")*(", "(", ") = 0")),
                factors.stream().map(Shape::solved).collect(Collectors.joining(") or (", "(", ")")));
    }

    private Shape filled(Shape shape, String name, List<String> known) {
        String p = "(" + term(known) + ")";
        String q = "(" + term(known) + ")";
        String relation = pick(RELATIONS);
        UnaryOperator<String> fill =
                text -> text.replace("U", name).replace("P", p).replace("Q", q).replace("R", relation);
        return new Shape(fill.apply(shape.written), fill.apply(shape.solved));
    }

    private Expr term(List<String> names) {
        String number = String.valueOf(random.nextInt(6) - 2);
        if (names.isEmpty()) {
            return Expr.parse(number);
        }
        String form = pick(List.of("N", "N", "S", "S", "S", "-S", "S + N", "S + N", "2*S + N", "S - T", "S*T + N"));
        return Expr.parse(form.replace("N", number).replace("S", pick(names)).replace("T", pick(names)));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}

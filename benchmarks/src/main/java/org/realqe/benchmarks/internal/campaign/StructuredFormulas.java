package org.realqe.benchmarks.internal.campaign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.realqe.formats.internal.Formulas;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.task.Switches;

/**
 * Random formulas in the shapes that the methods for several variables look for, exactly or all but. Coefficients are
 * small, often 0 and often parameters, so that forms are singular and leading coefficients vanish at small points.
 */
final class StructuredFormulas {
    /** The methods, each with a shape of its own. */
    static final List<String> METHODS = List.of(
            "QuadraticForms",
            "SymmetricFunctions",
            "HermiteCounting",
            "DistinctSolutions",
            "CriticalPoints",
            "RatioSubstitution",
            "SturmHabicht",
            "OrderedSolutions",
            "Stability",
            "CoefficientNaming",
            "ClauseLearning",
            "OpenCells",
            "NormBounds",
            "SparseResultants",
            "ConicParametrisation",
            "NumericSearch",
            "DifferenceSubstitution",
            "SumOfSquares",
            "DegreePrinciple",
            "BestConstant");

    private final Random random;

    private StructuredFormulas(Random random) {
        this.random = random;
    }

    /** Three quarters of the methods. Were all forced at once, some would always lose to others. */
    static Switches forcing(Random random) {
        return Switches.forcing(
                METHODS.stream().filter(method -> random.nextInt(4) > 0).toArray(String[]::new));
    }

    static Formula next(Random random) {
        return next(METHODS.get(random.nextInt(METHODS.size())), random);
    }

    static Formula next(String method, Random random) {
        StructuredFormulas source = new StructuredFormulas(random);
        return Formulas.parse(
                switch (method) {
                    case "QuadraticForms" -> source.quadratic();
                    case "SymmetricFunctions" -> source.symmetric();
                    case "HermiteCounting" -> "exists x, y: " + source.system();
                    case "DistinctSolutions" -> source.copies();
                    case "CriticalPoints" -> source.optimum();
                    case "ClauseLearning" -> CaseFormulas.next(random);
                    case "RatioSubstitution" -> source.homogeneous();
                    case "OpenCells", "NormBounds", "SparseResultants" -> RadicalFormulas.next(method, random);
                    case "NumericSearch", "DifferenceSubstitution", "SumOfSquares", "DegreePrinciple", "BestConstant" ->
                        InequalityFormulas.next(method, random);
                    default -> RootFormulas.next(method, random);
                });
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private String number() {
        return pick("0", "0", "1", "1", "(-1)", "(-1)", "2", "(-2)", "3");
    }

    private String coefficient() {
        return random.nextInt(3) == 0 ? pick("a", "b", "a", "b", "c", "(a + 1)", "(a - b)") : number();
    }

    private String relation() {
        return pick(" < 0", " <= 0", " = 0", " > 0", " >= 0", " < 0", " <= 0", " != 0");
    }

    private static String sum(Supplier<String> coefficient, String... terms) {
        return Arrays.stream(terms).map(term -> coefficient.get() + "*" + term).collect(Collectors.joining(" + "));
    }

    private String some(int most, Supplier<String> conjunct) {
        return Stream.generate(() -> " and " + conjunct.get())
                .limit(random.nextInt(most + 1))
                .collect(Collectors.joining());
    }

    private String quadratic() {
        boolean space = random.nextBoolean();
        String[] variables = space ? new String[] {"x", "y", "z"} : new String[] {"x", "y"};
        String[] squares = ("x^2 x*y y^2" + (space ? " x*z y*z z^2" : "")).split(" ", -1);
        String norm = String.join("^2 + ", variables) + "^2";
        Supplier<String> form = () -> sum(this::coefficient, squares);
        Supplier<String> affine = () -> sum(this::coefficient, variables) + " + " + coefficient();
        Supplier<String> wall = () -> random.nextBoolean() ? pick(variables) : sum(this::number, variables);
        String cone = random.nextInt(3) == 0
                ? some(2, () -> sum(this::coefficient, variables) + " = 0")
                : some(4, () -> wall.get() + pick(" >= 0", " >= 0", " >= 0", " >= 0", " <= 0", " > 0", " = 0"));
        String polyhedron = some(5, () -> wall.get() + " + " + number() + pick(" >= 0", " >= 0", " <= 0", " > 0"));
        String matrix = switch (random.nextInt(10)) {
            case 9 ->
                "x^2 + x*y + 2*y^2 + " + sum(this::coefficient, "x", "y*z", "z^3", "1") + relation() + " and "
                        + sum(this::coefficient, "x", "y", "z^2") + relation()
                        + some(1, () -> "z" + relation());
            case 0 -> form.get() + relation() + cone;
            case 1 -> form.get() + " + " + affine.get() + relation() + some(1, () -> affine.get() + " = 0");
            case 2 -> form.get() + " + " + affine.get() + relation() + polyhedron;
            case 3 -> norm + " > 0" + some(1, () -> form.get() + relation()) + cone;
            case 4, 5 ->
                norm + pick("", " + x*y", " + 2*x*y") + pick(" = ", " = ", " <= ", " < ", " > ")
                        + pick("1", "a", "2") + " and " + form.get() + " + " + coefficient() + relation()
                        + cone;
            case 6 ->
                norm + " + " + affine.get() + relation() + " and " + pick(form.get(), "0") + " + " + affine.get()
                        + relation();
            case 7 -> form.get() + " + " + affine.get() + relation() + " and " + affine.get() + relation();
            default ->
                form.get() + " + " + affine.get() + relation() + " and " + form.get() + " + " + number() + relation();
        };
        return "exists x, y, z: " + matrix;
    }

    private String symmetric() {
        List<String> parts = new ArrayList<>();
        String[] images = pick("xyz yxz", "xyz yzx zxy", "xyz yzx zxy", "xyz yzx zxy yxz xzy zyx")
                .split(" ", -1);
        for (int i = random.nextInt(2); i >= 0; i--) {
            String term = sum(this::coefficient, pick("X", "X*Y", "X^2"), pick("X^2*Y", "X*Y*Z", "X^2", "Y", "X^3"));
            parts.add(Arrays.stream(images).map(image -> at(term, image)).collect(Collectors.joining(" + ")) + " + "
                    + coefficient() + relation());
        }
        String each = pick("X", "X", "X - Y", "X + Y - Z", "X - a", "X^2 - Y") + relation();
        Arrays.stream(images)
                .limit(random.nextBoolean() ? 0 : images.length - random.nextInt(6) / 5)
                .forEach(image -> parts.add(at(each, image)));
        return "exists x, y, z: " + String.join(" and ", parts);
    }

    /** The text with the letters X, Y and Z replaced. */
    private static String at(String text, String letters) {
        return text.replace('X', letters.charAt(0))
                .replace('Y', letters.charAt(1))
                .replace('Z', letters.charAt(2));
    }

    private String system() {
        Supplier<String> line = () -> sum(this::coefficient, "x", "y") + " + " + coefficient();
        Supplier<String> curve =
                () -> pick("x^2", "y^2", "x*y", "x^2 + y^2", "a*x^2", "b*x*y", "x^3", "(x - y)^2") + " + " + line.get();
        Supplier<String> condition = () -> pick("x", "y", "x - y", "x*y - 1", line.get()) + relation();
        return curve.get() + " = a and " + pick(curve.get(), curve.get(), "y^2 - x^2") + " = b"
                + some(2, () -> pick(condition.get(), "(" + condition.get() + " or " + condition.get() + ")"));
    }

    private String copies() {
        if (random.nextInt(3) == 0) {
            String system = "X^3 + " + sum(this::coefficient, "X^3", "X^2", "X", "1") + " = 0"
                    + some(1, () -> "X + " + coefficient() + relation());
            return "exists x, y, z: " + at(system, "xxx") + " and " + at(system, "yyy") + " and " + at(system, "zzz")
                    + " and x " + pick("<", "!=") + " y and y " + pick("<", "!=", ">") + " z"
                    + pick("", " and x != z", " and x < z", " and x > z");
        }
        String system = system();
        return "exists x, y, u, v: " + system + " and "
                + system.replace('x', 'u').replace('y', 'v') + " and "
                + pick("(x != u or y != v)", "(x != u or y != v)", "x < u", "y != v", "(x < u or y != v)");
    }

    private String homogeneous() {
        Supplier<String> cubic =
                () -> pick("x^3 + y^3", "x^3 - y^3") + " + " + sum(this::coefficient, "x^2*y", "x*y^2");
        return "exists x, y: " + cubic.get() + " + " + sum(this::coefficient, pick("x^2", "x*y"), pick("x", "y", "y^2"))
                + relation() + some(1, () -> pick("x", "y", "x - y", "x^2 + a*y^2 - 1", "y - b") + relation());
    }

    private String optimum() {
        String objective = sum(this::coefficient, pick("x^3", "x^2*y", "x^2", "x^2*y^2"), pick("x*y", "y^2"), "y", "1");
        Supplier<String> wall = () ->
                pick("x", "y", "1 - x - y", "1 - x^2", "y - x^2", "x*y - 1", "a - y") + pick(" >= 0", " >= 0", " > 0");
        return "exists x, y: " + objective + relation()
                + some(1, () -> pick("x^2 + y^2 - 1", "x^4 + y^2 - a", "y^2 - x^3", "a*x^2 + y^2 - 1") + relation())
                + some(3, wall);
    }
}

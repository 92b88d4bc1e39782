package org.realqe.benchmarks.internal.drawing.space;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.realqe.benchmarks.internal.drawing.plane.Radians;
import org.realqe.benchmarks.internal.drawing.plane.Real;

/** Random expressions about some named points, each with its text and the way to draw it. */
public final class SpaceTerms {
    private static final Map<Character, String> WIDER =
            Map.of('L', "LLMMM", 'D', "EEED", 'O', "MLEBCGHR", 'I', "BCGHR", 'R', "RRRB");
    /** The words that name coordinates, where they take no point. */
    private static final String COORDINATE_SORTS = "NXYZW";

    private final Random random;
    private final PlantedSolid solid;
    private final boolean framed;

    /** An expression. Drawing it, with the named points in their order, may throw {@link Undefined}. */
    public record SpaceTerm(String text, Function<List<Triple>, Object> drawing) {}

    /** @param framed whether terms may name coordinates */
    public SpaceTerms(Random random, PlantedSolid solid, boolean framed) {
        this.random = random;
        this.solid = solid;
        this.framed = framed;
    }

    public static String name(int index) {
        return String.valueOf((char) ('A' + index));
    }

    /** Whether the rule can be used among these points. */
    public boolean allows(SpaceRule rule) {
        boolean needsFrame = rule.parameters().chars().allMatch(sort -> COORDINATE_SORTS.indexOf(sort) >= 0);
        return (framed || !needsFrame)
                && (!rule.parameters().equals("T") || takesVertices(rule.names().getFirst()));
    }

    private boolean takesVertices(String word) {
        int n = solid.points().size();
        return switch (word) {
            case "tetrahedron", "regular_tetrahedron" -> n == 4;
            case "pyramid", "regular_pyramid" -> n >= 4;
            case "regular_octahedron" -> n == 6;
            case "cube", "cuboid", "parallelepiped" -> n == 8;
            default -> n >= 6 && n % 2 == 0;
        };
    }

    public SpaceTerm call(SpaceRule rule, int depth) {
        List<SpaceTerm> arguments = rule.parameters().equals("T")
                ? IntStream.range(0, solid.points().size())
                        .mapToObj(SpaceTerms::named)
                        .toList()
                : arguments(rule.parameters(), depth);
        return call(rule, arguments);
    }

    public SpaceTerm call(SpaceRule rule, List<SpaceTerm> arguments) {
        return new SpaceTerm(
                arguments.stream()
                        .map(SpaceTerm::text)
                        .collect(Collectors.joining(", ", pick(rule.names()) + "(", ")")),
                points -> rule.drawing()
                        .apply(new SpaceRule.Given(arguments.stream()
                                .map(term -> term.drawing().apply(points))
                                .toList())));
    }

    /** The named points among them mostly differ, and often come in their order. */
    private List<SpaceTerm> arguments(String sorts, int depth) {
        List<Integer> order = new ArrayList<>(
                IntStream.range(0, solid.points().size()).boxed().toList());
        if (random.nextInt(4) > 0) {
            Collections.shuffle(order, random);
        }
        List<SpaceTerm> arguments = new ArrayList<>();
        for (int i = 0; i < sorts.length(); i++) {
            char sort = sorts.charAt(i);
            boolean plain = sort == 'P' && random.nextInt(8) > 0;
            arguments.add(plain ? named(order.get(i % order.size())) : of(sort, depth - 1));
        }
        return arguments;
    }

    private static SpaceTerm named(int index) {
        return new SpaceTerm(name(index), points -> points.get(index));
    }

    public SpaceTerm of(char wanted, int depth) {
        String choices = WIDER.getOrDefault(wanted, String.valueOf(wanted));
        char sort = choices.charAt(random.nextInt(choices.length()));
        return switch (sort) {
            case 'N' -> fixed(random.nextInt(8) == 0 ? random.nextInt(-2, 1) : random.nextInt(1, 4));
            case 'A' -> {
                int degrees = pick(List.of(90, -90, 60, 120, 180, 45));
                yield new SpaceTerm(
                        degrees + "°", _ -> Radians.PI.times(degrees).over(180));
            }
            case 'X', 'Y', 'Z', 'W' -> formula(sort);
            case 'D' -> call(only("polygon", "PPP"), depth);
            default ->
                sort == 'P' && (depth < 0 || random.nextBoolean())
                        ? named(random.nextInt(solid.points().size()))
                        : built(sort, depth);
        };
    }

    /** Near the leaves, only from points and numbers. */
    private SpaceTerm built(char sort, int depth) {
        if (sort == 'H' && !solid.word().isEmpty() && random.nextInt(depth > 0 ? 4 : 1_000) > 0) {
            return call(
                    SpaceRule.ALL.stream()
                            .filter(rule -> rule.result() == 'H'
                                    && rule.parameters().equals("T")
                                    && rule.names().contains(solid.word()))
                            .findFirst()
                            .orElseThrow(),
                    depth);
        }
        List<SpaceRule> rules = SpaceRule.ALL.stream()
                .filter(rule -> rule.result() == sort
                        && allows(rule)
                        && (depth > 0 || rule.parameters().matches("[PNTXYZ]+")))
                .toList();
        return rules.isEmpty() ? call(only("cube", "N"), depth) : call(pick(rules), depth);
    }

    public static SpaceRule only(String name, String parameters) {
        return SpaceRule.ALL.stream()
                .filter(rule -> rule.names().contains(name) && rule.parameters().equals(parameters))
                .findFirst()
                .orElseThrow();
    }

    private static SpaceTerm fixed(int value) {
        return new SpaceTerm(String.valueOf(value), _ -> Real.of(value));
    }

    private SpaceTerm formula(char sort) {
        Triple a = Triple.of(random.nextInt(-2, 3), random.nextInt(-2, 3), random.nextInt(1, 3));
        Triple b = Triple.of(1, random.nextInt(-2, 3), 0);
        Real k = Real.of(random.nextInt(-1, 5));
        return switch (sort) {
            case 'X' -> new SpaceTerm(linear(a) + " = " + k, _ -> SpaceObjectRules.level(a, k));
            case 'Y' ->
                new SpaceTerm(
                        linear(a) + " = " + linear(b) + " = " + k,
                        _ -> Rod.of(SpaceObjectRules.level(a, k).common(SpaceObjectRules.level(b, k), 1)));
            case 'Z' ->
                new SpaceTerm(
                        "x^2 + y^2 + z^2 = 2*(" + linear(a) + ") + " + k,
                        _ -> Orb.sphere(a, a.dot(a).plus(k).sqrt()));
            default ->
                new SpaceTerm(
                        "x*y <= z + " + k + " and " + linear(a) + " > 0",
                        _ -> new PointSet.Zone(
                                p -> p.x().times(p.y()).compare(p.z().plus(k)) <= 0
                                        && a.dot(p).sign() > 0,
                                Triple::small));
        };
    }

    private static String linear(Triple a) {
        return a.x() + "*x + " + a.y() + "*y + " + a.z() + "*z";
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}

package org.realqe.geometry.internal.space;

import static org.realqe.geometry.internal.space.SpaceCall.word;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Misuse;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Roots;
import org.realqe.geometry.internal.figure.Spatial.Ball;
import org.realqe.geometry.internal.figure.Spatial.Cone;
import org.realqe.geometry.internal.figure.Spatial.Cylinder;
import org.realqe.geometry.internal.figure.Spatial.Polyhedron;
import org.realqe.geometry.internal.figure.Spatial.SpacePoint;
import org.realqe.geometry.internal.figure.Spatial.Sphere;
import org.realqe.geometry.internal.figure.Value;
import org.realqe.geometry.internal.figure.Value.Assertion;
import org.realqe.geometry.internal.vocabulary.Call;
import org.realqe.geometry.internal.vocabulary.Kind;
import org.realqe.geometry.internal.vocabulary.Operand;
import org.realqe.geometry.internal.vocabulary.Vocabulary;
import org.realqe.geometry.internal.vocabulary.Word;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;

/**
 * The words for solids and their measures. A word on vertices, such as {@code cube}, is a statement about them; where an
 * object is expected it is that solid, which exists where the statement holds.
 */
public final class SolidWords {
    /**
     * A kind of polyhedron.
     *
     * @param faces how its vertices are joined
     * @param shape what must hold of them, besides that the solid is not flat
     */
    private record Form(
            String name,
            String signature,
            Function<List<SpacePoint>, Polyhedron> faces,
            BiFunction<Construction, List<SpacePoint>, Formula> shape) {}

    private static final List<Form> FORMS = List.of(
            new Form("tetrahedron", "pppp", ConvexSolids::pyramid, (_, _) -> Truth.TRUE),
            new Form("regular_tetrahedron", "pppp", ConvexSolids::pyramid, SolidShapes::regularTetrahedron),
            new Form("pyramid", "pppp+", ConvexSolids::pyramid, SolidShapes::pyramid),
            new Form("regular_pyramid", "pppp+", ConvexSolids::pyramid, SolidShapes::regularPyramid),
            new Form("prism", "pppppp+", ConvexSolids::prism, SolidShapes.prism(Polygons::convex, false)),
            new Form("right_prism", "pppppp+", ConvexSolids::prism, SolidShapes.prism(Polygons::convex, true)),
            new Form("regular_prism", "pppppp+", ConvexSolids::prism, SolidShapes.prism(Polygons::regular, true)),
            new Form("frustum", "pppppp+", ConvexSolids::prism, SolidShapes::frustum),
            new Form(
                    "parallelepiped",
                    "pppppppp",
                    ConvexSolids::prism,
                    SolidShapes.prism(Polygons::parallelogram, false)),
            new Form("cuboid", "pppppppp", ConvexSolids::prism, SolidShapes.prism(Polygons::rectangle, true)),
            new Form("cube", "pppppppp", ConvexSolids::prism, SolidShapes::cube),
            new Form("regular_octahedron", "pppppp", ConvexSolids::bipyramid, SolidShapes::regularOctahedron));

    private SolidWords() {}

    /** The words on vertices. */
    public static List<String> names() {
        return FORMS.stream().map(Form::name).toList();
    }

    static List<Word> all() {
        List<Word> words = new ArrayList<>();
        FORMS.forEach(form -> words.add(SpaceCall.predicate(form.name(), form.signature(), a -> holds(form, a))));
        words.addAll(List.of(
                word("cube", "N", a -> box(a.pick(0, 0, 0))),
                word("cuboid", "NNN", SolidWords::box),
                word(
                        "ball",
                        "pN",
                        a -> new Ball(new Sphere(a.point(0), a.size(1, "radius").squared()))),
                word(
                        "ball",
                        "N",
                        a -> new Ball(new Sphere(
                                SpacePoint.ORIGIN, a.inFrame().size(0, "radius").squared()))),
                word("cone", "ppN", a -> new Cone(a.point(0), a.point(0).plus(a.between(0, 1)), a.size(2, "radius"))),
                word("cone", "NN", a -> new Cone(top(a), SpacePoint.ORIGIN, a.size(0, "radius"))),
                word(
                        "cylinder",
                        "ppN",
                        a -> new Cylinder(a.point(0), a.point(0).plus(a.between(0, 1)), a.size(2, "radius"))),
                word("cylinder", "NN", a -> new Cylinder(SpacePoint.ORIGIN, top(a), a.size(0, "radius"))),
                word("section", "he", a -> Slicing.section(a.c(), a.value(0), a.plane(1), a.both())),
                word("part", "hep", SolidWords::part),
                word("volume", "pppp", SolidWords::ofFourPoints),
                word("volume", "h", a -> measure(a, ConvexSolids::volume)),
                word("surface_area", "h", a -> measure(a, ConvexSolids::surfaceArea))));
        for (String signature : List.of("pppp", "h")) {
            words.addAll(List.of(
                    word(
                            signature.equals("h") ? "circumsphere" : "circumsphere sphere",
                            signature,
                            SolidWords::circumsphere),
                    word(
                            "circumcentre circumcenter",
                            signature,
                            a -> circumsphere(a).centre()),
                    word(
                            "circumradius",
                            signature,
                            a -> Roots.sqrt(a.c(), circumsphere(a).squaredRadius())),
                    word("insphere", signature, SolidWords::insphere),
                    word("incentre incenter", signature, a -> insphere(a).centre()),
                    word(
                            "inradius",
                            signature,
                            a -> Roots.sqrt(a.c(), insphere(a).squaredRadius()))));
        }
        return words;
    }

    private static Optional<Form> form(String name) {
        return FORMS.stream()
                .filter(form -> Vocabulary.key(form.name()).equals(Vocabulary.key(name)))
                .findFirst();
    }

    /** Whether the word, with so many arguments, is a statement about vertices. */
    public static boolean isOnVertices(String name, int arguments) {
        return arguments > 3 && form(name).isPresent();
    }

    /** The solid that such a statement stands for. */
    public static Polyhedron asObject(Vocabulary words, Call call, String name) {
        Form form = form(name).orElseThrow();
        Assertion statement = (Assertion) words.apply(call.c(), name, call.operands());
        SpaceCall a = new SpaceCall(call);
        if (!call.operands().stream().map(Operand::value).allMatch(Kind.SPACE_POINT::accepts)) {
            throw new Misuse("name the vertices of a solid one by one");
        }
        a.c().require(statement.formula(), a.texts(0) + " form a " + form.name().replace('_', ' '));
        return form.faces().apply(a.points());
    }

    private static Formula holds(Form form, SpaceCall a) {
        Construction c = a.c();
        List<SpacePoint> vertices = a.points();
        if (form.signature().equals("pppppp+") && vertices.size() % 2 == 1) {
            throw new Misuse("name the vertices of the base, and then as many of the top in the same order");
        }
        Polyhedron solid = form.faces().apply(vertices);
        c.mention(solid);
        return Formula.and(form.shape().apply(c, vertices), c.compare(ConvexSolids.handedness(c, solid), Relation.NE));
    }

    /** From the origin along the axes. */
    private static Polyhedron box(SpaceCall a) {
        Ratio length = a.inFrame().size(0, "edge");
        Ratio width = a.size(1, "edge");
        List<SpacePoint> vertices = new ArrayList<>();
        for (Ratio z : List.of(Ratio.ZERO, a.size(2, "edge"))) {
            vertices.addAll(List.of(
                    new SpacePoint(Ratio.ZERO, Ratio.ZERO, z),
                    new SpacePoint(length, Ratio.ZERO, z),
                    new SpacePoint(length, width, z),
                    new SpacePoint(Ratio.ZERO, width, z)));
        }
        return ConvexSolids.prism(vertices);
    }

    /** The point of the z-axis at the height of the second operand. */
    private static SpacePoint top(SpaceCall a) {
        return new SpacePoint(Ratio.ZERO, Ratio.ZERO, a.inFrame().size(1, "height"));
    }

    private static Value part(SpaceCall a) {
        Ratio side = a.plane(1).at(a.point(2));
        a.c().require(a.c().compare(side, Relation.NE), a.text(2) + " does not lie on " + a.text(1));
        return Slicing.part(a.c(), a.value(0), a.plane(1), side, a.text(0) + " reaches the side of " + a.text(2));
    }

    private static Ratio ofFourPoints(SpaceCall a) {
        return Roots.abs(a.c(), Arrows.determinant(a.point(0), a.point(1), a.point(2), a.point(3)))
                .over(6);
    }

    private static Ratio measure(SpaceCall a, BiFunction<Construction, Polyhedron, Ratio> measure) {
        return PiecewiseNumbers.measure(a.c(), a.value(0), shape -> measure.apply(a.c(), (Polyhedron) shape));
    }

    private static Polyhedron solid(SpaceCall a) {
        return a.call().operands().size() == 4 ? a.tetrahedron() : Slicing.fixed(a.value(0));
    }

    private static Sphere circumsphere(SpaceCall a) {
        return ConvexSolids.circumsphere(a.c(), solid(a), a.texts(0));
    }

    private static Sphere insphere(SpaceCall a) {
        return ConvexSolids.insphere(a.c(), solid(a), a.texts(0));
    }
}

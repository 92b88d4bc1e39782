package org.realqe.geometry.internal.space;

import static org.realqe.geometry.internal.space.SpaceCall.word;

import java.util.List;
import java.util.function.Function;
import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.PiMultiples;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Roots;
import org.realqe.geometry.internal.figure.Spatial.Cone;
import org.realqe.geometry.internal.figure.Spatial.Cylinder;
import org.realqe.geometry.internal.figure.Spatial.SpacePoint;
import org.realqe.geometry.internal.vocabulary.Word;

/** The measures of circles, spheres, cones and cylinders in space. Each is pi times an algebraic number. */
final class RoundSolids {
    private RoundSolids() {}

    static List<Word> all() {
        return List.of(
                timesPi("volume", "r", RoundSolids::volume),
                timesPi("surface_area", "r", a -> side(a).plus(ends(a))),
                timesPi("lateral_area", "r", RoundSolids::side),
                timesPi("area", "b", RoundSolids::side),
                timesPi("area", "c", a -> a.circle(0).squaredRadius()),
                timesPi(
                        "perimeter length",
                        "c",
                        a -> Roots.sqrt(a.c(), a.circle(0).squaredRadius()).times(2)));
    }

    private static Word timesPi(String names, String signature, Function<SpaceCall, Ratio> factor) {
        return word(names, signature, a -> PiMultiples.pi(a.c()).times(factor.apply(a)));
    }

    private static Ratio volume(SpaceCall a) {
        Construction c = a.c();
        return switch (a.value(0)) {
            case Cone(SpacePoint apex, SpacePoint centre, Ratio radius) ->
                radius.squared()
                        .times(Arrows.positiveLength(c, apex.minus(centre)))
                        .over(3);
            case Cylinder(SpacePoint from, SpacePoint to, Ratio radius) ->
                radius.squared().times(Arrows.positiveLength(c, to.minus(from)));
            default -> side(a).times(Roots.sqrt(c, a.sphere(0).squaredRadius())).over(3);
        };
    }

    /** The curved surface. */
    private static Ratio side(SpaceCall a) {
        return switch (a.value(0)) {
            case Cone(SpacePoint apex, SpacePoint centre, Ratio radius) ->
                radius.times(Roots.sqrt(
                        a.c(), radius.squared().plus(apex.minus(centre).squaredLength())));
            case Cylinder(SpacePoint from, SpacePoint to, Ratio radius) ->
                radius.times(Arrows.positiveLength(a.c(), to.minus(from))).times(2);
            default -> a.sphere(0).squaredRadius().times(4);
        };
    }

    private static Ratio ends(SpaceCall a) {
        return switch (a.value(0)) {
            case Cone cone -> cone.radius().squared();
            case Cylinder cylinder -> cylinder.radius().squared().times(2);
            default -> Ratio.ZERO;
        };
    }
}

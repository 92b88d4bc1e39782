package org.realqe.geometry.internal.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Misuse;
import org.realqe.geometry.internal.figure.PiMultiples;
import org.realqe.geometry.internal.figure.PointSets;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Roots;
import org.realqe.geometry.internal.figure.Spatial.SpaceRegion;
import org.realqe.geometry.internal.figure.Tract;
import org.realqe.geometry.internal.figure.Value;
import org.realqe.geometry.internal.figure.Value.Curve;
import org.realqe.geometry.internal.vocabulary.Call;
import org.realqe.geometry.internal.vocabulary.Kind;
import org.realqe.geometry.internal.vocabulary.Operand;
import org.realqe.geometry.internal.vocabulary.Vocabulary;
import org.realqe.geometry.internal.vocabulary.Word;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.measure.Measurand;
import org.realqe.qe.internal.measure.Measurand.Dimension;

/** The words that measure circles, curves and regions, and those that make regions to be measured. */
public final class MeasureWords {
    private static final Map<String, Dimension> DIMENSIONS = Map.of(
            "area", Dimension.AREA,
            "length", Dimension.LENGTH,
            "perimeter", Dimension.LENGTH,
            "circumference", Dimension.LENGTH,
            "volume", Dimension.VOLUME);

    private MeasureWords() {}

    public static List<Word> all() {
        List<Word> words = new ArrayList<>(List.of(
                Word.of(
                        "area",
                        "C",
                        a -> PiMultiples.pi(a.c()).times(a.circle(0).squaredRadius())),
                Word.of(
                        "perimeter length circumference",
                        "C",
                        a -> PiMultiples.pi(a.c())
                                .times(Roots.sqrt(a.c(), a.circle(0).squaredRadius()))
                                .times(2)),
                Word.of("enclosed", "O+", a -> new Tract(shapes(a, a.operands()), true, Optional.empty())),
                Word.of("revolve", "OL", MeasureWords::revolved),
                Word.of("revolve", "TL", MeasureWords::revolved),
                Word.of("volume", "k", a -> measured(a, "volume")),
                Word.of("volume", "T", a -> measured(a, "volume"))));
        for (String kind : List.of("K", "T", "k")) {
            words.add(Word.of("area", kind, a -> measured(a, "area")));
            words.add(Word.of("perimeter length circumference", kind, a -> measured(a, "length")));
        }
        return words;
    }

    /** Whether the word, in any spelling, is one for an area, a length or a volume. */
    public static boolean measures(String word) {
        return DIMENSIONS.containsKey(Vocabulary.key(word));
    }

    private static Ratio measured(Call a, String word) {
        return MeasureNumbers.of(a.c(), measurand(word, a.operands().getFirst()), word + "(" + a.text(0) + ")");
    }

    /** What one of the words that {@link #measures} asks of a curve, a region or a solid. */
    public static Measurand measurand(String word, Operand operand) {
        Dimension dimension = Objects.requireNonNull(DIMENSIONS.get(Vocabulary.key(word)));
        Tract set = switch (operand.value()) {
            case Tract tract -> tract;
            case Curve curve -> new Tract(List.of(curve.shape()), false, Optional.empty());
            case SpaceRegion region -> new Tract(List.of(region.shape()), false, Optional.empty());
            default -> throw new Misuse(word + "(" + Kind.noun(operand.value()) + ") has no meaning");
        };
        if (operand.value() instanceof SpaceRegion) {
            Dimension spatial = switch (dimension) {
                case LENGTH -> Dimension.LENGTH_IN_SPACE;
                case AREA -> Dimension.AREA_IN_SPACE;
                default -> dimension;
            };
            return new Measurand(spatial, set.parts(), false, List.of());
        }
        boolean solid = set.axis().isPresent();
        if (solid != (dimension == Dimension.VOLUME)) {
            throw new Misuse(
                    solid
                            ? operand.text() + " is a solid, of which only the volume can be asked"
                            : operand.text()
                                    + " lies in the plane; for a volume write revolve(..., line) or solid(...)");
        }
        return set.axis()
                .map(line -> new Measurand(
                        Dimension.REVOLUTION, set.parts(), set.enclosed(), List.of(line.a(), line.b(), line.c())))
                .orElseGet(() -> new Measurand(dimension, set.parts(), set.enclosed(), List.of()));
    }

    private static List<Formula> shapes(Call a, List<Operand> objects) {
        Construction c = a.c();
        return objects.stream()
                .map(object -> object.value() instanceof Curve curve
                        ? curve.shape()
                        : PointSets.where(
                                        c,
                                        point -> c.exists(() -> ((Value.Assertion) Vocabulary.STANDARD.apply(
                                                        c, "on", List.of(new Operand(point, "the point"), object)))
                                                .formula()))
                                .shape())
                .toList();
    }

    /** A circle or polygon turns with its inside. */
    private static Tract revolved(Call a) {
        Optional<Value.Line> axis = Optional.of(a.line(1));
        if (a.value(0) instanceof Tract tract) {
            if (tract.axis().isPresent()) {
                throw new Misuse(a.text(0) + " is a solid already");
            }
            return new Tract(tract.parts(), tract.enclosed(), axis);
        }
        return new Tract(shapes(a, a.operands().subList(0, 1)), !(a.value(0) instanceof Curve), axis);
    }
}

package org.realqe.prover.internal.theorem;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.input.InputError;
import org.realqe.formats.internal.input.Source;
import org.realqe.geometry.internal.figure.Diagram;
import org.realqe.geometry.internal.figure.Figure;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Value;
import org.realqe.geometry.internal.language.Placement;
import org.realqe.geometry.internal.language.Script;

/**
 * A script's diagram, moved to where the placement has its anchors.
 *
 * @param pins in the order of construction
 * @param size the largest distance between its points, by which their errors are measured
 * @param oriented whether the script tells a figure from its mirror image
 */
public record SampleFigure(Source source, List<Pin> pins, double size, boolean oriented) {
    /** The coordinates of a point, or a number, and what they should roughly be. */
    public record Pin(Node.Name name, List<Ratio> terms, List<Double> targets) {
        public boolean isPoint() {
            return terms.size() == 2;
        }
    }

    static SampleFigure of(Script script, Placement placement, Figure figure) {
        Map<String, Diagram.Entry> entries = new LinkedHashMap<>();
        for (Diagram.Entry entry : script.diagram().entries()) {
            String name = entry.name().text();
            Value value = figure.objects().get(name);
            int wanted = value == null ? 0 : terms(value).size();
            if (wanted != entry.values().size()) {
                throw script.source()
                        .error(
                                entry.name().offset(),
                                wanted == 0
                                        ? "'" + name + "' is not a point or a number of the theorem"
                                        : name
                                                + (wanted == 1
                                                        ? " is a number, not a point"
                                                        : " is a point, and needs two coordinates"));
            }
            entries.put(name, entry);
        }
        List<List<Double>> anchors = placement.anchors().stream()
                .map(name -> Objects.requireNonNull(entries.get(name)).values())
                .toList();
        boolean mirrors = anchors.size() > 2
                && placement.shape().needs() == Figure.Symmetry.ISOMETRIES
                && moved(anchors.get(2), anchors, false).getLast() < 0;
        List<Pin> pins = new ArrayList<>();
        figure.objects().forEach((name, value) -> {
            Diagram.Entry entry = entries.get(name);
            if (entry != null) {
                pins.add(new Pin(entry.name(), terms(value), moved(entry.values(), anchors, mirrors)));
            }
        });
        return new SampleFigure(
                script.source(), List.copyOf(pins), size(pins), figure.symmetry() != Figure.Symmetry.ISOMETRIES);
    }

    /** Two for a point, one for a number, and none for any other value. */
    public static List<Ratio> terms(Value value) {
        return value instanceof Ratio number ? List.of(number) : Figure.coordinates(value);
    }

    private static List<Double> moved(List<Double> at, List<List<Double>> anchors, boolean mirrors) {
        if (anchors.isEmpty() || at.size() == 1) {
            return at;
        }
        List<Double> origin = anchors.getFirst();
        List<Double> second = anchors.get(Math.min(1, anchors.size() - 1));
        double angle = StrictMath.atan2(second.get(1) - origin.get(1), second.get(0) - origin.get(0));
        double x = at.get(0) - origin.get(0);
        double y = at.get(1) - origin.get(1);
        double across = y * StrictMath.cos(angle) - x * StrictMath.sin(angle);
        return List.of(x * StrictMath.cos(angle) + y * StrictMath.sin(angle), mirrors ? -across : across);
    }

    private static double size(List<Pin> pins) {
        List<List<Double>> points =
                pins.stream().filter(Pin::isPoint).map(Pin::targets).toList();
        double size = 0;
        for (List<Double> p : points) {
            for (List<Double> q : points) {
                size = Math.max(size, StrictMath.hypot(p.get(0) - q.get(0), p.get(1) - q.get(1)));
            }
        }
        return size > 0
                ? size
                : points.stream().flatMap(List::stream).map(Math::abs).reduce(1.0, Math::max);
    }

    /** The length by which the error of a pin is measured. */
    public double unit(Pin pin) {
        return pin.isPoint() ? size : Math.max(1, Math.abs(pin.targets().getFirst()));
    }

    public InputError error(Pin pin, String message) {
        return source.error(pin.name().offset(), message);
    }

    /** An error about the whole figure. */
    public InputError error(String message) {
        return source.error(
                pins.stream().mapToInt(pin -> pin.name().offset()).min().orElseThrow(), message);
    }
}

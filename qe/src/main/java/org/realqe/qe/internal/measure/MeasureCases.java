package org.realqe.qe.internal.measure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.cad.internal.Cad;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.elementary.Generators;
import org.realqe.qe.internal.elementary.NoClosedForm;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.solved.Piece;
import org.realqe.qe.internal.solved.Section;
import org.realqe.qe.internal.task.PointFormulas;

/**
 * A measure by cases on its parameters. It is computed at a sample of each cell of a decomposition, and the walls that
 * this meets refine the decomposition, until no new one appears. Then each value holds throughout its cell.
 */
public final class MeasureCases {
    private final Engine engine;
    private final Formula region;
    private final List<Variable> order;
    private final Generators generators;
    private final Function<ParameterCell, Magnitude> measure;
    private final Set<Polynomial> boundaries = new TreeSet<>();
    /** By the equations under which they were met. Elsewhere they tie no parameter, so that the refinement ends. */
    private final Map<Set<Polynomial>, Set<Polynomial>> walls = new HashMap<>();

    private final Map<List<Object>, Sighting> sightings = new HashMap<>();
    /** Each value, with the least codimension of a cell on which it was found. */
    private final Map<Magnitude, Integer> values = new LinkedHashMap<>();

    private record Sighting(Magnitude value, int codimension) {}

    /**
     * @param region the values of the parameters that occur, without quantifiers
     * @param order all parameters; where an equation ties some together, the last is written in the others
     */
    public MeasureCases(
            Engine engine,
            Formula region,
            List<Variable> order,
            Generators generators,
            Function<ParameterCell, Magnitude> measure) {
        this.engine = engine;
        this.region = region;
        this.order = order;
        this.generators = generators;
        this.measure = measure;
        boundaries.addAll(Section.factors(region));
        walls.put(Set.of(), new TreeSet<>(boundaries));
    }

    /**
     * The values, each with the condition under which it is taken for some values of the hidden parameters.
     *
     * @throws NoClosedForm if some cell has none
     */
    public List<Piece<Magnitude>> find(List<Variable> hidden) {
        int known;
        do {
            known = progress();
            values.clear();
            where(List.of(), point -> {
                Sighting sighting = at(point);
                values.merge(sighting.value(), sighting.codimension(), Math::min);
                return true;
            });
        } while (known < progress());
        List<Map.Entry<Magnitude, Integer>> general = List.copyOf(values.entrySet());
        List<Magnitude> labels = new ArrayList<>(values.keySet());
        List<Piece<Magnitude>> pieces = new ArrayList<>();
        Map<SamplePoint, Magnitude> labelled = new HashMap<>();
        do {
            known = progress();
            pieces.clear();
            // Labels may add boundaries, and it is cheaper to meet those before any condition is written.
            where(List.of(), point -> {
                labelled.computeIfAbsent(point, _ -> label(point, general));
                return true;
            });
            for (int i = 0; i < labels.size() && known == progress(); i++) {
                Magnitude wanted = labels.get(i);
                Formula condition = where(hidden, point -> {
                    Magnitude label = labelled.computeIfAbsent(point, _ -> label(point, general));
                    if (!labels.contains(label)) {
                        labels.add(label);
                    }
                    return label.equals(wanted);
                });
                if (condition != Truth.FALSE) {
                    pieces.add(new Piece<>(wanted, condition));
                }
            }
        } while (known < progress());
        Formula missed = Formula.and(
                region,
                Formula.or(pieces.stream().map(Piece::condition).toList()).negate());
        if (engine.decide(Formula.exists(missed.freeVariables(), missed))) {
            throw new NoClosedForm("its cases could not be told apart");
        }
        pieces.sort(Comparator.comparingDouble(piece -> labelled.entrySet().stream()
                .filter(sample -> !order.isEmpty() && sample.getValue().equals(piece.value()))
                .mapToDouble(sample -> sample.getKey().value(order.getFirst()).doubleValue())
                .min()
                .orElse(0)));
        return pieces;
    }

    /** It grows whenever a wall is met. */
    private int progress() {
        return boundaries.size() + walls.values().stream().mapToInt(Set::size).sum();
    }

    private Formula where(List<Variable> hidden, Predicate<SamplePoint> test) {
        if (boundaries.isEmpty()) {
            return Truth.of(region != Truth.FALSE && test.test(PointFormulas.complete(SamplePoint.EMPTY, order)));
        }
        return Cad.project(
                hidden,
                region,
                List.copyOf(boundaries),
                point -> test.test(PointFormulas.complete(point, order)),
                Truth.TRUE);
    }

    /** A sample is looked at again once more equations are known to hold there, as they may tie more parameters. */
    private Sighting at(SamplePoint point) {
        Set<Polynomial> equations = equations(point);
        Sighting known = sightings.get(List.of(point, equations));
        if (known != null) {
            return known;
        }
        ParameterCell cell = new ParameterCell(point, order, equations, generators);
        Optional<Magnitude> value = Optional.empty();
        try {
            value = isNarrower(point, equations, cell) ? value : Optional.of(measure.apply(cell));
        } catch (NoClosedForm why) {
            if (!isNarrower(point, equations, cell)) {
                throw why;
            }
        }
        if (isNarrower(point, equations, cell) || value.isEmpty()) {
            return at(point);
        }
        Sighting sighting = new Sighting(value.get(), cell.codimension());
        sightings.put(List.of(point, equations), sighting);
        return sighting;
    }

    /** Notes the walls of the cell so far, and tells whether the point lies on a new one. */
    private boolean isNarrower(SamplePoint point, Set<Polynomial> equations, ParameterCell cell) {
        Set<Polynomial> found = cell.forms().locality().walls();
        boundaries.addAll(found);
        return walls.computeIfAbsent(equations, _ -> new TreeSet<>()).addAll(found)
                && !equations(point).equals(equations);
    }

    /** The walls that the point lies on: those met under no equations, then those met under these, and so on. */
    private Set<Polynomial> equations(SamplePoint point) {
        Set<Polynomial> equations = new TreeSet<>();
        boolean grown = true;
        while (grown) {
            grown = equations.addAll(walls.getOrDefault(equations, Set.of()).stream()
                    .filter(p -> point.sign(p) == 0)
                    .toList());
        }
        return equations;
    }

    /** A thin cell takes the form of a wider one, if that is right on it too. */
    private Magnitude label(SamplePoint point, List<Map.Entry<Magnitude, Integer>> general) {
        Sighting own = at(point);
        if (own.value() instanceof Magnitude.Amount(var form)
                && values.getOrDefault(own.value(), own.codimension()) >= own.codimension()) {
            for (Map.Entry<Magnitude, Integer> other : general) {
                if (other.getValue() < own.codimension() && other.getKey() instanceof Magnitude.Amount(var wider)) {
                    ParameterCell cell = new ParameterCell(point, order, equations(point), generators);
                    if (cell.agrees(wider, form)) {
                        boundaries.addAll(cell.forms().locality().walls());
                        return other.getKey();
                    }
                }
            }
        }
        return own.value();
    }
}

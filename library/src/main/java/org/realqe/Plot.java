package org.realqe;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.plot.internal.Window;
import org.realqe.qe.internal.engine.Engine;

/** A picture, yet to be drawn, of the set that a problem in one or two variables describes. */
public final class Plot {
    private final Problem problem;
    private final Options options;
    private final org.realqe.logic.internal.Formula set;
    private final List<String> chosenAxes;
    private final Optional<Window> window;

    private Plot(Problem problem, Options options, List<String> chosenAxes, Optional<Window> window) {
        this.problem = problem;
        this.options = options;
        this.set = org.realqe.logic.internal.Formula.and(
                problem.internal().formula(),
                problem.internal().assumption(),
                options.assumption().internal());
        this.chosenAxes = chosenAxes;
        this.window = window;
    }

    /**
     * The plot of where the formula and the assumptions of the problem and the options all hold.
     *
     * @throws SyntaxException if more than two variables are free in them
     */
    public static Plot of(Problem problem, Options options) {
        Plot plot = new Plot(problem, options, List.of(), Optional.empty());
        if (plot.variables().size() > 2) {
            throw plot.unfit(plot.variables().toString());
        }
        return plot;
    }

    private SyntaxException unfit(String variables) {
        return new SyntaxException(
                problem.origin(), "a picture needs one or two free variables, but the formula has " + variables);
    }

    /** The variables on which the set depends, each of which needs an axis. */
    public List<String> variables() {
        return Names.of(set.freeVariables());
    }

    /**
     * The variable across and, unless the picture is a number line, the one up. By default they are in natural order.
     *
     * @throws SyntaxException if none were chosen and the problem has no free variable
     */
    public List<String> axes() {
        if (!chosenAxes.isEmpty()) {
            return chosenAxes;
        }
        // A variable that cancels has an axis too, if one is left for it.
        Set<Variable> stated = new TreeSet<>(set.freeVariables());
        stated.addAll(problem.internal().variables().free());
        List<String> axes = stated.size() <= 2 ? Names.of(stated) : variables();
        if (axes.isEmpty()) {
            throw unfit("none");
        }
        return axes;
    }

    /**
     * The plot with these axes, and a window around the features of the set.
     *
     * @throws IllegalArgumentException unless they are one name or two, among them all the {@link #variables}
     */
    public Plot withAxes(List<String> names) {
        List<String> axes = List.copyOf(names);
        if (axes.isEmpty()
                || axes.size() > 2
                || axes.contains("")
                || Set.copyOf(axes).size() < axes.size()
                || !axes.containsAll(variables())) {
            throw new IllegalArgumentException(
                    "the axes must be one name or two, among them " + variables() + ", not " + axes);
        }
        return new Plot(problem, options, axes, Optional.empty());
    }

    /**
     * The plot with these limits: left and right and then, if there are two axes, bottom and top.
     *
     * @throws IllegalArgumentException unless there is a rising pair for each axis, far enough apart to be drawn
     */
    public Plot withWindow(double... limits) {
        boolean sound = limits.length == 2 * axes().size();
        for (int i = 0; sound && i < limits.length; i += 2) {
            double size = Math.abs(limits[i]) + Math.abs(limits[i + 1]);
            sound = size < 1e100 && limits[i + 1] - limits[i] > 1e-100 + 1e-9 * size;
        }
        if (!sound) {
            throw new IllegalArgumentException(
                    "a window needs a rising pair for each of " + axes() + ", not " + Arrays.toString(limits));
        }
        Window view = limits.length == 2
                ? new Window(limits[0], limits[1], -1, 1)
                : new Window(limits[0], limits[1], limits[2], limits[3]);
        return new Plot(problem, options, chosenAxes, Optional.of(view));
    }

    /**
     * Eliminates any quantifiers, and draws the set as an SVG document.
     *
     * @throws SyntaxException if there are no {@link #axes}
     * @throws AbortedException if the work runs out of time or memory, or is cancelled
     */
    public String svg() {
        List<Variable> axes = Names.variables(axes());
        return LibraryCall.run(options, () -> {
            var plain = set.isQuantifierFree()
                    ? set
                    : new Engine(options.withAssumption(Formula.TRUE).settings()).eliminate(set);
            return axes.size() == 1
                    ? org.realqe.plot.internal.Plot.line(plain, axes.get(0), window)
                    : org.realqe.plot.internal.Plot.plane(plain, axes.get(0), axes.get(1), window);
        });
    }
}

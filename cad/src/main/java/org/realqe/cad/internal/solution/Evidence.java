package org.realqe.cad.internal.solution;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.cad.internal.covering.Factor;
import org.realqe.cad.internal.covering.FactoredPolynomial;
import org.realqe.cad.internal.covering.Sample;

/** Points known to be inside or outside a set, in classes that the signs of the columns cannot tell apart. */
final class Evidence {
    /** A point of the context with all free variables assigned. */
    record KnownPoint(Sample sample, boolean inside) {}

    private final List<Column> columns = new ArrayList<>();
    private final Map<Set<Factor>, Column> known = new HashMap<>();
    private final List<KnownPoint> points = new ArrayList<>();

    /** For each point, the signs of the first columns as text, which hashes well. */
    private final List<StringBuilder> signs = new ArrayList<>();

    private final BiFunction<Integer, List<Factor>, Column> pricing;

    /** With the costs that make a formula short. */
    Evidence() {
        this(Column::of);
    }

    /** The function makes the column of an index and a product. */
    Evidence(BiFunction<Integer, List<Factor>, Column> pricing) {
        this.pricing = pricing;
    }

    List<KnownPoint> points() {
        return Collections.unmodifiableList(points);
    }

    List<Column> columns() {
        return Collections.unmodifiableList(columns);
    }

    /** Adds a column that is the least of some square-free polynomials. */
    void least(List<FactoredPolynomial> members, int cost) {
        columns.add(new Column(columns.size(), List.of(), cost, members));
    }

    void add(Sample sample, boolean inside) {
        points.add(new KnownPoint(sample, inside));
        signs.add(new StringBuilder());
    }

    /** The column of this product, which is added if it is new. */
    Column column(List<Factor> factors) {
        Set<Factor> key = new HashSet<>(factors);
        Column column = known.get(key);
        if (column == null) {
            column = pricing.apply(columns.size(), factors);
            known.put(key, column);
            columns.add(column);
        }
        return column;
    }

    /** The factors that are columns by themselves. */
    List<Factor> factors() {
        List<Factor> factors = new ArrayList<>();
        for (Column column : columns) {
            if (column.factors().size() == 1) {
                factors.add(column.factors().get(0));
            }
        }
        return factors;
    }

    /** The classes with points both inside and outside. */
    List<List<KnownPoint>> conflicts() {
        List<List<KnownPoint>> conflicts = new ArrayList<>();
        for (List<KnownPoint> alike : classes().values()) {
            for (KnownPoint point : alike) {
                if (point.inside != alike.get(0).inside) {
                    conflicts.add(alike);
                    break;
                }
            }
        }
        return conflicts;
    }

    /** One row for each class; there must be no conflict. */
    SignTable table() {
        Map<String, Boolean> rows = new LinkedHashMap<>();
        classes().forEach((key, alike) -> rows.put(key, alike.get(0).inside));
        return SignTable.of(columns, rows);
    }

    private Map<String, List<KnownPoint>> classes() {
        Map<String, List<KnownPoint>> classes = new LinkedHashMap<>();
        for (int i = 0; i < points.size(); i++) {
            Budget.spend(10 + columns.size() / 4);
            StringBuilder own = signs.get(i);
            while (own.length() < columns.size()) {
                own.append((char) (columns.get(own.length()).sign(points.get(i).sample) + 1));
            }
            classes.computeIfAbsent(own.toString(), key -> new ArrayList<>()).add(points.get(i));
        }
        return classes;
    }
}

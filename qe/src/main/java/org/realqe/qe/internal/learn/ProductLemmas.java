package org.realqe.qe.internal.learn;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.qe.internal.learn.Enclosure.End;
import org.realqe.qe.internal.simplex.ColumnValues;
import org.realqe.qe.internal.simplex.HalfSpace;
import org.realqe.qe.internal.simplex.LinearForm;
import org.realqe.qe.internal.simplex.Rational;

/**
 * Clauses that are true of real products and cut off a point of the simplex (Cimatti, Griggio, Irfan, Roveri and
 * Sebastiani, 2018). But for those from intervals, each says that a product of two forms has the product of their signs.
 */
final class ProductLemmas {
    /** A tangent plane that needs more bits after the point cuts off next to nothing. */
    private static final int FINEST_TANGENT = 32;

    private final Columns columns;
    private final List<HalfSpace> polyhedron;
    private final Set<HalfSpace> members;
    private final ColumnValues point;
    private final Set<Integer> products = new TreeSet<>();
    private final Set<List<HalfSpace>> lemmas = new LinkedHashSet<>();

    private final Set<List<HalfSpace>> stated;

    private ProductLemmas(Player.Move move, Columns columns, Set<List<HalfSpace>> stated) {
        this.stated = stated;
        this.columns = columns;
        this.polyhedron = move.polyhedron();
        this.members = new HashSet<>(polyhedron);
        this.point = move.point();
        for (HalfSpace half : polyhedron) {
            Budget.spend(8 + half.form().size());
            IntStream.range(0, half.form().size())
                    .map(half.form()::column)
                    .filter(columns::isProduct)
                    .forEach(products::add);
        }
    }

    /** Lemmas beyond those stated, which they then join. Tangents, of which there is no end, are the last resort. */
    static Set<List<HalfSpace>> against(Player.Move move, Columns columns, Set<List<HalfSpace>> stated) {
        ProductLemmas found = new ProductLemmas(move, columns, stated);
        found.collect();
        stated.addAll(found.lemmas);
        return found.lemmas;
    }

    private void collect() {
        IntervalPropagation box = new IntervalPropagation(polyhedron, products, columns);
        if (box.conflict().isPresent()) {
            lemmas.add(box.conflict().get().stream().map(HalfSpace::negate).toList());
            return;
        }
        Set<Integer> parts = withParts();
        parts.forEach(product -> fixedFactors(product, box));
        multiples();
        signs();
        lemmas.removeIf(stated::contains);
        if (lemmas.isEmpty()) {
            parts.forEach(this::tangent);
        }
    }

    /** The products, and those that the tangents split them into. */
    private Set<Integer> withParts() {
        Set<Integer> all = new TreeSet<>();
        for (int product : products) {
            int part = product;
            while (columns.isProduct(part) && all.add(part)) {
                part = columns.of(columns.over(part, divisor(part)));
            }
        }
        return all;
    }

    /** The square root if there is one; else a variable, if possible one whose cofactor has a column already. */
    private int divisor(int product) {
        List<Integer> factors = columns.factors(product);
        if (isSquare(product)) {
            return columns.of(IntStream.range(0, factors.size() / 2)
                    .mapToObj(i -> factors.get(2 * i))
                    .toList());
        }
        return factors.stream()
                .filter(factor -> columns.exists(columns.over(product, factor)))
                .findFirst()
                .orElse(factors.get(0));
    }

    private boolean isSquare(int product) {
        List<Integer> factors = columns.factors(product);
        return factors.size() % 2 == 0
                && IntStream.range(0, factors.size() / 2)
                        .allMatch(i -> factors.get(2 * i).equals(factors.get(2 * i + 1)));
    }

    private static HalfSpace beyond(int column, Rational value, int side, boolean strict) {
        LinearForm form = LinearForm.offset(column, value);
        return new HalfSpace(side > 0 ? form : form.negate(), strict);
    }

    private static HalfSpace signed(int column, int sign, boolean strict) {
        return beyond(column, Rational.ZERO, sign, strict);
    }

    private void signs() {
        for (int product = columns.count() - 1; product > 0; product--) {
            List<Integer> factors = columns.factors(product);
            Budget.spend(2 + factors.size());
            int sign = 1;
            for (int factor : factors) {
                sign *= point.get(factor).signum();
            }
            if (sign != point.get(product).signum()) {
                signOf(product, sign);
            }
        }
    }

    private void signOf(int product, int sign) {
        List<Integer> factors = columns.factors(product);
        Set<HalfSpace> strict = new LinkedHashSet<>();
        Set<HalfSpace> weak = new LinkedHashSet<>();
        int weakSign = 1;
        for (int factor : new TreeSet<>(factors)) {
            int own = point.get(factor).signum();
            if (own == 0) {
                vanishes(signed(factor, 1, false), signed(product, 1, false).form());
            }
            int side = own == 0 ? 1 : own;
            strict.add(signed(factor, side, true).negate());
            if (Collections.frequency(factors, factor) % 2 == 1) {
                weak.add(signed(factor, side, false).negate());
                weakSign *= side;
            }
        }
        weak.add(signed(product, weakSign, false));
        lemmas.add(List.copyOf(weak));
        if (sign != 0) {
            strict.add(signed(product, sign, true));
            lemmas.add(List.copyOf(strict));
        }
    }

    /** Where the first form is zero, so is its multiple. */
    private void vanishes(HalfSpace zero, LinearForm multiple) {
        for (LinearForm side : List.of(multiple, multiple.negate())) {
            lemmas.add(List.of(zero.negate(), zero.opposite().negate(), new HalfSpace(side, false)));
        }
    }

    /** A factor that the half-spaces hold to one value scales the rest. */
    private void fixedFactors(int product, IntervalPropagation box) {
        for (int factor : new TreeSet<>(columns.factors(product))) {
            End lower = box.of(factor).lower();
            End upper = box.of(factor).upper();
            if (lower != null && upper != null && lower.value().equals(upper.value())) {
                HalfSpace zero = beyond(factor, lower.value(), 1, false);
                LinearForm multiple = columns.product(
                        zero.form(),
                        signed(columns.of(columns.over(product, factor)), 1, false)
                                .form());
                if (point.sign(multiple) != 0 && point.sign(zero.form()) == 0) {
                    vanishes(zero, multiple);
                }
            }
        }
    }

    /**
     * Multiplies half-spaces by the monomials that lead to no new column. A binomial equation also rewrites each of the
     * polyhedron's products that one of its terms divides.
     */
    private void multiples() {
        Map<Integer, List<Integer>> containing = new HashMap<>();
        for (int product = 0; product < columns.count(); product++) {
            Budget.spend(4L * columns.factors(product).size());
            for (int factor :
                    columns.isProduct(product) ? new TreeSet<>(columns.factors(product)) : Set.<Integer>of()) {
                containing.computeIfAbsent(factor, _ -> new ArrayList<>()).add(product);
            }
        }
        for (HalfSpace half : polyhedron) {
            LinearForm form = half.form();
            boolean binomial = form.size() == 2 && form.column(0) != LinearForm.CONSTANT && isEquation(half);
            for (int term = binomial ? 0 : Math.max(1, form.size() - 1); term < form.size(); term++) {
                int column = form.column(term);
                for (int product :
                        containing.getOrDefault(columns.factors(column).get(0), List.of())) {
                    Budget.spend(8);
                    List<Integer> rest = columns.over(product, column);
                    boolean divides = rest.size() + columns.factors(column).size()
                            == columns.factors(product).size();
                    if (divides
                            && !rest.isEmpty()
                            && ((binomial && products.contains(product))
                                    || (columns.exists(rest) && staysInColumns(form, columns.of(rest))))) {
                        multiple(half, columns.of(rest));
                    }
                }
            }
        }
    }

    private boolean isEquation(HalfSpace half) {
        return !half.strict() && members.contains(half.opposite());
    }

    private boolean staysInColumns(LinearForm form, int monomial) {
        return IntStream.range(0, form.size())
                .allMatch(term -> columns.exists(columns.times(form.column(term), monomial)));
    }

    private void multiple(HalfSpace half, int monomial) {
        LinearForm form = half.form();
        if (isEquation(half)) {
            vanishes(half, columns.product(form, signed(monomial, 1, false).form()));
        } else if (point.get(monomial).signum() != 0) {
            int sign = point.get(monomial).signum();
            if (!multiply(half, signed(monomial, sign, false)) && half.strict()) {
                multiply(half, signed(monomial, sign, true));
            }
        }
    }

    /** States the product of two half-spaces that hold at the point, if it does not. */
    private boolean multiply(HalfSpace first, HalfSpace second) {
        HalfSpace product =
                new HalfSpace(columns.product(first.form(), second.form()), first.strict() && second.strict());
        if (point.satisfies(product)) {
            return false;
        }
        boolean square = first.equals(second) && !first.strict();
        lemmas.add(square ? List.of(product) : List.of(first.negate(), second.negate(), product));
        return true;
    }

    /** Planes through a nearby point of the saddle, with coordinates as short as will do. */
    private void tangent(int product) {
        int first = divisor(product);
        int second = columns.of(columns.over(product, first));
        int excess = point.get(product).compareTo(point.get(first).multiply(point.get(second)));
        boolean cut = excess == 0;
        for (int bits = 0; !cut && bits <= FINEST_TANGENT; bits += 1 + bits / 2) {
            for (int side = -1; side <= 1; side += 2) {
                cut |= multiply(near(first, side, bits), near(second, -excess * side, bits));
            }
        }
    }

    private HalfSpace near(int column, int side, int bits) {
        Rational value = point.get(column);
        return beyond(column, side > 0 ? value.floor(bits) : value.ceiling(bits), side, false);
    }
}

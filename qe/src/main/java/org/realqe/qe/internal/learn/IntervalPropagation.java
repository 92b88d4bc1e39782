package org.realqe.qe.internal.learn;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.qe.internal.learn.Enclosure.End;
import org.realqe.qe.internal.simplex.HalfSpace;
import org.realqe.qe.internal.simplex.LinearForm;
import org.realqe.qe.internal.simplex.Rational;

/** Narrows an interval for each monomial, in turn by the half-spaces and by the products, until one is empty. */
final class IntervalPropagation {
    private static final int ROUNDS = 8;
    /** Longer ends are rounded outwards, to half as many bits after the point. */
    private static final int LONGEST_END = 60;

    private final Columns columns;
    private final List<HalfSpace> halves;
    private final Map<Integer, Enclosure> box = new HashMap<>();
    private @Nullable BitSet contradiction;
    private boolean narrowed = true;

    IntervalPropagation(List<HalfSpace> halves, Collection<Integer> products, Columns columns) {
        this.columns = columns;
        this.halves = halves;
        End one = new End(Rational.ONE, false, new BitSet());
        box.put(LinearForm.CONSTANT, new Enclosure(one, one));
        for (int round = 0; round < ROUNDS && narrowed; round++) {
            narrowed = false;
            for (int i = 0; i < halves.size() && contradiction == null; i++) {
                if (round > 0 == halves.get(i).form().direction().size() > 1) {
                    narrowBySum(i);
                }
            }
            products.forEach(this::narrowByProduct);
            narrowed = contradiction == null && (narrowed || round == 0);
        }
    }

    /** Half-spaces that have no common point where the columns are the products that they name. */
    Optional<List<HalfSpace>> conflict() {
        return Optional.ofNullable(contradiction).map(this::halves);
    }

    List<HalfSpace> halves(BitSet reasons) {
        return reasons.stream().mapToObj(halves::get).toList();
    }

    Enclosure of(int column) {
        return box.getOrDefault(column, Enclosure.ALL);
    }

    /** Each term is at least what the greatest values of the others leave to it. */
    private void narrowBySum(int index) {
        HalfSpace half = halves.get(index);
        LinearForm form = half.form();
        Budget.spend(10 + 8L * form.size());
        List<@Nullable End> greatest = new ArrayList<>();
        Rational sum = Rational.ZERO;
        int open = half.strict() ? 1 : 0;
        int infinite = 0;
        for (int term = 0; term < form.size() && infinite < 2; term++) {
            End end = of(form.column(term)).end(form.coefficient(term).signum());
            greatest.add(end);
            infinite += end == null ? 1 : 0;
            open += end != null && end.open() ? 1 : 0;
            sum = end == null ? sum : sum.add(end.value().multiply(form.coefficient(term)));
        }
        for (int term = 0; term < form.size() && infinite < 2; term++) {
            End own = greatest.get(term);
            if (form.column(term) == LinearForm.CONSTANT || (infinite == 1 && own != null)) {
                continue;
            }
            Budget.spend(12);
            Rational value = sum.divide(form.coefficient(term)).negate().add(own == null ? Rational.ZERO : own.value());
            End end = new End(value, open > (own != null && own.open() ? 1 : 0), new BitSet());
            int side = -form.coefficient(term).signum();
            if (end.isTighter(of(form.column(term)).end(side), side)) {
                Budget.spend(2L * form.size());
                end.reasons().set(index);
                for (int other = 0; other < form.size(); other++) {
                    if (other != term) {
                        end.reasons()
                                .or(Objects.requireNonNull(greatest.get(other)).reasons());
                    }
                }
                narrow(form.column(term), Enclosure.ALL.with(side, end));
            }
        }
    }

    private void narrowByProduct(int product) {
        Map<Integer, Integer> exponents = new TreeMap<>();
        columns.factors(product).forEach(factor -> exponents.merge(factor, 1, Integer::sum));
        if (contradiction == null) {
            narrow(product, productBeside(exponents, LinearForm.CONSTANT));
        }
        exponents.forEach((factor, exponent) -> {
            if (exponent <= 2 && contradiction == null) {
                Enclosure power = of(product).over(productBeside(exponents, factor));
                End upper = power.upper();
                if (exponent == 1 || upper == null || upper.value().signum() >= 0) {
                    narrow(factor, exponent == 1 ? power : power.squareRoots(of(factor)));
                }
            }
        });
    }

    private Enclosure productBeside(Map<Integer, Integer> exponents, int except) {
        Enclosure product = of(LinearForm.CONSTANT);
        for (Map.Entry<Integer, Integer> power : exponents.entrySet()) {
            product = power.getKey() == except
                    ? product
                    : product.times(of(power.getKey()).pow(power.getValue()));
        }
        return product;
    }

    private void narrow(int column, Enclosure found) {
        for (int side = -1; side <= 1 && contradiction == null; side += 2) {
            End end = found.end(side);
            if (end != null && end.value().bitLength() > LONGEST_END) {
                Rational rounded = side > 0
                        ? end.value().ceiling(LONGEST_END / 2)
                        : end.value().floor(LONGEST_END / 2);
                end = rounded.bitLength() > 10 * LONGEST_END ? null : new End(rounded, end.open(), end.reasons());
            }
            if (end != null && end.isTighter(of(column).end(side), side)) {
                Enclosure narrower = of(column).with(side, end);
                box.put(column, narrower);
                narrowed = true;
                contradiction =
                        narrower.isEmpty() ? end.because(narrower.end(-side)).reasons() : null;
            }
        }
    }
}

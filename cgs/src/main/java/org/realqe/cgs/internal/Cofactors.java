package org.realqe.cgs.internal;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.realqe.algebra.internal.integer.Integers;
import org.realqe.algebra.internal.polynomial.Polynomial;

/**
 * The identity {@code multiplier * p = sum of cofactors[i] * generators[i] + remainder}, in which the multiplier is
 * positive and the remainder is a normal form. It can be checked by multiplying out.
 */
public record Cofactors(BigInteger multiplier, List<Polynomial> cofactors, Polynomial remainder) {
    /** Computes a basis of the generators, recording each step, and expands the steps that the division needs. */
    public static Cofactors of(Polynomial polynomial, List<Polynomial> generators, MonomialOrder order) {
        List<Polynomial> zeros = Collections.nCopies(generators.size(), Polynomial.ZERO);
        if (polynomial.isZero()) {
            return new Cofactors(BigInteger.ONE, zeros, polynomial);
        }
        Packing packing = new Packing(order.covering(generators).covering(List.of(polynomial)));
        Map<Row, Combination> expanded = new HashMap<>();
        List<Row> inputs = new ArrayList<>();
        for (int i = 0; i < generators.size(); i++) {
            if (!generators.get(i).isZero()) {
                Row row = new Row(packing, packing.pack(generators.get(i)));
                List<Polynomial> unit = new ArrayList<>(zeros);
                unit.set(i, Polynomial.ONE);
                expanded.put(row, new Combination(unit, BigInteger.ONE));
                inputs.add(row);
            }
        }
        List<Row> basis = new Buchberger(packing, List.of(), inputs, true).finish();
        Reduction division = new Reduction(
                packing, basis, true, new long[packing.words], new Row(packing, packing.pack(polynomial)));
        Polynomial remainder = packing.unpack(division.remainder());
        List<Row.Multiple> steps = division.multiples();
        steps = steps.subList(0, steps.size() - 1);
        expand(packing, steps, expanded, zeros.size());
        Combination sum = combine(packing, steps, BigInteger.ONE.negate(), expanded, zeros.size());
        return new Cofactors(
                division.multiplier().multiply(sum.denominator()),
                List.copyOf(sum.numerators()),
                remainder.multiply(sum.denominator()));
    }

    /** A combination of the generators, over a positive denominator. */
    private record Combination(List<Polynomial> numerators, BigInteger denominator) {}

    private static void expand(Packing packing, List<Row.Multiple> steps, Map<Row, Combination> expanded, int count) {
        Deque<Row> pending = new ArrayDeque<>();
        steps.forEach(step -> pending.push(step.row));
        while (!pending.isEmpty()) {
            Row row = pending.pop();
            if (expanded.containsKey(row)) {
                continue;
            }
            List<Row.Multiple> missing = row.origin.stream()
                    .filter(step -> !expanded.containsKey(step.row))
                    .toList();
            if (missing.isEmpty()) {
                expanded.put(row, combine(packing, row.origin, row.divisor, expanded, count));
            } else {
                pending.push(row);
                missing.forEach(step -> pending.push(step.row));
            }
        }
    }

    private static Combination combine(
            Packing packing, List<Row.Multiple> steps, BigInteger divisor, Map<Row, Combination> expanded, int count) {
        Map<Row, Polynomial.Builder> quotients = new LinkedHashMap<>();
        for (Row.Multiple step : steps) {
            quotients
                    .computeIfAbsent(step.row, _ -> new Polynomial.Builder(packing.order.variables()))
                    .add(step.coefficient, packing.exponents(step.monomial, 0));
        }
        BigInteger common = BigInteger.ONE;
        for (Row row : quotients.keySet()) {
            BigInteger own = Objects.requireNonNull(expanded.get(row)).denominator();
            common = common.multiply(own.divide(Integers.gcd(common, own)));
        }
        List<Polynomial> sums = new ArrayList<>(Collections.nCopies(count, Polynomial.ZERO));
        for (Map.Entry<Row, Polynomial.Builder> entry : quotients.entrySet()) {
            Combination part = Objects.requireNonNull(expanded.get(entry.getKey()));
            Polynomial quotient = entry.getValue().build().multiply(common.divide(part.denominator()));
            for (int i = 0; i < count; i++) {
                sums.set(i, sums.get(i).add(quotient.multiply(part.numerators().get(i))));
            }
        }
        BigInteger denominator = common.multiply(divisor.abs());
        BigInteger content = denominator;
        for (Polynomial sum : sums) {
            content = Integers.gcd(content, sum.content());
        }
        BigInteger signed = divisor.signum() < 0 ? content.negate() : content;
        sums.replaceAll(sum -> sum.divideExact(signed));
        return new Combination(sums, denominator.divide(content));
    }
}

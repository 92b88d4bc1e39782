package org.realqe.qe.internal.positivity;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.integer.Integers;

/** An integer vector other than zero. */
record Ray(List<BigInteger> entries) {
    static Ray unit(int dimension, int place, int sign) {
        return new Ray(IntStream.range(0, dimension)
                .mapToObj(i -> BigInteger.valueOf(i == place ? sign : 0))
                .toList());
    }

    Ray plus(Ray other) {
        Budget.spend(10 + 3L * entries.size());
        return new Ray(IntStream.range(0, entries.size())
                .mapToObj(i -> entries.get(i).add(other.entries.get(i)))
                .toList());
    }

    Ray times(BigInteger factor) {
        return new Ray(entries.stream().map(factor::multiply).toList());
    }

    Ray primitive() {
        BigInteger content = entries.stream().reduce(BigInteger.ZERO, Integers::gcd);
        return new Ray(entries.stream().map(entry -> entry.divide(content)).toList());
    }

    BigInteger dot(List<BigInteger> normal) {
        Budget.spend(4L * entries.size());
        BigInteger sum = BigInteger.ZERO;
        for (int i = 0; i < entries.size(); i++) {
            sum = sum.add(entries.get(i).multiply(normal.get(i)));
        }
        return sum;
    }

    /** The sum of the magnitudes. */
    double height() {
        double height = 0;
        for (BigInteger entry : entries) {
            height += Math.abs(entry.doubleValue());
        }
        return height;
    }

    /** Between the multiples of height 1. */
    double distance(Ray other) {
        Budget.spend(6L * entries.size());
        double height = height();
        double otherHeight = other.height();
        double squares = 0;
        for (int i = 0; i < entries.size(); i++) {
            double difference =
                    entries.get(i).doubleValue() / height - other.entries.get(i).doubleValue() / otherHeight;
            squares += difference * difference;
        }
        return Math.sqrt(squares);
    }
}

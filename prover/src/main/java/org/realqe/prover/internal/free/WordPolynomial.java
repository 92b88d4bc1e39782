package org.realqe.prover.internal.free;

import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.budget.Budget;

/**
 * An element of the free algebra. A word is a string in which each character is the number of a generator. Longer words
 * are greater, and those of one length compare as in a dictionary.
 */
public final class WordPolynomial {
    private static final Comparator<String> ORDER =
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

    public static final WordPolynomial ZERO = new WordPolynomial(new TreeMap<>(ORDER));

    private final NavigableMap<String, BigFraction> terms;

    WordPolynomial(NavigableMap<String, BigFraction> terms) {
        this.terms = terms;
    }

    /** The product of these generators, in this order. */
    public static WordPolynomial word(int... generators) {
        NavigableMap<String, BigFraction> terms = ZERO.copyOfTerms();
        terms.put(new String(generators, 0, generators.length), BigFraction.ONE);
        return new WordPolynomial(terms);
    }

    /** By ascending word. No coefficient is zero. */
    public NavigableMap<String, BigFraction> terms() {
        return Collections.unmodifiableNavigableMap(terms);
    }

    public boolean isZero() {
        return terms.isEmpty();
    }

    public WordPolynomial plus(WordPolynomial other) {
        NavigableMap<String, BigFraction> sum = copyOfTerms();
        other.addTo(sum, BigFraction.ONE, "", "");
        return new WordPolynomial(sum);
    }

    public WordPolynomial times(BigFraction factor) {
        NavigableMap<String, BigFraction> product = ZERO.copyOfTerms();
        addTo(product, factor, "", "");
        return new WordPolynomial(product);
    }

    public WordPolynomial times(WordPolynomial right) {
        NavigableMap<String, BigFraction> product = ZERO.copyOfTerms();
        terms.forEach((word, coefficient) -> right.addTo(product, coefficient, word, ""));
        return new WordPolynomial(product);
    }

    String leadingWord() {
        return terms.lastKey();
    }

    NavigableMap<String, BigFraction> copyOfTerms() {
        return new TreeMap<>(terms);
    }

    /** Adds {@code factor * left * this * right} to the sum. */
    void addTo(Map<String, BigFraction> sum, BigFraction factor, String left, String right) {
        long bits = factor.getNumerator().bitLength()
                + (long) factor.getDenominator().bitLength();
        Budget.spend((30 + bits) * terms.size());
        terms.forEach((word, coefficient) -> {
            String whole = left + word + right;
            if (sum.merge(whole, coefficient.multiply(factor), BigFraction::add).signum() == 0) {
                sum.remove(whole);
            }
        });
    }

    /** The generators are called e1, e2 and so on. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        terms.descendingMap().forEach((word, coefficient) -> {
            text.append(coefficient.signum() > 0 && !text.isEmpty() ? "+" : "")
                    .append(coefficient.toString().replace(" ", ""));
            word.chars().forEach(generator -> text.append("*e").append(generator + 1));
        });
        return isZero() ? "0" : text.toString();
    }
}

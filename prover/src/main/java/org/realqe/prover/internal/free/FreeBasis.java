package org.realqe.prover.internal.free;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;

/**
 * The reduced Gröbner basis of a two-sided ideal with homogeneous generators, up to a degree. The whole basis may be
 * infinite. But an overlap of two leading words is longer than either, so the part up to a degree is complete once the
 * overlaps up to that length reduce to zero (Bergman's diamond lemma), and it decides membership in those degrees.
 */
public final class FreeBasis {
    private final int bound;

    /** Monic, by their leading words. */
    private final Map<String, WordPolynomial> members = new LinkedHashMap<>();

    private FreeBasis(int bound) {
        this.bound = bound;
    }

    /** Works by ascending degree, so that no later leading word is part of an earlier one. */
    public static FreeBasis of(List<WordPolynomial> generators, int bound) {
        FreeBasis basis = new FreeBasis(bound);
        for (int degree = 0; degree <= bound; degree++) {
            List<WordPolynomial> lower = basis.members();
            for (WordPolynomial generator : generators) {
                if (!generator.isZero() && degree(generator) == degree) {
                    basis.add(generator.copyOfTerms());
                }
            }
            for (WordPolynomial left : lower) {
                Budget.spend(lower.size());
                for (WordPolynomial right : lower) {
                    basis.addOverlap(left, right, degree);
                }
            }
            basis.members.replaceAll((_, member) -> basis.withTailReduced(member));
        }
        return basis;
    }

    public List<WordPolynomial> members() {
        return new ArrayList<>(members.values());
    }

    /** For a homogeneous element within the bound. */
    public boolean contains(WordPolynomial element) {
        if (!element.isZero() && degree(element) > bound) {
            throw new IllegalArgumentException("the basis ends at degree " + bound);
        }
        return reduced(element.copyOfTerms()).isZero();
    }

    private static int degree(WordPolynomial element) {
        int degree = element.leadingWord().length();
        if (element.terms().firstKey().length() != degree) {
            throw new IllegalArgumentException(element + " is not homogeneous");
        }
        return degree;
    }

    /** If some word of this length begins with one leading word and ends with the other, adds their S-polynomial. */
    private void addOverlap(WordPolynomial left, WordPolynomial right, int length) {
        String first = left.leadingWord();
        String second = right.leadingWord();
        int shared = first.length() + second.length() - length;
        if (shared > 0 && first.regionMatches(first.length() - shared, second, 0, shared)) {
            NavigableMap<String, BigFraction> difference = WordPolynomial.ZERO.copyOfTerms();
            left.addTo(difference, BigFraction.ONE, "", second.substring(shared));
            right.addTo(difference, BigFraction.MINUS_ONE, first.substring(0, first.length() - shared), "");
            add(difference);
        }
    }

    private void add(NavigableMap<String, BigFraction> terms) {
        WordPolynomial rest = reduced(terms);
        if (!rest.isZero()) {
            members.put(
                    rest.leadingWord(),
                    rest.times(rest.terms().lastEntry().getValue().reciprocal()));
        }
    }

    private WordPolynomial withTailReduced(WordPolynomial member) {
        NavigableMap<String, BigFraction> terms = member.copyOfTerms();
        reduceFrom(terms.lowerEntry(member.leadingWord()), terms);
        return new WordPolynomial(terms);
    }

    private WordPolynomial reduced(NavigableMap<String, BigFraction> terms) {
        reduceFrom(terms.lastEntry(), terms);
        return new WordPolynomial(terms);
    }

    /** Rewrites in place, from this term down, until no word has a leading word as a part. */
    private void reduceFrom(Map.@Nullable Entry<String, BigFraction> start, NavigableMap<String, BigFraction> terms) {
        for (var term = start; term != null; term = terms.lowerEntry(term.getKey())) {
            cancel(term.getKey(), term.getValue(), terms);
        }
    }

    private void cancel(String word, BigFraction coefficient, Map<String, BigFraction> terms) {
        Budget.spend(2L * word.length() * word.length());
        for (int length = 0; length <= word.length(); length++) {
            for (int from = 0; from + length <= word.length(); from++) {
                WordPolynomial divisor = members.get(word.substring(from, from + length));
                if (divisor != null) {
                    divisor.addTo(terms, coefficient.negate(), word.substring(0, from), word.substring(from + length));
                    return;
                }
            }
        }
    }
}

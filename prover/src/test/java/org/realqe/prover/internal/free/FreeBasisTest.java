package org.realqe.prover.internal.free;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.realqe.prover.internal.free.WordPolynomial.word;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class FreeBasisTest {
    /** y*y = y*x overlaps itself, and gives y*x^n*y = y*x^(n+1) for every n. */
    @Test
    void anInfiniteBasisIsCutAtTheBound() {
        List<WordPolynomial> relation = List.of(minus(word(1, 1), word(1, 0)));
        assertEquals(
                "[1*e2*e2-1*e2*e1, 1*e2*e1*e2-1*e2*e1*e1, 1*e2*e1*e1*e2-1*e2*e1*e1*e1]",
                FreeBasis.of(relation, 4).members().toString());
        assertEquals(8, FreeBasis.of(relation, 9).members().size());
    }

    /** XZ is no part of the word XYZ. But the overlap of YX + XY with XZ puts that word into the basis. */
    @Test
    void completionMakesUpForTheDivisionOfWords() {
        List<WordPolynomial> generators = new ArrayList<>(List.of(word(0, 2)));
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < i; j++) {
                generators.add(word(i, j).plus(word(j, i)));
            }
        }
        FreeBasis basis = FreeBasis.of(generators, 3);
        assertTrue(basis.contains(word(0, 1, 2)));
        assertFalse(basis.contains(word(0, 1, 1)));
    }

    @Test
    void membersAreMonicAndReduceEachOther() {
        WordPolynomial first = word(2).times(new BigFraction(2)).plus(word(1));
        WordPolynomial second = word(1).times(new BigFraction(3)).plus(word(0));
        assertEquals(
                "[1*e3-1/6*e1, 1*e2+1/3*e1]",
                FreeBasis.of(List.of(first, second), 2).members().toString());
    }

    @Test
    void whatTheBoundCannotDecideIsRefused() {
        assertThrows(
                IllegalArgumentException.class,
                () -> FreeBasis.of(List.of(word(0, 1)), 2).contains(word(0, 0, 1)));
        assertThrows(
                IllegalArgumentException.class,
                () -> FreeBasis.of(List.of(word(0, 1).plus(word(0))), 2));
    }

    private static WordPolynomial minus(WordPolynomial left, WordPolynomial right) {
        return left.plus(right.times(BigFraction.MINUS_ONE));
    }
}

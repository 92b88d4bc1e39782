package org.realqe.logic.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.realqe.logic.internal.testing.DyadicGrid;

class SignsTest {
    private static final List<Integer> NUMBERS = List.of(-3, 0, 2);

    private static List<Integer> members(int signs) {
        return IntStream.range(0, 3)
                .filter(bit -> (signs >> bit & 1) == 1)
                .mapToObj(NUMBERS::get)
                .toList();
    }

    private static int signs(Stream<Integer> numbers) {
        return numbers.mapToInt(n -> n < 0 ? Signs.NEGATIVE : n == 0 ? Signs.ZERO : Signs.POSITIVE)
                .reduce(Signs.NONE, (a, b) -> a | b);
    }

    @Test
    void setsOfSignsComputeAsTheirMembersDo() {
        for (int left = Signs.NONE; left <= Signs.ANY; left++) {
            List<Integer> numbers = members(left);
            assertEquals(signs(numbers.stream().map(n -> -n)), Signs.mirror(left));
            assertEquals(signs(numbers.stream().map(n -> n * n)), Signs.power(left, 2));
            assertEquals(signs(numbers.stream().map(n -> n * n * n)), Signs.power(left, 3));
            for (int right = Signs.NONE; right <= Signs.ANY; right++) {
                List<Integer> others = members(right);
                assertEquals(
                        signs(numbers.stream().flatMap(n -> others.stream().map(m -> n * m))),
                        Signs.times(left, right));
                assertEquals(others.containsAll(numbers), Signs.within(left, right));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Relation.class)
    void aRelationItsNegationAndItsMirrorCompareWithZero(Relation relation) {
        for (int number : NUMBERS) {
            boolean holds = DyadicGrid.holds(relation, number);
            assertEquals(holds, relation.holds(number));
            assertEquals(!holds, relation.negate().holds(number));
            assertEquals(holds, relation.mirror().holds(-number));
            assertEquals(holds, members(relation.signs()).contains(number));
        }
        assertEquals(Set.of("<", ">", "!=").contains(relation.symbol()), relation.isStrict());
    }
}

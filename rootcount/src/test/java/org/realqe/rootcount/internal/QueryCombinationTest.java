package org.realqe.rootcount.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class QueryCombinationTest {
    @Test
    void theCombinationIsTheIndicatorAndHasNoMoreQueriesThanVectors() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            int length = random.nextInt(5);
            List<List<Integer>> vectors = Stream.generate(
                            () -> random.ints(length, -1, 2).boxed().toList())
                    .limit(random.nextInt(15))
                    .distinct()
                    .toList();
            List<List<Integer>> wanted =
                    vectors.stream().filter(unused -> random.nextBoolean()).toList();
            QueryCombination combination = QueryCombination.of(vectors, wanted::contains);
            assertTrue(combination.weights().size() <= vectors.size());
            for (List<Integer> signs : vectors) {
                int sum = combination.weights().entrySet().stream()
                        .mapToInt(query -> query.getValue() * QueryCombination.product(signs, query.getKey()))
                        .sum();
                assertEquals(wanted.contains(signs) ? combination.divisor() : 0, sum);
            }
        }
    }
}

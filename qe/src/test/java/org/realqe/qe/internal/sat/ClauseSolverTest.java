package org.realqe.qe.internal.sat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ClauseSolverTest {
    private static final int VARIABLES = 10;

    private static ClauseSolver withVariables(int count) {
        ClauseSolver solver = new ClauseSolver(new TheorySolver() {
            @Override
            public int[] accept(int literal, int place) {
                return null;
            }

            @Override
            public int[] check() {
                return null;
            }

            @Override
            public void retract(int place) {}

            @Override
            public int prefer(int literal) {
                return literal;
            }
        });
        IntStream.range(0, count).forEach(unused -> solver.newLiteral());
        return solver;
    }

    private static boolean holds(int literal, int assignment) {
        return (assignment >> (literal / 2 - 1) & 1) != literal % 2;
    }

    private static boolean byTable(List<int[]> clauses, int[] assumed) {
        return IntStream.range(0, 1 << VARIABLES)
                .anyMatch(row -> Arrays.stream(assumed).allMatch(literal -> holds(literal, row))
                        && clauses.stream()
                                .allMatch(clause -> Arrays.stream(clause).anyMatch(literal -> holds(literal, row))));
    }

    @Test
    void verdictsModelsAndCoresAgreeWithTruthTablesAsClausesAreAdded() {
        Random random = new Random(1);
        for (int trial = 0; trial < 40; trial++) {
            ClauseSolver solver = withVariables(VARIABLES);
            List<int[]> clauses = new ArrayList<>();
            while (clauses.size() < 60) {
                clauses.add(random.ints(3, 2, 2 * VARIABLES + 2).toArray());
                solver.add(clauses.get(clauses.size() - 1));
                int[] assumed =
                        random.ints(random.nextInt(4), 2, 2 * VARIABLES + 2).toArray();
                boolean satisfiable = solver.solve(assumed);
                assertEquals(byTable(clauses, assumed), satisfiable);
                if (satisfiable) {
                    assertTrue(clauses.stream()
                            .allMatch(clause -> Arrays.stream(clause).anyMatch(solver::isTrue)));
                } else {
                    assertFalse(byTable(clauses, solver.core()));
                    assertTrue(Arrays.stream(solver.core())
                            .allMatch(each -> Arrays.stream(assumed).anyMatch(given -> given == each)));
                }
            }
        }
    }

    /** It takes thousands of conflicts, and so restarts and the forgetting of clauses. */
    @Test
    void eightPigeonsDoNotFitIntoSevenHoles() {
        int holes = 7;
        ClauseSolver solver = withVariables(holes * (holes + 1));
        for (int pigeon = 0; pigeon <= holes; pigeon++) {
            int first = 1 + pigeon * holes;
            solver.add(IntStream.range(first, first + holes)
                    .map(variable -> 2 * variable)
                    .toArray());
            for (int variable = first; variable < first + holes; variable++) {
                for (int rival = variable - holes; rival > 0; rival -= holes) {
                    solver.add(2 * variable + 1, 2 * rival + 1);
                }
            }
            assertEquals(pigeon < holes, solver.solve());
        }
    }
}

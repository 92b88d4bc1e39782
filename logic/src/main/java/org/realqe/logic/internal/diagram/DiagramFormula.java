package org.realqe.logic.internal.diagram;

import static org.realqe.logic.internal.diagram.SignDiagram.IMPOSSIBLE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Signs;
import org.realqe.logic.internal.Truth;

/** Writes a diagram with the values 0 and 1 as a formula, one shared part for each node. */
final class DiagramFormula {
    private final SignSpace space;
    private final Map<SignDiagram, SignDiagram> completions = new HashMap<>();
    private final Map<SignDiagram, Formula> formulas = new HashMap<>();
    private final Map<Long, Boolean> agreements = new HashMap<>();
    private final Map<Long, Boolean> implications = new HashMap<>();

    DiagramFormula(SignSpace space) {
        this.space = space;
    }

    Formula of(SignDiagram condition) {
        return write(complete(condition));
    }

    /** Gives values to impossible signs: a branch is replaced by a sibling that agrees with it. No node is added. */
    private SignDiagram complete(SignDiagram diagram) {
        if (diagram.isLeaf()) {
            return diagram.is(IMPOSSIBLE) ? space.constant(0) : diagram;
        }
        SignDiagram known = completions.get(diagram);
        if (known == null) {
            SignDiagram[] branches = new SignDiagram[3];
            for (int sign = -1; sign <= 1; sign++) {
                branches[sign + 1] = diagram.given(diagram.level, sign);
            }
            for (int own : new int[] {1, 0, 2, 1}) {
                for (int other = 0; other < 3; other++) {
                    if (!branches[other].equals(branches[own]) && everywhere(branches[own], branches[other], true)) {
                        branches[own] = branches[other];
                    }
                }
            }
            known = space.node(diagram.level, complete(branches[0]), complete(branches[1]), complete(branches[2]));
            completions.put(diagram, known);
        }
        return known;
    }

    /** A branch may also be taken for the signs whose own branches it implies. */
    private Formula write(SignDiagram diagram) {
        if (diagram.isLeaf()) {
            return Truth.of(diagram.is(1));
        }
        Formula known = formulas.get(diagram);
        if (known == null) {
            int top = diagram.level;
            List<Formula> cases = new ArrayList<>();
            for (SignDiagram branch : new LinkedHashSet<>(
                    List.of(diagram.given(top, 1), diagram.given(top, -1), diagram.given(top, 0)))) {
                int signs = Signs.NONE;
                for (int sign = -1; sign <= 1; sign++) {
                    signs |= everywhere(branch, diagram.given(top, sign), false) ? Signs.of(sign) : Signs.NONE;
                }
                cases.add(Formula.and(Formula.sign(space.polynomial(top), signs), write(branch)));
            }
            known = Formula.or(cases);
            formulas.put(diagram, known);
        }
        return known;
    }

    /** Whether the right has the left's value wherever that has one, or else whether the left implies the right. */
    private boolean everywhere(SignDiagram left, SignDiagram right, boolean agreeing) {
        if (left.equals(right) || (agreeing ? left.is(IMPOSSIBLE) : left.is(0) || right.is(1))) {
            return true;
        }
        if (left.isLeaf() && right.isLeaf()) {
            return false;
        }
        Map<Long, Boolean> memo = agreeing ? agreements : implications;
        Boolean known = memo.get(SignSpace.pair(left, right));
        if (known == null) {
            Budget.spend(15);
            int top = Math.max(left.level, right.level);
            known = true;
            for (int sign = -1; sign <= 1 && known; sign++) {
                known = everywhere(left.given(top, sign), right.given(top, sign), agreeing);
            }
            memo.put(SignSpace.pair(left, right), known);
        }
        return known;
    }
}

package org.realqe.prover.internal.verdict;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.cgs.internal.triangular.Link;
import org.realqe.cgs.internal.triangular.Matching;
import org.realqe.cgs.internal.triangular.RegularChain;
import org.realqe.cgs.internal.triangular.TriangularDecomposition;
import org.realqe.prover.internal.theorem.Theorem;

/** The complex configurations on which the independent variables satisfy no equation. */
public record Families(
        Theorem theorem, List<Variable> independent, TriangularDecomposition decomposition, List<Family> members) {
    /**
     * Starts from the author's independent variables, or else from those that the shape of the equations leaves over.
     * Takes the last away while no configuration is left, and adds the first possible one while none is determined.
     */
    public static Families of(Theorem theorem) {
        List<Polynomial> equations = theorem.equations();
        List<Variable> guess = theorem.independent().isEmpty()
                ? new Matching(equations, theorem.variables()).unmatched()
                : theorem.independent().get();
        Families families = over(theorem, guess);
        if (theorem.independent().isPresent() && !families.members.isEmpty()) {
            return families;
        }
        List<Variable> free = new ArrayList<>(guess);
        for (int i = free.size() - 1; i >= 0 && families.members.isEmpty(); i--) {
            if (theorem.hypotheses().freeVariables().contains(free.get(i))) {
                free.remove(i);
                families = over(theorem, free);
            }
        }
        for (Variable candidate : theorem.dependent(free)) {
            if (families.members.isEmpty() || families.isDetermined()) {
                break;
            }
            List<Variable> more = new ArrayList<>(families.independent);
            more.add(candidate);
            Families narrower = over(theorem, more);
            families = narrower.members.isEmpty() ? families : narrower;
        }
        return families;
    }

    static Families over(Theorem theorem, List<Variable> independent) {
        TriangularDecomposition decomposition =
                TriangularDecomposition.of(theorem.equations(), theorem.nonZero(), theorem.dependent(independent));
        List<Family> members = new ArrayList<>();
        decomposition.chains().forEach(chain -> members.addAll(Family.of(chain, theorem)));
        List<Variable> ordered =
                theorem.variables().stream().filter(independent::contains).toList();
        return new Families(theorem, ordered, decomposition, members);
    }

    /** Whether the independent variables leave only finitely many configurations. */
    public boolean isFinite() {
        return members.stream().allMatch(family -> freedom(family) == 0);
    }

    private boolean isDetermined() {
        return members.stream().anyMatch(family -> freedom(family) == 0 && isComponent(family));
    }

    /** Whether a family is known not to be a mere special case of a larger one. */
    boolean isComponent(Family family) {
        return members.stream().allMatch(other -> freedom(other) <= freedom(family)) || isSmooth(family.chain());
    }

    private int freedom(Family family) {
        return decomposition.freedom(family.chain());
    }

    /** Whether, at some point of the chain, the equations' differentials have its codimension for their rank. */
    private boolean isSmooth(RegularChain whole) {
        Set<Variable> taken = new HashSet<>(theorem.variables());
        List<Variable> differentials = new ArrayList<>();
        for (Variable unknown : decomposition.unknowns()) {
            Variable differential = Variable.fresh("d" + unknown.name(), taken);
            taken.add(differential);
            differentials.add(differential);
        }
        RegularChain chain = whole;
        List<Link> pivots = new ArrayList<>();
        for (Polynomial equation : theorem.equations()) {
            Polynomial row = Polynomial.ZERO;
            for (int i = 0; i < differentials.size(); i++) {
                Polynomial slope = equation.derivative(decomposition.unknowns().get(i));
                row = row.add(slope.multiply(Polynomial.of(differentials.get(i))));
            }
            for (Link pivot : pivots) {
                row = chain.reduce(row.pseudoRemainder(pivot.polynomial(), pivot.variable()));
            }
            for (Variable differential : differentials) {
                Optional<RegularChain> part =
                        chain.without(row.coefficient(differential, 1)).stream().findFirst();
                if (part.isPresent()) {
                    chain = part.get();
                    pivots.add(new Link(differential, row));
                    break;
                }
            }
        }
        return pivots.size() == differentials.size() - decomposition.freedom(whole);
    }

    /** Whether the polynomial is plainly not zero on any family. */
    boolean isUnit(Polynomial polynomial) {
        return members.stream().allMatch(family -> family.chain().isPlainlyUnit(polynomial));
    }
}

package org.realqe.prover.internal.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.resultant.Determinants;
import org.realqe.cgs.internal.triangular.Link;
import org.realqe.cgs.internal.triangular.Matching;
import org.realqe.cgs.internal.triangular.Proviso;
import org.realqe.cgs.internal.triangular.RegularChain;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.prover.internal.theorem.Theorem;

/**
 * For a theorem with no open set of counterexamples: polynomials, none of which vanishes on a whole family, such that
 * every counterexample is a zero of one of them.
 */
record Exceptions(Families families) {
    private static final long STEPS = 20_000_000;

    List<Polynomial> polynomials() {
        Optional<Set<Polynomial>> jacobian =
                Budget.attempt(STEPS, this::jacobian).flatMap(factors -> factors);
        Set<Polynomial> all = jacobian.isEmpty()
                ? assumed()
                : Budget.attempt(STEPS, this::assumed)
                        .filter(factors -> size(factors) < size(jacobian.get()))
                        .orElseGet(jacobian::get);
        for (RegularChain chain : families.decomposition().chains()) {
            for (Polynomial boundary : boundaries()) {
                chain.without(boundary).forEach(part -> add(new Proviso(boundary, part), all));
            }
        }
        Set<Polynomial> plain = new TreeSet<>();
        all.forEach(factor -> plain.addAll(withoutRoots(factor)));
        return List.copyOf(plain);
    }

    /** Factors in the author's own variables and constants whose zeros include those of this one, if they are found. */
    private List<Polynomial> withoutRoots(Polynomial factor) {
        Theorem theorem = families.theorem();
        List<Link> roots = theorem.auxiliaries().stream()
                .filter(root -> root.formula().freeVariables().size() > 1)
                .map(root -> new Link(root.variable(), root.equation()))
                .toList();
        if (roots.stream().noneMatch(root -> factor.contains(root.variable())) || theorem.excludes(factor)) {
            return List.of(factor);
        }
        return Budget.attempt(STEPS, () -> {
                    Polynomial norm = RegularChain.norm(roots, factor);
                    return families.isUnit(norm) ? Factorization.of(norm).bases() : List.of(factor);
                })
                .orElse(List.of(factor));
    }

    /** What the decomposition assumed, and what keeps a real point real where the argument was about real points. */
    private Set<Polynomial> assumed() {
        Set<Polynomial> all = new TreeSet<>();
        families.decomposition().provisos().forEach(proviso -> add(proviso, all));
        for (Family family : families.members()) {
            if (family.fails() != Truth.FALSE) {
                family.regularity().forEach(unit -> add(new Proviso(unit, family.chain()), all));
            }
        }
        return all;
    }

    /** The number of terms in the factors that the hypotheses do not already exclude. */
    private int size(Set<Polynomial> factors) {
        return factors.stream()
                .filter(factor -> !families.theorem().excludes(factor))
                .mapToInt(Polynomial::size)
                .sum();
    }

    /**
     * The polynomials of the atoms by which a counterexample may fail to have others near it: the closed ones of the
     * side conditions and of the conclusion's negation.
     */
    private List<Polynomial> boundaries() {
        Theorem theorem = families.theorem();
        List<Atom> atoms = new ArrayList<>(theorem.conclusion().negate().atoms());
        if (!holdsOnEveryChain()) {
            atoms.addAll(theorem.sideConditions().atoms());
        }
        return atoms.stream()
                .filter(atom -> !atom.relation().isStrict())
                .map(Atom::polynomial)
                .distinct()
                .toList();
    }

    /** Whether the conclusion follows from the equations, with no help from closed side conditions. */
    private boolean holdsOnEveryChain() {
        return families.members().stream().allMatch(family -> family.fails() == Truth.FALSE)
                && families.theorem().sideConditions().atoms().stream()
                        .noneMatch(atom -> atom.relation() == Relation.EQ);
    }

    /**
     * The factors of the Jacobian determinant, if there are as many equations as dependent variables and it vanishes on
     * no family. Where it is not zero a configuration moves along with the independent variables, so it is a limit of
     * non-degenerate ones. The matrix is block triangular, and the blocks' determinants tend to mean something.
     */
    private Optional<Set<Polynomial>> jacobian() {
        List<Polynomial> equations = new ArrayList<>(families.theorem().equations());
        List<Variable> unknowns = new ArrayList<>(families.decomposition().unknowns());
        unknowns.removeIf(v -> equations.stream().noneMatch(equation -> equation.contains(v)));
        Set<Polynomial> factors = new TreeSet<>();
        while (!equations.isEmpty()) {
            Matching.Block block = new Matching(equations, unknowns).firstBlock();
            int size = block.equations().size();
            if (size != block.unknowns().size()) {
                return Optional.empty();
            }
            Polynomial[][] matrix = new Polynomial[size][];
            for (int i = 0; i < size; i++) {
                matrix[i] = block.unknowns().stream()
                        .map(block.equations().get(i)::derivative)
                        .toArray(Polynomial[]::new);
            }
            Polynomial determinant = Determinants.of(matrix);
            if (!families.isUnit(determinant)) {
                return Optional.empty();
            }
            factors.addAll(Factorization.of(determinant).bases());
            equations.removeAll(block.equations());
            unknowns.removeAll(block.unknowns());
        }
        return Optional.of(factors);
    }

    /** A factor that vanishes on another family would exclude that family, so its norm stands in for it. */
    private void add(Proviso proviso, Set<Polynomial> all) {
        for (Polynomial factor : Factorization.of(proviso.polynomial()).bases()) {
            if (all.contains(factor)
                    || (families.theorem().variables().containsAll(factor.variables()) && families.isUnit(factor))) {
                all.add(factor);
            } else {
                Polynomial norm = proviso.chain().norm(factor);
                all.addAll(
                        norm.isZero() ? List.of(factor) : Factorization.of(norm).bases());
            }
        }
    }
}

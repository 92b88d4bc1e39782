package org.realqe.benchmarks.internal.systems;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.realqe.benchmarks.internal.drawing.Expr;
import org.realqe.benchmarks.internal.scripts.JsonPart;

/**
 * Checks a segment of {@code cgs} at one of its points. Where the solutions are finitely many the check is a proof: the
 * basis generates an ideal that contains the system's, and has as many solutions with their multiplicities.
 */
record BasisCheck(KnownSystem system, SystemText posed, boolean lex, Valuation point) {
    /** The first claim that fails. */
    Optional<String> fault(JsonPart segment) {
        KnownSystem.Extent extent = system.extent(point);
        if (!segment.get("dimension").text().equals(String.valueOf(extent.dimension()))) {
            return Optional.of("the dimension is " + extent.dimension());
        }
        List<Expr> members =
                segment.get("basis").items().stream().map(JsonPart::expr).toList();
        List<Multinomial> basis = members.stream().map(this::specialised).toList();
        for (int i = 0; i < basis.size(); i++) {
            if (basis.get(i).isZero() || !basis.get(i).leading(order()).equals(genericLeading(members.get(i)))) {
                return Optional.of("a leading coefficient vanishes");
            }
        }
        List<List<Integer>> leading =
                basis.stream().map(member -> member.leading(order())).toList();
        for (int i = 0; i < basis.size(); i++) {
            for (int j = 0; j < basis.size(); j++) {
                if (i != j && Multinomial.divides(leading.get(i), leading.get(j))) {
                    return Optional.of("the basis is not minimal");
                }
                if (i < j && !basis.get(i).sPolynomial(basis.get(j), order()).reducesToZero(basis, order())) {
                    return Optional.of("an S-polynomial does not reduce to zero");
                }
            }
        }
        for (Expr condition : system.conditions()) {
            if (condition.is("=") && !specialised(posed.renamed(condition)).reducesToZero(basis, order())) {
                return Optional.of("an equation is not in the ideal of the basis");
            }
        }
        for (Valuation solution : system.solutions(point)) {
            Valuation values = posed.renamed(solution);
            if (members.stream()
                    .anyMatch(member -> values.value(member).orElseThrow().signum() != 0)) {
                return Optional.of("the basis does not vanish at " + values.rationals());
            }
        }
        return extent.dimension() > 0 || standardMonomials(leading, extent.degree()) == extent.degree()
                ? Optional.empty()
                : Optional.of("there are " + extent.degree() + " solutions with their multiplicities");
    }

    private Multinomial specialised(Expr polynomial) {
        return Multinomial.of(polynomial, posed.unknowns(), posed.renamed(point));
    }

    private List<Integer> genericLeading(Expr member) {
        List<String> variables = new ArrayList<>(posed.unknowns());
        variables.addAll(posed.parameters());
        return Multinomial.of(member, variables, point).terms().keySet().stream()
                .map(exponents -> exponents.subList(0, posed.unknowns().size()))
                .max(order())
                .orElseThrow();
    }

    /** The monomials that no leading one divides; counting stops once they are more than the limit. */
    private int standardMonomials(List<List<Integer>> leading, long limit) {
        Set<List<Integer>> found = new HashSet<>();
        Deque<List<Integer>> pending = new ArrayDeque<>();
        pending.add(Collections.nCopies(posed.unknowns().size(), 0));
        while (!pending.isEmpty() && found.size() <= limit) {
            List<Integer> monomial = pending.remove();
            if (leading.stream().noneMatch(top -> Multinomial.divides(top, monomial)) && found.add(monomial)) {
                for (int i = 0; i < monomial.size(); i++) {
                    List<Integer> multiple = new ArrayList<>(monomial);
                    multiple.set(i, monomial.get(i) + 1);
                    pending.add(multiple);
                }
            }
        }
        return found.size();
    }

    private Comparator<List<Integer>> order() {
        return (a, b) -> {
            int difference = lex ? 0 : degree(a) - degree(b);
            for (int i = 0; i < a.size() && difference == 0; i++) {
                int last = a.size() - 1 - i;
                difference = lex ? a.get(i) - b.get(i) : b.get(last) - a.get(last);
            }
            return difference;
        };
    }

    private static int degree(List<Integer> monomial) {
        return monomial.stream().mapToInt(Integer::intValue).sum();
    }
}

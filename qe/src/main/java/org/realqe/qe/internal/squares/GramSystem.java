package org.realqe.qe.internal.squares;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.cgs.internal.GroebnerBasis;
import org.realqe.logic.internal.Signs;

/**
 * The linear equations, one for each monomial, that the entries of the blocks' Gram matrices meet when the blocks add
 * up to a target, modulo an ideal.
 */
final class GramSystem {
    final List<GramBlock> blocks;
    final List<Entry> entries = new ArrayList<>();
    final NavigableMap<Integer, BigFraction> target;

    private final GroebnerBasis ideal;
    private final Polynomial goal;
    private final Map<List<Integer>, Integer> rows = new HashMap<>();

    /** An entry on or below a diagonal, and what it adds to each equation together with its mirror image. */
    record Entry(int block, int row, int column, NavigableMap<Integer, BigFraction> image) {}

    GramSystem(List<GramBlock> blocks, Polynomial goal, GroebnerBasis ideal) {
        this.blocks = blocks.stream().filter(block -> !block.basis().isEmpty()).toList();
        this.goal = goal;
        this.ideal = ideal;
        Map<Polynomial, NavigableMap<Integer, BigFraction>> images = new HashMap<>();
        for (int b = 0; b < this.blocks.size(); b++) {
            List<Polynomial> basis = this.blocks.get(b).basis();
            Polynomial product = Inequality.product(this.blocks.get(b).factors());
            for (int i = 0; i < basis.size(); i++) {
                Polynomial left = product.multiply(basis.get(i));
                Polynomial twice = left.multiply(2);
                for (int j = 0; j <= i; j++) {
                    Polynomial term = (i == j ? left : twice).multiply(basis.get(j));
                    entries.add(new Entry(b, i, j, images.computeIfAbsent(term, this::image)));
                }
            }
        }
        target = image(goal);
    }

    GramSystem with(List<GramBlock> others) {
        return new GramSystem(others, goal, ideal);
    }

    int equations() {
        return rows.size();
    }

    private NavigableMap<Integer, BigFraction> image(Polynomial polynomial) {
        GroebnerBasis.NormalForm form = ideal.polynomials().isEmpty()
                ? new GroebnerBasis.NormalForm(BigInteger.ONE, polynomial)
                : ideal.normalForm(polynomial);
        Polynomial rest = form.remainder();
        int[] places =
                ideal.order().variables().stream().mapToInt(rest::indexOf).toArray();
        NavigableMap<Integer, BigFraction> image = new TreeMap<>();
        for (int term = 0; term < rest.size(); term++) {
            Budget.spend(30 + 2L * places.length);
            List<Integer> monomial = new ArrayList<>();
            for (int place : places) {
                monomial.add(place < 0 ? 0 : rest.exponent(term, place));
            }
            image.put(
                    rows.computeIfAbsent(monomial, key -> rows.size()),
                    new BigFraction(rest.coefficient(term), form.multiplier()));
        }
        return image;
    }

    /**
     * Without the basis elements that no square can use: where an equation makes a sum of diagonal entries zero, each
     * is zero. Without hypotheses this comes near to keeping half the Newton polytope.
     */
    GramSystem pruned() {
        List<BitSet> unused = blocks.stream().map(block -> new BitSet()).toList();
        boolean any = false;
        for (boolean more = true; more; any |= more) {
            List<Entry> live = entries.stream()
                    .filter(entry -> !unused.get(entry.block()).get(entry.row())
                            && !unused.get(entry.block()).get(entry.column()))
                    .toList();
            int[] signs = new int[equations()];
            target.keySet().forEach(row -> signs[row] = Signs.NONZERO);
            for (Entry entry : live) {
                Budget.spend(5 + 3L * entry.image().size());
                entry.image()
                        .forEach((row, value) ->
                                signs[row] |= entry.row() == entry.column() ? Signs.of(value.signum()) : Signs.NONZERO);
            }
            more = false;
            for (Entry entry : live) {
                if (entry.row() == entry.column()
                        && entry.image().keySet().stream().anyMatch(row -> signs[row] != Signs.NONZERO)) {
                    unused.get(entry.block()).set(entry.row());
                    more = true;
                }
            }
        }
        if (!any) {
            return this;
        }
        List<GramBlock> smaller = new ArrayList<>();
        for (GramBlock block : blocks) {
            BitSet dropped = unused.get(smaller.size());
            smaller.add(new GramBlock(
                    block.factors(),
                    IntStream.range(0, block.basis().size())
                            .filter(k -> !dropped.get(k))
                            .mapToObj(block.basis()::get)
                            .toList()));
        }
        return with(smaller);
    }
}

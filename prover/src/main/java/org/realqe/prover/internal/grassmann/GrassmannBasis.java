package org.realqe.prover.internal.grassmann;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Supplier;
import org.realqe.algebra.internal.budget.Budget;

/**
 * The reduced Gröbner basis of an ideal with homogeneous generators. Those commute with everything up to sign, so their
 * left ideal is two-sided.
 *
 * <p>Besides S-polynomials, Buchberger's algorithm here needs the products {@code x * f} for each {@code x} in the
 * leading monomial of {@code f}: they are the S-polynomials with the relations {@code x * x = 0}.
 */
final class GrassmannBasis {
    private final List<Multivector> members = new ArrayList<>();

    private record Candidate(int degree, int serial, Supplier<Multivector> element) {}

    private GrassmannBasis() {}

    static GrassmannBasis of(List<Multivector> generators) {
        GrassmannBasis basis = new GrassmannBasis();
        basis.complete(generators);
        List<Multivector> members = basis.members;
        members.sort(Comparator.comparingLong(Multivector::leadingMonomial));
        for (int i = 0; i < members.size(); i++) {
            Multivector member = members.remove(i);
            members.add(i, basis.reduce(member));
        }
        return basis;
    }

    /** Works by ascending degree, so that no later leading monomial divides an earlier one. */
    private void complete(List<Multivector> generators) {
        Queue<Candidate> queue =
                new PriorityQueue<>(Comparator.comparingInt(Candidate::degree).thenComparingInt(Candidate::serial));
        int serial = 0;
        for (Multivector generator : generators) {
            if (!generator.isZero()) {
                queue.add(new Candidate(generator.degree(), serial++, () -> generator));
            }
        }
        while (!queue.isEmpty()) {
            Multivector next = reduce(queue.remove().element().get());
            if (next.isZero()) {
                continue;
            }
            for (long rest = next.leadingMonomial(); rest != 0; rest &= rest - 1) {
                Multivector factor = Multivector.monomial(Long.lowestOneBit(rest));
                queue.add(new Candidate(next.degree() + 1, serial++, () -> factor.wedge(next)));
            }
            for (Multivector member : members) {
                long common = member.leadingMonomial() | next.leadingMonomial();
                queue.add(new Candidate(
                        Long.bitCount(common), serial++, () -> cancel(raise(next, common), member, common)));
            }
            members.add(next);
        }
    }

    /** By ascending leading monomial. */
    List<Multivector> members() {
        return List.copyOf(members);
    }

    boolean contains(Multivector element) {
        return reduce(element).isZero();
    }

    /** The greatest degree of a monomial in this many generators that no leading monomial divides. */
    int topDegree(int generators) {
        return topDegree(0, generators, 0);
    }

    private int topDegree(long monomial, int below, int known) {
        int best = Math.max(known, Long.bitCount(monomial));
        for (int next = below - 1; Long.bitCount(monomial) + next + 1 > best; next--) {
            long longer = monomial | (1L << next);
            if (divisorOf(longer) < 0) {
                best = topDegree(longer, next, best);
            }
        }
        return best;
    }

    /** The normal form, up to a constant factor. */
    private Multivector reduce(Multivector element) {
        Multivector rest = element;
        Long monomial = rest.terms().floorKey(Long.MAX_VALUE);
        while (monomial != null) {
            int divisor = divisorOf(monomial);
            if (divisor >= 0) {
                rest = cancel(rest, members.get(divisor), monomial).normalized();
            }
            monomial = rest.terms().lowerKey(monomial);
        }
        return rest.normalized();
    }

    private int divisorOf(long monomial) {
        Budget.spend(members.size());
        for (int i = 0; i < members.size(); i++) {
            if ((members.get(i).leadingMonomial() & ~monomial) == 0) {
                return i;
            }
        }
        return -1;
    }

    private static Multivector cancel(Multivector element, Multivector divisor, long monomial) {
        Multivector multiple = raise(divisor, monomial);
        return element.multiply(multiple.coefficient(monomial))
                .subtract(multiple.multiply(element.coefficient(monomial)));
    }

    private static Multivector raise(Multivector element, long leadingMonomial) {
        return Multivector.monomial(leadingMonomial & ~element.leadingMonomial())
                .wedge(element);
    }
}

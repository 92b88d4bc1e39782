package org.realqe.benchmarks.internal.free;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.hipparchus.fraction.BigFraction;
import org.realqe.benchmarks.internal.campaign.Tally;
import org.realqe.prover.internal.free.FreeBasis;
import org.realqe.prover.internal.free.WordPolynomial;

/** Homogeneous generators. Their reduced basis up to a degree is unique, so Singular's must have the same members. */
record PosedRelations(int letters, int bound, List<WordPolynomial> generators) {
    static PosedRelations random(Random random) {
        int letters = 2 + random.nextInt(3);
        List<WordPolynomial> generators = new ArrayList<>();
        for (int count = 1 + random.nextInt(letters); count > 0; count--) {
            int degree = random.nextInt(12) == 0 ? 1 : 2 + random.nextInt(2);
            WordPolynomial sum = WordPolynomial.ZERO;
            for (int terms = 1 + random.nextInt(4); terms > 0; terms--) {
                sum = sum.plus(
                        WordPolynomial.word(random.ints(degree, 0, letters).toArray())
                                .times(new BigFraction((1 + random.nextInt(3)) * (random.nextBoolean() ? 1 : -1))));
            }
            generators.add(sum);
        }
        if (random.nextInt(4) == 0) {
            int squares = random.nextInt(2);
            for (int i = 0; i < letters; i++) {
                for (int j = 0; j < i + squares; j++) {
                    generators.add(WordPolynomial.word(i, j).plus(WordPolynomial.word(j, i)));
                }
            }
        }
        return new PosedRelations(letters, 4 + random.nextInt(7 - letters), generators);
    }

    Optional<String> fault(Tally tally) throws IOException, InterruptedException {
        List<WordPolynomial> ours = FreeBasis.of(generators, bound).members();
        Optional<String> reply = Letterplace.run(letters, bound, """
                ideal given = %s;
                ideal ours = %s;
                ideal theirs = simplify(twostd(given), 3);
                int shared; int i; int j;
                for (i = 1; i <= size(theirs); i++) {
                  for (j = 1; j <= size(ours); j++) { shared = shared + (theirs[i] == ours[j]); }
                }
                size(theirs), shared;
                """.formatted(list(generators), list(ours)));
        if (reply.isEmpty()) {
            tally.count("Singular is out of time");
            return Optional.empty();
        }
        tally.count("bases");
        ours.forEach(_ -> tally.count("members"));
        return reply.filter(counts -> !counts.equals(ours.size() + " " + ours.size()))
                .map(counts -> this + "\nOur basis: " + ours + "\nSingular's members, and those shared: " + counts);
    }

    private static String list(List<WordPolynomial> elements) {
        return elements.isEmpty() ? "0" : elements.stream().map(String::valueOf).collect(Collectors.joining(",\n"));
    }
}

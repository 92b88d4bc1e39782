package org.realqe.algebra.internal.gcd;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.budget.LimitExceeded;
import org.realqe.algebra.internal.modular.FieldPolynomials;
import org.realqe.algebra.internal.modular.PrimeField;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Residues;
import org.realqe.algebra.internal.polynomial.Variable;

/**
 * Guesses an integer polynomial, the target, from its images in two variables modulo primes (Zippel). Variables are
 * brought in one at a time, on the assumption that no coefficient vanishes at the anchor point. Nothing here is proved:
 * the caller checks each guess exactly.
 */
public final class SparseInterpolation {
    /** How images of the target follow from those of the inputs. Variable 0 is x. Null means an unlucky choice. */
    public interface Images {
        /** The target in x, at the anchor. */
        long @Nullable [] start(FieldPolynomials ring, long[][] inputs);

        /** The target in x and the variable y, as rows by powers of y, given what it is at {@code y = anchor}. */
        long @Nullable [][] extend(FieldPolynomials ring, long[][][] inputs, int y, long anchor, long[] known);
    }

    /** A term of the target; the array is never changed. */
    private static final class Term {
        final int[] exponents;
        final long value;

        Term(int[] exponents, long value) {
            this.exponents = exponents;
            this.value = value;
        }
    }

    private static final int MARGIN_BITS = 10;

    private final Variable[] order;
    private final Residues[] inputs;
    private final Images images;
    private final SplittableRandom random;

    public SparseInterpolation(Variable[] order, List<Polynomial> inputs, Images images, SplittableRandom random) {
        this.order = order;
        this.inputs = new Residues[inputs.size()];
        for (int i = 0; i < inputs.size(); i++) {
            this.inputs[i] = new Residues(inputs.get(i), order);
        }
        this.images = images;
        this.random = random;
    }

    /** The bits of a coefficient of any polynomial whose degrees and Mahler measure are at most those of p. */
    public static long divisorBits(Polynomial p) {
        long bits = p.bitLength() + 32L;
        for (Variable variable : p.variables()) {
            int degree = p.degree(variable);
            bits += degree;
        }
        return bits;
    }

    /** Combines primes, from the given one down, until the check accepts a guess or that has become hopeless. */
    public <T> Optional<T> find(
            PrimeField first, long[] anchor, long maxBits, Function<Polynomial, Optional<T>> check) {
        Polynomial guess = Polynomial.ZERO;
        BigInteger modulus = BigInteger.ONE;
        for (PrimeField field = first; modulus.bitLength() <= maxBits + MARGIN_BITS; field = field.previous()) {
            Polynomial image = modulo(field, anchor);
            if (image == null) {
                break;
            }
            Polynomial digit = Residues.balanced(image.subtract(guess), field, field.inverse(field.of(modulus)));
            guess = guess.add(digit.multiply(modulus));
            modulus = modulus.multiply(BigInteger.valueOf(field.prime));
            if (guess.bitLength() + MARGIN_BITS < modulus.bitLength()) {
                Optional<T> accepted = check.apply(guess);
                if (accepted.isPresent() || digit.isZero()) {
                    return accepted;
                }
            }
        }
        return Optional.empty();
    }

    private @Nullable Polynomial modulo(PrimeField field, long[] integerAnchor) {
        FieldPolynomials ring = new FieldPolynomials(field);
        long[] anchor = new long[order.length];
        for (int v = 1; v < anchor.length; v++) {
            anchor[v] = field.of(integerAnchor[v]);
        }
        long[][] coefficients = new long[inputs.length][];
        long[][] atAnchor = new long[inputs.length][];
        for (int i = 0; i < inputs.length; i++) {
            coefficients[i] = inputs[i].coefficients(field);
            long[] values = inputs[i].weigh(field, coefficients[i].clone(), anchor, 1, order.length);
            atAnchor[i] = inputs[i].collect(field, values, 0);
        }
        long[] start = images.start(ring, atAnchor);
        if (start == null) {
            return null;
        }
        List<List<Term>> target = new ArrayList<>();
        for (int power = 0; power < start.length; power++) {
            int[] exponents = new int[order.length];
            exponents[0] = power;
            target.add(start[power] == 0 ? List.of() : List.of(new Term(exponents, start[power])));
        }
        for (int y = 1; y < order.length; y++) {
            if (!bringIn(ring, target, coefficients, anchor, y)) {
                return null;
            }
        }
        Polynomial.Builder builder = new Polynomial.Builder(Arrays.asList(order));
        for (List<Term> group : target) {
            for (Term term : group) {
                builder.add(field.balanced(term.value), term.exponents);
            }
        }
        return builder.build();
    }

    /** Samples at the powers of a random point in the variables before y, and solves for each power of x apart. */
    private boolean bringIn(
            FieldPolynomials ring, List<List<Term>> target, long[][] coefficients, long[] anchor, int y) {
        PrimeField field = ring.field;
        long[] point = new long[y];
        for (int v = 1; v < y; v++) {
            point[v] = 1 + random.nextLong(field.prime - 1);
        }
        long[][] nodes = new long[target.size()][];
        long[][] running = new long[target.size()][];
        int samples = 1;
        for (int power = 0; power < nodes.length; power++) {
            List<Term> group = target.get(power);
            nodes[power] = nodes(field, group, point);
            running[power] = new long[group.size()];
            for (int t = 0; t < group.size(); t++) {
                running[power][t] = group.get(t).value;
            }
            samples = y == 1 ? 1 : Math.max(samples, group.size() + 1);
        }
        long[][] values = new long[inputs.length][];
        long[][] ratios = new long[inputs.length][];
        for (int i = 0; i < inputs.length; i++) {
            values[i] = inputs[i].weigh(field, coefficients[i].clone(), anchor, y + 1, order.length);
            ratios[i] = new long[inputs[i].size];
            Arrays.fill(ratios[i], field.one);
            inputs[i].weigh(field, ratios[i], point, 1, y);
        }
        long[][][] sampled = new long[nodes.length][samples][];
        for (int k = 0; k < samples; k++) {
            long[][][] planes = new long[inputs.length][][];
            for (int i = 0; i < inputs.length; i++) {
                planes[i] = advance(field, inputs[i], values[i], ratios[i], y);
            }
            long[] known = new long[nodes.length];
            for (int power = 0; power < nodes.length; power++) {
                for (int t = 0; t < nodes[power].length; t++) {
                    running[power][t] = field.multiply(running[power][t], nodes[power][t]);
                    known[power] = field.add(known[power], running[power][t]);
                }
            }
            long[][] plane = images.extend(ring, planes, y, anchor[y], known);
            if (plane == null) {
                return false;
            }
            for (int power = 0; power < nodes.length; power++) {
                sampled[power][k] = new long[plane.length];
                for (int row = 0; row < plane.length; row++) {
                    sampled[power][k][row] = plane[row][power];
                }
            }
        }
        for (int power = 0; power < nodes.length; power++) {
            List<Term> group = solve(ring, target.get(power), nodes[power], sampled[power], y);
            if (group == null) {
                return false;
            }
            target.set(power, group);
        }
        return true;
    }

    private static long[] nodes(PrimeField field, List<Term> group, long[] point) {
        Budget.spend((long) group.size() * point.length);
        long[] nodes = new long[group.size()];
        for (int t = 0; t < nodes.length; t++) {
            nodes[t] = field.one;
            for (int v = 1; v < point.length; v++) {
                nodes[t] = field.multiply(nodes[t], field.pow(point[v], group.get(t).exponents[v]));
            }
        }
        return nodes;
    }

    /** Moves an input's terms to the next sample point, and adds them up by powers of y and x. */
    private static long[][] advance(PrimeField field, Residues input, long[] values, long[] ratios, int y) {
        Budget.spend(4 + input.size / 4 + (input.degrees[y] + 1L) * (input.degrees[0] + 9L) / 8);
        if ((input.degrees[y] + 1L) * (input.degrees[0] + 1L) > 1 << 26) {
            throw new LimitExceeded("degrees are too high for a gcd or a factorisation");
        }
        long[][] plane = new long[input.degrees[y] + 1][input.degrees[0] + 1];
        for (int t = 0; t < input.size; t++) {
            values[t] = field.multiply(values[t], ratios[t]);
            long[] row = plane[input.exponents[y][t]];
            row[input.exponents[0][t]] = field.add(row[input.exponents[0][t]], values[t]);
        }
        return plane;
    }

    /** Solves the transposed Vandermonde systems {@code sampled[k] = sum of c[t] * nodes[t]^(k + 1)}. */
    private static @Nullable List<Term> solve(
            FieldPolynomials ring, List<Term> group, long[] nodes, long[][] sampled, int y) {
        PrimeField field = ring.field;
        long[] master = {field.one};
        for (long node : nodes) {
            master = ring.multiply(master, new long[] {field.negate(node), field.one});
        }
        if (master.length <= sampled.length && FieldPolynomials.trim(combine(field, master, sampled)).length > 0) {
            return null;
        }
        List<Term> solved = new ArrayList<>();
        for (int t = 0; t < nodes.length; t++) {
            long[] others = ring.divide(master, new long[] {field.negate(nodes[t]), field.one})[0];
            long scale = field.multiply(ring.evaluate(others, nodes[t]), nodes[t]);
            if (scale == 0) {
                return null;
            }
            long[] values = ring.scale(combine(field, others, sampled), field.inverse(scale));
            for (int power = 0; power < values.length; power++) {
                if (values[power] != 0) {
                    int[] exponents = group.get(t).exponents.clone();
                    exponents[y] = power;
                    solved.add(new Term(exponents, values[power]));
                }
            }
        }
        return solved;
    }

    private static long[] combine(PrimeField field, long[] weights, long[][] rows) {
        long[] sum = new long[rows[0].length];
        Budget.spend(20 + (long) weights.length * (sum.length + 4) / 7);
        for (int k = 0; k < weights.length; k++) {
            field.addMultiple(sum, 0, weights[k], rows[k], sum.length);
        }
        return sum;
    }
}

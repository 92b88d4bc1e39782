package org.realqe.qe.internal.optimum;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

/**
 * Goes straight to the best face of a linear or convex quadratic programme, at given parameters, where trying all faces
 * would take too long. It only guides: the point that it gives still needs its {@link Lagrangian}.
 *
 * @param moving the unknowns, without the value if the cost gives that
 * @param cost a positive multiple of what is to be least
 * @param equations those that do not give the value
 */
record ActiveSet(Programme programme, List<Variable> moving, Polynomial cost, List<Polynomial> equations) {
    /** A critical point for all values of the parameters, and the inequalities that are active at it. */
    record Guess(List<Programme.Inequality> face, RadicalPoint point) {}

    /** Nothing unless the constraints are affine and the objective is at most quadratic. */
    static Optional<ActiveSet> of(Programme programme, boolean greatest) {
        List<Variable> moving = programme.definition().isPresent() ? programme.others() : programme.unknowns();
        List<Polynomial> equations = new ArrayList<>(programme.equations());
        programme.definition().ifPresent(equations::remove);
        Polynomial cost = programme.objective().multiply(greatest ? -1 : 1);
        ActiveSet set = new ActiveSet(programme, moving, cost, equations);
        boolean fits = Programme.isQuadratic(cost, moving)
                && set.walls().stream()
                        .allMatch(p -> Programme.isAffine(p, moving)
                                && (moving.contains(programme.value()) || !p.contains(programme.value())));
        return fits ? Optional.of(set) : Optional.empty();
    }

    /** The slacks, then each equation from both sides. */
    private List<Polynomial> walls() {
        List<Polynomial> walls = new ArrayList<>();
        programme.inequalities().forEach(each -> walls.add(each.slack()));
        equations.forEach(equation -> walls.addAll(List.of(equation, equation.negate())));
        return walls;
    }

    /** Nothing if there is no best point at these values of all the parameters. */
    Optional<Guess> at(Map<Variable, BigFraction> parameters) {
        return support(parameters).flatMap(support -> {
            int count = moving.size();
            List<Programme.Inequality> face = IntStream.range(
                            0, programme.inequalities().size())
                    .filter(i -> support.contains(2 * count + i))
                    .mapToObj(programme.inequalities()::get)
                    .toList();
            List<Variable> basic = IntStream.range(0, count)
                    .filter(i -> support.contains(i) || support.contains(count + i))
                    .mapToObj(moving::get)
                    .toList();
            return point(face, basic).map(point -> new Guess(face, point));
        });
    }

    /** The conditions of Karush, Kuhn and Tucker, with each unknown as a difference of two that are not negative. */
    private Optional<Set<Integer>> support(Map<Variable, BigFraction> parameters) {
        Polynomial fixedCost = cost.specialize(parameters);
        List<Polynomial> walls =
                walls().stream().map(p -> p.specialize(parameters)).toList();
        int count = moving.size();
        int size = 2 * count + walls.size();
        BigInteger[][] matrix = new BigInteger[size][size];
        BigInteger[] offset = new BigInteger[size];
        for (int row = 0; row < size; row++) {
            boolean isWall = row >= 2 * count;
            int sign = row < count ? 1 : -1;
            Polynomial line = isWall
                    ? walls.get(row - 2 * count)
                    : fixedCost.derivative(moving.get(row % count)).multiply(sign);
            offset[row] = line.constantTerm();
            for (int j = 0; j < count; j++) {
                matrix[row][j] = line.derivative(moving.get(j)).constantTerm();
                matrix[row][count + j] = matrix[row][j].negate();
            }
            for (int j = 0; j < walls.size(); j++) {
                matrix[row][2 * count + j] = isWall
                        ? BigInteger.ZERO
                        : walls.get(j)
                                .derivative(moving.get(row % count))
                                .multiply(-sign)
                                .constantTerm();
            }
        }
        return Lemke.support(matrix, offset);
    }

    /** The point of the face at which the cost is stationary in the basic unknowns, and the others are zero. */
    private Optional<RadicalPoint> point(List<Programme.Inequality> face, List<Variable> basic) {
        List<Polynomial> active = new ArrayList<>(equations);
        face.forEach(each -> active.add(each.slack()));
        List<Polynomial> lines =
                new ArrayList<>(basic.stream().map(cost::derivative).toList());
        lines.addAll(active);
        Map<Variable, QuadraticNumber> coordinates = new TreeMap<>();
        moving.forEach(v -> coordinates.put(v, QuadraticNumber.ZERO));
        RadicalPoint origin = new RadicalPoint(Map.copyOf(coordinates));
        int count = basic.size();
        return FieldMatrix.of(
                        lines.size(),
                        lines.size(),
                        (row, column) -> QuadraticNumber.of(
                                column < count
                                        ? lines.get(row).derivative(basic.get(column))
                                        : row < count ? lines.get(column).derivative(basic.get(row)) : Polynomial.ZERO))
                .solve(lines.stream().map(line -> origin.at(line).negate()).toList())
                .map(solution -> {
                    IntStream.range(0, count).forEach(i -> coordinates.put(basic.get(i), solution.get(i)));
                    Variable value = programme.value();
                    programme
                            .definition()
                            .ifPresent(p -> coordinates.put(
                                    value,
                                    new RadicalPoint(coordinates)
                                            .at(p.coefficient(value, 0))
                                            .over(QuadraticNumber.of(
                                                    p.coefficient(value, 1).negate()))));
                    return new RadicalPoint(coordinates);
                })
                .filter(point -> programme.active(face).stream()
                        .allMatch(p -> point.at(p).isZero()));
    }
}

package org.realqe.prover.internal.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.prover.internal.theorem.Theorem;
import org.realqe.qe.internal.task.Settings;

/**
 * Gives growing numbers of steps to one theorem in several choices of coordinates, until one has the verdict. Plain
 * coordinates go first, as their formulas are the easiest to read. Finished stages are remembered from turn to turn.
 */
public final class Contest {
    private static final long FIRST_STEPS = 12_000_000;
    private static final int GROWTH = 3;

    private Contest() {}

    /** A verdict, and the theorem in whose variables it speaks. */
    public record Result(Theorem theorem, Judgement judgement) {}

    /** The assumption of the settings is one more hypothesis. */
    public static Result of(Supplier<Theorem> plain, List<Supplier<Optional<Theorem>>> rivals, Settings settings) {
        Supplier<Supplier<Result>> first = () -> Prover.begin(Prover.quantifierFree(plain.get(), settings), settings);
        List<Supplier<Optional<Theorem>>> left = new ArrayList<>(rivals);
        boolean forced = settings.switches().forced().contains("Parametrisations");
        for (long steps = FIRST_STEPS; !left.isEmpty(); steps *= GROWTH) {
            // After its first turn the plain figure is the least likely to win.
            Optional<Supplier<Result>> found =
                    steps == FIRST_STEPS && !forced ? Budget.attempt(steps, first) : Optional.empty();
            for (Supplier<Optional<Theorem>> rival : List.copyOf(left)) {
                if (found.isEmpty()) {
                    Optional<Optional<Supplier<Result>>> end = Budget.attempt(
                            steps,
                            () -> rival.get()
                                    .flatMap(theorem -> Prover.beginInGeneralPosition(
                                            Prover.quantifierFree(theorem, settings), settings)));
                    end.ifPresent(_ -> left.remove(rival));
                    found = end.flatMap(verdict -> verdict);
                }
            }
            if (found.isEmpty() && steps > FIRST_STEPS) {
                found = Budget.attempt(steps, first);
            }
            if (found.isPresent()) {
                return found.get().get();
            }
        }
        return first.get().get();
    }
}

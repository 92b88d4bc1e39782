package org.realqe.qe.internal.task;

/**
 * How the search shares its work. A weight is a guess at the chance that a step is the quickest way; a delay is a number
 * of steps counted against it from the start. They decide which rival wins, and so the time and the form of an answer,
 * never its truth.
 *
 * <p>No value here is derived. The sizes were tuned on the problems of {@code docs/performance.md}, and how much each
 * matters was not measured. A comment argues only for a direction: why more, or why less. So judge a change on a whole
 * corpus.
 */
public final class Weights {
    /** The unit, for steps that are seldom a mistake: a likely rewrite, a linear equation, inner quantifiers. */
    public static final double FAVOURITE = 1;

    /** The task as it stood before a likely rewrite. It costs a tenth more where the rewrite was right. */
    public static final double HEDGE = 0.1;

    /** The same, later in a run of rewrites. It is positive only to keep the engine complete. */
    public static final double LAST_RESORT = 1e-6;

    /** Above a favourite: where exact solution works it ends the task, and leaves no further ones. */
    public static final double FINITE_SET = 4;

    /** Below a linear equation: two roots, and a square root to remove, which raises degrees. */
    public static final double QUADRATIC_EQUATION = 0.7;

    /** Below any equation: the matrix is copied for each of many test points. */
    public static final double ELIMINATION_SET = 0.5;

    /** A conic with constant coefficients. Its equation becomes linear, but the other atoms rise in degree. */
    public static final double FIXED_CONIC = 0.5;

    /** A conic whose coefficients have variables, which then enter every atom that the point occurs in. */
    public static final double MOVING_CONIC = 0.05;

    /** One first turn of a computation, so that tasks which other methods answer at once never start a basis. */
    public static final long GROEBNER_DELAY = 500_000;

    /** A guess solves up to 14 slices before it proves anything, so it waits until the task has proved hard. */
    public static final long SLICE_GUESS_DELAY = 12_000_000;

    /** Its answers are long, so with few parameters a decomposition should come first. */
    public static final long STURM_DELAY = 3_000_000;

    /** What is left of its weight once subresultants of several polynomials have outlasted a first try. */
    public static final double LONG_STURM_SHARE = 0.02;

    /** A decomposition that is cut off within its first turn; see {@link #deservesGlance}. */
    public static final double GLANCE = 0.5;

    /** As exact solution: where it applies, it ends the task. */
    public static final double STABILITY = 4;

    /** Substituting back gives large polynomials, so the task as it stands gets a few turns first. */
    public static final long NAMING_DELAY = 3_000_000;

    /** Keeps the other methods from even a first turn beside one that a test has forced. */
    public static final long UNFORCED_DELAY = 1_000_000_000;

    /** Well above a favourite: minors end the task at once. */
    public static final double QUADRATIC_FORMS = 4;

    /** A multiplier has a high degree, and its answers are long. Substitution mostly does better on easy tasks. */
    public static final long S_LEMMA_DELAY = 10_000_000;

    /** Invariants add a discriminant, which easy tasks are better without. */
    public static final long SYMMETRIC_FUNCTIONS_DELAY = 3_000_000;

    /** Norms have a high degree, so tasks that substitution answers at once never compute one. */
    public static final long OPEN_CELLS_DELAY = 2_000_000;

    /** A bound may well be too weak, so it waits until the task has proved not to be easy. */
    public static final long NORM_BOUNDS_DELAY = 4_000_000;

    /** Critical points raise the degrees, so they wait until substitution and decomposition have had their turn. */
    public static final long CRITICAL_POINTS_DELAY = 10_000_000;

    /** Above a favourite once its delay has passed: the work is one known computation, with no search in it. */
    public static final double HERMITE_COUNTING = 2;

    /** Far above that: every rival carries all the copies' variables. */
    public static final double DISTINCT_SOLUTIONS = 8;

    /** The steps that cells get on a segment of dimension at most one, where they nearly always finish. */
    public static final long CELLS_ON_A_CURVE = 100_000_000;

    /** The steps that a part of a junction gets before the next starts without its answer as context. */
    public static final long PATIENCE = 3_000_000;

    /** A cap, so that a task does not draw work merely because many steps apply to it. */
    public static final double MOST_PROMISE = 2;

    /** A floor, so that a branch which looks hopeless is never starved. */
    public static final double LEAST_PROMISE = 0.003;

    /** Boundaries with a greater {@code ProjectionLoad} were never seen to be sampled in the steps that a segment gets. */
    public static final long MOST_SAMPLED_LOAD = 10_000;

    /** No answer with a greater {@code ProjectionLoad} was seen to be shortened by cells, so it gets few steps. */
    public static final long MOST_SHORTENED_LOAD = 40_000;

    // Factors of the cost by which virtual substitution ranks its variables; see substitutionShare.

    /** Substitution would bring parameters into equations that have none. */
    public static final double COST_OF_SPREADING = 5;

    /** A second equation stays linear, so another cheap step follows. */
    public static final double COST_IN_LINEAR_SYSTEM = 0.3;

    /** Puts the cost of an elimination set on the scale of an equation's. Tuned, with no further reason. */
    public static final double COST_OF_TEST_POINTS = 4;

    /** Two roots that differ in sign alone. */
    public static final double COST_OF_PURE_SQUARE = 4;

    /** Two roots with a whole discriminant under the radical. */
    public static final double COST_OF_QUADRATIC = 12;

    /** An algebraic constant is better carried along than squared away. */
    public static final double COST_OF_ALGEBRAIC_CONSTANT = 10;

    /** A leading coefficient that is not constant multiplies the other atoms. */
    public static final double COST_OF_DENOMINATOR = 1.5;

    /** One that may vanish also leaves a case of its own. */
    public static final double COST_OF_DEGENERATE_CASE = 2.5;

    /** The {@link Census#box} of a typical task that a decomposition answers in a hundredth of a second. */
    private static final double EASY_BOX = 35;

    private Weights() {}

    /** Equivalent statements of one problem, from place 0. The caller lists the likeliest first. */
    public static double statement(int place) {
        return 1.0 / (1 + place);
    }

    /**
     * A split pays if each case brings an equation, and is then just ahead of a favourite. A case without one is about
     * as hard as the task. A disjunction that is a large share of the matrix leaves much smaller cases.
     */
    public static double caseSplit(int casesWithoutEquation, boolean quantifierFree, double shareOfMatrix) {
        double weight = casesWithoutEquation == 0 ? 1.1 : casesWithoutEquation == 1 ? 0.3 : 0.1;
        return Math.min(1.1, (quantifierFree ? weight : 0.3) * (1 + 3 * shareOfMatrix));
    }

    /**
     * The part of its weight that a substitution keeps, by its rank from 0. Costs are rough, so the ratio of the least
     * to its own counts by its square root. Rivals mostly lead to like tasks, so later ranks get little.
     */
    public static double substitutionShare(double costRatio, int rank) {
        return Math.sqrt(costRatio) / (1 + 3 * rank);
    }

    /**
     * Up to twice a favourite on a small task, and falling quickly past {@link #EASY_BOX}. Coverings often get by with a
     * small part of the decomposition, above all for a sentence, so even large tasks keep some weight. The whole space
     * of the free variables must be covered, so each past the second halves it. Variable orders come best first.
     */
    public static double decomposition(Census census, int freeVariables, int order) {
        double floor = (freeVariables == 0 ? 0.2 : 0.02) / (1 + census.terms() / 100.0);
        double weight = (floor + 2 / (1 + Math.pow(census.box() / EASY_BOX, 1.5)))
                * Math.pow(0.5, Math.min(6, Math.max(0, freeVariables - 2)));
        return weight / (1 + 2 * order);
    }

    /**
     * Substitution leaves small degenerate cases in many free variables, which a covering often answers at once. Their
     * low weight would starve a branch whose hard work is done.
     */
    public static boolean deservesGlance(Census census, int freeVariables) {
        return freeVariables >= 4 && census.terms() <= 30 && decomposition(census, freeVariables, 0) < GLANCE / 5;
    }

    /** CGS-QE, in its numbered proposal, from 1. The nearer the fibres are to being finite, the better it does. */
    public static double groebnerSystem(int equations, int unknowns, Census census, int proposal) {
        double weight = equations == 1 ? 0.02 : equations >= unknowns ? 0.3 : equations + 1 == unknowns ? 0.15 : 0.05;
        // Swollen polynomials come from substitutions, and the system before them serves better.
        weight /= 1 + census.terms() / (15.0 * equations);
        // Later tasks mostly descend from the first, and have the same ideal. The bonuses have a finite sum.
        return weight * (0.5 + 5.0 / Math.pow(proposal, 2));
    }

    /**
     * Subresultants cost little more for each parameter, and a decomposition much more. With one parameter the latter
     * computes just the resultants that matter. Each further polynomial multiplies the sequences, and each term swells them.
     */
    public static double sturmHabicht(int freeVariables, int nonlinearPolynomials, Census census) {
        return (freeVariables == 1 ? 0.02 : freeVariables == 2 ? 0.2 : 1)
                / Math.pow(nonlinearPolynomials, 2)
                / (1 + Math.pow(census.terms() / 30.0, 2));
    }

    /** With several polynomials, the weight is low enough to give a decomposition its first turns. */
    public static long sturmDelay(int freeVariables, int nonlinearPolynomials) {
        return freeVariables < 3 ? STURM_DELAY : nonlinearPolynomials == 1 ? STURM_DELAY / 2 : 0;
    }

    /** Names help most where they are fewer than the free variables. Otherwise they only lower degrees. Later tasks mostly descend from the first. */
    public static double naming(int names, int freeVariables, int proposal) {
        return (names < freeVariables ? 1 : 0.1) / Math.pow(proposal, 2);
    }

    /**
     * A factor for bases and Hermite matrices, whose coefficients have exponentially many terms in the number of
     * parameters. Substitution suffers less from many parameters, and there it has been the winner.
     */
    public static double amongParameters(int parameters) {
        return Math.pow(0.3, Math.min(3, Math.max(0, parameters - 5)));
    }

    /**
     * A further factor for the first tasks that are nothing but equations, at least one for each of several unknowns.
     * One Hermite matrix then answers a segment, while substitution only swells.
     */
    public static double bareSystem(int proposal) {
        return 1 + 9.0 / Math.pow(proposal, 4);
    }

    /** Later tasks mostly descend from the first, and would give the same guess. The weights have a finite sum. */
    public static double sliceGuess(int proposal) {
        return 4 / Math.pow(proposal, 2);
    }

    /** In two variables, or with an equation to solve, substitution is mostly as quick and gives lower degrees. */
    public static long quadraticFormsDelay(int variables, boolean linearEquation) {
        return variables > 2 && !linearEquation ? 0 : 4_000_000;
    }

    /** Three variables lose two thirds of their degree, and two only half. Coverings do well on sentences as they are. */
    public static double symmetricFunctions(int variables, boolean sentence) {
        return (variables > 2 ? 1 : 0.1) * (sentence ? 0.1 : 1);
    }

    /** Finite systems look more promising than they are. Their cost rises steeply with points and parameters. */
    public static double criticalPoints(double points, int parameters) {
        return 0.1 / (1 + Math.pow(points * Math.max(1, parameters) / 25, 3));
    }

    /** The steps that cells get before signatures count instead. Past two dimensions cells seldom finish. */
    public static long cellsForCount(int dimension) {
        return dimension < 2 ? Long.MAX_VALUE : dimension == 2 ? 100_000_000 : 20_000_000;
    }

    /** Signatures give long answers. The fewer the parameters, the likelier cells are to give a short one first. */
    public static long hermiteCountingDelay(int parameters) {
        return parameters > 2 ? 20_000_000 : 60_000_000;
    }

    /** A step that later tasks, which mostly descend from the first, would only repeat. The weights have a finite sum. */
    public static double repeated(double first, int proposal) {
        return first / Math.pow(proposal, 2);
    }

    /**
     * Open cells are one known computation, and beyond two roots their rivals seldom finish. In three dimensions the
     * second projection is mostly too large. Later tasks mostly descend from the first.
     */
    public static double openCells(int dimension, int proposal) {
        return repeated(dimension < 2 ? 1 : dimension == 2 ? 4 : 0.3, proposal) / proposal;
    }

    /** For each family of bounds. They need the coordinates as they were stated, which the first rewrites hide. */
    public static double normBounds(int proposal) {
        return repeated(2, proposal);
    }

    /** All parts of a junction are needed, but those yet to start are often settled by the first: hence the root. */
    public static double promiseOfParts(double meanPromise, int openParts) {
        return meanPromise / Math.sqrt(Math.max(1, openParts));
    }
}

package org.realqe;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.realqe.formats.internal.xml.Element;
import org.realqe.geometry.internal.language.Script;
import org.realqe.geometry.internal.picture.FigurePicture;
import org.realqe.geometry.internal.question.Extremes;
import org.realqe.prover.internal.grassmann.AffineOutcome;
import org.realqe.prover.internal.theorem.Claim;
import org.realqe.qe.internal.task.Settings;

/**
 * A geometry theorem: a {@code .geo} text that ends in {@code prove}, a SymbolicData scheme or an OpenMath object. Each
 * {@code with} method returns a changed copy.
 *
 * <p>It is put into coordinates when those are first needed. So every method but {@link #warnings} may throw
 * {@link SyntaxException}, and {@link AbortedException} when it runs out of time or memory or is cancelled.
 */
public final class Theorem {
    private final Text text;
    private final List<String> independent;
    private final boolean certify;
    private final boolean discover;

    private Theorem(Text text, List<String> independent, boolean certify, boolean discover) {
        this.text = text;
        this.independent = independent;
        this.certify = certify;
        this.discover = discover;
    }

    /**
     * Reads a theorem.
     *
     * @throws SyntaxException if the text is neither XML nor in the {@code .geo} language
     */
    public static Theorem read(Source source) {
        return LibraryCall.regardless(() -> Element.isXml(source.internal())
                ? new Theorem(new Text(source.internal(), null), List.of(), false, false)
                : of(Script.read(source.internal())));
    }

    static Theorem of(Script script) {
        return new Theorem(new Text(script.source(), script), List.of(), false, false);
    }

    /** What was read, but perhaps not as its author meant: lines of the form {@code name:line:column: message}. */
    public List<String> warnings() {
        return text.script == null ? List.of() : List.copyOf(text.script.warnings());
    }

    /** The names of its numbers and free coordinates. Earlier ones are rather taken as independent. */
    public List<String> variables() {
        return LibraryCall.regardless(() -> Names.of(text.claim().theorem().unknowns()));
    }

    /**
     * Chooses the independent variables. With none, they are the earliest that the hypotheses leave free.
     *
     * @throws IllegalArgumentException if one is not among the {@link #variables}
     */
    public Theorem withIndependent(List<String> names) {
        for (String name : names) {
            List<String> known = variables();
            if (!known.contains(name)) {
                throw new IllegalArgumentException(
                        "'" + name + "' is not among the variables " + String.join(", ", known));
            }
        }
        return new Theorem(text, List.copyOf(names), certify, discover);
    }

    /** Whether a true theorem gets {@linkplain Proof#certificates certificates}. By default it does not. */
    public Theorem withCertificates(boolean wanted) {
        return new Theorem(text, independent, wanted, discover);
    }

    /** Whether to seek the {@linkplain Proof#exactCondition exact condition} however long that takes, or only briefly. */
    public Theorem withDiscovery(boolean wanted) {
        return new Theorem(text, independent, certify, wanted);
    }

    /** Proves or refutes it. The options' assumption is one more hypothesis. */
    public Proof prove(Options options) {
        return LibraryCall.run(options, () -> {
            Claim claim = independent.isEmpty() ? text.claim() : text.claim().withIndependent(independent);
            return new Proof(org.realqe.prover.internal.proof.Proof.of(claim, certify, discover, options.settings()));
        });
    }

    /**
     * Draws a labelled figure of the hypotheses as an SVG document; empty if none was found, and for XML, which has no
     * constructions to draw. Of the options, the time limit and the cancellation apply.
     */
    public Optional<String> figure(Options options) {
        return Optional.ofNullable(text.script)
                .flatMap(script -> LibraryCall.run(options, () -> FigurePicture.draw(script)));
    }

    /**
     * Tries to prove an affine theorem in every dimension at once. Only the time limit and the cancellation of the options
     * apply, and nothing that a {@code with} method has chosen.
     */
    public CoordinateFreeProof proveCoordinateFree(Options options) {
        return proveCoordinateFree(Algebra.GRASSMANN, options);
    }

    /** The same in the given algebra. */
    public CoordinateFreeProof proveCoordinateFree(Algebra algebra, Options options) {
        Script script = text.script;
        if (script == null) {
            throw new SyntaxException(text.source.error(
                    0, "--coordinate-free needs a .geo file; XML theorems are stated in coordinates"));
        }
        return LibraryCall.run(
                options,
                () -> new CoordinateFreeProof(
                        switch (algebra) {
                            case GRASSMANN -> AffineOutcome.of(script);
                            case FREE -> AffineOutcome.inFreeAlgebra(script, false);
                            case FREE_WITH_SQUARES -> AffineOutcome.inFreeAlgebra(script, true);
                        }));
    }

    /** Where a coordinate-free proof multiplies its points. A proof in any of them is valid. */
    public enum Algebra {
        /** The Grassmann algebra, which is the quickest. */
        GRASSMANN,
        /** The free algebra with {@code X*Y + Y*X = 0} for different points. It proves fewer theorems. */
        FREE,
        /** That with {@code X*X = 0} too. It proves what the Grassmann algebra does. */
        FREE_WITH_SQUARES
    }

    /** What was read, and its claim once that has been worked out. XML has no script. */
    private static final class Text {
        private final org.realqe.formats.internal.input.Source source;
        private final @Nullable Script script;
        private volatile @Nullable Claim claim;

        Text(org.realqe.formats.internal.input.Source source, @Nullable Script script) {
            this.source = source;
            this.script = script;
        }

        Claim claim() {
            Claim known = claim;
            if (known == null) {
                known = script == null ? Claim.read(source) : Claim.of(Extremes.resolved(script, Settings.DEFAULT));
                claim = known;
            }
            return known;
        }
    }

    /** What the coordinate-free method finds. It never refutes. */
    public static final class CoordinateFreeProof {
        private final AffineOutcome outcome;

        private CoordinateFreeProof(AffineOutcome outcome) {
            this.outcome = outcome;
        }

        /** Whether the conclusion follows in every dimension. */
        public boolean isProved() {
            return outcome.proved();
        }

        /** The least k for which the method derives that all the points lie in a flat of dimension k. */
        public int forcedDimension() {
            return outcome.forcedDimension();
        }

        /** The largest dimension in which the proof goes through; empty if it does in all. */
        public OptionalInt provedDimension() {
            return outcome.provedDimension();
        }

        /** What {@code realqe prove --coordinate-free} prints. */
        public String text() {
            return outcome.text();
        }

        /** What it prints with {@code --json}. */
        public String json() {
            return outcome.json();
        }

        /** The text. */
        @Override
        public String toString() {
            return text();
        }
    }
}

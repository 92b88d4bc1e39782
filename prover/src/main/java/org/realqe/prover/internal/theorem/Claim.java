package org.realqe.prover.internal.theorem;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.xml.Element;
import org.realqe.formats.internal.xml.OpenMath;
import org.realqe.formats.internal.xml.Scheme;
import org.realqe.geometry.internal.language.Question;
import org.realqe.geometry.internal.language.Script;

/**
 * A theorem as a file states it: in the {@code .geo} language, as a SymbolicData scheme or in OpenMath.
 *
 * @param rivals the same theorem in other coordinates, where those suit it
 * @param equations what certificates are about; only worked out when they are wanted
 * @param asksMembership whether the file asks if polynomials are in an ideal, and so for certificates
 * @param whole if the conclusion's own constructions brought conditions, the claim with those as part of the conclusion.
 *     A conclusion that exists in no configuration is false in all
 */
public record Claim(
        Supplier<Theorem> plain,
        List<Supplier<Optional<Theorem>>> rivals,
        Supplier<Equations> equations,
        boolean asksMembership,
        Supplier<Optional<Claim>> whole,
        List<String> warnings) {
    /** For a theorem that comes with its coordinates. */
    Claim(Theorem theorem, Supplier<Equations> equations, boolean asksMembership, Supplier<Optional<Claim>> whole) {
        this(() -> theorem, List.of(), equations, asksMembership, whole, List.of());
    }

    public static Claim read(Source source) {
        if (!Element.isXml(source)) {
            return of(Script.read(source));
        }
        Element root = Element.read(source);
        if (Scheme.isScheme(root)) {
            return SchemeScript.claim(source, Scheme.read(source, root));
        }
        OpenMath object = new OpenMath(source, root);
        return object.membership().map(Claim::of).orElseGet(() -> of(object.implication()));
    }

    private static Claim of(OpenMath.Membership lists) {
        Theorem theorem = Theorem.of(lists.variables(), lists.hypotheses(), lists.theses());
        return new Claim(theorem, () -> new Equations(lists.hypotheses(), lists.theses()), true, Optional::empty);
    }

    private static Claim of(OpenMath.Implication stated) {
        Theorem theorem = Theorem.of(stated.variables(), stated.hypotheses(), stated.conclusion());
        return new Claim(theorem, () -> Equations.of(stated.hypotheses(), stated.conclusion()), false, Optional::empty);
    }

    public static Claim of(Script script) {
        if (!(script.question() instanceof Question.Prove)) {
            throw script.source()
                    .error(
                            script.source().text().stripTrailing().length(),
                            "expected a last line that begins with 'prove'; other questions are for 'realqe ask'");
        }
        return new ScriptClaims(script).claim();
    }

    /** The script with its claim under a connective, where constructions that do not exist make an atom false. */
    static Optional<Script> whole(Script script) {
        Node claim = ((Question.Prove) script.question()).claim();
        if (claim instanceof Node.Operation operation && operation.operator() == Node.Operator.OR) {
            return Optional.empty();
        }
        Node guarded = new Node.Operation(claim.offset(), Node.Operator.OR, List.of(claim));
        return Optional.of(
                new Script(script.source(), script.statements(), new Question.Prove(guarded), script.warnings()));
    }

    /** In plain coordinates. */
    public Theorem theorem() {
        return plain.get();
    }

    /** The same claim with these variables independent; each name must be one of the theorem's unknowns. */
    public Claim withIndependent(List<String> names) {
        List<Variable> chosen = names.stream().map(Variable::of).toList();
        return new Claim(
                () -> theorem().withIndependent(chosen),
                List.of(),
                equations,
                asksMembership,
                () -> whole.get().map(other -> other.withIndependent(names)),
                warnings);
    }
}

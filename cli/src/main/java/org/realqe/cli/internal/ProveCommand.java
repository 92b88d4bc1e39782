package org.realqe.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.xml.Element;
import org.realqe.geometry.internal.language.Script;
import org.realqe.prover.internal.grassmann.AffineOutcome;
import org.realqe.prover.internal.proof.Proof;
import org.realqe.prover.internal.proof.ProofJson;
import org.realqe.prover.internal.proof.ProofText;
import org.realqe.prover.internal.proof.SingularScript;
import org.realqe.prover.internal.theorem.Claim;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code realqe prove}. */
@Command(
        name = "prove",
        header = "Prove a geometry theorem, or refute it.",
        description = "Reads a .geo file that ends in 'prove', a SymbolicData scheme or an OpenMath object. "
                + "The verdict is always, generically, partly, false or contradictory.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  realqe prove examples/theorems/parallelogram.geo",
            "  realqe prove -e 'given x*y = x; prove y = 1' --certificate",
            "  realqe prove examples/theorems/gauss-line.geo --coordinate-free"
        })
final class ProveCommand extends TimedCommand {
    @Parameters(arity = "0..1", paramLabel = "FILE", description = "The theorem, or - for standard input.")
    @Nullable
    String file;

    @Option(names = "-e", paramLabel = "TEXT", description = "The theorem itself, with ';' between statements.")
    @Nullable
    String text;

    @Option(names = "--certificate", description = "Print a polynomial identity that proves the theorem.")
    boolean certificate;

    @Option(
            names = "--discover",
            description = "Find the exact condition under which the statement is true, however long that takes.")
    boolean discover;

    @Option(
            names = "--independent",
            paramLabel = "NAME",
            split = ",",
            description = "The independent variables. Default: the earliest that the hypotheses leave free.")
    List<String> independent = new ArrayList<>();

    @Option(names = "--coordinate-free", description = "Prove an affine theorem in every dimension at once.")
    boolean coordinateFree;

    @Option(
            names = "--to",
            paramLabel = "FORM",
            description = "text (the default), or singular for a script that checks the certificates.")
    String to = "text";

    @Option(names = "--json", description = "Print one JSON object.")
    boolean json;

    @Mixin
    final EngineOptions engine = new EngineOptions();

    @Override
    public void run(Session session) {
        boolean singular = to.equalsIgnoreCase("singular");
        if (!singular && !to.equalsIgnoreCase("text")) {
            throw new UsageError("--to takes text or singular here, not '" + to + "'");
        }
        if (singular && json) {
            throw new UsageError("give either --to singular or --json, not both");
        }
        Source source = InputOptions.source(file, text, session);
        if (coordinateFree) {
            proveWithoutCoordinates(source, singular, session);
            return;
        }
        Claim claim = chooseIndependent(Element.isXml(source) ? Claim.read(source) : Claim.of(script(source, session)));
        Proof proof = Proof.of(claim, certificate || singular, discover, engine.settings(session));
        session.print(session.finishing(
                () -> singular ? SingularScript.of(proof) : json ? ProofJson.of(proof) : ProofText.of(proof)));
    }

    /** The warnings come first, since a slip is often the cause of an error that follows. */
    private static Script script(Source source, Session session) {
        Script script = Script.read(source);
        script.warnings().forEach(warning -> session.note("warning: " + warning));
        return script;
    }

    private Claim chooseIndependent(Claim claim) {
        List<String> known =
                claim.theorem().unknowns().stream().map(Variable::name).toList();
        List<String> names = independent.stream().map(String::strip).toList();
        for (String name : names) {
            if (!known.contains(name)) {
                throw new UsageError(
                        "--independent: '" + name + "' is not among the variables " + String.join(", ", known));
            }
        }
        return names.isEmpty() ? claim : claim.withIndependent(names);
    }

    private void proveWithoutCoordinates(Source source, boolean singular, Session session) {
        if (singular || certificate || discover || !independent.isEmpty() || engine.assume != null) {
            throw new UsageError(
                    "--coordinate-free takes none of --certificate, --discover, --independent, --assume and --to singular");
        }
        if (Element.isXml(source)) {
            throw source.error(0, "--coordinate-free needs a .geo file; XML theorems are stated in coordinates");
        }
        AffineOutcome outcome = AffineOutcome.of(script(source, session));
        session.print(json ? outcome.json() : outcome.text());
    }
}

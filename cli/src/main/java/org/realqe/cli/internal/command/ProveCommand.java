package org.realqe.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.realqe.Options;
import org.realqe.Proof;
import org.realqe.Source;
import org.realqe.SyntaxException;
import org.realqe.Theorem;
import org.realqe.cli.internal.option.EngineOptions;
import org.realqe.cli.internal.option.InputOptions;
import org.realqe.cli.internal.option.PictureFile;
import org.realqe.cli.internal.process.Session;
import org.realqe.cli.internal.process.UsageError;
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
            names = "--algebra",
            paramLabel = "NAME",
            description = "The same in this algebra: grassmann (the default), free or free-with-squares.")
    @Nullable
    String algebra;

    @Option(
            names = "--to",
            paramLabel = "FORM",
            description = "text (the default), or singular for a script that checks the certificates.")
    String to = "text";

    @Option(names = "--json", description = "Print one JSON object.")
    boolean json;

    @Option(
            names = "--figure",
            paramLabel = "SVG",
            description = "Draw a labelled figure of the hypotheses to this file.")
    @Nullable
    String figure;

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
        Optional<PictureFile> picture =
                Optional.ofNullable(figure).map(name -> PictureFile.of("--figure", name, source, session));
        boolean affine = coordinateFree || algebra != null;
        if (affine && (singular || certificate || discover || !independent.isEmpty() || engine.assume != null)) {
            throw new UsageError((coordinateFree ? "--coordinate-free" : "--algebra")
                    + " takes none of --certificate, --discover, --independent, --assume and --to singular");
        }
        Theorem theorem = Theorem.read(source);
        // The warnings come first, since a slip is often the cause of an error that follows.
        session.warn(theorem.warnings());
        if (affine) {
            Theorem.CoordinateFreeProof proof = theorem.proveCoordinateFree(algebra(), Options.DEFAULT);
            session.print(json ? proof.json() : proof.text());
        } else {
            Proof proof = chooseIndependent(theorem)
                    .withCertificates(certificate || singular)
                    .withDiscovery(discover)
                    .prove(engine.options(session));
            session.print(singular ? proof.singularScript() : json ? proof.json() : proof.text());
        }
        picture.ifPresent(target -> AskCommand.save(theorem.figure(Options.DEFAULT), target, session));
    }

    private Theorem chooseIndependent(Theorem theorem) {
        try {
            return theorem.withIndependent(
                    independent.stream().map(String::strip).toList());
        } catch (SyntaxException inTheTheorem) {
            throw inTheTheorem;
        } catch (IllegalArgumentException unknown) {
            throw new UsageError("--independent: " + unknown.getMessage());
        }
    }

    private Theorem.Algebra algebra() {
        for (Theorem.Algebra known : Theorem.Algebra.values()) {
            if (known.name().replace('_', '-').equalsIgnoreCase(algebra == null ? "grassmann" : algebra)) {
                return known;
            }
        }
        throw new UsageError("--algebra takes grassmann, free or free-with-squares, not '" + algebra + "'");
    }
}

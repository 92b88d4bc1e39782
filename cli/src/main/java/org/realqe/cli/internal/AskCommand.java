package org.realqe.cli.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.realqe.formats.internal.Json;
import org.realqe.formats.internal.Syntax;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.write.Written;
import org.realqe.geometry.internal.answer.AnswerFields;
import org.realqe.geometry.internal.answer.AnswerText;
import org.realqe.geometry.internal.language.Question;
import org.realqe.geometry.internal.language.Script;
import org.realqe.geometry.internal.picture.FigurePicture;
import org.realqe.geometry.internal.question.Answer;
import org.realqe.geometry.internal.question.Inquiry;
import org.realqe.prover.internal.proof.Proof;
import org.realqe.prover.internal.proof.ProofJson;
import org.realqe.prover.internal.proof.ProofText;
import org.realqe.prover.internal.theorem.Claim;
import org.realqe.qe.internal.task.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code realqe ask}. */
@Command(
        name = "ask",
        header = "Answer an exam question about a plane figure.",
        description =
                "Reads a .geo file: points, constructions and givens, then one of find, range of, maximum of, "
                        + "minimum of, locus of or condition on. With --to, except text and latex, prints the answer as one formula.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  realqe ask question.geo",
            "  realqe ask question.geo --figure figure.svg --to latex",
            "  realqe ask -e 'points A, B, C; given perimeter(A, B, C) = 6",
            "                 maximum of area(A, B, C)'"
        })
final class AskCommand extends TimedCommand {
    @Parameters(arity = "0..1", paramLabel = "FILE", description = "The question, or - for standard input.")
    @Nullable
    String file;

    @Option(names = "-e", paramLabel = "TEXT", description = "The question itself; ';' may separate its statements.")
    @Nullable
    String text;

    @Option(
            names = "--figure",
            paramLabel = "SVG",
            description = "Draw the labelled figure, and the locus, to this file.")
    @Nullable
    String figure;

    @Mixin
    final OutputOptions output = new OutputOptions();

    @Mixin
    final EngineOptions engine = new EngineOptions();

    @Override
    public void run(Session session) {
        Syntax syntax = output.syntax();
        Settings settings = engine.settings(session);
        Source source = InputOptions.source(file, text, session);
        Optional<PictureFile> picture =
                Optional.ofNullable(figure).map(name -> PictureFile.of("--figure", name, source));
        Script script = Script.read(source);
        script.warnings().forEach(warning -> session.note("warning: " + warning));
        if (script.question() instanceof Question.Prove) {
            prove(script, settings, session);
            return;
        }
        Inquiry inquiry = new Inquiry(script, settings);
        if (engine.explain) {
            inquiry.explanation().forEach(session::note);
        }
        boolean inWords = syntax == Syntax.TEXT || syntax == Syntax.LATEX;
        if (!inWords && !output.json && picture.isEmpty()) {
            session.print(output.write(inquiry.formula(), session).text());
            return;
        }
        Answer answer = inquiry.answer();
        session.print(
                output.json || !inWords ? formal(answer, session) : session.finishing(() -> words(answer, session)));
        picture.ifPresent(target -> FigurePicture.draw(inquiry, answer)
                .ifPresentOrElse(
                        target::save,
                        () -> session.note(
                                "note: no figure was found to draw, so " + target.path() + " is not written")));
    }

    private void prove(Script script, Settings settings, Session session) {
        if (figure != null || output.syntax() != Syntax.TEXT) {
            throw new UsageError(
                    "a theorem gets a verdict, as text or with --json; --figure and --to are for the other questions");
        }
        Proof proof = Proof.of(Claim.of(script), false, false, settings);
        session.print(session.finishing(() -> output.json ? ProofJson.of(proof) : ProofText.of(proof)));
    }

    private String formal(Answer answer, Session session) {
        Written written = output.write(answer.formula(), session);
        if (!output.json) {
            return written.text();
        }
        Map<String, @Nullable Object> fields = new LinkedHashMap<>(output.fields(answer.formula(), written));
        fields.putAll(session.finishing(() -> AnswerFields.of(answer)));
        return Json.write(fields);
    }

    private String words(Answer answer, Session session) {
        if (output.syntax() == Syntax.TEXT) {
            return AnswerText.plain(answer);
        }
        Written written = AnswerText.latex(answer);
        written.notes().forEach(note -> session.note("note: " + note));
        return written.text();
    }
}

package org.realqe.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.realqe.Answer;
import org.realqe.Format;
import org.realqe.Options;
import org.realqe.Proof;
import org.realqe.Question;
import org.realqe.Source;
import org.realqe.Syntax;
import org.realqe.Theorem;
import org.realqe.cli.internal.option.EngineOptions;
import org.realqe.cli.internal.option.InputOptions;
import org.realqe.cli.internal.option.OutputOptions;
import org.realqe.cli.internal.option.PictureFile;
import org.realqe.cli.internal.process.Session;
import org.realqe.cli.internal.process.UsageError;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code realqe ask}. */
@Command(
        name = "ask",
        header = "Answer an exam question about a figure in the plane or in space.",
        description =
                "Reads a .geo file: points, constructions and givens, then one or more of find, range of, maximum of, "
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
            description =
                    "Draw the labelled figure, and the locus, to this file; for several questions, to NAME-1.svg and so on.")
    @Nullable
    String figure;

    @Mixin
    final OutputOptions output = new OutputOptions();

    @Mixin
    final EngineOptions engine = new EngineOptions();

    @Override
    public void run(Session session) {
        Format format = output.format();
        Options options = engine.options(session);
        Source source = InputOptions.source(file, text, session);
        List<Question> questions = Question.readAll(source);
        session.warn(questions.getFirst().warnings());
        if (!format.is(Syntax.TEXT)
                && questions.stream().anyMatch(each -> each.theorem().isPresent())) {
            throw new UsageError("a theorem gets a verdict, as text or with --json; --to is for the other questions");
        }
        List<Optional<PictureFile>> pictures = new ArrayList<>();
        for (int i = 0; i < questions.size(); i++) {
            String number = questions.size() == 1 ? "" : "-" + (i + 1);
            pictures.add(Optional.ofNullable(figure)
                    .map(name -> name.replaceFirst("(?i)(\\.svg)?$", number + "$1"))
                    .map(name -> PictureFile.of("--figure", name, source, session)));
        }
        for (int i = 0; i < questions.size(); i++) {
            Question question = questions.get(i);
            if (!output.json && (format.is(Syntax.TEXT) || format.is(Syntax.LATEX))) {
                String before = (i == 0 ? "" : "\n") + (format.is(Syntax.LATEX) ? "% " : "");
                question.heading().ifPresent(heading -> session.print(before + heading));
            }
            answer(question, pictures.get(i), options, session);
        }
    }

    private void answer(Question question, Optional<PictureFile> picture, Options options, Session session) {
        Format format = output.format();
        Optional<Theorem> theorem = question.theorem();
        if (theorem.isPresent()) {
            Proof proof = theorem.get().prove(options);
            session.print(output.json ? proof.json() : proof.text());
            picture.ifPresent(target -> save(theorem.get().figure(options), target, session));
            return;
        }
        boolean inWords = format.is(Syntax.TEXT) || format.is(Syntax.LATEX);
        if (!inWords && !output.json && picture.isEmpty()) {
            output.print(question.formula(options), session);
            return;
        }
        Answer answer = question.answer(options);
        output.print(answer, session);
        picture.ifPresent(target -> save(answer.figure(options), target, session));
    }

    static void save(Optional<String> figure, PictureFile target, Session session) {
        figure.ifPresentOrElse(
                target::save,
                () -> session.note("note: no figure was found to draw, so " + target.path() + " is not written"));
    }
}

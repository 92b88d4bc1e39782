package org.realqe.cli.internal.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.realqe.Answer;
import org.realqe.Format;
import org.realqe.Formula;
import org.realqe.Objective;
import org.realqe.Optimum;
import org.realqe.Options;
import org.realqe.Printable;
import org.realqe.Printout;
import org.realqe.Problem;
import org.realqe.Question;
import org.realqe.Solution;
import org.realqe.Witness;

/** Puts what one entry asks to the library. It changes and prints nothing, and an instance is used once. */
final class Enquiries {
    private static final String NAMES = Definitions.NAME + "(?:\\s*,\\s*" + Definitions.NAME + ")*";
    private static final Pattern FOR = Pattern.compile("\\sfor\\s+(" + NAMES + ")\\s*$");
    private static final Pattern OVER = Pattern.compile("\\sover\\s+(" + NAMES + ")\\s*$");
    private static final Pattern WHERE = Pattern.compile("\\swhere\\s");

    private final Definitions definitions;
    private final Options options;
    private final Format format;
    private final List<String> notes = new ArrayList<>();

    /**
     * What is to be shown.
     *
     * @param answer the native text for which {@code ans} stands from now on
     */
    record Response(List<String> notes, String text, Optional<String> answer) {}

    Enquiries(Definitions definitions, Options options, Format format) {
        this.definitions = definitions;
        this.options = options;
        this.format = format;
    }

    /** {@code FORMULA [for NAMES]}, from an offset on. */
    Response solve(Entry entry, int from) {
        Matcher clause = FOR.matcher(entry.code()).region(from, entry.text().length());
        boolean solved = clause.find();
        Problem problem = problem(entry, from, solved ? clause.start() : clause.regionEnd());
        List<String> subjects = solved ? names(entry, clause, problem.freeVariables()) : List.of();
        Solution solution = problem.solve(options).solvedFor(subjects, options);
        return shown(solution, solution.answer().toString());
    }

    Response sample(Entry entry, int from) {
        Witness point = problem(entry, from, entry.text().length()).sample(options);
        return shown(point, point.toString());
    }

    /** {@code TERM [over NAMES] [where FORMULA]}, with the clauses in either order. */
    Response optimise(Entry entry, int from, boolean greatest) {
        String code = entry.code();
        Matcher where = WHERE.matcher(code).region(from, code.length());
        boolean constrained = where.find();
        int termEnd = constrained ? where.start() : code.length();
        Matcher over = OVER.matcher(code).region(from, termEnd);
        boolean early = over.find();
        boolean late = !early && over.region(termEnd, code.length()).find();
        Passage term = definitions.expand(entry, from, early ? over.start() : termEnd);
        Objective objective = term.read(source -> greatest ? Objective.maximum(source) : Objective.minimum(source));
        warn(term, objective.warnings());
        if (constrained) {
            objective = objective.where(formula(entry, where.end(), late ? over.start() : code.length()));
        }
        if (early || late) {
            objective = objective.over(names(entry, over, objective.variables()).toArray(String[]::new));
        }
        Optimum optimum = objective.solve(options);
        return shown(optimum, optimum.formula().toString());
    }

    /** A question, whose whole text is the passage. */
    Response ask(Question question, Passage whole) {
        return whole.read(_ -> {
            if (question.theorem().isPresent()) {
                return new Response(
                        notes, question.theorem().get().prove(options).text(), Optional.empty());
            }
            Answer answer = question.answer(options);
            return shown(answer, answer.formula().toString());
        });
    }

    /** The native text of the formula or term that stands from an offset on. */
    Response value(Entry entry, int from) {
        int end = entry.text().length();
        Passage passage = definitions.expand(entry, from, end);
        try {
            return new Response(notes, problem(entry, from, end).toString(), Optional.empty());
        } catch (Mistake asFormula) {
            try {
                warn(passage, passage.read(Objective::minimum).warnings());
                return new Response(notes, passage.text(), Optional.empty());
            } catch (Mistake asTerm) {
                throw asTerm.offset() > asFormula.offset() ? asTerm : asFormula;
            }
        }
    }

    /** A formula from the entry, with any assumption that its text states. */
    Formula formula(Entry entry, int from, int to) {
        Problem problem = problem(entry, from, to);
        return problem.assumption().and(problem.formula());
    }

    List<String> notes() {
        return notes;
    }

    private Problem problem(Entry entry, int from, int to) {
        Passage passage = definitions.expand(entry, from, to);
        Problem problem = passage.read(Problem::read);
        warn(passage, problem.warnings());
        return problem;
    }

    private static List<String> names(Entry entry, Matcher clause, List<String> variables) {
        List<String> names = List.of(clause.group(1).split("\\s*,\\s*"));
        for (String name : names) {
            if (!variables.contains(name)) {
                throw new Mistake(entry, clause.start(1), name + " is not a free variable here");
            }
        }
        return names.stream().distinct().toList();
    }

    private void warn(Passage passage, List<String> warnings) {
        warnings.forEach(warning -> notes.add("warning: " + passage.located(warning)));
    }

    private Response shown(Printable result, String answer) {
        Printout printout = result.text(format);
        notes.addAll(printout.notes());
        return new Response(notes, printout.text(), Optional.of(answer));
    }
}

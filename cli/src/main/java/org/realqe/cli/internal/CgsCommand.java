package org.realqe.cli.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.cgs.internal.ComprehensiveBases;
import org.realqe.cgs.internal.ComprehensiveBases.Branch;
import org.realqe.cgs.internal.MonomialOrder;
import org.realqe.cgs.internal.Segment;
import org.realqe.formats.internal.Json;
import org.realqe.formats.internal.input.InputError;
import org.realqe.formats.internal.input.PosedSystem;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.write.TextWriter;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.cgs.Segments;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code realqe cgs}. */
@Command(
        name = "cgs",
        header = "Compute a comprehensive Groebner system.",
        description = {
            "Splits the complex parameter space into segments, and prints a Groebner basis for each. "
                    + "The input is a conjunction of polynomial equations, and of != conditions on the parameters.",
            InputOptions.UNKNOWNS
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  realqe cgs -e 'exists x, y: a*x + y = 1 and x + a*y = b'",
            "  realqe cgs -e 'x^2 + y^2 = 1 and x*y = 2' --order lex --json"
        })
final class CgsCommand extends TimedCommand {
    @Mixin
    final InputOptions input = new InputOptions();

    @Option(
            names = "--order",
            paramLabel = "ORDER",
            description = "grevlex (the default) or lex. The first unknown is the greatest.")
    String order = "grevlex";

    @Option(names = "--json", description = "Print the system as a JSON object on one line.")
    boolean json;

    @Override
    public void run(Session session) {
        String kind = order.toLowerCase(Locale.ROOT);
        if (!kind.equals("lex") && !kind.equals("grevlex")) {
            throw new UsageError("--order takes grevlex or lex, not '" + order + "'");
        }
        Source source = input.source(session);
        PosedSystem system =
                PosedSystem.of(InputOptions.single(source, InputOptions.syntax(input.from, source), session));
        MonomialOrder main =
                kind.equals("lex") ? MonomialOrder.lex(system.unknowns()) : MonomialOrder.grevlex(system.unknowns());
        List<Object> segments = new ArrayList<>();
        List<String> lines = new ArrayList<>();
        for (Branch branch : branches(source, system, main)) {
            Segment segment = branch.segment();
            String where = Segments.text(segment);
            List<String> basis = branch.basis().stream()
                    .map(member -> Segments.text(member, main))
                    .toList();
            segments.add(Json.object(
                    "where", where,
                    "zero", texts(segment.zero()),
                    "nonZero", texts(segment.nonZero()),
                    "notAllZero", texts(segment.notAllZero()),
                    "basis", basis,
                    "dimension", branch.dimension()));
            lines.add((segment.equals(Segment.EVERYWHERE) ? "everywhere" : "where " + where) + ": "
                    + (branch.dimension() < 0 ? "no solution" : "dimension " + branch.dimension()));
            (basis.isEmpty() ? List.of("0") : basis).forEach(member -> lines.add("  " + member));
        }
        if (json) {
            session.print(Json.write(Json.object(
                    "unknowns",
                    system.unknownNames(),
                    "parameters",
                    system.parameterNames(),
                    "order",
                    kind,
                    "segments",
                    segments)));
        } else {
            lines.forEach(session::print);
        }
    }

    private static List<Branch> branches(Source source, PosedSystem system, MonomialOrder order) {
        List<Polynomial> generators = new ArrayList<>();
        List<Polynomial> nonZero = new ArrayList<>();
        for (Formula part : Formula.and(system.formula(), system.assumption()).conjuncts()) {
            if (part == Truth.FALSE) {
                generators.add(Polynomial.ONE);
            } else if (part instanceof Atom atom && atom.relation() == Relation.EQ) {
                generators.add(atom.polynomial());
            } else if (part instanceof Atom atom
                    && atom.relation() == Relation.NE
                    && Collections.disjoint(atom.freeVariables(), system.unknowns())) {
                nonZero.add(atom.polynomial());
            } else {
                throw new InputError(
                        source.name(),
                        "cgs takes polynomial equations, and != conditions on the parameters, joined by 'and'; "
                                + (part instanceof Atom
                                        ? "'" + TextWriter.inline(part) + "' is neither"
                                        : "this has more")
                                + ". For other formulas use 'realqe count' or 'realqe solve'");
            }
        }
        List<Branch> branches = new ArrayList<>();
        ComprehensiveBases.visit(
                generators, order, Segment.EVERYWHERE.withNonZero(nonZero), segment -> true, branches::add);
        return branches;
    }

    private static List<String> texts(List<Polynomial> polynomials) {
        return polynomials.stream().map(TextWriter::text).toList();
    }
}

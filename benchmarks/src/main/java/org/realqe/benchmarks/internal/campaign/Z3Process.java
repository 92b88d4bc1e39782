package org.realqe.benchmarks.internal.campaign;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.benchmarks.internal.campaign.Peer.Opinion;
import org.realqe.formats.internal.Syntax;
import org.realqe.logic.internal.Formula;

/** A Z3 process that answers one query after another. */
final class Z3Process implements Peer, AutoCloseable {
    static final String PROGRAM = "z3";

    private final int milliseconds;
    private final PeerProcess process;

    Z3Process(int milliseconds) {
        this.milliseconds = milliseconds;
        this.process = new PeerProcess(List.of(PROGRAM, "-in"), 2L * milliseconds + 300);
    }

    /** Whether the formulas agree wherever the assumption holds. Their variables must have plain names. */
    @Override
    public Opinion compare(Formula first, Formula second, Formula assumption) {
        Set<Variable> free = freeVariables(first, second, assumption);
        String tactic =
                first.isQuantifierFree() && second.isQuantifierFree() ? "qfnra-nlsat" : "(then simplify nlqsat)";
        String names = free.stream().map(Variable::name).collect(Collectors.joining(" "));
        String reply = process.ask("(push)" + difference(first, second, assumption)
                + "(check-sat-using (try-for " + tactic + " " + milliseconds + "))"
                + (free.isEmpty() ? "" : "(get-value (" + names + "))") + "(pop)(echo \"end\")\n");
        if (reply.startsWith("sat")) {
            return new Opinion(Agreement.DIFFERENT, reply.startsWith("sat((") ? reply.substring("sat".length()) : "");
        }
        return new Opinion(reply.startsWith("unsat") ? Agreement.EQUIVALENT : Agreement.UNKNOWN, "");
    }

    static Set<Variable> freeVariables(Formula... formulas) {
        Set<Variable> free = new TreeSet<>();
        Stream.of(formulas).forEach(formula -> free.addAll(formula.freeVariables()));
        return free;
    }

    /** A script whose models are the points of the assumption at which the formulas differ. */
    static String difference(Formula first, Formula second, Formula assumption) {
        StringBuilder script = new StringBuilder();
        freeVariables(first, second, assumption)
                .forEach(variable -> script.append("(declare-const " + variable.name() + " Real)"));
        return script + "(assert " + term(assumption) + ")(assert (not (= " + term(first) + " " + term(second) + ")))";
    }

    static String term(Formula formula) {
        return Syntax.SMT2.write(formula).text();
    }

    @Override
    public void close() {
        process.close();
    }
}

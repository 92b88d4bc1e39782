package org.realqe.formats.internal.smt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.input.InputError;
import org.realqe.formats.internal.input.Source;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.simplify.Simplifier;
import org.realqe.logic.internal.term.Lowering;
import org.realqe.logic.internal.term.Term;

/**
 * The functions that a model may choose: {@code t/0}, the zeroth power of zero, and even roots of a negative t. Each
 * application becomes a free variable. If t has quantified variables, that variable varies with them, and a <em>mark</em>
 * says where: an atom without meaning, in the body of the innermost of their quantifiers. {@link Ackermann} reads the
 * marks; a formula must pass through this class, which removes them, before anything else is done with it.
 */
public final class OpenFunctions {
    private static final Variable SLOT = Variable.of("t%%0");

    private final Lowering lowering;
    private final Shorthands shorthands;
    private final Map<Variable, Application> applications = new HashMap<>();
    private final Map<Variable, Application> marks = new HashMap<>();
    private final Set<Variable> varying = new HashSet<>();
    private final Map<Call, Application> ground = new HashMap<>();

    /** The varying applications whose quantifiers are still being read. */
    private final Map<Call, Application> unmarked = new LinkedHashMap<>();

    record Application(String function, Term argument, Variable value) {}

    /** Terms have no equality, so the argument is known by an equation for it. */
    private record Call(String function, Formula argument) {}

    /**
     * A formula that is satisfiable if the original is, for some choice of the functions and with the same constants.
     *
     * @param exact whether the converse holds too
     * @param universal whether a function is applied under a universal quantifier, which makes the formula hard
     */
    public record FirstOrder(Formula formula, boolean exact, boolean universal) {}

    OpenFunctions(Lowering lowering, Shorthands shorthands) {
        this.lowering = lowering;
        this.shorthands = shorthands;
    }

    /** A new term begins, and no quantifier is open. */
    void begin() {
        unmarked.clear();
    }

    Term apply(String function, Term argument, Set<Variable> bound) {
        Set<Variable> support = lowering.variables(argument);
        boolean varies = !Collections.disjoint(support, bound)
                || unmarked.values().stream().anyMatch(inner -> support.contains(inner.value));
        Call call = new Call(function, lowering.compare(Term.of(SLOT), Relation.EQ, argument));
        Application application = (varies ? unmarked : ground).get(call);
        if (application == null) {
            application = new Application(function, argument, Variable.of("q%%" + (applications.size() + 1)));
            applications.put(application.value, application);
            (varies ? unmarked : ground).put(call, application);
            if (varies) {
                varying.add(application.value);
            }
        }
        return Term.of(application.value);
    }

    /** Nothing that depends on a varying application may be defined outside its quantifier. */
    Formula quantify(Quantifier quantifier, List<Variable> variables, Set<Variable> outer, Formula body) {
        if (unmarked.isEmpty()) {
            return lowering.quantify(quantifier, variables, body);
        }
        Set<Variable> local = new HashSet<>(variables);
        List<Variable> used = among(lowering.variables(body));
        List<Formula> parts = new ArrayList<>();
        for (var each = unmarked.values().iterator(); each.hasNext(); ) {
            Application application = each.next();
            Set<Variable> support = lowering.variables(application.argument);
            if (!Collections.disjoint(support, local)) {
                each.remove();
                local.add(application.value);
                support.removeIf(variable -> !variables.contains(variable) && !outer.contains(variable));
                parts.add(used.contains(application.value) ? mark(application, support) : Truth.TRUE);
            }
        }
        parts.add(lowering.settle(quantifier, local, body));
        return Quantified.of(quantifier, variables, Formula.and(parts));
    }

    /** It mentions the quantified variables of the argument, so that their quantifiers stay. */
    private Formula mark(Application application, Set<Variable> quantified) {
        Variable tag = Variable.of("m%%" + (marks.size() + 1));
        marks.put(tag, application);
        Polynomial sum = Polynomial.of(tag);
        for (Variable variable : quantified) {
            sum = sum.add(Polynomial.of(variable));
        }
        return Formula.atom(sum, Relation.GT);
    }

    boolean hasMarks(Formula formula) {
        return !marks.isEmpty() && formula.freeVariables().stream().anyMatch(marks::containsKey);
    }

    /** The application that this formula is the mark of, or the negated mark. */
    Optional<Application> marked(Formula formula) {
        return formula instanceof Atom atom
                ? atom.polynomial().variables().stream()
                        .filter(marks::containsKey)
                        .findFirst()
                        .map(marks::get)
                : Optional.empty();
    }

    /** The formula without marks and shorthands, in which every application is just a free variable. */
    public Formula bare(Formula formula) {
        return shorthands.expand(
                hasMarks(formula)
                        ? formula.mapAtoms(
                                atom -> marked(atom).isPresent() ? Truth.of(atom.relation() == Relation.GT) : atom)
                        : formula);
    }

    /** As {@link #bare}. The simplifier drops the cases of zero divisors that the formula itself rules out. */
    public Formula simplified(Formula formula) {
        Formula bare = bare(formula);
        return among(bare).isEmpty() ? bare : Simplifier.simplify(bare);
    }

    /** The applications that a formula mentions, and those inside their arguments. */
    public List<Variable> among(Formula formula) {
        return applications.isEmpty() ? List.of() : among(formula.freeVariables());
    }

    private List<Variable> among(Set<Variable> variables) {
        Set<Variable> found = new TreeSet<>();
        List<Variable> pending = new ArrayList<>(variables);
        while (!pending.isEmpty()) {
            Variable variable = pending.remove(pending.size() - 1);
            Application application = applications.get(variable);
            if (application != null && found.add(variable)) {
                pending.addAll(lowering.variables(application.argument));
            }
        }
        return List.copyOf(found);
    }

    boolean occurIn(Set<Variable> variables) {
        return !applications.isEmpty() && variables.stream().anyMatch(applications::containsKey);
    }

    /** Whether none of these applications has a quantified variable. */
    public boolean areGround(List<Variable> values) {
        return Collections.disjoint(values, varying);
    }

    public FirstOrder firstOrder(Formula formula) {
        Formula simplified = simplified(formula);
        List<Variable> live = among(simplified);
        if (areGround(live)) {
            return new FirstOrder(Formula.and(simplified, bare(congruence(live))), true, false);
        }
        FirstOrder reduced = ackermann(live).relax(formula);
        return new FirstOrder(atZero(reduced.formula), reduced.exact, reduced.universal);
    }

    /** The formula for functions that are affine but at finitely many points. A model of it is a model. */
    public Formula affine(Formula formula) {
        return atZero(ackermann(among(simplified(formula))).affine(formula));
    }

    private Ackermann ackermann(List<Variable> live) {
        List<Application> fixed = live.stream()
                .filter(value -> !varying.contains(value))
                .map(this::application)
                .toList();
        return new Ackermann(this, lowering, Set.copyOf(live), fixed);
    }

    /** The first-order formula, if it says the same, with the variables that it brings quantified. */
    Formula exactly(Source source, Sexp where, Formula formula) {
        FirstOrder reduced = firstOrder(formula);
        if (!reduced.exact) {
            throw refusal(source, where);
        }
        return Formula.exists(Declarations.own(reduced.formula), reduced.formula);
    }

    static InputError refusal(Source source, Sexp where) {
        return source.unsupported(
                where.start(),
                "a divisor may be zero while its numerator has a quantified variable, and SMT-LIB leaves that"
                        + " quotient open; state that the divisor is not zero");
    }

    /** Equal arguments give equal values. For ground applications that is all there is to know (Ackermann). */
    Formula congruence(List<Variable> values) {
        Lowering.bound((long) values.size() * values.size());
        List<Formula> laws = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            Application later = application(values.get(i));
            for (Variable value : values.subList(0, i)) {
                Application earlier = application(value);
                if (earlier.function.equals(later.function)) {
                    laws.add(Formula.implies(
                            lowering.compare(earlier.argument, Relation.EQ, later.argument),
                            lowering.compare(Term.of(value), Relation.EQ, Term.of(later.value))));
                }
            }
        }
        return lowering.finish(Formula.and(laws));
    }

    private Application application(Variable value) {
        return Optional.ofNullable(applications.get(value)).orElseThrow();
    }

    /** The formula when the functions are zero everywhere. A model of it is a model. */
    public Formula atZero(Formula formula) {
        Formula bare = bare(formula);
        Map<Variable, BigFraction> zeros = new HashMap<>();
        for (Variable value : among(bare)) {
            zeros.put(value, BigFraction.ZERO);
        }
        return zeros.isEmpty() ? bare : bare.specialize(zeros);
    }

    /** A consequence of the formula, whatever the functions are: its atoms about them are made true. */
    public Formula weakened(Formula formula) {
        return simplified(formula).mapAtoms(atom -> occurIn(atom.freeVariables()) ? Truth.TRUE : atom);
    }
}

package org.realqe.formats.internal.smt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.input.InputError;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.input.Typography;
import org.realqe.logic.internal.Formula;

/** The global symbols and sorts of a script, in the order of their making, so that the latest can be forgotten. */
public final class Declarations {
    private final Map<String, Entry> entries = new HashMap<>();
    private final List<String> order = new ArrayList<>();

    sealed interface Entry {}

    public record Constant(String name, Variable variable, boolean isBoolean, SmtValue value) implements Entry {}

    /** A definition without parameters; a label is one that {@code :named} made. */
    record Defined(SmtValue value, boolean isLabel) implements Entry {}

    /** A definition with parameters, expanded at each use. */
    record Macro(Source source, List<String> parameters, List<Boolean> areBoolean, Sexp body) implements Entry {}

    record Sort(boolean isBoolean) implements Entry {}

    /** Stands for whatever an unsupported command would have declared. */
    record Foreign() implements Entry {}

    /** Sorts have a name space of their own, and no symbol contains a bar. */
    private static final String SORT = "|";

    private static final String FOREIGN = "||";

    Declarations() {}

    /** The percent sign marks the program's own variables, so a user's is kept in full width. */
    static Variable variable(String name) {
        return Variable.of(name.isEmpty() ? "%" : name.replace('%', '％'));
    }

    /** The free variables of a formula that the program brought, and no script declared. */
    public static List<Variable> own(Formula formula) {
        return formula.freeVariables().stream()
                .filter(variable -> variable.name().contains("%%"))
                .toList();
    }

    @Nullable
    Entry find(String name) {
        return entries.get(name);
    }

    void add(Source source, Sexp name, Entry entry) {
        String key = entry instanceof Sort ? SORT + name.text() : name.text();
        if (name.kind() != Sexp.SexpKind.SYMBOL
                || name.text().isEmpty()
                || name.text().contains("％")) {
            throw source.error(name.start(), "expected a symbol");
        }
        if (entries.containsKey(key) || Elaborator.isBuiltIn(key)) {
            throw source.error(name.start(), Typography.quote(name.text()) + " is already declared");
        }
        entries.put(key, entry);
        order.add(key);
    }

    void addForeign() {
        if (entries.putIfAbsent(FOREIGN, new Foreign()) == null) {
            order.add(FOREIGN);
        }
    }

    InputError unknown(Source source, Sexp name) {
        String message = Typography.quote(name.text()) + " is not declared";
        return entries.containsKey(FOREIGN)
                ? source.unsupported(name.start(), message + " as a real or Boolean constant")
                : source.error(name.start(), message);
    }

    boolean isBoolean(Source source, Sexp sort) {
        if (entries.get(SORT + sort.text()) instanceof Sort alias) {
            return alias.isBoolean;
        }
        if (sort.kind() != Sexp.SexpKind.SYMBOL
                || (!sort.text().equals("Real") && !sort.text().equals("Bool"))) {
            String name = Typography.quote(source.text().substring(sort.start(), sort.end()));
            throw source.unsupported(sort.start(), "the sort " + name + " is unsupported: only Real and Bool are");
        }
        return sort.text().equals("Bool");
    }

    /** The declared constant that a term is, if it is one. */
    public Optional<Constant> constant(Sexp term) {
        return term.kind() == Sexp.SexpKind.SYMBOL && entries.get(term.text()) instanceof Constant constant
                ? Optional.of(constant)
                : Optional.empty();
    }

    public List<Constant> constants() {
        List<Constant> constants = new ArrayList<>();
        for (String name : order) {
            if (entries.get(name) instanceof Constant constant) {
                constants.add(constant);
            }
        }
        return constants;
    }

    /** The formulas that {@code :named} has labelled. */
    public Map<String, SmtValue> labelledFormulas() {
        Map<String, SmtValue> labelled = new LinkedHashMap<>();
        for (String name : order) {
            if (entries.get(name) instanceof Defined defined
                    && defined.isLabel
                    && defined.value instanceof SmtValue.Bool) {
                labelled.put(name, defined.value);
            }
        }
        return labelled;
    }

    int size() {
        return order.size();
    }

    void truncate(int size) {
        while (order.size() > size) {
            entries.remove(order.remove(order.size() - 1));
        }
    }
}

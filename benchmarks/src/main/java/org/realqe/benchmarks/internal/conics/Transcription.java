package org.realqe.benchmarks.internal.conics;

import static org.realqe.benchmarks.internal.conics.FormalTerm.formal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A formal statement as {@code .geo}: every fact becomes a {@code let} or a {@code given}. */
final class Transcription {
    /** The name of a quantity that is asked for. */
    static final String ANSWER = "answer";

    private final FormalStatement statement;
    private final Glossary glossary;
    private final List<FormalTerm> open;
    /** The objects that are defined, and the numbers that are defined or used. */
    private final Set<FormalTerm> known = new HashSet<>();

    private final List<String> lines = new ArrayList<>();

    /** What a question asks for, which tells how to read its label. */
    enum Asked {
        NUMBER,
        ANGLE,
        POINT,
        CURVE
    }

    /**
     * @param single whether it wants particular values, and not a range or a locus
     * @param inPis whether its answer is counted in multiples of pi
     */
    record Query(FormalTerm term, String script, Asked asked, boolean single, boolean inPis) {}

    Transcription(String facts, String queries, FormalStatement.Reading reading) {
        statement = new FormalStatement(facts, queries, reading);
        glossary = statement.glossary;
        open = statement.facts.stream().collect(Collectors.toCollection(ArrayList::new));
        Conventions.apply(statement, open);
        statement.facts.addAll(open);
        do {
            giveWhatIsReady();
        } while (defineOne() || giveAnExtreme() || releaseANumber() || giveAWhen());
        if (!open.isEmpty()) {
            throw new Untranslatable("nothing defines an object of " + open.getFirst());
        }
    }

    private boolean giveAWhen() {
        Optional<FormalTerm> when = open.stream()
                .filter(fact -> fact.is("WhenMin", "WhenMax") && isReady(fact))
                .findFirst();
        when.ifPresent(fact -> {
            open.remove(fact);
            boolean wider = statement.reading == FormalStatement.Reading.WIDER;
            giveExtreme(fact.is("WhenMin"), glossary.number(fact.get(0)), wider ? fixedNumbers() : List.of());
        });
        return when.isPresent();
    }

    private void giveExtreme(boolean least, String quantity, List<String> fixed) {
        lines.add("given " + (least ? "least " : "greatest ") + quantity
                + (fixed.isEmpty() ? "" : " in terms of " + String.join(", ", fixed)));
    }

    private boolean isReady(FormalTerm term) {
        return Glossary.names(term).allMatch(name -> known.contains(name) || glossary.has(name, FormalSort.NUMBER))
                && term.parts().noneMatch(part -> part.is("Max", "Min"));
    }

    /** Whether a number is still to get a definition. */
    private boolean isAwaited(FormalTerm name) {
        return !known.contains(name)
                && open.stream()
                        .flatMap(fact -> fact.orders("=").stream())
                        .anyMatch(order -> order.get(0).equals(name));
    }

    private void use(FormalTerm term) {
        Glossary.names(term).forEach(known::add);
    }

    private void giveWhatIsReady() {
        for (FormalTerm fact : List.copyOf(open)) {
            if (fact.is("WhenMin", "WhenMax") && statement.reading == FormalStatement.Reading.WIDER) {
                return;
            }
            if (!fact.is("WhenMin", "WhenMax")
                    && isReady(fact)
                    && Glossary.names(fact).noneMatch(this::isAwaited)) {
                open.remove(fact);
                use(fact);
                lines.add("given " + glossary.text(fact));
            }
        }
    }

    private boolean defineOne() {
        Set<FormalTerm> needed = Stream.concat(open.stream(), statement.queries.stream())
                .flatMap(Glossary::names)
                .collect(Collectors.toSet());
        Optional<FormalDefinition> best = glossary.declared().stream()
                .filter(name -> needed.contains(name) && !known.contains(name))
                .flatMap(name -> new FormalDefinitions(statement, open, this::isReady, name).all().stream())
                .filter(way -> way.rank() != FormalDefinition.Rank.NUMBER
                        || Glossary.names(way.arguments().getFirst()).noneMatch(this::isAwaited))
                .min(Comparator.comparing(FormalDefinition::rank).thenComparingLong(way -> ties(way.name())));
        best.ifPresent(this::define);
        return best.isPresent();
    }

    /** How much the open facts say of where a name is. Of two that may be chosen freely, the looser goes first. */
    private long ties(FormalTerm name) {
        return open.stream()
                .filter(fact -> (fact.is("PointOnCurve") && fact.get(0).equals(name))
                        || (fact.is("=") && fact.arguments().contains(name)))
                .count();
    }

    private void define(FormalDefinition way) {
        String name = glossary.text(way.name());
        String value = Pattern.compile("\\?")
                .matcher(glossary.fill(way.template(), way.arguments()))
                .replaceAll(_ -> glossary.fresh("u", FormalSort.NUMBER).head());
        lines.add(value.isEmpty() ? "points " + name : "let " + name + " = " + value);
        known.add(way.name());
        way.arguments().forEach(this::use);
        open.removeAll(way.used());
        for (FormalTerm fact : List.copyOf(open)) {
            if (fact.is("=") && fact.get(0).equals(way.name()) && fact.get(1).is(FormalTerm.PAIR)) {
                open.remove(fact);
                open.add(formal(
                        "=", formal("XCoordinate", way.name()), fact.get(1).get(0)));
                open.add(formal(
                        "=", formal("YCoordinate", way.name()), fact.get(1).get(1)));
            }
        }
    }

    /** "The greatest ... is m" is taken over what moves while the curves stay as they are. */
    private boolean giveAnExtreme() {
        Optional<FormalTerm> found = open.stream()
                .flatMap(FormalTerm::parts)
                .filter(part -> part.is("Max", "Min") && isReady(part.get(0)))
                .findFirst();
        found.ifPresent(extreme -> {
            FormalTerm value = glossary.fresh("extreme", FormalSort.NUMBER);
            lines.add("let " + value + " = " + glossary.number(extreme.get(0)));
            known.add(value);
            giveExtreme(extreme.is("Min"), value.head(), fixedNumbers());
            open.replaceAll(fact -> fact.replaced(extreme, value));
        });
        return found.isPresent();
    }

    /** The numbers in equations and coordinates, and those that fix each conic whose equation is unknown. */
    private List<String> fixedNumbers() {
        List<String> numbers = statement.facts.stream()
                .filter(fact -> fact.is("=") && Conventions.fixesSomething(statement, fact))
                .flatMap(fact -> Glossary.names(fact.get(1)))
                .distinct()
                .map(glossary::text)
                .collect(Collectors.toCollection(ArrayList::new));
        for (FormalTerm name : glossary.declared()) {
            if (lines.stream().anyMatch(line -> line.startsWith("let " + glossary.text(name) + " = standard_"))) {
                for (String word : List.of("eccentricity", "latus_rectum")) {
                    numbers.add(glossary.fresh("u", FormalSort.NUMBER).head());
                    lines.add("let " + numbers.getLast() + " = " + word + "(" + glossary.text(name) + ")");
                }
            }
        }
        return numbers;
    }

    /** Where numbers wait for each other's definitions, one of them is an unknown. */
    private boolean releaseANumber() {
        return open.stream()
                .filter(this::isReady)
                .flatMap(Glossary::names)
                .filter(this::isAwaited)
                .findFirst()
                .map(known::add)
                .orElse(false);
    }

    /** The declared numbers that a script has, in terms of which it may be answered. */
    List<String> numbers() {
        return glossary.declared().stream()
                .filter(name -> known.contains(name) && glossary.has(name, FormalSort.NUMBER))
                .map(glossary::text)
                .filter(name -> !name.startsWith("extreme_"))
                .toList();
    }

    List<Query> queries() {
        return statement.queries.stream().map(this::query).toList();
    }

    private Query query(FormalTerm term) {
        String figure = lines.stream().map(line -> line + "\n").collect(Collectors.joining());
        if (term.is("LocusEquation", "Locus", "Expression")) {
            String subject = glossary.fill("@0", term.arguments());
            return new Query(term, figure + "locus of " + subject, Asked.CURVE, term.is("Expression"), false);
        }
        if (glossary.has(term, FormalSort.POINT)) {
            return new Query(term, figure + "find " + glossary.text(term), Asked.POINT, true, false);
        }
        String question = switch (term.head()) {
            case "Max" -> "maximum of ";
            case "Min" -> "minimum of ";
            default -> "find ";
        };
        FormalTerm quantity = term.is("Max", "Min", "Range") ? term.get(0) : term;
        return new Query(
                term,
                figure + "let " + ANSWER + " = " + glossary.number(quantity) + "\n" + question + ANSWER,
                isAngle(quantity) ? Asked.ANGLE : Asked.NUMBER,
                !term.is("Range") && !term.isName(),
                Synonyms.measuresACircle(glossary, term));
    }

    private boolean isAngle(FormalTerm term) {
        if (term.isName()) {
            return statement.facts.stream()
                    .flatMap(fact -> fact.orders("=").stream())
                    .anyMatch(order -> order.get(0).equals(term) && order.get(1).is("AngleOf", "Inclination"));
        }
        return term.is("AngleOf", "Inclination")
                || (term.is("+", "-", "*", "/") && term.arguments().stream().anyMatch(this::isAngle));
    }
}

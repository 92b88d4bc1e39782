package org.realqe.formats.internal.infix;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Takes apart a name that may be several run together, as {@code px} is in {@code y^2 = 2px}. */
public final class Compounds {
    private static final int MAX_LENGTH = 24;

    /** Names that are meant whole, although their letters may be variables too. */
    private static final Set<String> GREEK = Set.of(
            "alpha", "beta", "gamma", "delta", "eps", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu", "nu",
            "rho", "sigma", "tau", "phi", "chi", "psi", "omega");

    private Compounds() {}

    /** The fewest known names that spell the text, or the text alone if it is known. */
    public static Optional<List<String>> spell(String text, Predicate<String> known) {
        if (text.isEmpty() || text.length() > MAX_LENGTH) {
            return Optional.empty();
        }
        List<Optional<List<String>>> prefixes = new ArrayList<>(List.of(Optional.of(List.of())));
        for (int end = 1; end <= text.length(); end++) {
            Optional<List<String>> best = Optional.empty();
            for (int start = 0; start < end; start++) {
                Optional<List<String>> before = prefixes.get(start);
                if (before.isPresent()
                        && (best.isEmpty()
                                || before.get().size() + 1 < best.get().size())
                        && known.test(text.substring(start, end))) {
                    List<String> parts = new ArrayList<>(before.get());
                    parts.add(text.substring(start, end));
                    best = Optional.of(parts);
                }
            }
            prefixes.add(best);
        }
        return prefixes.get(text.length());
    }

    /** The other known names whose product the name spells. */
    public static Optional<List<String>> factors(String name, Set<String> known) {
        return GREEK.contains(name)
                ? Optional.empty()
                : spell(name, part -> known.contains(part) && !part.equals(name));
    }

    /** A letter and then one or two of these variables, as in {@code mx} and {@code bxy}. */
    public static Optional<List<String>> monomial(String name, Set<String> variables) {
        if (name.length() < 2 || name.length() > 3 || !Character.isLetter(name.charAt(0)) || GREEK.contains(name)) {
            return Optional.empty();
        }
        Optional<List<String>> rest = spell(name.substring(1), variables::contains);
        if (rest.isEmpty()) {
            return rest;
        }
        List<String> parts = new ArrayList<>(List.of(name.substring(0, 1)));
        parts.addAll(rest.get());
        return Optional.of(parts);
    }

    /** Whether the name is one of a pair such as {@code cx} and {@code cy}, which are likely to be coordinates. */
    public static boolean isCoordinate(String name, Set<String> known) {
        String stem = name.substring(0, name.length() - 1);
        return (name.endsWith("x") && known.contains(stem + "y")) || (name.endsWith("y") && known.contains(stem + "x"));
    }

    /** The product as it should be typed, with the whole number that stands just before the name in the text. */
    public static String product(List<String> factors, String text, int offset) {
        int start = offset;
        while (start > 0 && offset - start < MAX_LENGTH && Character.isDigit(text.charAt(start - 1))) {
            start--;
        }
        boolean coefficient = start < offset && (start == 0 || " \n(=<>+-,".indexOf(text.charAt(start - 1)) >= 0);
        return (coefficient ? text.substring(start, offset) + "*" : "") + String.join("*", factors);
    }
}

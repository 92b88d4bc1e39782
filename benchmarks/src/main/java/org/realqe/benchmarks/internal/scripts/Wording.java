package org.realqe.benchmarks.internal.scripts;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.realqe.benchmarks.internal.drawing.Expr;
import org.realqe.benchmarks.internal.drawing.plane.Unsettled;

/** Reads the words of a condition as a formula of the script. A new phrase is one line of the table. */
final class Wording {
    /** Each {@code #} is a term, and each {@code %} two points side by side or joined by a hyphen. */
    private static final List<String[]> PHRASES = Stream.of(
                    "the ends of # are distinct | distinct({1})",
                    "# and # are distinct | {1} != {2}",
                    "#, #, # are not collinear | not collinear({1}, {2}, {3})",
                    "#, #, # form a triangle | triangle({1}, {2}, {3})",
                    "#, #, #, # are not all collinear | not collinear({1}, {2}, {3}, {4})",
                    "#, #, #, # do not lie on one circle or line | not is_concyclic({1}, {2}, {3}, {4})",
                    "# does not lie on the circle through #, #, # | not on({1}, circle({2}, {3}, {4}))",
                    "#, #, # are not all parallel | not (parallel({1}, {2}) and parallel({1}, {3}))",
                    "% is not parallel to % | cross({1}, {2}) != 0",
                    "% is not perpendicular to % | dot({1}, {2}) != 0",
                    "% is not as long as % | length({1}) != length({2})",
                    "% and % are not parallel | cross({1}, {2}) != 0",
                    "% and % are not perpendicular | dot({1}, {2}) != 0",
                    "# and # are not parallel | not parallel({1}, {2})",
                    "# and # are not perpendicular | not perpendicular({1}, {2})",
                    "# and # have different centres | centre({1}) != centre({2})",
                    "# and # meet | meet({1}, {2})",
                    "# and # meet in a point other than # | exists X': on(X', {1}) and on(X', {2}) and X' != {3}",
                    "# and # do not overlap | intersections({1}, {2}) >= 0",
                    "# and # lie on the same side of # | same_side({1}, {2}, {3})",
                    "# and # lie on opposite sides of # | opposite_sides({1}, {2}, {3})",
                    "# and # lie on one ray from # | dot({1} - {3}, {2} - {3}) > 0",
                    "# lies between # and # | dot({2} - {1}, {3} - {1}) < 0",
                    "#, #, # run anticlockwise | signed_area({1}, {2}, {3}) > 0",
                    "#, #, # run clockwise | signed_area({1}, {2}, {3}) < 0",
                    "# is less than a right angle | {1} < pi/2",
                    "# is more than a right angle | {1} > pi/2",
                    "# lies on # and # | on({1}, {2}) and on({1}, {3})",
                    "# lies on # | on({1}, {2})",
                    "# is not the centre of # | {1} != centre({2})",
                    "# is not the midpoint of # and # | {1} != midpoint({2}, {3})",
                    "a tangent of # passes through # | on({2}, tangent_from({2}, {1}))",
                    "the sum of the angles # and # is not a right angle | ({1})*({2}) != 1",
                    "the cosine of # is not zero | cos({1}) != 0",
                    "the sine of # is not zero | sin({1}) != 0",
                    "the radius # is positive | {1} > 0",
                    "the line of # is not vertical | distinct({1}) and not parallel({1}, line(x = 0))",
                    "# is not vertical | not parallel({1}, line(x = 0))",
                    "# is not the zero vector | length({1}) != 0",
                    "# is not negative | {1} >= 0",
                    "# is not zero | {1} != 0")
            .map(line -> line.split(" \\| ", 2))
            .toList();

    private Wording() {}

    /** The words presuppose what they name. Throws {@link Unsettled} for words that name nothing of the script, or that the table lacks. */
    static Expr formula(String words) {
        String outer = withoutBrackets(words).replace(", as in the figure", "");
        for (String[] phrase : PHRASES) {
            Matcher matcher = Pattern.compile(phrase[0].replace("#", "([^,]+?)").replace("%", "(\\w+-\\w+|\\w\\w)"))
                    .matcher(outer);
            if (matcher.matches()) {
                String text = "(" + phrase[1] + ")";
                for (int i = 1; i <= matcher.groupCount(); i++) {
                    String part = words.substring(matcher.start(i), matcher.end(i));
                    String term = phrase[0].contains("%") ? part.replaceAll("(\\w+?)-?(\\w+)", "$2 - $1") : part;
                    text = text.replace("{" + i + "}", term) + " and defined(" + term + ")";
                }
                try {
                    return Expr.parse(text);
                } catch (IllegalArgumentException noTerm) {
                    // A later phrase may fit.
                }
            }
        }
        throw new Unsettled("unread words");
    }

    /** The figures to which a discovered condition applies: "the figure exists", and some points "are distinct". */
    static Expr scope(String words) {
        return Pattern.compile("\\S+ and \\S+ are distinct")
                .matcher(words)
                .results()
                .map(phrase -> formula(phrase.group()))
                .reduce(Expr.of("true"), (left, right) -> Expr.of("and", left, right));
    }

    /** Blots out what is in brackets, whose commas and {@code and}s are not the phrase's. */
    private static String withoutBrackets(String words) {
        StringBuilder outer = new StringBuilder();
        int depth = 0;
        for (int i = 0; i < words.length(); i++) {
            char c = words.charAt(i);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            outer.append(depth > 0 ? '?' : c);
        }
        return outer.toString();
    }
}

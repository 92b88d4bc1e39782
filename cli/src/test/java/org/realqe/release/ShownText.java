package org.realqe.release;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.realqe.Formula;
import org.realqe.Options;
import org.realqe.RealQe;
import org.realqe.Syntax;
import org.realqe.SyntaxException;

/**
 * Output as an example shows it. {@code ...} stands for any text, and on a line of its own for any lines.
 * {@code «formula»} stands for any equivalent formula, which has no quantifier unless the shown one does.
 */
record ShownText(List<String> lines, Syntax syntax) {
    private static final Pattern GAP = Pattern.compile("(?m)(^ *\\.\\.\\.\\n)|\\.\\.\\.|«([^»]*)»");

    boolean matches(String printed) {
        String shown = lines.isEmpty() ? "" : String.join("\n", lines) + "\n";
        StringBuilder pattern = new StringBuilder();
        List<String> formulas = new ArrayList<>();
        int end = 0;
        for (Matcher gap = GAP.matcher(shown); gap.find(); end = gap.end()) {
            pattern.append(Pattern.quote(shown.substring(end, gap.start())));
            if (gap.group(2) != null) {
                formulas.add(gap.group(2));
                pattern.append(gap.group(2).contains("\n") ? "((?s:.+?))" : "(.+?)");
            } else {
                pattern.append(gap.group(1) != null ? "(?s:.*?)(?<![^\\n])" : ".*?");
            }
        }
        Matcher match =
                Pattern.compile(pattern + Pattern.quote(shown.substring(end))).matcher(printed.replace("\r\n", "\n"));
        boolean matches = match.matches();
        for (int i = 0; matches && i < formulas.size(); i++) {
            matches = meansTheSame(formulas.get(i), match.group(i + 1), syntax);
        }
        return matches;
    }

    static boolean meansTheSame(String shown, String printed, Syntax syntax) {
        Formula expected = Formula.parse(shown, syntax);
        try {
            Formula actual = Formula.parse(printed, syntax);
            return (actual.isQuantifierFree() || !expected.isQuantifierFree())
                    && RealQe.counterexample(expected, actual, Options.DEFAULT.withThreads(1))
                            .isEmpty();
        } catch (SyntaxException notAFormula) {
            return false;
        }
    }
}

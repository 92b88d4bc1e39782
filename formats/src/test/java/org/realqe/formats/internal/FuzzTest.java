package org.realqe.formats.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.formats.internal.input.InputError;
import org.realqe.formats.internal.input.Problem;
import org.realqe.formats.internal.input.Source;

/** Damaged input gives a formula or a located error, and nothing else. Raise the count with -Drounds. */
class FuzzTest {
    private static final List<String> PIECES =
            List.of(("( ) [ ] { } , . ; : := = == < > <= != + - * / ^ ! ~ & | \" ` ' # % $ \\"
                            + " \\[ \\[Pi] (* *) 0 1 -1 2.5 1e9 999 x y E X2 F and not ex let _root_ root sqrt abs true () [] {} \n"
                            + " \0 \uD835 \uFEFF ² ⁻ √ ∈ ∃ − “ assume Root ite pop Real Bool :named @ /. _ % .. \\left \\frac \\end \\text \\\\ in for")
                    .split(" "));

    private static String sample(Syntax syntax) {
        return switch (syntax) {
            case TEXT ->
                "∀e>0 (∃u, v ∈ [0, 1))[u < e, v^(1/3) > u] and exists x, y: sqrt(x) + |y|/2 > min(a, 1.5) -> (forall z: z² != root(t^3 - 2, 1) or not \"b c\" = 2x)";
            case SMT2 -> """
                    (set-logic NRA)(declare-const a Real)(declare-fun p () Bool)(define-sort R () Real)
                    (define-fun f ((t R)) Real (ite (> t 0) t (/ 1 t)))(push 1)
                    (assert (! (exists ((x Real)) (let ((u (^ x 2))) (xor p (distinct u (f a) 2.5)))) :named n))
                    (check-sat-assuming (n))(pop 1)(get-qe (< a (root-obj (- (^ x 2) 2) 1)))""";
            case SYNRAC ->
                "g := u -> diff(u^3, u$2): QuantifierElimination(&E([y]), (g(y) > 0) &and (add(y^i, i = 1..2) < 1)); with(SyNRAC): p := x[1]^2: [[Ex([x], And(p > 1/a, Repl(x <> 0, abs(x) = 1))), Or(a > 0, false)]]:";
            case TARSKI ->
                "(display (exclose (t-neg [b > c]) '(c))) (def F [x^2 + a y >= 1/2]) (epc [ex x,y [F /\\ ~[x = _root_1 x^2 - a] ==> y /= 0]] 'T)";
            case QEPCAD ->
                "[ text ]\n(a,x,y)\n1\n(X2 x)(G y)[x^2 > a y \\/ x < _root_-1 x^3 - 2].\nassume [a > 0]\ngo\nfinish";
            case REDLOG ->
                "rlset r; procedure g(u); df(u^2, u); rlex for i := 1:2 mkand mkid(z, i) > sub(a = 1, g(a)); ws; f := ex({x,!Y}, x**2 neq !Y impl a geq 0)$ % note\nrlqe(all(a, f), {b > 0}); end;";
            case SYMPY -> """
                    import sympy as sp
                    x, y = sp.symbols('x y', positive=True); f = (x**3 - y).diff(x).subs(x, S(1)/2)
                    print(And(Eq(f, Piecewise((x, x > 0), (1, True))), ~(y < oo) | (x > CRootOf(x**3 - 2, 0))))""";
            case LATEX -> """
                    $\\forall \\varepsilon > 0 \\; \\exists x_{1}, y \\in [0, \\infty) \\text{ such that } \\left| x^2_1 - \\frac12
                    \\right| < \\sqrt[3]{a'} \\land \\begin{cases} \\max\\{y, 1\\} &\\ne 2 \\\\ |y| > 0 \\end{cases}$""";
            case OPENMATH ->
                syntax.write(Formulas.parse("forall x: exists y: x^2 - 3*y >= a or y = 0"))
                        .text();
            default -> """
                    g[u_] := D[u^3, u] /. u -> a; h = And @@ Table[Subscript[b, i] > (#^2 &)[g[t]], {i, 2}];
                    f = Exists[{x}, h && x \\[Element] Reals, 0 < x y <= Sqrt[2] a[1]]; (* note *)
                    Assuming[y > 0, Reduce[{Inequality[0, Less, y], y != 1 != Root[#1^3 - 2 &, 1]}, y, Reals]]""";
        };
    }

    @ParameterizedTest
    @EnumSource
    void anyInputGivesAFormulaOrALocatedError(Syntax syntax) {
        Random random = new Random(5);
        int read = 0;
        for (int round = 0; round < Integer.getInteger("rounds", 2000); round++) {
            StringBuilder text = new StringBuilder(sample(syntax));
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int from = random.nextInt(text.length() + 1);
                int to = Math.min(text.length(), from + random.nextInt(random.nextInt(10) == 0 ? 200 : 4));
                text.replace(from, to, random.nextInt(3) == 0 ? "" : PIECES.get(random.nextInt(PIECES.size())));
            }
            Source source = Source.of("input", text.toString());
            try {
                Syntax.detect(source);
                List<Problem> problems =
                        Budget.attempt(1_000_000_000, () -> syntax.read(source)).orElseThrow();
                Formulas.parse(Formulas.text(problems.get(0).formula()));
                read++;
            } catch (InputError error) {
                assertTrue(error.file().equals("input") && error.line() > 0, text + "\n" + error.getMessage());
            } catch (RuntimeException failure) {
                throw new AssertionError(text.toString(), failure);
            }
        }
        assertTrue(read > 10, "some damaged inputs are still formulas");
    }
}

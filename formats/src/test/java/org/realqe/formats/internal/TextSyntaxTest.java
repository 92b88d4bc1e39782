package org.realqe.formats.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.realqe.formats.internal.Reading.assertReads;
import static org.realqe.formats.internal.Reading.assertRefused;
import static org.realqe.formats.internal.Reading.assertWarns;
import static org.realqe.formats.internal.Syntax.TEXT;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.infix.TextParser;
import org.realqe.formats.internal.input.InputError;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.input.Warnings;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;

class TextSyntaxTest {
    @Test
    void aQuantifierReachesAsFarRightAsItCan() {
        Formula body = Formula.or(
                Formula.atom(Polynomial.parse("x^2 - a"), Relation.EQ),
                Formula.atom(Polynomial.parse("x"), Relation.LT));
        assertEquals(Formula.exists(List.of(Variable.of("x")), body), Formulas.parse("exists x: x^2 = a or x < 0"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            a > 0 or b > 0 and not c > 0         ; a > 0 or (b > 0 and c <= 0)
            a > 0 -> b > 0 -> c > 0              ; a <= 0 or b <= 0 or c > 0
            a > 0 -> b > 0 <-> c > 0             ; (a > 0 -> b > 0) <-> c > 0
            0 <= x < y = 1                       ; 0 <= x and x < y and y = 1
            -x^2 + 2^3^2 = a - b - c             ; 512 - (x*x) = (a - b) - c
            x/2/3 = 0.1                          ; 10*x = 6
            x = 1.5e2 + 25E-2 + .5               ; 4*x = 603
            x<-1                                 ; x + 1 < 0
            2x + 3(x+1) = (x+1)(x-1) + 2 y       ; 5*x + 3 = x^2 - 1 + 2*y
            x > 0 and x(x+1)^2 = 1               ; x > 0 and x*(x+1)^2 = 1
            x**2 == 1 && y <> 0 || z >= 0 => x>0 ; (x^2 = 1 and y != 0 or z >= 0) -> x > 0
            x > 0 AND NOT y > 0                  ; x > 0 and y <= 0
            ∀x ∃y: x² − 2×y·z ≥ 0 ∧ ¬(y ≠ 1)     ; forall x: exists y: x^2 - 2*y*z >= 0 and y = 1
            ∃x ∈ ℝ. √x ≤ a ∨ x⁻¹ = 2             ; exists x: sqrt(x) <= a or 1/x = 2
            |x - 1| < 2                          ; abs(x - 1) < 2
            x^(1/2) = y                          ; sqrt(x) = y
            ｘ＾２　＞　０                         ; x^2 > 0
            𝑥 > 0                                ; x > 0
            """)
    void formulasAreReadAsPeopleTypeThem(String typed, String plain) {
        assertReads(plain, TEXT, typed);
    }

    @Test
    void namesAreCaseSensitiveAndInAnyScript() {
        Formula formula = Formulas.parse("α + 長さ + x + X + A' + \"and\" > 0");
        assertEquals(
                List.of("A'", "X", "and", "x", "α", "長さ"),
                formula.freeVariables().stream().map(Variable::name).sorted().toList());
    }

    @Test
    void anErrorGivesFileLineColumnAndCaret() {
        InputError error = assertRefused("expected", TEXT, "# first\nexists x:\tx^2 + > 0");
        assertEquals("""
                input:2:17: expected a number, a name or '(', found '>'
                  exists x: x^2 + > 0
                                  ^""", error.getMessage());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            x > 1,5            ; a comma cannot be part of a number
            (x > 1,5)          ; a comma cannot be part of a number
            sqrt(1,5) > x      ; a comma cannot be part of a number
            x > 1 000          ; without blanks
            x > 1_000          ; without separators
            sin(x) > 0         ; 'sin' is not algebraic
            sin x > 0          ; 'sin' is not algebraic
            exp(x) > 0         ; 'exp' is not algebraic
            x < pi             ; 'pi' is not algebraic
            x < 2π             ; 'π' is not algebraic
            x^y > 0            ; x^y is not algebraic
            f(x) > 0           ; unknown function 'f'
            x > 0 y > 0        ; write 'and' here
            x + 1              ; expected a formula
            (x > 0) + 1 > 0    ; expected a number
            (x > 0             ; never closed
            exists x y > 0     ; expected ':'
            exists n in Z: n>0 ; real numbers
            x = root(x^2+1, 1) ; real roots is only 0
            x > 5%             ; unexpected character '%'
            """)
    void whatCannotBeReadIsRefusedByItsCause(String text, String cause) {
        assertRefused(cause, TEXT, text);
    }

    @Test
    void aForgottenConnectiveBetweenLinesIsNotAProduct() {
        assertEquals(2, assertRefused("missing", TEXT, "x > 0\ny > 0").line());
    }

    @Test
    void likelySlipsGetWarnings() {
        assertWarns("for a product write x*y", TEXT, "exists x, y: xy = 1 and x > y");
        assertWarns("for a product write a*x", TEXT, "exists x: ax^2 + x = 1");
        assertWarns("input:1:11: 'y' is quantified but never occurs", TEXT, "exists x, y: x > a");
        assertWarns("a/(b*c)", TEXT, "1/2x > 1");
        assertWarns("separates two arguments", TEXT, "max(x, 1,5) > 1");
        assertWarns("power of ten", TEXT, "e^2+2e+1 > 0");
        assertWarns("divides by zero", TEXT, "x/0 > 1");
        assertEquals(
                List.of(), Reading.problem(TEXT, "exists x: area*x = max(1,5)").warnings());
    }

    @Test
    void aSliceKeepsTheOffsetsOfItsSource() {
        Source source = Source.of("figure", "let p = midpoint(A, B).x\nnext");
        Node.Member member = assertInstanceOf(Node.Member.class, TextParser.parse(source, 8, 24, new Warnings(source)));
        Node.Call call = assertInstanceOf(Node.Call.class, member.target());
        assertEquals("x", member.member());
        assertEquals(new Node.Name(20, "B", false), call.arguments().get(1));
    }
}

"""SymPy expressions in, and the same back."""

import unittest

import sympy as sp

import realqe
from realqe import exists, forall

a, b, c, x, y = sp.symbols("a b c x y")
HALF = sp.Rational(1, 2)


class SympyTest(unittest.TestCase):
    def test_an_answer_is_in_the_callers_symbols(self) -> None:
        self.assertEqual(b**2 >= 4 * c, realqe.eliminate(exists(x, sp.Eq(x**2 + b * x + c, 0))))
        self.assertIs(sp.true, realqe.eliminate(forall(x, exists(y, y > x)) | (a > 0)))
        self.assertEqual(b >= 0, realqe.eliminate(exists(x, sp.Eq(a * x**2, b)), assume="a > 0"))

    def test_a_name_is_only_a_name(self) -> None:
        names = ["pi", "E", "and", "sqrt", "root", "value", "x y", 'a"b', "x'", r"\alpha_{1}", "#", "2", "%", "α", ""]
        odd = [*map(sp.Symbol, names), sp.Symbol("x", real=True), sp.Dummy("x"), sp.Dummy("x"), x]
        equations = [sp.Eq(symbol, k) for k, symbol in enumerate(odd)]
        self.assertEqual({symbol: k for k, symbol in enumerate(odd)}, realqe.sample(equations))
        self.assertEqual(sp.And(*equations), realqe.eliminate(equations))
        self.assertRaisesRegex(realqe.InputError, "plain name", realqe.sample, [sp.Symbol("x y") > 0, "xy < 0"])

    def test_the_value_of_an_extremum_is_no_symbol_of_the_caller(self) -> None:
        for name in ("value", "value'", "value!"):
            parameter = sp.Symbol(name, real=True)
            least = realqe.minimize(x**2 + parameter + 1, over=x)
            (value,) = least.formula.free_symbols - {parameter}
            self.assertEqual([parameter + 1], sp.solve(least.formula, value))
            self.assertEqual(parameter + 1, least.value)

    def test_a_declared_sign_is_the_range_of_a_variable(self) -> None:
        for declared, holds in [
            ({"positive": True}, [False, False, True]),
            ({"nonnegative": True}, [False, True, True]),
            ({"negative": True}, [True, False, False]),
            ({"positive": False}, [True, True, False]),
            ({"nonzero": True}, [True, False, True]),
            ({"zero": True}, [False, True, False]),
            ({"real": True}, [True, True, True]),
        ]:
            t = sp.Symbol("t", **declared)
            reached = realqe.eliminate(exists(t, sp.Eq(t, a)))
            missed = realqe.eliminate(forall(t, sp.Ne(t, a)))
            self.assertEqual(holds, [bool(reached.subs(a, k)) for k in (-1, 0, 1)], declared)
            self.assertEqual(holds, [not missed.subs(a, k) for k in (-1, 0, 1)], declared)

    def test_a_declared_sign_holds_in_every_call(self) -> None:
        p, q = sp.symbols("p q", positive=True)
        self.assertEqual({p: 1}, realqe.sample(sp.Eq(p**2, 1)))
        self.assertTrue(realqe.decide(p + 1 / p >= 2))
        least = realqe.minimize(p + q / p, over=p)
        self.assertEqual((2 * sp.sqrt(q), {p: sp.sqrt(q)}), (least.value, least.point))
        self.assertEqual("always", realqe.prove(p + q >= 2, given=sp.Eq(p * q, 1)).verdict)
        self.assertEqual(sp.Eq(p, 1), realqe.ask("find p", given=sp.Eq(p**2, 1)).formula)

    def test_pi_and_logarithms_in_an_answer_are_numbers(self) -> None:
        p, area = sp.symbols("p S", real=True)
        for region, expected in (("x^2 + y^2 <= p^2", 4 * sp.pi), ("1 <= x <= p and 0 <= y <= 1/x", sp.log(2))):
            answer = realqe.ask(f"let S = area(region({region})); find S in terms of p", given=p > 1).formula
            self.assertEqual([expected], sp.solve(answer.subs(p, 2), area))

    def test_other_assumptions_are_refused(self) -> None:
        for fact in ("integer", "rational", "irrational", "algebraic", "prime", "even", "imaginary", "infinite"):
            self.assertRaisesRegex(
                realqe.InputError, "assumptions", realqe.sample, sp.Eq(sp.Symbol("n", **{fact: True}), x)
            )
        for fact in ("real", "integer", "commutative"):
            n = sp.Symbol("n", **{fact: False})
            self.assertRaisesRegex(realqe.InputError, "assumptions", realqe.decide, exists(n, sp.Eq(n, x)))

    def test_numbers_are_exact_or_refused(self) -> None:
        huge = sp.Integer(10) ** 5000 + 1
        self.assertTrue(realqe.eliminate(sp.Eq(3 * x, huge)) == sp.Eq(x, huge / 3))
        self.assertEqual({x: sp.Rational(1, 16)}, realqe.sample(sp.Eq(x**0.5, 0.25)))
        for inexact in (0.1, 1 / 3, 0.1 + 0.2, 1e23, sp.Float("0.1", 50)):
            self.assertRaisesRegex(realqe.InputError, "rounded", realqe.sample, sp.Eq(x, inexact))

    def test_roots_are_the_ones_that_sympy_means(self) -> None:
        self.assertEqual((x >= 0) & (x < 8), realqe.eliminate(sp.cbrt(x) < 2))
        self.assertEqual({x: -8}, realqe.sample(sp.Eq(sp.real_root(x, 3), -2)))
        for k in range(3):
            root = sp.CRootOf(y**5 - 4 * y + 2, k)
            self.assertEqual({x: root}, realqe.sample(sp.Eq(x, root)))

    def test_a_root_with_parameters_becomes_a_number_when_they_do(self) -> None:
        least = realqe.minimize(x**4 + a * x, over=x, assume=a > 0)
        self.assertEqual((-3, -1), (least.value.subs(a, 4), least.point[x].subs(a, 4)))
        self.assertEqual({a: 4}, realqe.sample([sp.Eq(least.point[x], -1), a > 0]))

    def test_what_is_outside_real_algebra_is_refused(self) -> None:
        complex_root = sp.CRootOf(y**5 - 4 * y + 2, 4)
        for term in (sp.pi, sp.I, sp.sin(y), 2**y, sp.floor(y), sp.cbrt(-2), complex_root, sp.Function("f")(y), sp.zoo):
            self.assertRaises(realqe.InputError, realqe.sample, sp.Eq(x, term, evaluate=False))
        for formula in (x, x + 1, x**2 == a, sp.And(x, y), sp.Contains(x, sp.Integers)):
            self.assertRaises(TypeError, realqe.eliminate, formula)
        self.assertRaisesRegex(TypeError, r"Eq\(a, b\)", exists, x, x**2 == a)

    def test_the_solutions_of_sympy_are_taken_with_their_infinities(self) -> None:
        self.assertEqual(x > 1, realqe.eliminate(sp.solve_univariate_inequality(x**3 > 1, x) & (x > -sp.oo)))

    def test_substitution_respects_bound_symbols(self) -> None:
        formula = exists(x, sp.Eq(x**2, a))
        self.assertEqual(({a}, formula), (formula.free_symbols, formula.subs(x, 1)))
        self.assertEqual(x >= HALF, realqe.eliminate(formula.subs(a, x - HALF)))
        self.assertEqual(r"\left(\exists x \colon x^{2} = a\right)", sp.latex(formula))

    def test_a_theorem_has_its_conditions_and_counterexample_in_sympy(self) -> None:
        self.assertEqual((sp.Ne(x, 0),), realqe.prove(sp.Eq(y, 1), given=sp.Eq(x * y, x)).conditions)
        point = realqe.prove(y > x, given=[sp.Eq(y, x**2)]).counterexample
        self.assertEqual((sp.false, sp.true), ((y > x).subs(point), sp.Eq(y, x**2).subs(point)))

    def test_a_reply_is_never_code(self) -> None:
        name = "__import__('os').getpid()"
        self.assertEqual(sp.Symbol(name, real=True) > 0, realqe.eliminate(f'"{name}" > 0').to_sympy())
        self.assertRaises(realqe.EngineError, realqe.Expression(name).to_sympy)

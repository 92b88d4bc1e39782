"""Random problems, whose answers are held to SymPy's own evaluation. REALQE_ROUNDS makes the run longer."""

import itertools
import os
import random
import unittest
from collections.abc import Callable
from typing import Any

import sympy as sp

import realqe

ROUNDS = int(os.environ.get("REALQE_ROUNDS", "9"))
RELATIONS = (sp.Eq, sp.Ne, sp.Lt, sp.Le, sp.Gt, sp.Ge)
VALUES = [sp.Rational(k, 2) for k in (-4, -2, -1, 0, 2, 3)]
a, b, x = sp.symbols("a b x")


def term(dice: random.Random, depth: int) -> Any:
    """One that is real everywhere, so that SymPy can evaluate it."""
    if depth == 0:
        return dice.choice([a, b, a, b, sp.Rational(dice.randint(-3, 3), dice.randint(1, 2))])
    s, t = term(dice, depth - 1), term(dice, dice.randrange(depth))
    shapes: list[Callable[[], Any]] = [
        lambda: s + t,
        lambda: s - 2 * t,
        lambda: -s * t,
        lambda: -(s**2),
        lambda: s / (t**2 + 1),
        lambda: abs(s),
        lambda: sp.Min(s, t),
        lambda: sp.Max(s, t),
        lambda: sp.sign(s),
        lambda: abs(t) ** sp.Rational(dice.choice([1, 3]), 2),
        lambda: sp.Piecewise((s, a > 0), (t, b >= a), (1, True)),
    ]
    return dice.choice(shapes)()


def connected(dice: random.Random, atoms: list[Any]) -> Any:
    p, q, r = atoms
    shapes = [p & (q | r), ~(p & q) & r, sp.Implies(p, q) & r, sp.Xor(p, q, r), sp.Equivalent(p, q, r), sp.ITE(p, q, r)]
    return dice.choice(shapes)


def polynomial(dice: random.Random, degree: int) -> Any:
    coefficients = [dice.choice([a, a - 1, 0, 1, -1, 2, -3]) for _ in range(degree)]
    return dice.choice([1, -1, a]) * x**degree + sum(c * x**k for k, c in enumerate(coefficients))


def sign_at(p: Any, point: Any) -> Any:
    """Exact: a zero is shown by division, and any other value is far enough from it for SymPy's adaptive precision."""
    if not point.is_Rational and sp.rem(p, sp.minimal_polynomial(point, x), x) == 0:
        return sp.Integer(0)
    return sp.sign(p.subs(x, point).evalf(30))


def cells(polynomials: list[Any]) -> list[Any]:
    """A point in each piece of the line on which all signs are constant."""
    product = sp.Poly(sp.Mul(*(p for p in polynomials if p != 0)) * x, x).sqf_part()
    roots = product.real_roots()
    near = [sp.Rational(root.evalf(30)) for root in roots]
    return [*roots, near[0] - 1, near[-1] + 1, *((p + q) / 2 for p, q in itertools.pairwise(near))]


class DifferentialTest(unittest.TestCase):
    def test_a_formula_without_quantifiers_keeps_its_truth_values(self) -> None:
        for seed in range(ROUNDS):
            dice = random.Random(seed)
            formula = connected(dice, [dice.choice(RELATIONS)(term(dice, d), term(dice, 0)) for d in (2, 1, 1)])
            answer = realqe.eliminate(formula)
            for _ in range(10):
                point = {a: dice.choice(VALUES), b: dice.choice(VALUES)}
                self.assertEqual(bool(formula.subs(point)), bool(answer.subs(point)), (seed, formula, answer, point))

    def test_a_quantifier_ranges_over_the_cells_of_the_line(self) -> None:
        for seed in range(ROUNDS):
            dice = random.Random(seed)
            polynomials = [polynomial(dice, degree) for degree in (3, 2, 1)]
            slots = sp.symbols("s:3")
            shape = connected(dice, [dice.choice(RELATIONS)(slot, 0) for slot in slots])
            quantifier, fold = dice.choice([(realqe.exists, any), (realqe.forall, all)])
            answer = realqe.eliminate(quantifier(x, shape.xreplace(dict(zip(slots, polynomials, strict=True)))))
            for value in dice.sample(VALUES, 3):
                fixed = [p.subs(a, value) for p in polynomials]
                truth = fold(
                    shape.xreplace({slot: sign_at(p, point) for slot, p in zip(slots, fixed, strict=True)})
                    for point in cells(fixed)
                )
                self.assertEqual(truth, bool(answer.subs(a, value)), (seed, polynomials, shape, answer, value))

    def test_a_minimum_is_the_least_critical_value(self) -> None:
        for seed in range(ROUNDS // 3):
            dice = random.Random(seed)
            quartic = x**4 + polynomial(dice, dice.randint(1, 3))
            cases = realqe.minimize(quartic, over=x).cases
            for value in dice.sample(VALUES, 2):
                fixed = quartic.subs(a, value)
                least = min(fixed.subs(x, root).evalf(30) for root in sp.real_roots(fixed.diff(x)))
                found: list[Any] = []
                for case in cases:
                    if case.where.subs(a, value):
                        found.append(case.value)
                        found += [quartic.subs(at.point) for at in case.locations if at.where.subs(a, value)]
                self.assertTrue(found, (seed, quartic, value))
                for claimed in found:
                    self.assertLess(abs(claimed.subs(a, value).evalf(30) - least), 1e-20, (seed, quartic, value))

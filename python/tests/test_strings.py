"""The calls on strings, which need no SymPy."""

import pickle
import unittest

import realqe


class StringsTest(unittest.TestCase):
    def test_an_answer_is_a_string_that_reads_back_and_is_typeset(self) -> None:
        answer = realqe.eliminate("exists x: x^2 + b*x + c = 0")
        self.assertEqual("b^2 >= 4*c", answer)
        self.assertEqual(r"$\displaystyle b^{2} \ge 4 c$", pickle.loads(pickle.dumps(answer))._repr_latex_())
        self.assertTrue(realqe.decide(f"forall b, c: c < 0 -> {answer}"))
        self.assertFalse(realqe.decide(f"forall b, c: {answer}"))

    def test_a_list_is_a_conjunction_even_of_disjunctions_with_comments(self) -> None:
        self.assertEqual("x > 1", realqe.eliminate(["x < -1 or x > 1 # outside", "x > 0"]))
        self.assertEqual("b >= 0", realqe.eliminate("exists x: a*x^2 = b", assume="a > 0"))

    def test_a_sample_is_exact(self) -> None:
        point = realqe.sample("α^2 = 2 and α > 0")
        assert point is not None
        self.assertEqual({"α": "sqrt(2)"}, point)
        self.assertAlmostEqual(2**0.5, float(point["α"]))
        self.assertIsNone(realqe.sample("x^2 < 0"))

    def test_an_extremum_has_one_value_only_if_it_is_always_attained(self) -> None:
        greatest = realqe.maximize("x*y", where="x + y = 3")
        self.assertEqual(("9/4", {"x": "3/2", "y": "3/2"}), (greatest.value, greatest.point))
        least = realqe.minimize("x^2 - 2*a*x", over="x", where="x > 0")
        self.assertEqual(
            [("attained", "a > 0", "-a^2"), ("approached", "a <= 0", "0")],
            [(case.kind, case.where, case.value) for case in least.cases],
        )
        for other in (least, realqe.minimize("x"), realqe.minimize("x", where="x^2 <= a", over="x")):
            with self.assertRaisesRegex(ValueError, "no one attained value"):
                _ = other.value

    def test_questions_and_theorems(self) -> None:
        self.assertEqual("AC = 5", realqe.ask("points A, B, C; given AB = 3, BC = 4, AB ⊥ BC; find AC").formula)
        self.assertEqual(
            ["-1 <= x <= 1", "-1 <= y <= 1"], list(map(str, realqe.ask_all("given x^2 + y^2 = 1; find x; find y")))
        )
        proof = realqe.prove("given x*y = x; prove y = 1")
        self.assertEqual(("generically", ("x != 0",)), (proof.verdict, proof.conditions))
        self.assertRaises(TypeError, bool, proof)
        refuted = realqe.prove("points A, B, C; prove dist(A, B) = dist(A, C)").counterexample
        assert refuted is not None
        self.assertEqual(2, len(refuted["A"]))

    def test_a_mistake_is_a_value_error_with_its_place(self) -> None:
        with self.assertRaises(ValueError) as caught:
            realqe.eliminate("exists x:\n x^2 + > 0")
        error = pickle.loads(pickle.dumps(caught.exception))
        self.assertEqual((2, 8), (error.line, error.column))

    def test_what_would_be_a_wrong_answer_is_refused(self) -> None:
        self.assertRaisesRegex(realqe.InputError, "free variables x", realqe.decide, "x > 0")
        self.assertRaisesRegex(realqe.InputError, "generic", realqe.eliminate, "rlset r; rlgqe ex(x, a*x = b);")
        self.assertRaisesRegex(realqe.InputError, "one question", realqe.ask, "given x > 0; find x; find x^2")
        self.assertRaisesRegex(realqe.InputError, "timeout", realqe.decide, "true", timeout=float("nan"))
        self.assertRaisesRegex(TypeError, r"Eq\(a, b\)", realqe.decide, False)
        self.assertRaises(TypeError, realqe.decide, None)

    def test_a_doubtful_reading_is_a_warning_at_the_caller(self) -> None:
        with self.assertWarns(realqe.InputWarning) as caught:
            realqe.eliminate("1/2x > 0")
        self.assertEqual(__file__, caught.filename)

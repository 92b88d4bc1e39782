"""The examples of the manual."""

import doctest
import unittest
from pathlib import Path


class ManualTest(unittest.TestCase):
    def test_the_examples_give_what_the_page_says(self) -> None:
        page = (Path(__file__).parents[2] / "docs" / "python.md").read_text(encoding="utf-8").replace("```", "\n")
        outcome = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(page, {}, "python.md", None, 0))
        self.assertEqual(0, outcome.failed)
        self.assertGreater(outcome.attempted, 10)

"""The questions that can be put to realqe."""

import os
from collections.abc import Sequence
from typing import Any, Self, overload

from ._connection import Connection
from ._errors import InputError
from ._process import Json
from ._results import Answer, Case, Expression, Location, Optimum, Point, Proof
from ._translation import Translation

Strings = str | list[str] | tuple[str, ...]
Seconds = float | None


class Solver:
    """A warm ``realqe`` process. It starts when it is first needed, and again after it has ended.

    A formula is a string, a SymPy formula, or a list of those that must all hold. If any argument is from SymPy, so
    is the result. Calls from several threads take turns; to compute in parallel, give each thread a solver.
    """

    def __init__(self, command: str | os.PathLike[str] | Sequence[str] | None = None) -> None:
        """`command` is the program, or its first words. By default it is ``$REALQE``, or else ``realqe``."""
        self._connection = Connection([os.fspath(command)] if isinstance(command, str | os.PathLike) else command)

    def close(self) -> None:
        """Ends the process. A call that is running gets an `EngineError`."""
        self._connection.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *failure: object) -> None:
        self.close()

    @overload
    def eliminate(self, formula: Strings, *, assume: Strings | None = None, timeout: Seconds = None) -> Expression: ...
    @overload
    def eliminate(self, formula: object, *, assume: object = None, timeout: Seconds = None) -> Any: ...
    def eliminate(self, formula: object, *, assume: object = None, timeout: Seconds = None) -> Any:
        """A short formula without quantifiers that is equivalent to this one, wherever `assume` holds."""
        translation = Translation(formula, assume)
        result = _only(self._run("solve", translation, formula, assume, timeout))
        return translation.back(result["answer"], result.get("latex"))

    def decide(self, sentence: object, *, timeout: Seconds = None) -> bool:
        """Whether a sentence is true. It is an `InputError` if that depends on free variables."""
        result = _only(self._run("solve", Translation(sentence), sentence, None, timeout))
        if result["answer"] not in ("true", "false"):
            raise InputError(f"this has the free variables {', '.join(result['variables'])}; bind them, or eliminate")
        return bool(result["answer"] == "true")

    @overload
    def sample(self, formula: Strings, *, timeout: Seconds = None) -> Point[Expression] | None: ...
    @overload
    def sample(self, formula: object, *, timeout: Seconds = None) -> Point[Any] | None: ...
    def sample(self, formula: object, *, timeout: Seconds = None) -> Point[Any] | None:
        """An exact point at which the formula holds, or None if there is none."""
        translation = Translation(formula)
        result = _only(self._run("sample", translation, formula, None, timeout))
        return translation.point(result["point"], result.get("latex")) if result["satisfiable"] else None

    @overload
    def minimize(
        self,
        term: str,
        *,
        where: Strings | None = None,
        over: Strings | None = None,
        assume: Strings | None = None,
        timeout: Seconds = None,
    ) -> Optimum[Expression]: ...
    @overload
    def minimize(
        self, term: object, *, where: object = None, over: object = None, assume: object = None, timeout: Seconds = None
    ) -> Optimum[Any]: ...
    def minimize(
        self, term: object, *, where: object = None, over: object = None, assume: object = None, timeout: Seconds = None
    ) -> Optimum[Any]:
        """The least value of a term `where` a formula holds, `over` some variables or all, by cases on the others."""
        return self._optimise("minimize", term, where, over, assume, timeout)

    @overload
    def maximize(
        self,
        term: str,
        *,
        where: Strings | None = None,
        over: Strings | None = None,
        assume: Strings | None = None,
        timeout: Seconds = None,
    ) -> Optimum[Expression]: ...
    @overload
    def maximize(
        self, term: object, *, where: object = None, over: object = None, assume: object = None, timeout: Seconds = None
    ) -> Optimum[Any]: ...
    def maximize(
        self, term: object, *, where: object = None, over: object = None, assume: object = None, timeout: Seconds = None
    ) -> Optimum[Any]:
        """The greatest value, as `minimize` gives the least."""
        return self._optimise("maximize", term, where, over, assume, timeout)

    @overload
    def ask(self, question: str, *, given: Strings | None = None, timeout: Seconds = None) -> Answer[Expression]: ...
    @overload
    def ask(self, question: str, *, given: object, timeout: Seconds = None) -> Answer[Any]: ...
    def ask(self, question: str, *, given: object = None, timeout: Seconds = None) -> Answer[Any]:
        """The answer to a question in the ``.geo`` language. `given` adds formulas in the question's numbers."""
        translation = Translation(question, given)
        results = self._script("ask", translation, question, given, timeout)
        if len(results) > 1 or "verdict" in results[0]:
            raise InputError("ask takes one question; use ask_all for several, and prove for a theorem")
        return _answer(results[0], translation)

    def ask_all(self, questions: str, *, timeout: Seconds = None) -> list[Answer[Expression] | Proof[Expression]]:
        """The answers to all the questions of a ``.geo`` text, in order."""
        translation = Translation(questions)
        results = self._script("ask", translation, questions, None, timeout)
        return [(_proof if "verdict" in result else _answer)(result, translation) for result in results]

    @overload
    def prove(self, theorem: str, *, given: Strings | None = None, timeout: Seconds = None) -> Proof[Expression]: ...
    @overload
    def prove(self, theorem: object, *, given: object = None, timeout: Seconds = None) -> Proof[Any]: ...
    def prove(self, theorem: object, *, given: object = None, timeout: Seconds = None) -> Proof[Any]:
        """The verdict on a theorem: a ``.geo`` text, or a SymPy formula that is to follow from what is `given`."""
        translation = Translation(theorem, given)
        text = theorem if isinstance(theorem, str) else f"prove {translation.formula(theorem) or 'true'}"
        return _proof(_only(self._script("prove", translation, text, given, timeout)), translation)

    def _run(
        self, command: str, translation: Translation, formula: object, assume: object, timeout: Seconds
    ) -> list[Json]:
        if formula is None:
            raise TypeError("expected a formula, but got None")
        text = translation.formula(formula)
        request = {
            "command": command,
            "input": "true" if text is None else text,
            "assume": translation.formula(assume, *translation.signs().values()),
            "latex": True,
        }
        return self._connection.results(request, timeout)

    def _script(self, command: str, translation: Translation, text: str, given: object, timeout: Seconds) -> list[Json]:
        if not isinstance(text, str):
            raise TypeError(f"expected a question as a string, but got {text!r}")
        hypothesis = translation.formula(given, *translation.signs().values())
        script = text if hypothesis is None else f"given {hypothesis}\n{text}"
        return self._connection.results({"command": command, "input": script, "latex": True}, timeout)

    def _optimise(
        self, command: str, term: object, where: object, over: object, assume: object, timeout: Seconds
    ) -> Optimum[Any]:
        translation = Translation(term, where, over, assume)
        unknowns = translation.names(over)
        signs = translation.signs()
        chosen = [signs.pop(name) for name in list(signs) if unknowns is None or name in unknowns]
        request = {
            "command": command,
            "input": translation.term(term),
            "where": translation.formula(where, chosen),
            "over": unknowns,
            "assume": translation.formula(assume, *signs.values()),
            "latex": True,
        }
        return _optimum(_only(self._connection.results(request, timeout)), translation)


def _only(results: list[Json]) -> Json:
    if len(results) != 1:
        raise InputError(f"expected one problem, but the text has {len(results)}")
    if results[0].get("assuming", "true") != "true":
        raise InputError(f"this script asks for a generic answer, which holds only if {results[0]['assuming']}")
    return results[0]


def _optimum(result: Json, translation: Translation) -> Optimum[Any]:
    cases = tuple(
        Case(
            case["kind"],
            translation.back(case["where"]),
            translation.value(case["value"]) if case.get("value") else None,
            tuple(Location(translation.back(at["where"]), translation.point(at["at"])) for at in case["points"]),
        )
        for case in result["cases"]
    )
    everywhere = len(cases) == 1 and cases[0].kind == "attained" and result["infeasible"] == "false"
    return Optimum(
        result["text"],
        result.get("latex"),
        translation.back(result["answer"]),
        cases,
        translation.back(result["infeasible"]),
        cases[0] if everywhere else None,
    )


def _answer(result: Json, translation: Translation) -> Answer[Any]:
    return Answer(result["text"], result.pop("latex", None), translation.answer(result["answer"]), result)


def _proof(result: Json, translation: Translation) -> Proof[Any]:
    counterexample, exactly = result["counterexample"], result["exactlyWhen"]
    return Proof(
        result["verdict"],
        tuple(map(translation.back, result["conditionFormulas"])),
        None if counterexample is None else translation.point(counterexample),
        None if exactly is None else translation.back(exactly["formula"]),
        result,
    )

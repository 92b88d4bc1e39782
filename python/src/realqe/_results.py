"""The results. Their formulas and numbers are `Expression` strings, or SymPy objects if the input had any."""

from dataclasses import dataclass, field
from typing import Any, Generic, Literal, NoReturn, TypeVar

E = TypeVar("E")


def _display(latex: str | None) -> str | None:
    return None if latex is None else "$\\displaystyle " + latex.replace("\\mbox{", "\\text{") + "$"


class Expression(str):
    """A formula or term in the native syntax, which every function takes back. A notebook typesets a formula."""

    latex: str | None = None
    decimal: str | None = None

    def to_sympy(self) -> Any:
        """The same in SymPy, where each name is ``Symbol(name, real=True)``."""
        from ._sympy_reader import read

        return read(self, {})

    def __float__(self) -> float:
        """The approximation that came with an exact number. It may have only seven digits."""
        if self.decimal is None:
            raise TypeError(f"{self} is not a number")
        return float(self.decimal)

    def _repr_latex_(self) -> str | None:
        return _display(self.latex)


class Point(dict[Any, E]):
    """Exact values, by name or by SymPy symbol."""

    latex: str | None = None

    def _repr_latex_(self) -> str | None:
        return _display(self.latex)


@dataclass(frozen=True, repr=False)
class _Worded:
    text: str
    latex: str | None

    def __repr__(self) -> str:
        return self.text

    def _repr_latex_(self) -> str | None:
        return _display(self.latex)


@dataclass(frozen=True)
class Location(Generic[E]):
    """A point that attains an extremum, for the parameters `where` it applies."""

    where: E
    point: Point[E]


@dataclass(frozen=True)
class Case(Generic[E]):
    """The extremum for some values of the parameters. `value` is None if it is unbounded, or has no closed form."""

    kind: Literal["attained", "approached", "unbounded"]
    where: E
    value: E | None
    locations: tuple[Location[E], ...]


@dataclass(frozen=True, repr=False)
class Optimum(_Worded, Generic[E]):
    """An extremum by `cases`. `formula` says that ``value`` is it, and `infeasible` where no point is allowed."""

    formula: E
    cases: tuple[Case[E], ...]
    infeasible: E
    _sole: Case[E] | None = field(compare=False)

    @property
    def value(self) -> E:
        """The extremum, if it is attained and one term gives it for all values of the parameters."""
        if self._sole is None or self._sole.value is None:
            raise ValueError(f"there is no one attained value; see the cases:\n{self.text}")
        return self._sole.value

    @property
    def point(self) -> Point[E]:
        """A point that attains the extremum for all values of the parameters."""
        for location in self._sole.locations if self._sole else ():
            if self._sole and location.where == self._sole.where:
                return location.point
        raise ValueError(f"there is no one point; see the cases:\n{self.text}")


@dataclass(frozen=True, repr=False)
class Answer(_Worded, Generic[E]):
    """The answer to a question, as `text` and as a `formula`. `details` is what ``realqe ask --json`` prints."""

    formula: E
    details: dict[str, Any]


@dataclass(frozen=True)
class Proof(Generic[E]):
    """A `verdict`, with the `conditions` of a generic one. `details` is what ``realqe prove --json`` prints."""

    verdict: str
    conditions: tuple[E, ...]
    counterexample: Point[E | tuple[E, ...]] | None
    exactly_when: E | None
    details: dict[str, Any] = field(repr=False)

    def __bool__(self) -> NoReturn:
        raise TypeError(f"a proof is neither true nor false; test its verdict, which is {self.verdict!r}")

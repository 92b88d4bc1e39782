"""From a call's arguments to the native syntax, and back. SymPy is imported only by those who already use it."""

import numbers
import sys
from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import TYPE_CHECKING, Any

from ._errors import InputError
from ._results import Expression, Point

if TYPE_CHECKING:
    from ._sympy_writer import Writer


def exists(variables: Any, formula: Any) -> Any:
    """The SymPy formula that holds if `formula` does for some real values of a symbol, or of a list of symbols."""
    from ._sympy_nodes import Exists

    return Exists(variables, formula)


def forall(variables: Any, formula: Any) -> Any:
    """The SymPy formula that holds if `formula` does for all real values of a symbol, or of a list of symbols."""
    from ._sympy_nodes import ForAll

    return ForAll(variables, formula)


def items(argument: object) -> Iterator[Any]:
    """The members of a list, tuple or set, or else the thing itself. None has no members."""
    if isinstance(argument, list | tuple | set | frozenset):
        for member in argument:
            yield from items(member)
    elif argument is not None:
        yield argument


def refuse_formula(formula: object) -> TypeError:
    if isinstance(formula, bool):
        return TypeError(f"expected a formula, but got {formula}; in SymPy, write Eq(a, b) and Ne(a, b), not == and !=")
    return TypeError(f"expected a formula, but got {formula!r}")


class Translation:
    """That of one call. It is told all arguments at the start, so that each symbol has one name in all."""

    def __init__(self, *arguments: object) -> None:
        parts = list(items(arguments))
        sympy = sys.modules.get("sympy")
        objects = [part for part in parts if sympy is not None and isinstance(part, sympy.Basic)]
        self._writer: Writer | None = None
        if objects:
            from . import _sympy_writer

            self._writer = _sympy_writer.Writer(objects, beside_strings=any(isinstance(part, str) for part in parts))

    def formula(self, *formulas: object) -> str | None:
        """The conjunction; None if there is nothing to join. A lone string stays as it is, and so do its columns."""
        texts = [self._one_formula(formula) for formula in items(formulas)]
        if len(texts) < 2:
            return texts[0] if texts else None
        return " and ".join(f"({text}\n)" if "#" in text else f"({text})" for text in texts)

    def _one_formula(self, formula: object) -> str:
        if isinstance(formula, str):
            return formula
        if self._writer is None or isinstance(formula, bool):
            raise refuse_formula(formula)
        return self._writer.formula(formula)

    def term(self, term: object) -> str:
        if isinstance(term, str):
            return term
        if isinstance(term, numbers.Rational) and not isinstance(term, bool):
            return f"{Decimal(int(term.numerator))}/{Decimal(int(term.denominator))}"
        if self._writer is None:
            raise TypeError(f"expected a string or a SymPy expression, but got {term!r}")
        return self._writer.term(term)

    def names(self, variables: object) -> list[str] | None:
        """The names of symbols, or those in strings such as ``"x, y"``."""
        if variables is None:
            return None
        names: list[str] = []
        for variable in items(variables):
            if isinstance(variable, str):
                names += [name.strip() for name in variable.split(",")]
            elif self._writer is not None:
                names.append(self._writer.name(variable))
            else:
                raise TypeError(f"expected a name or a symbol, but got {variable!r}")
        if not names:
            raise InputError("expected at least one variable")
        return names

    def signs(self) -> dict[str, str]:
        """For the name of each free symbol that is declared to have a sign, the formula that says so."""
        return {} if self._writer is None else self._writer.signs()

    def back(self, text: str, latex: str | None = None, decimal: str | None = None) -> Any:
        if self._writer is not None:
            from ._sympy_reader import read

            return read(text, self._writer.symbols)
        expression = Expression(text)
        expression.latex = latex
        expression.decimal = decimal
        return expression

    def answer(self, text: str) -> Any:
        """The formula of the answer to a question."""
        if self._writer is None:
            return self.back(text)
        from ._sympy_reader import with_constants

        return with_constants(self.back(text), self._writer.symbols)

    def value(self, value: Any) -> Any:
        """A number or term of a reply, or the coordinates of a point."""
        if isinstance(value, list):
            return tuple(self.value(coordinate) for coordinate in value)
        if isinstance(value, dict):
            return self.back(value["exact"], decimal=value.get("decimal"))
        return self.back(value)

    def point(self, values: Mapping[str, Any], latex: str | None = None) -> Point[Any]:
        if self._writer is None:
            point = Point((name, self.value(value)) for name, value in values.items())
            point.latex = latex
            return point
        from . import _sympy_reader

        symbols = self._writer.symbols
        point = Point((_sympy_reader.symbol(name, symbols), self.value(value)) for name, value in values.items())
        point.latex = _sympy_reader.latex(point)
        return point

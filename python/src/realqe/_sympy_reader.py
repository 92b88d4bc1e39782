"""Reads the formulas and terms of a reply into SymPy, by recursive descent. No text is ever evaluated."""

import itertools
import re
from collections.abc import Callable, Mapping
from decimal import Decimal
from typing import Any

import sympy

from ._errors import EngineError
from ._sympy_nodes import RealRoot

_TOKEN = re.compile(r'#[^\n]*|"(?:[^"]|"")*"|[0-9]+|[^\W\d][\w\']*|[<>!]=|\S')
_SPELT = re.compile(r"pi|(?:arccos|log)\(.*\)")
_RELATIONS = {"=": sympy.Eq, "!=": sympy.Ne, "<": sympy.Lt, "<=": sympy.Le, ">": sympy.Gt, ">=": sympy.Ge}
_CONSTANTS = {"true": sympy.true, "false": sympy.false, "pi": sympy.pi}


def _root(polynomial: Any, *rest: Any) -> Any:
    variables = rest[:-1] or tuple(polynomial.free_symbols)
    return RealRoot(sympy.Lambda(variables, polynomial), rest[-1])


_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "sqrt": sympy.sqrt,
    "cbrt": lambda radicand: sympy.real_root(radicand, 3),
    "surd": sympy.real_root,
    "abs": sympy.Abs,
    "root": _root,
    "arccos": sympy.acos,
    "arcsin": sympy.asin,
    "arctan": sympy.atan,
    "log": sympy.log,
}


def read(text: str, symbols: Mapping[str, Any]) -> Any:
    reader = _Reader(text, symbols)
    result = reader.disjunction()
    reader.expect("")
    return result


def with_constants(formula: Any, symbols: Mapping[str, Any]) -> Any:
    """The answer to a question has pi, and each arc or logarithm, as a name that spells it."""
    spelt = [each for each in formula.free_symbols - set(symbols.values()) if _SPELT.fullmatch(each.name)]
    return formula.xreplace({each: read(each.name, symbols) for each in spelt})


def symbol(name: str, symbols: Mapping[str, Any]) -> Any:
    """The caller's own symbol, or else a real one that is none of the caller's."""
    if name in symbols:
        return symbols[name]
    while sympy.Symbol(name, real=True) in symbols.values():
        name += "'"
    return sympy.Symbol(name, real=True)


def latex(point: Mapping[Any, Any]) -> str:
    return ",\\ ".join(f"{sympy.latex(key)} = {sympy.latex(value)}" for key, value in point.items())


class _Reader:
    def __init__(self, text: str, symbols: Mapping[str, Any]) -> None:
        self._text = text
        self._symbols = symbols
        self._ahead = ["", *(token for token in reversed(_TOKEN.findall(text)) if not token.startswith("#"))]

    def _take(self, *wanted: str) -> str | None:
        return self._ahead.pop() if self._ahead[-1] in wanted else None

    def expect(self, wanted: str) -> None:
        if self._take(wanted) is None:
            raise self._unreadable()

    def _unreadable(self) -> EngineError:
        return EngineError(f"cannot put this into SymPy: {self._text[:200]}")

    def _list(self, item: Callable[[], Any], separator: str) -> list[Any]:
        found = [item()]
        while self._take(separator):
            found.append(item())
        return found

    def disjunction(self) -> Any:
        parts = self._list(self._conjunction, "or")
        return parts[0] if len(parts) == 1 else sympy.Or(*parts)

    def _conjunction(self) -> Any:
        parts = self._list(self._chain, "and")
        return parts[0] if len(parts) == 1 else sympy.And(*parts)

    def _chain(self) -> Any:
        if self._take("not"):
            return sympy.Not(self._chain())
        sides = [self._sum()]
        relations = []
        while sign := self._take(*_RELATIONS):
            relations.append(_RELATIONS[sign])
            sides.append(self._sum())
        links = [relation(*pair) for relation, pair in zip(relations, itertools.pairwise(sides), strict=True)]
        if len(links) > 1 and links[0].is_Relational:
            # SymPy's own way to write 0 < x < 1.
            links[0] = links[0].reversed
        return sympy.And(*links) if links else sides[0]

    def _sum(self) -> Any:
        terms = [self._product()]
        while sign := self._take("+", "-"):
            terms.append(self._product() if sign == "+" else -self._product())
        return terms[0] if len(terms) == 1 else sympy.Add(*terms)

    def _product(self) -> Any:
        product = self._power()
        while sign := self._take("*", "/"):
            product = product * self._power() if sign == "*" else product / self._power()
        return product

    def _power(self) -> Any:
        if self._take("-"):
            return -self._power()
        base = self._primary()
        if not self._take("^"):
            return base
        # The two languages differ on a fractional power of a negative number, and replies have none.
        exponent = self._power()
        if not exponent.is_Integer:
            raise self._unreadable()
        return base**exponent

    def _primary(self) -> Any:
        if self._take("("):
            inner = self.disjunction()
            self.expect(")")
            return inner
        if not re.fullmatch(r'\w.*|".+"', self._ahead[-1]):
            raise self._unreadable()
        token = self._ahead.pop()
        if token.isascii() and token.isdigit():
            return sympy.Integer(int(Decimal(token)))
        if token in _FUNCTIONS and self._take("("):
            arguments = self._list(self._sum, ",")
            self.expect(")")
            return _FUNCTIONS[token](*arguments)
        if token in _CONSTANTS:
            return _CONSTANTS[token]
        return symbol(token[1:-1].replace('""', '"') if token.startswith('"') else token, self._symbols)

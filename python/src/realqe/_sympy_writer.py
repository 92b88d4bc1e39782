"""Writes SymPy objects in the native syntax. Whatever is not known here by its class is refused."""

import functools
import itertools
from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import Any

import sympy
from sympy.core.relational import Relational

from ._errors import InputError
from ._sympy_nodes import Exists, Quantified, RealRoot
from ._sympy_symbols import name_all, relation_to_zero
from ._translation import refuse_formula

_FUNCTIONS = {sympy.Abs: "abs", sympy.Min: "min", sympy.Max: "max"}
_CONNECTIVES = {sympy.And: " and ", sympy.Or: " or ", sympy.Implies: " -> "}
_INFINITIES = {sympy.oo: "∞", -sympy.oo: "-∞"}


class _ByCasesError(InputError):
    """A term has cases, so the comparison around it must be split."""

    def __init__(self, term: Any) -> None:
        super().__init__(f"{term} can stand only in a comparison; give it a symbol, and define that with Eq")
        self.term = term


def _digits(integer: Any) -> str:
    """Unlike an int, a Decimal is written whatever its length."""
    return str(Decimal(int(integer)))


def _exact(number: Any) -> Any:
    """A float stands for a rational only if it is exactly the decimal that it shows, as 0.25 is and 0.1 is not."""
    if not isinstance(number, sympy.Float):
        return number
    exact = sympy.Rational(number)
    if (exact.p, exact.q) != Decimal(str(number)).as_integer_ratio():
        raise InputError(f"the float {number} has been rounded; write an exact number, such as Rational(1, 10)")
    return exact


class Writer:
    def __init__(self, objects: Iterable[Any], *, beside_strings: bool) -> None:
        """Beside strings, a symbol is the variable of its name there, so none may be renamed."""
        objects = list(objects)
        self.symbols = name_all(set().union(*(each.atoms(sympy.Symbol) for each in objects)))
        self._names = {symbol: name for name, symbol in self.symbols.items()}
        self._free = set().union(*(each.free_symbols for each in objects))
        for name, symbol in self.symbols.items():
            if beside_strings and name != symbol.name and symbol in self._free:
                raise InputError(f"beside a string, the symbol {symbol.name!r} needs a plain name of its own")

    def name(self, symbol: Any) -> str:
        if not isinstance(symbol, sympy.Symbol):
            raise TypeError(f"expected a symbol, but got {symbol!r}")
        return self._names[symbol]

    def signs(self) -> dict[str, str]:
        return self._signs(symbol for symbol in self._names if symbol in self._free)

    def _signs(self, symbols: Iterable[Any]) -> dict[str, str]:
        relations = {self.name(symbol): relation_to_zero(symbol) for symbol in symbols}
        return {name: f'"{name}" {relation} 0' for name, relation in relations.items() if relation}

    def formula(self, formula: Any) -> str:
        if isinstance(formula, Relational):
            return self._comparison(formula, {})
        if isinstance(formula, Quantified):
            return self._quantified(formula)
        if formula is sympy.true or formula is sympy.false:
            return "true" if formula else "false"
        kind = type(formula)
        if kind not in (*_CONNECTIVES, sympy.Not, sympy.Xor, sympy.Equivalent, sympy.ITE):
            raise refuse_formula(formula)
        parts = [f"({self.formula(part)})" for part in formula.args]
        if kind is sympy.Not:
            return f"not {parts[0]}"
        if kind is sympy.Xor:
            return functools.reduce(lambda left, right: f"(not ({left} <-> {right}))", parts)
        if kind is sympy.Equivalent:
            return " and ".join(f"({left} <-> {right})" for left, right in itertools.pairwise(parts)) or "true"
        if kind is sympy.ITE:
            return "({0} and {1}) or (not {0} and {2})".format(*parts)
        return _CONNECTIVES[kind].join(parts)

    def _quantified(self, formula: Quantified) -> str:
        variables = ", ".join(map(self.term, formula.bound_symbols))
        link = " and " if isinstance(formula, Exists) else " -> "
        signs = self._signs(formula.bound_symbols).values()
        return f"{formula.word} {variables}: " + link.join([*signs, f"({self.formula(formula.args[1])})"])

    def _comparison(self, comparison: Any, chosen: Mapping[Any, Any]) -> str:
        """`chosen` gives each term with cases the value of the case at hand."""
        try:
            left, right = (_INFINITIES.get(side) or self.term(side, chosen) for side in comparison.args)
        except _ByCasesError as split:
            cases = [
                f"({condition} and ({self._comparison(comparison, {**chosen, split.term: value})}))"
                for value, condition in self._cases(split.term)
                if value is not sympy.nan
            ]
            return " or ".join(cases) or "false"
        return f"{left} {comparison.rel_op.replace('==', '=')} {right}"

    def _cases(self, term: Any) -> list[tuple[Any, str]]:
        if isinstance(term, sympy.sign):
            relations = zip((-1, 0, 1), (sympy.Lt, sympy.Eq, sympy.Gt), strict=True)
            return [(sympy.Integer(k), f"({self.formula(r(term.args[0], 0, evaluate=False))})") for k, r in relations]
        conditions = [f"({self.formula(piece.cond)})" for piece in term.args]
        return [(piece.expr, " and not ".join([conditions[i], *conditions[:i]])) for i, piece in enumerate(term.args)]

    def term(self, term: Any, chosen: Mapping[Any, Any] | None = None) -> str:
        """The text needs no further brackets."""
        term = _exact(term)
        if isinstance(term, sympy.Symbol):
            relation_to_zero(term)
            return f'"{self.name(term)}"'
        if isinstance(term, sympy.Rational):
            return f"({_digits(term.p)})" if term.q == 1 else f"({_digits(term.p)}/{_digits(term.q)})"
        if isinstance(term, sympy.Add | sympy.Mul):
            sign = " + " if isinstance(term, sympy.Add) else "*"
            return "(" + sign.join(self.term(part, chosen) for part in term.args) + ")"
        if isinstance(term, sympy.Pow):
            return self._power(term, self.term(term.base, chosen))
        if type(term) in _FUNCTIONS:
            return f"{_FUNCTIONS[type(term)]}({', '.join(self.term(part, chosen) for part in term.args)})"
        if isinstance(term, sympy.re | sympy.im | sympy.conjugate):
            # SymPy brings these in for symbols that it does not know to be real. 0*t is undefined where t is.
            return f"({0 if isinstance(term, sympy.im) else 1}*{self.term(term.args[0], chosen)})"
        if isinstance(term, sympy.Piecewise | sympy.sign):
            if chosen is None or term not in chosen:
                raise _ByCasesError(term)
            return self.term(chosen[term], chosen)
        if isinstance(term, sympy.CRootOf) and term.is_real:
            # Its polynomial is irreducible, and SymPy numbers the real roots first, from 0 for the least.
            terms = (f"{self.term(coefficient)}*x^{power}" for (power,), coefficient in term.poly.terms())
            return f"root({' + '.join(terms)}, {term.index + 1})"
        if isinstance(term, RealRoot):
            function, index = term.args
            return f"root({self.term(function.expr)}, {self.term(function.variables[0])}, {int(index)})"
        raise InputError(
            f"{term} is outside real algebra, which has symbols, rationals, +, *, rational powers, real CRootOf, "
            "Abs, Min, Max, sign and Piecewise"
        )

    @staticmethod
    def _power(power: Any, base: str) -> str:
        """SymPy's roots are the principal ones, so a negative number has no real one, even of odd degree."""
        exponent = _exact(power.exp)
        if not isinstance(exponent, sympy.Rational):
            raise InputError(f"the exponent of {power} is not a rational number")
        if exponent.q > 1:
            if power.base.is_negative:
                raise InputError(f"{power} is not real; the real root of a negative number is real_root(x, n)")
            guarded = base if exponent.q % 2 == 0 or power.base.is_nonnegative else f"sqrt({base})^2"
            base = f"sqrt({base})" if exponent.q == 2 else f"surd({guarded}, {exponent.q})"
        return f"({base}^{exponent.p})" if exponent.p >= 0 else f"(1/{base}^{-exponent.p})"

"""What SymPy lacks: quantifiers, and the numbered roots of a polynomial with parameters."""

from typing import Any, ClassVar

import sympy
from sympy.logic.boolalg import Boolean

from ._translation import items, refuse_formula


class Quantified(Boolean):  # type: ignore[misc]
    """Its arguments are a tuple of symbols, which it binds, and a formula."""

    word: ClassVar[str]
    is_Boolean = True  # noqa: N815

    def __new__(cls, variables: Any, formula: Any) -> Any:
        symbols = list(variables.args if isinstance(variables, sympy.Tuple) else items(variables))
        if not symbols or not all(isinstance(symbol, sympy.Symbol) for symbol in symbols):
            raise TypeError(f"expected a symbol or a list of them, but got {variables!r}")
        parts = list(items(formula))
        for part in parts:
            if not isinstance(part, Boolean):
                raise refuse_formula(part)
        return sympy.Basic.__new__(cls, sympy.Tuple(*dict.fromkeys(symbols)), sympy.And(*parts))

    @property
    def bound_symbols(self) -> list[Any]:
        return list(self.args[0])

    @property
    def free_symbols(self) -> set[Any]:
        return set(self.args[1].free_symbols) - set(self.bound_symbols)

    def _eval_subs(self, old: Any, new: Any) -> Any:
        """A bound symbol is not replaced, and is renamed if it would capture one of the new expression."""
        if old.free_symbols & set(self.bound_symbols):
            return self
        fresh = {s: sympy.Dummy(s.name, **s.assumptions0) for s in self.bound_symbols if s in new.free_symbols}
        variables, body = self.xreplace(fresh).args
        return self.func(variables, body._subs(old, new))

    def _latex(self, printer: Any) -> str:
        variables = ", ".join(map(printer._print, self.bound_symbols))
        return rf"\left(\{self.word} {variables} \colon {printer._print(self.args[1])}\right)"


class Exists(Quantified):
    word = "exists"


class ForAll(Quantified):
    word = "forall"


class RealRoot(sympy.Function):  # type: ignore[misc]
    """``RealRoot(Lambda(x, p), k)`` is the k-th distinct real root of p, from 1 for the least or -1 for the greatest.

    Once the coefficients are rational it becomes a number, or ``nan`` if there is no such root.
    """

    @classmethod
    def eval(cls, function: Any, index: Any) -> Any:
        if function.free_symbols or function.expr.has(sympy.Float):
            return None
        polynomial = sympy.Poly(function.expr, *function.variables)
        if not (polynomial.domain.is_ZZ or polynomial.domain.is_QQ):
            return None
        roots = polynomial.sqf_part().real_roots() if polynomial.degree() > 0 else []
        return roots[index - 1 if index > 0 else index] if 0 < abs(index) <= len(roots) else sympy.nan

    def _eval_evalf(self, precision: int) -> None:
        """Rounded coefficients can change the number of real roots, so there is no numerical value."""

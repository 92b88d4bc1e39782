"""Names and domains for SymPy's symbols."""

import functools
import re
from collections.abc import Iterable
from typing import Any

import sympy

from ._errors import InputError

_PLAIN = re.compile(r"[A-Za-zΑ-ΡΣ-Ωα-ω][A-Za-zΑ-ΡΣ-Ωα-ω0-9_]*")

# A number of each kind that SymPy's assumptions can tell apart.
_POSITIVE = (*map(sympy.Integer, (1, 2, 3, 4, 9)), sympy.Rational(1, 2), sympy.sqrt(2), sympy.pi)
_BY_SIGN = {"<": tuple(-number for number in _POSITIVE), "=": (sympy.Integer(0),), ">": _POSITIVE}
_RELATIONS = {"<": "<", "=": "=", ">": ">", "<=": "<=", "=>": ">=", "<>": "!=", "<=>": None}


def name_all(symbols: Iterable[Any]) -> dict[str, Any]:
    """Each symbol keeps a plain name that is its alone. Symbols that SymPy tells apart get different names."""
    ordered = sorted(symbols, key=lambda symbol: (symbol.is_Dummy, symbol.name, sympy.srepr(symbol)))
    named: dict[str, Any] = {}
    others = []
    for symbol in ordered:
        if _PLAIN.fullmatch(symbol.name) and symbol.name not in named:
            named[symbol.name] = symbol
        else:
            others.append(symbol)
    for symbol in others:
        letters = re.sub(r"[^A-Za-z0-9_]", "", symbol.name)
        name = stem = letters if _PLAIN.fullmatch(letters) else "v" + letters
        count = 1
        while name in named:
            name = f"{stem}_{(count := count + 1)}"
        named[name] = symbol
    return named


@functools.lru_cache(maxsize=1024)
def relation_to_zero(symbol: Any) -> str | None:
    """What a symbol's assumptions say, if anything. They must depend on nothing but its sign."""
    facts = symbol.assumptions0.items()
    signs = ""
    for sign, samples in _BY_SIGN.items():
        fits = {
            all(getattr(number, f"is_{fact}", None) in (value, None) for fact, value in facts) for number in samples
        }
        if len(fits) > 1:
            break
        signs += sign if True in fits else ""
    else:
        if signs:
            return _RELATIONS[signs]
    raise InputError(
        f"the assumptions on {symbol} are not those of a real variable: "
        "only a sign can be declared, and not integer, rational, imaginary or the like"
    )

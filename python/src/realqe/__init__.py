"""Real quantifier elimination, for strings and SymPy expressions.

>>> eliminate("exists x: x^2 + b*x + c = 0")
'b^2 >= 4*c'

The functions share one warm ``realqe`` process, which starts at the first call. A `Solver` has one of its own.
"""

from ._errors import (
    EngineError,
    EngineNotFoundError,
    InputError,
    InputWarning,
    OutOfMemoryError,
    OutOfTimeError,
    RealqeError,
)
from ._results import Answer, Case, Expression, Location, Optimum, Point, Proof
from ._solver import Solver
from ._translation import exists, forall

_shared = Solver()
eliminate = _shared.eliminate
decide = _shared.decide
sample = _shared.sample
minimize = _shared.minimize
maximize = _shared.maximize
ask = _shared.ask
ask_all = _shared.ask_all
prove = _shared.prove

__all__ = [
    "Answer",
    "Case",
    "EngineError",
    "EngineNotFoundError",
    "Expression",
    "InputError",
    "InputWarning",
    "Location",
    "Optimum",
    "OutOfMemoryError",
    "OutOfTimeError",
    "Point",
    "Proof",
    "RealqeError",
    "Solver",
    "ask",
    "ask_all",
    "decide",
    "eliminate",
    "exists",
    "forall",
    "maximize",
    "minimize",
    "prove",
    "sample",
]

"""What can go wrong. Each error is also the built-in one that a caller would try to catch."""


class RealqeError(Exception):
    """Any error of this package."""


class InputError(RealqeError, ValueError):
    """The input is mistaken, or outside real algebra. For a mistake in a string, `line` and `column` count from 1."""

    def __init__(self, message: str, line: int | None = None, column: int | None = None) -> None:
        super().__init__(message)
        self.line = line
        self.column = column


class OutOfTimeError(RealqeError, TimeoutError):
    """There was no answer within the `timeout`."""


class OutOfMemoryError(RealqeError, MemoryError):
    """The problem is too large for the engine's memory."""


class EngineError(RealqeError, RuntimeError):
    """The process failed or ended. The next call starts another."""


class EngineNotFoundError(EngineError):
    """The program is not installed, or not where it was sought."""


class InputWarning(UserWarning):
    """The input was read, but perhaps not as its author meant."""

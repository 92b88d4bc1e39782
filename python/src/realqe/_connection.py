"""Keeps a process ready for any thread, and turns its refusals into exceptions."""

import math
import os
import threading
import warnings
import weakref
from collections.abc import Mapping, Sequence

from ._errors import EngineError, InputError, InputWarning, OutOfMemoryError, OutOfTimeError
from ._process import Json, Process


class Connection:
    def __init__(self, command: Sequence[str] | None) -> None:
        self._command = command
        self._turn = threading.Lock()
        self._process: Process | None = None
        _connections.add(self)

    def results(self, request: Mapping[str, object], timeout: float | None) -> list[Json]:
        if timeout is not None and not timeout > 0:
            raise InputError(f"timeout must be a positive number of seconds or None, not {timeout!r}")
        seconds = None if timeout is None or math.isinf(timeout) else float(timeout)
        with self._turn:
            reply = self._ready().exchange(request, seconds)
        for note in reply.get("notes", []):
            if note.startswith("warning: "):
                # Counted up to the caller of a Solver's method.
                warnings.warn(note.removeprefix("warning: "), InputWarning, stacklevel=4)
        error = reply.get("message") or reply.get("error", "")
        match reply["status"]:
            case "answered":
                return list(reply["results"])
            case "invalid":
                raise InputError(error, reply.get("line") or None, reply.get("column") or None)
            case "timeout":
                raise OutOfTimeError(f"no answer within {timeout} s")
            case "memory":
                raise OutOfMemoryError(error)
            case _:
                raise EngineError(error)

    def _ready(self) -> Process:
        process = self._process
        if process is None or not process.is_usable():
            self.close()
            process = Process(self._command)
            self._finalizer = weakref.finalize(self, process.close)
            self._process = process
        return process

    def close(self) -> None:
        process, self._process = self._process, None
        if process is not None:
            self._finalizer.detach()
            process.close()

    def _after_fork(self) -> None:
        self._turn = threading.Lock()
        process, self._process = self._process, None
        if process is not None:
            process.disown()


_connections: weakref.WeakSet[Connection] = weakref.WeakSet()


def _after_fork() -> None:
    for connection in list(_connections):
        connection._after_fork()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)

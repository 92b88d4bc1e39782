"""One ``realqe pipe`` process, and the exchange of JSON lines with it."""

import contextlib
import json
import os
import queue
import shutil
import signal
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Mapping, Sequence
from typing import IO, Any, cast

from ._errors import EngineError, EngineNotFoundError, OutOfTimeError

Json = dict[str, Any]

_PROTOCOL = 1

# The engine keeps its own time limits. One that is so many seconds late has hung.
_GRACE = 5.0

# Waits are short, since on Windows a wait hides Ctrl-C.
_GLANCE = 0.2

_HOW_TO_GET = """This package only talks to the program realqe, which needs Java 25 or later. To get it, either
  - unpack a release archive, realqe-VERSION.tar.gz or .zip, and put its bin folder on the PATH; or
  - clone the repository that this package came from, and set the environment variable REALQE to the script 'realqe'
    at its top, which builds the program with Maven when it is first run."""


def _locate(command: Sequence[str] | None) -> list[str]:
    name, *options = command or [os.environ.get("REALQE") or "realqe"]
    found = shutil.which(name)
    if found is None:
        raise EngineNotFoundError(f"cannot find the program {name!r}.\n{_HOW_TO_GET}")
    return [found, *options]


class Process:
    """It serves one request at a time. Its pipes have no buffers, and so no locks that a fork could leave held."""

    def __init__(self, command: Sequence[str] | None) -> None:
        words = [*_locate(command), "pipe", "--attached"]
        self._errors = tempfile.TemporaryFile(buffering=0)  # noqa: SIM115 - It lasts as long as the process.
        # In a group of its own, the process does not get the Ctrl-C that is meant for Python.
        flags = getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0)
        try:
            self._child = subprocess.Popen(
                words,
                bufsize=0,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self._errors,
                start_new_session=True,
                creationflags=flags,
            )
        except OSError as failure:
            self._errors.close()
            raise EngineError(f"cannot start {words[0]}: {failure}") from failure
        self._requests = cast("IO[bytes]", self._child.stdin)
        self._replies = cast("IO[bytes]", self._child.stdout)
        self._lines: queue.SimpleQueue[bytes | None] = queue.SimpleQueue()
        self._count = 0
        self._greeted = False
        threading.Thread(target=self._listen, name="realqe", daemon=True).start()

    def is_usable(self) -> bool:
        return not self._requests.closed and self._child.poll() is None

    def exchange(self, request: Mapping[str, object], timeout: float | None) -> Json:
        """The reply. However this ends, the process is afterwards either idle or closed."""
        idle = False
        try:
            if not self._greeted:
                self._greet()
            self._count += 1
            self._send({**request, "id": self._count, "timeout": timeout})
            try:
                reply = self._reply(None if timeout is None else time.monotonic() + timeout + _GRACE)
            except BaseException as failure:
                if not isinstance(failure, EngineError | OutOfTimeError):
                    idle = self._cancel()
                raise
            idle = not reply.get("last")
            return reply
        finally:
            if not idle:
                self.close()

    def _greet(self) -> None:
        greeting = self._receive(None)
        if greeting.get("protocol") != _PROTOCOL:
            raise EngineError(f"realqe {greeting.get('realqe')} is not a version that this package can talk to")
        self._greeted = True

    def _cancel(self) -> bool:
        """Whether the work stopped, and the process can stay warm."""
        try:
            self._send({"cancel": self._count})
            return not self._reply(time.monotonic() + 2).get("last")
        except (EngineError, OutOfTimeError):
            return False

    def _send(self, request: Mapping[str, object]) -> None:
        rest = memoryview(json.dumps(request).encode() + b"\n")
        try:
            while rest:
                rest = rest[self._requests.write(rest) :]
        except (OSError, ValueError) as failure:
            raise self._ended() from failure

    def _reply(self, deadline: float | None) -> Json:
        while "status" not in (reply := self._receive(deadline)):
            pass
        if reply.get("id") not in (self._count, None):
            raise EngineError("realqe answered another request than the one it was sent")
        return reply

    def _receive(self, deadline: float | None) -> Json:
        while deadline is None or time.monotonic() < deadline:
            try:
                line = self._lines.get(timeout=_GLANCE)
            except queue.Empty:
                continue
            if line is None:
                raise self._ended()
            with contextlib.suppress(ValueError):
                if isinstance(fields := json.loads(line), dict):
                    return fields
            raise EngineError(f"expected JSON from realqe, but got {line[:200]!r}")
        raise OutOfTimeError("out of time")

    def _listen(self) -> None:
        unfinished = bytearray()
        with self._replies:
            while chunk := self._replies.read(1 << 16):
                unfinished += chunk
                if b"\n" in chunk:
                    *lines, unfinished = unfinished.split(b"\n")
                    for line in lines:
                        self._lines.put(bytes(line))
        self._lines.put(None)

    def _ended(self) -> EngineError:
        said = ""
        with contextlib.suppress(subprocess.TimeoutExpired, ValueError):
            self._child.wait(1)
            self._errors.seek(0)
            said = self._errors.read().decode(errors="replace")[-2000:]
        return EngineError(f"realqe ended with status {self._child.returncode}\n{said}".strip())

    def close(self) -> None:
        self._requests.close()
        if self._child.poll() is None:
            if sys.platform != "win32":
                # The whole group, since a launcher may still be building the program.
                with contextlib.suppress(OSError):
                    os.killpg(self._child.pid, signal.SIGTERM)
            try:
                self._child.wait(1)
            except subprocess.TimeoutExpired:
                self._child.kill()
                self._child.wait()
        self._errors.close()

    def disown(self) -> None:
        """For the child of a fork: lets go of the pipes, and leaves the process to the parent."""
        self._child.returncode = 0
        for stream in (self._requests, self._replies, self._errors):
            stream.close()

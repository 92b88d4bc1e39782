"""The warm process: interrupts, time limits, threads, forks and deaths."""

import os
import signal
import subprocess
import sys
import threading
import unittest
import warnings
from concurrent.futures import ThreadPoolExecutor
from unittest import mock

import realqe

HOPELESS = "forall x: x^20 + " + " + ".join(f"a{k}*x^{k}" for k in range(20)) + " > 0"

GREETING = """print('{"realqe": "0.1.0", "protocol": 1}', flush=True)"""


def process_id() -> int:
    """That of the shared solver, once it has shown that it works."""
    assert realqe.decide("exists x: x^2 = 2")
    process = realqe._shared._connection._process
    assert process is not None
    return process._child.pid


def stand_in(program: str) -> realqe.Solver:
    return realqe.Solver([sys.executable, "-c", program])


class ProcessTest(unittest.TestCase):
    def test_one_process_gives_each_thread_its_own_answer(self) -> None:
        before = process_id()
        with ThreadPoolExecutor(4) as pool:
            answers = list(pool.map(lambda k: realqe.eliminate(f"exists x: x^2 = a - {k}"), range(12)))
        self.assertEqual([f"a >= {k}" for k in range(12)], answers)
        self.assertEqual(before, process_id())

    def test_a_time_limit_is_a_timeout_error(self) -> None:
        self.assertRaises(TimeoutError, realqe.eliminate, HOPELESS, timeout=0.1)
        self.assertEqual("a >= 0", realqe.eliminate("exists x: x^2 = a"))

    def test_ctrl_c_stops_the_work_and_the_next_call_gets_its_own_answer(self) -> None:
        process_id()
        self.addCleanup(signal.signal, signal.SIGINT, signal.signal(signal.SIGINT, signal.default_int_handler))
        with self.assertRaises(KeyboardInterrupt):
            threading.Timer(0.2, os.kill, (os.getpid(), signal.SIGINT)).start()
            realqe.eliminate(HOPELESS)
        self.assertEqual("a >= 0", realqe.eliminate("exists x: x^2 = a"))

    def test_the_child_of_a_fork_has_its_own_process_even_if_a_call_was_under_way(self) -> None:
        parents = process_id()
        with realqe._shared._connection._turn, warnings.catch_warnings(action="ignore", category=DeprecationWarning):
            if (child := os.fork()) == 0:
                status = 1
                try:
                    status = int(process_id() == parents)
                    realqe._shared.close()
                finally:
                    os._exit(status)
        self.assertEqual(0, os.waitpid(child, 0)[1])
        self.assertEqual(parents, process_id())

    def test_a_death_is_reported_with_its_last_words_and_another_process_starts(self) -> None:
        with stand_in(f"{GREETING}; input(); raise SystemExit('no more')") as solver:
            for _ in range(2):
                self.assertRaisesRegex(realqe.EngineError, "status 1\nno more", solver.decide, "true")

    def test_a_full_heap_is_a_memory_error(self) -> None:
        reply = '{"id": 1, "status": "memory", "error": "out of memory", "last": true}'
        with stand_in(f"{GREETING}; input(); print('{reply}', flush=True); input()") as solver:
            for _ in range(2):
                self.assertRaises(MemoryError, solver.decide, "true")

    def test_a_process_that_hangs_is_ended_after_the_time_limit(self) -> None:
        with stand_in(f"{GREETING}; input(); input()") as solver, mock.patch("realqe._process._GRACE", 0):
            self.assertRaises(TimeoutError, solver.decide, "true", timeout=0.01)
            process = solver._connection._process
            self.assertTrue(process is not None and process._child.poll() is not None)

    def test_another_program_is_not_taken_for_realqe(self) -> None:
        self.assertRaisesRegex(realqe.EngineError, "expected JSON", stand_in("print('hello')").decide, "true")
        self.assertRaisesRegex(realqe.EngineError, "not a version", stand_in("print('{}')").decide, "true")

    def test_a_missing_program_says_how_to_get_it(self) -> None:
        with mock.patch.dict(os.environ, REALQE="no-such-realqe"):
            self.assertRaisesRegex(
                realqe.EngineNotFoundError, "(?s)no-such-realqe.*Java 25", realqe.Solver().decide, "true"
            )

    def test_strings_do_not_import_sympy(self) -> None:
        program = (
            "import realqe, sys; realqe._translation.Translation('x > 0').back('x'); print('sympy' in sys.modules)"
        )
        self.assertEqual("False\n", subprocess.check_output([sys.executable, "-c", program], text=True))

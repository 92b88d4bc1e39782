"""The package installs with pip, with no network."""

import os
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path


class InstallTest(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.checkout = self.folder / "checkout"
        litter = shutil.ignore_patterns(".*", "__pycache__", "build", "*.egg-info")
        shutil.copytree(Path(__file__).parents[1], self.checkout / "python", ignore=litter)

    def pip(self, command: str, *words: str | Path) -> None:
        offline = ["--quiet", "--no-index", "--no-build-isolation", "--no-cache-dir", "--disable-pip-version-check"]
        subprocess.run([sys.executable, "-m", "pip", "--isolated", command, *offline, *words], check=True)

    def assert_installs(self, source: str | Path) -> None:
        site = self.folder / "site"
        self.pip("install", "--root-user-action=ignore", "--target", site, source)
        self.assertTrue((site / "realqe" / "py.typed").exists())
        # With -S there are no other packages.
        program = [sys.executable, "-S", "-c", "import realqe; print(realqe.__file__)"]
        printed = subprocess.check_output(program, env={**os.environ, "PYTHONPATH": str(site)}, text=True)
        self.assertIn(str(site), printed)

    def test_from_a_wheel(self) -> None:
        self.pip("wheel", "--wheel-dir", self.folder, self.checkout / "python")
        (wheel,) = self.folder.glob("realqe-*-py3-none-any.whl")
        self.assert_installs(wheel)

    def test_from_a_git_url(self) -> None:
        # The commit is nobody's, and no setting of the user's applies to it.
        plain = {"PATH": os.environ["PATH"], "GIT_CONFIG_NOSYSTEM": "1"}
        git = ["git", "-c", "user.name=test", "-c", "user.email=", "-c", "init.defaultBranch=main"]
        for words in (["init", "--quiet"], ["add", "."], ["commit", "--quiet", "--message", "Add the package"]):
            subprocess.run([*git, *words], cwd=self.checkout, env=plain, check=True)
        self.assert_installs(f"git+{self.checkout.as_uri()}#subdirectory=python")

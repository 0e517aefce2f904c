"""Runs the scripts as a user who cannot install anything, with stand-ins for the tools."""

import shutil
import subprocess
import tempfile
from pathlib import Path

import harness

UTILITIES = ["bash", "cat", "dirname", "grep", "mktemp", "rm", "sort", "xargs", "echo"]
STAND_INS = {
    "id": "echo 1000",
    "apt-get": "echo 'apt-get was run' >&2; exit 1",
    "cc": "for word; do case $word in *.c) ! grep -q bsd/ \"$word\" || exit ;; esac; done",
    "pkg-config": '[ "$2" = cmocka ]',
    "meson": 'echo "meson $1"',
    **{name: "" for name in ["jq", "ninja", "python3", "readelf"]},
}
TOOL_EXTRAS = ["libarchive-dev", "zlib1g-dev", "libbsd-dev"]
TEST_EXTRAS = ["cmake", "g++", "git", "valgrind"]


def write_script(path: Path, body: str) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"#!/bin/sh\n{body}\n")
    path.chmod(0o755)


class WithoutRoot(harness.ScratchTest):
    @classmethod
    def setUpClass(cls) -> None:
        harness.require(*UTILITIES)
        super().setUpClass()
        harness.copy_source(cls.scratch)
        write_script(cls.scratch / "build-examples/src/replay/sabst-replay", "echo replayed")

    def setUp(self) -> None:
        self.tools = Path(tempfile.mkdtemp(dir=self.scratch))
        for name in UTILITIES:
            (self.tools / name).symlink_to(shutil.which(name) or name)
        for name, body in STAND_INS.items():
            write_script(self.tools / name, body)

    def run_script(self, script: str, argument: str) -> tuple[int, str, str]:
        command, environment = [str(self.scratch / script), argument], {"PATH": str(self.tools)}
        done = subprocess.run(command, env=environment, capture_output=True, encoding="utf-8")
        self.assertNotIn("apt-get was run", done.stderr)
        return done.returncode, done.stdout, done.stderr

    def assert_both_go_on(self) -> None:
        for script, output, missing in [
            ("examples/run.sh", "replayed\n", TOOL_EXTRAS),
            ("tests/run.sh", "meson test\n", TOOL_EXTRAS + TEST_EXTRAS),
        ]:
            status, printed, said = self.run_script(script, "--help")
            self.assertEqual((status, printed), (0, output), said)
            for package in missing:
                self.assertIn(f"Left out, for lack of {package}:", said)

    def test_without_sudo(self) -> None:
        self.assert_both_go_on()

    def test_with_a_sudo_that_would_ask_for_a_password(self) -> None:
        write_script(self.tools / "sudo", '[ "$1" != -n ] && "$@"')
        self.assert_both_go_on()

    def test_a_missing_build_tool_is_named(self) -> None:
        (self.tools / "ninja").unlink()
        for script in ["examples/run.sh", "tests/run.sh"]:
            status, _, said = self.run_script(script, "--help")
            self.assertEqual((status, said.split(":")[-1]), (1, " ninja-build\n"))

    def test_ci_requires_everything(self) -> None:
        status, _, said = self.run_script(".ci/run", "tests")
        self.assertEqual(status, 1)
        self.assertCountEqual(said.split(":")[-1].split(), TOOL_EXTRAS + TEST_EXTRAS)


if __name__ == "__main__":
    harness.main()

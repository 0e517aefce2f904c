"""Uses sabst as a Meson subproject, cloned from a git URL."""

import json
import re
import shutil
import tempfile
from pathlib import Path

import harness
from harness import CORE_OUTPUT, CORE_PROGRAM, run

PROJECT = """\
project('app', 'c', default_options: [{defaults}])
executable('app', 'core.c', dependencies: dependency('sabst'{wish}))
"""

WRAP = """\
[wrap-git]
url = {url}
revision = main

[provide]
dependency_names = sabst
"""


def kind_linked(build: Path) -> str:
    inputs = run("ninja", "-C", build, "-t", "query", "app")
    [suffix] = set(re.findall(r"libsabst\.(a|so)\b", inputs))
    return "static" if suffix == "a" else "shared"


def optimization(build: Path) -> dict[str, set[str]]:
    """The -O flags of the program, and of the library."""
    levels: dict[str, set[str]] = {"app": set(), "sabst": set()}
    for unit in json.loads((build / "compile_commands.json").read_text()):
        owner = "app" if unit["file"].endswith("/core.c") else "sabst"
        levels[owner].update(re.findall(r" (-O\w)", unit["command"]))
    return levels


class Subproject(harness.ScratchTest):
    app: Path

    @classmethod
    def setUpClass(cls) -> None:
        super().setUpClass()
        repository = harness.commit_source(cls.scratch / "repository")
        cls.app = cls.scratch / "app"
        (cls.app / "subprojects").mkdir(parents=True)
        (cls.app / "subprojects/sabst.wrap").write_text(WRAP.format(url=f"file://{repository}"))
        shutil.copy(CORE_PROGRAM, cls.app)

    def configure(self, *options: str, defaults: str = "", wish: str = "") -> Path:
        (self.app / "meson.build").write_text(PROJECT.format(defaults=defaults, wish=wish))
        build = Path(tempfile.mkdtemp(dir=self.scratch))
        # The fallback is forced in case sabst is installed here.
        command = ["meson", "setup", "--fatal-meson-warnings", "--force-fallback-for=sabst"]
        run(*command, *options, build, self.app)
        return build

    def test_builds_the_library_alone_and_optimized(self) -> None:
        build = self.configure()
        run("ninja", "-C", build)
        self.assertEqual(run(build / "app"), CORE_OUTPUT)
        self.assertEqual(kind_linked(build), "shared")
        self.assertEqual(optimization(build), {"app": {"-O0"}, "sabst": {"-O2"}})

        found = json.loads(run("meson", "introspect", "--all", build))
        self.assertEqual({target["name"] for target in found["targets"]}, {"app", "sabst"})
        self.assertEqual(found["tests"] + found["benchmarks"], [])
        self.assertEqual([dependency["name"] for dependency in found["dependencies"]], ["threads"])

    def test_parent_gets_the_static_library_however_it_asks(self) -> None:
        self.assertEqual(kind_linked(self.configure("-Ddefault_library=static")), "static")
        self.assertEqual(kind_linked(self.configure(defaults="'default_library=static'")), "static")
        for kind in ["shared", "both"]:
            build = self.configure(f"-Ddefault_library={kind}", wish=", static: true")
            self.assertEqual(kind_linked(build), "static")
            self.assertIn("-pthread", run("ninja", "-C", build, "-t", "commands", "-s", "app"))

    def test_parent_can_choose_the_optimization(self) -> None:
        self.assertEqual(optimization(self.configure("--buildtype=release"))["sabst"], {"-O3"})
        self.assertEqual(optimization(self.configure("-Dsabst:optimize=false"))["sabst"], {"-O0"})


if __name__ == "__main__":
    harness.main()

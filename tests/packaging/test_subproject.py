"""Uses sabst as a Meson subproject, cloned from a git URL."""

import json
import shutil

import harness
from harness import CORE_OUTPUT, CORE_PROGRAM, run

PROJECT = """\
project('app', 'c')
executable('app', 'core.c', dependencies: dependency('sabst'))
"""

WRAP = """\
[wrap-git]
url = {url}
revision = main

[provide]
dependency_names = sabst
"""


class Subproject(harness.ScratchTest):
    def test_builds_the_library_alone(self) -> None:
        repository = harness.commit_source(self.scratch / "repository")
        app, build = self.scratch / "app", self.scratch / "build"
        (app / "subprojects").mkdir(parents=True)
        (app / "subprojects/sabst.wrap").write_text(WRAP.format(url=f"file://{repository}"))
        (app / "meson.build").write_text(PROJECT)
        shutil.copy(CORE_PROGRAM, app)

        # This hides cmocka, and any sabst that is installed.
        nothing = self.scratch / "nothing"
        run("meson", "setup", build, app, PKG_CONFIG_LIBDIR=nothing, CMAKE=nothing)
        run("ninja", "-C", build)
        self.assertEqual(run(build / "app"), CORE_OUTPUT)

        found = json.loads(run("meson", "introspect", "--all", build))
        self.assertEqual({target["name"] for target in found["targets"]}, {"app", "sabst"})
        self.assertEqual(found["tests"] + found["benchmarks"] + found["dependencies"], [])


if __name__ == "__main__":
    harness.main()

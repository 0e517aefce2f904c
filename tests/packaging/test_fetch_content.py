"""Builds sabst inside a CMake project that fetches it."""

import json
import re
import tempfile
from pathlib import Path

import harness
import symbols
from harness import CORE_OUTPUT, CORE_PROGRAM, SOURCE, run

PROJECT = """\
cmake_minimum_required(VERSION 3.18)
project(app C)
include(FetchContent)
FetchContent_Declare(sabst {origin} SOURCE_SUBDIR src/cmake)
FetchContent_MakeAvailable(sabst)
add_executable(app "{program}")
target_link_libraries(app PRIVATE sabst::sabst)
"""
FUNCTIONS = symbols.declared((SOURCE / "include").rglob("*.h"))


def optimization(command: str) -> str:
    """The -O flag that counts, which is the last."""
    return str(["", *re.findall(r" (-O\w)", command)][-1])


class FetchContent(harness.ScratchTest):
    from_git: str
    from_tarball: str

    @classmethod
    def setUpClass(cls) -> None:
        harness.require("cmake", "nm")
        super().setUpClass()
        repository, tarball = harness.commit_source(cls.scratch / "git"), cls.scratch / "sabst.tar"
        run("git", "-C", repository, "archive", "--prefix=sabst/", "-o", tarball, "main")
        cls.from_git = f'GIT_REPOSITORY "{repository}" GIT_TAG main'
        cls.from_tarball = f'URL "{tarball}"'

    def configure(self, origin: str, *options: str) -> Path:
        # The library's sources are told from the tool's by their folder, which has this name too.
        project = Path(tempfile.mkdtemp(dir=self.scratch), "replay")
        project.mkdir()
        (project / "CMakeLists.txt").write_text(PROJECT.format(origin=origin, program=CORE_PROGRAM))
        run("cmake", "-GNinja", "-S", project, "-B", project / "build", *options)
        return project / "build"

    def build(self, origin: str, *options: str) -> Path:
        """Runs the program, and returns the folder of the library."""
        quickly = "-DCMAKE_C_FLAGS=-O0 -Dalways_inline=unused"
        build = self.configure(origin, quickly, *options)
        run("cmake", "--build", build)
        self.assertEqual(run(build / "app"), CORE_OUTPUT)
        return build / "_deps/sabst-build"

    def test_static_from_git(self) -> None:
        names = symbols.defined(self.build(self.from_git) / "libsabst.a").keys()
        self.assertEqual(FUNCTIONS - names, set())
        self.assertEqual([name for name in names if not name.startswith(("sabst_", "__"))], [])

    def test_shared_from_a_tarball(self) -> None:
        folder = self.build(self.from_tarball, "-DBUILD_SHARED_LIBS=ON")
        self.assertEqual(symbols.exported(folder / "libsabst.so").keys(), FUNCTIONS)

    def test_the_library_is_optimized_unless_the_project_says_otherwise(self) -> None:
        for option, app, library in [
            ("-DCMAKE_BUILD_TYPE=", "", "-O2"),
            ("-DCMAKE_BUILD_TYPE=Debug", "", ""),
            ("-DCMAKE_C_FLAGS=-Os", "-Os", "-Os"),
        ]:
            build = self.configure(self.from_tarball, option, "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON")
            units = json.loads((build / "compile_commands.json").read_text())
            levels = {(u["file"] == str(CORE_PROGRAM), optimization(u["command"])) for u in units}
            self.assertEqual(levels, {(True, app), (False, library)}, option)


if __name__ == "__main__":
    harness.main()

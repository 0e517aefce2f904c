"""Finds an installed sabst from CMake."""

import shutil
import tempfile
from pathlib import Path

import harness
import symbols
from harness import CORE_OUTPUT, CORE_PROGRAM, run
from installation import InstalledTest

FIND = "find_package(sabst 1.1 REQUIRED)"
# Keeps out any other sabst that this machine has, which might suit where ours does not.
ONLY_OURS = "PATHS ${CMAKE_PREFIX_PATH} NO_DEFAULT_PATH"


class CMake(InstalledTest):
    def configure(self, prefix: Path, languages: str, *lines: str) -> Path:
        harness.require("cmake")
        project = Path(tempfile.mkdtemp(dir=self.scratch))
        start = ["cmake_minimum_required(VERSION 3.12)", f"project(app {languages})"]
        (project / "CMakeLists.txt").write_text("\n".join([*start, *lines, ""]))
        build = project / "build"
        run("cmake", "-GNinja", "-S", project, "-B", build, f"-DCMAKE_PREFIX_PATH={prefix}")
        return build

    def kind_linked(self, prefix: Path, *lines: str, target: str = "sabst::sabst") -> str:
        app = f'add_executable(app "{CORE_PROGRAM}")\ntarget_link_libraries(app PRIVATE {target})'
        build = self.configure(prefix, "C", *lines, app)
        run("cmake", "--build", build)
        self.assertEqual(run(build / "app"), CORE_OUTPUT)
        if "sabst_create" not in symbols.defined(build / "app"):
            return "shared"
        self.assertIn("-pthread", run("ninja", "-C", build, "-t", "commands", "-s", "app"))
        return "static"

    def finds(self, version: str, *settings: str) -> bool:
        record = 'file(WRITE "${CMAKE_BINARY_DIR}/found" "${sabst_FOUND}")'
        find = f"find_package(sabst {version} {ONLY_OURS})"
        build = self.configure(self.prefix, "NONE", *settings, find, record)
        return (build / "found").read_text() == "1"

    def test_shared_and_found_twice(self) -> None:
        self.assertEqual(self.kind_linked(self.prefix, FIND, FIND), "shared")

    def test_static_from_an_installation_that_has_moved(self) -> None:
        moved = self.prefix.rename(self.prefix.with_name("moved here"))
        self.addCleanup(moved.rename, self.prefix)
        self.assertEqual(self.kind_linked(moved, "set(sabst_USE_STATIC_LIBS ON)", FIND), "static")

    def test_missing_kind_of_library_is_reported(self) -> None:
        copy = shutil.copytree(self.prefix, self.scratch / "copy", symlinks=True)
        (copy / "lib/libsabst.a").unlink()
        with self.assertRaisesRegex(AssertionError, "installed without the kind"):
            self.configure(copy, "NONE", "set(sabst_USE_STATIC_LIBS ON)", FIND)

    def test_version_check(self) -> None:
        now = harness.project_version()
        major, minor, _ = map(int, now.split("."))
        for suitable in ["", "1", "1.0", now, f"{now} EXACT", f"1.0...{now}", "1.1...<2"]:
            self.assertTrue(self.finds(suitable), suitable)
        for other in ["0.9", f"{major}.{minor + 1}", "2", "1.0 EXACT", f"1.0...<{now}", "2...3"]:
            self.assertFalse(self.finds(other), other)

    def test_a_project_can_ship_the_shared_library(self) -> None:
        record = 'file(GENERATE OUTPUT soname CONTENT "$<TARGET_SONAME_FILE_NAME:sabst::sabst>")'
        ship = "install(IMPORTED_RUNTIME_ARTIFACTS sabst::sabst DESTINATION lib)"
        build = self.configure(self.prefix, "C", FIND, record, ship)
        run("cmake", "--install", build, "--prefix", build / "bundle")
        self.assertEqual((build / "soname").read_text(), "libsabst.so.1")
        program = self.compile(CORE_PROGRAM)
        self.assertEqual(run(program, LD_LIBRARY_PATH=build / "bundle/lib"), CORE_OUTPUT)

    def test_a_component_is_refused_unless_it_is_optional(self) -> None:
        self.assertFalse(self.finds("COMPONENTS nonesuch"))
        self.assertFalse(self.finds("COMPONENTS nonesuch", FIND))
        self.assertTrue(self.finds("OPTIONAL_COMPONENTS nonesuch"))

    def test_other_pointer_size_is_refused(self) -> None:
        self.assertFalse(self.finds("", "set(CMAKE_SIZEOF_VOID_P 2)"))

    def test_through_pkg_config(self) -> None:
        find = "find_package(PkgConfig)\npkg_check_modules(SABST REQUIRED IMPORTED_TARGET sabst)"
        self.assertEqual(self.kind_linked(self.prefix, find, target="PkgConfig::SABST"), "shared")

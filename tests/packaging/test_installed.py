"""Installs sabst under a prefix, and uses it in each way that a program can."""

import re
import shlex
import shutil
from pathlib import Path

import harness
import symbols
from harness import CC, CORE_OUTPUT, CORE_PROGRAM, CXX, PROGRAMS, SOURCE, STRICT, run

CMAKE_PROJECT = """\
cmake_minimum_required(VERSION 3.12)
project(app C)
find_package(PkgConfig REQUIRED)
pkg_check_modules(SABST REQUIRED IMPORTED_TARGET sabst)
add_executable(app core.c)
target_link_libraries(app PRIVATE PkgConfig::SABST)
"""


class Installed(harness.ScratchTest):
    prefix: Path
    lib: Path
    headers: list[Path]

    @classmethod
    def setUpClass(cls) -> None:
        harness.require("pkg-config", "nm", "readelf")
        super().setUpClass()
        cls.prefix = cls.scratch / "prefix"
        cls.lib = cls.prefix / "lib"
        build = harness.set_up(SOURCE, cls.scratch / "build", f"--prefix={cls.prefix}")
        run("meson", "install", "-C", build)
        shutil.rmtree(build)
        cls.headers = sorted((cls.prefix / "include/sabst").rglob("*.h"))

    def pkg_config(self, *options: str) -> list[str]:
        return shlex.split(
            run("pkg-config", *options, "sabst", PKG_CONFIG_LIBDIR=self.lib / "pkgconfig")
        )

    def static_libs(self) -> list[str]:
        return ["-Wl,-Bstatic", *self.pkg_config("--static", "--libs"), "-Wl,-Bdynamic"]

    def compile(self, source: Path, libs: list[str] | None = None) -> Path:
        compiler = [*CXX, "-std=c++11"] if source.suffix == ".cpp" else [*CC, "-std=c11"]
        program = self.scratch / self.id()
        flags = self.pkg_config("--cflags") + (libs or self.pkg_config("--libs"))
        run(*compiler, *STRICT, source, "-o", program, *flags)
        return program

    def output_of(self, program: Path, *arguments: str) -> str:
        return run(program, *arguments, LD_LIBRARY_PATH=self.lib)

    def assert_prints(self, program: str, output: str) -> None:
        source = self.scratch / "example.c"
        source.write_text(program, encoding="utf-8")
        self.assertEqual(self.output_of(self.compile(source)), output)

    def test_shared_through_pkg_config(self) -> None:
        program = self.compile(CORE_PROGRAM)
        self.assertEqual(self.output_of(program), CORE_OUTPUT)
        major = harness.project_version().split(".")[0]
        self.assertIn(f"libsabst.so.{major}", symbols.dynamic_entries(program, "NEEDED"))

    def test_static_through_pkg_config(self) -> None:
        program = self.compile(CORE_PROGRAM, self.static_libs())
        self.assertEqual(run(program), CORE_OUTPUT)
        self.assertIn("sabst_create", symbols.defined(program))

    def test_cmake_through_pkg_config(self) -> None:
        harness.require("cmake")
        project = self.scratch / "cmake"
        project.mkdir()
        (project / "CMakeLists.txt").write_text(CMAKE_PROJECT)
        shutil.copy(CORE_PROGRAM, project)
        run(
            "cmake",
            "-GNinja",
            "-S",
            project,
            "-B",
            project / "build",
            f"-DCMAKE_PREFIX_PATH={self.prefix}",
        )
        run("cmake", "--build", project / "build")
        self.assertEqual(run(project / "build/app"), CORE_OUTPUT)

    def test_from_cpp11(self) -> None:
        harness.require(CXX[0])
        self.assertEqual(
            self.output_of(self.compile(PROGRAMS / "from_cpp.cpp")), "pear fig apple\n"
        )

    def test_each_header_stands_alone_and_links_from_c_and_cpp(self) -> None:
        harness.require(CXX[0])
        for header in self.headers:
            name = header.relative_to(self.prefix / "include")
            uses = "".join(f"use = (void (*)(void)){f};" for f in symbols.declared([header]))
            for suffix in [".c", ".cpp"]:
                with self.subTest(header=name, suffix=suffix):
                    source = self.scratch / f"alone{suffix}"
                    source.write_text(
                        f"#include <{name}>\n#include <{name}>\n"
                        f"void (*volatile use)(void);\nint main(void) {{ {uses} return 0; }}\n"
                    )
                    self.compile(source)

    def test_container_links_without_analysis(self) -> None:
        members = symbols.defined(self.lib / "libsabst.a")
        analysis = {name for name, member in members.items() if member.startswith("analysis_")}
        self.assertTrue(analysis)
        container = symbols.declared([self.prefix / "include/sabst/sabst.h"])
        use_all = [f"-Wl,--undefined={name}" for name in container]
        linked = symbols.defined(self.compile(CORE_PROGRAM, use_all + self.static_libs())).keys()
        self.assertEqual(container - linked, set())
        self.assertEqual(analysis & linked, set())

    def test_exports_are_what_the_headers_declare(self) -> None:
        self.assertEqual(symbols.export_faults(self.lib / "libsabst.so", self.headers), [])

    def test_static_library_keeps_to_its_prefix(self) -> None:
        names = symbols.defined(self.lib / "libsabst.a")
        self.assertIn("sabst_create", names)
        # Names that start with two underscores are the compiler's own.
        self.assertEqual([name for name in names if not name.startswith(("sabst_", "__"))], [])

    def test_library_needs_libc_alone(self) -> None:
        needed = symbols.dynamic_entries(self.lib / "libsabst.so", "NEEDED")
        self.assertEqual([name for name in needed if not name.startswith(("libc.", "ld-"))], [])

    def test_versions_agree(self) -> None:
        version = harness.project_version()
        self.assertEqual(self.pkg_config("--modversion"), [version])
        self.assertEqual(
            self.output_of(self.compile(PROGRAMS / "version.c")), f"{version} {version}\n"
        )
        nodes = re.findall(r"^SABST_(\S+) \{", (SOURCE / "src/sabst.map").read_text(), re.MULTILINE)
        self.assertEqual(nodes[-1], version.rpartition(".")[0])

    def test_replay_tool_and_its_manual(self) -> None:
        self.assertIn("--algorithm", self.output_of(self.prefix / "bin/sabst-replay", "--help"))
        self.assertTrue((self.prefix / "share/man/man1/sabst-replay.1").is_file())

    def test_manual_page_follows_the_headers(self) -> None:
        def names(text: str) -> set[str]:
            return set(re.findall(r"\b(?:sabst|SABST)_\w+", text))

        page = names((self.prefix / "share/man/man3/sabst.3").read_text())
        container = [header for header in self.headers if header.name in ["sabst.h", "shape.h"]]
        self.assertEqual(symbols.declared(container) - page, set())
        self.assertEqual(
            page - names("".join(h.read_text(encoding="utf-8") for h in self.headers)), set()
        )

    def test_manual_page_example(self) -> None:
        page = (self.prefix / "share/man/man3/sabst.3").read_text()
        [(output, program)] = re.findall(
            r"^\.Dq ([^\n]*) \.\n\.Bd.*?\n(.*?)^\.Ed", page, re.S | re.M
        )
        self.assert_prints(program.replace("\\e", "\\"), output + "\n")

    def test_readme_program(self) -> None:
        readme = (SOURCE / "README.md").read_text(encoding="utf-8")
        blocks = re.findall(r"^```(\w*)\n(.*?)^```", readme, re.S | re.M)
        first = [language for language, _ in blocks].index("c")
        self.assert_prints(blocks[first][1], blocks[first + 1][1])

    def test_compiled_program_outlives_grown_structs(self) -> None:
        program = self.compile(PROGRAMS / "guarded_structs.c")
        expected = "observed 3 2 1 3 1 3\ntotal 8 7 1 8 4 3\nlast 3 2 1 3 1 3\n"
        self.assertEqual(self.output_of(program), expected)

        later = harness.copy_source(self.scratch / "later")
        for struct in ["sabst_options", "sabst_cost"]:
            end = f"}} {struct};"
            harness.replace_once(later / "include/sabst/sabst.h", end, f"uint64_t added; {end}")
        grown = harness.build_library(later, later / "build")
        self.assertEqual(run(program, LD_LIBRARY_PATH=grown.parent), expected)


if __name__ == "__main__":
    harness.main()

"""Links programs with an installed sabst, and looks at what they get."""

import re

import harness
import layers
import symbols
from harness import CORE_OUTPUT, CORE_PROGRAM, CXX, PROGRAMS, SOURCE, run
from installation import InstalledTest


class Linking(InstalledTest):
    def test_shared_through_pkg_config(self) -> None:
        program = self.compile(CORE_PROGRAM)
        self.assertEqual(self.output_of(program), CORE_OUTPUT)
        major = harness.project_version().split(".")[0]
        self.assertIn(f"libsabst.so.{major}", symbols.dynamic_entries(program, "NEEDED"))

    def test_static_through_pkg_config(self) -> None:
        program = self.compile(CORE_PROGRAM, self.static_libs())
        self.assertEqual(run(program), CORE_OUTPUT)
        self.assertIn("sabst_create", symbols.defined(program))
        self.assertIn("-pthread", self.static_libs())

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

    def layers_linked_by(self, functions: set[str]) -> set[str]:
        empty = self.scratch / "empty.c"
        empty.write_text("int main(void) { return 0; }\n")
        use_all = [f"-Wl,--undefined={name}" for name in functions]
        linked = symbols.defined(self.compile(empty, use_all + self.static_libs())).keys()
        self.assertEqual(functions - linked, set())
        # Meson names an object after its path from src/, with underscores for the slashes.
        members = symbols.defined(self.lib / "libsabst.a")
        return {members[name].partition("_")[0] for name in linked & members.keys()}

    def test_static_link_takes_only_the_layers_in_use(self) -> None:
        for layer in layers.CONTAINERS:
            with self.subTest(layer=layer):
                linked = self.layers_linked_by(symbols.declared(layers.headers(SOURCE, {layer})))
                self.assertIn(layer, linked)
                self.assertLessEqual(linked, {layer} | layers.BELOW[layer])
        self.assertEqual(self.layers_linked_by({"sabst_status_text", "sabst_version"}), {"base"})
        self.assertEqual(self.layers_linked_by({"sabst_crossing_bound"}), {"analysis"})

    def test_exports_are_what_the_headers_declare(self) -> None:
        self.assertEqual(symbols.export_faults(self.lib / "libsabst.so", self.headers), [])

    def test_static_library_keeps_to_its_prefix(self) -> None:
        names = symbols.defined(self.lib / "libsabst.a")
        self.assertIn("sabst_create", names)
        # Names that start with two underscores are the compiler's own.
        self.assertEqual([name for name in names if not name.startswith(("sabst_", "__"))], [])

    def test_library_needs_libc_alone(self) -> None:
        needed = symbols.dynamic_entries(self.lib / "libsabst.so", "NEEDED")
        parts_of_libc = ("libc.", "libpthread.", "ld-")
        self.assertEqual([name for name in needed if not name.startswith(parts_of_libc)], [])

    def test_library_neither_maps_memory_nor_sleeps(self) -> None:
        imports = run("nm", "--dynamic", "--undefined-only", self.lib / "libsabst.so")
        self.assertIn("malloc", imports)
        self.assertNotRegex(imports, r"mmap|mprotect|madvise|brk|sleep|yield|syscall")

    def test_thread_sanitizer_sees_the_lock_of_an_ordinary_build(self) -> None:
        harness.require_flag("-fsanitize=thread")
        flags = ["-fsanitize=thread", "-pthread", *self.pkg_config("--libs")]
        program = self.compile(PROGRAMS / "split_halves.c", flags)
        self.assertEqual(self.output_of(program), "3000 3000\n")

    def test_versions_agree(self) -> None:
        version = harness.project_version()
        self.assertEqual(self.pkg_config("--modversion"), [version])
        self.assertEqual(
            self.output_of(self.compile(PROGRAMS / "version.c")), f"{version} {version}\n"
        )
        nodes = re.findall(r"^SABST_(\S+) \{", (SOURCE / "src/sabst.map").read_text(), re.MULTILINE)
        self.assertEqual(nodes[-1], version.rpartition(".")[0])

    def test_replay_tool_runs(self) -> None:
        self.assertIn("--algorithm", self.output_of(self.prefix / "bin/sabst-replay", "--help"))

    def test_reused_arena_must_be_unpoisoned_for_address_sanitizer(self) -> None:
        harness.require_flag("-fsanitize=address")
        flags = ["-fsanitize=address", *self.pkg_config("--libs")]
        program = self.compile(PROGRAMS / "reused_arena.c", flags)
        with self.assertRaisesRegex(AssertionError, "use-after-poison"):
            self.output_of(program, "abandon")
        for cure in ["destroy", "unpoison"]:
            self.assertEqual(self.output_of(program, cure), "reused\n")

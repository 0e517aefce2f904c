"""Uses the output of `ninja amalgamation` as someone who vendors it would."""

import re
import shutil
from pathlib import Path

import amalgamated
import harness
import layers
import libc_headers
import symbols
from harness import CC, CORE_OUTPUT, CORE_PROGRAM, CXX, NODES_OUTPUT, NODES_PROGRAM, SOURCE, STRICT
from harness import run


class Vendored(harness.ScratchTest):
    @classmethod
    def setUpClass(cls) -> None:
        harness.require("nm")
        super().setUpClass()
        generated = amalgamated.generate(cls.scratch / "build")
        for name in ["sabst.c", "sabst.h"]:
            shutil.copy(generated / name, cls.scratch)
        hardened = ["-O2", "-U_FORTIFY_SOURCE", "-D_FORTIFY_SOURCE=2", *STRICT]
        run(*CC, *hardened, "-c", cls.scratch / "sabst.c", "-o", cls.scratch / "sabst.o")

    def vendored(self, original: Path) -> Path:
        """A copy of a program that includes sabst.h in place of the installed headers."""
        source = self.scratch / original.name
        source.write_text(re.sub(r"<sabst/\w+\.h>", '"sabst.h"', original.read_text()))
        return source

    def output_of(self, compiler: list[str], original: Path) -> str:
        source, program = self.vendored(original), self.scratch / "app"
        run(*compiler, *STRICT, source, self.scratch / "sabst.o", "-o", program)
        return run(program)

    def test_from_c(self) -> None:
        self.assertEqual(self.output_of(CC, CORE_PROGRAM), CORE_OUTPUT)
        self.assertEqual(self.output_of(CC, NODES_PROGRAM), NODES_OUTPUT)

    def test_from_cpp(self) -> None:
        harness.require(CXX[0])
        self.assertEqual(self.output_of(CXX, harness.PROGRAMS / "from_cpp.cpp"), "pear fig apple\n")

    def test_holds_the_containers_and_keeps_to_the_prefix(self) -> None:
        wanted = symbols.declared(layers.headers(SOURCE, layers.CONTAINERS))
        self.assertEqual(symbols.declared([self.scratch / "sabst.h"]), wanted)
        names = symbols.defined(self.scratch / "sabst.o").keys()
        self.assertEqual(wanted - names, set())
        self.assertEqual([name for name in names if not name.startswith(("sabst_", "__"))], [])

    def test_the_small_build_has_every_call_and_no_acceleration(self) -> None:
        small = self.scratch / "small.o"
        run(*CC, "-Os", *STRICT, "-DSABST_SMALL", "-c", self.scratch / "sabst.c", "-o", small)
        names = symbols.defined(small).keys()
        self.assertEqual(symbols.declared([self.scratch / "sabst.h"]) - names, set())
        for name in ["sabst_routines_for", "sabst_lookaside_find", "sabst_fetch_paths"]:
            self.assertIn(name, symbols.defined(self.scratch / "sabst.o"))
            self.assertNotIn(name, names)

    def test_null_is_never_prefetched(self) -> None:
        """And the program that counts must have come to every prefetch that there is."""
        spy, program = self.scratch / "spy.h", self.scratch / "prefetches"
        spy.write_text(
            "void note_prefetch(const void *, const char *, int);\n"
            "#define __builtin_prefetch(address) note_prefetch(address, __FILE__, __LINE__)\n"
        )
        sources = [self.vendored(harness.PROGRAMS / "prefetches.c"), self.scratch / "sabst.c"]
        run(*CC, "-Og", "-include", spy, *sources, "-o", program)
        of_null, *reached = run(program).split()
        self.assertEqual(of_null, "0")
        expanded = run(*CC, "-E", "-P", "-include", spy, self.scratch / "sabst.c")
        compiled = re.findall(r'note_prefetch\(.*?, "[^"]*(sabst\.[ch])", (\d+)\)', expanded)
        self.assertEqual(set(reached), {f"{name}:{line}" for name, line in compiled})
        self.assertNotEqual(reached, [])

    def test_compiles_as_strict_and_as_plain_c11(self) -> None:
        for flag in ["-USABST_NO_BUILTINS", "-DSABST_NO_BUILTINS"]:
            run(*CC, "-std=c11", *STRICT, flag, "-fsyntax-only", self.scratch / "sabst.c")

    def test_no_name_is_one_of_libc(self) -> None:
        flags = [*STRICT, "-fsyntax-only", *libc_headers.include_all(self.scratch)]
        for build in ["-USABST_SMALL", "-DSABST_SMALL"]:
            run(*CC, *flags, build, self.scratch / "sabst.c")

    def test_compiles_without_stdio(self) -> None:
        folder = self.scratch / "no-stdio"
        folder.mkdir()
        (folder / "stdio.h").write_text("#error there are no streams here\n")
        command = [*CC, *STRICT, f"-I{folder}", "-fsyntax-only", str(self.scratch / "sabst.c")]
        run(*command, "-DSABST_NO_STDIO")
        with self.assertRaisesRegex(AssertionError, "no streams"):
            run(*command)


if __name__ == "__main__":
    harness.main()

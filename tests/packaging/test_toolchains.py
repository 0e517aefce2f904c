"""Builds sabst with compilers, linkers and flags that the other tests do not use."""

import re
import shutil
from pathlib import Path

import amalgamated
import harness
import symbols
from harness import CORE_OUTPUT, CORE_PROGRAM, NODES_OUTPUT, NODES_PROGRAM, SOURCE, STRICT, run

HEADERS = sorted((SOURCE / "include").rglob("*.h"))
MINGW = "x86_64-w64-mingw32-"


class Native(harness.ScratchTest):
    amalgamation: Path

    @classmethod
    def setUpClass(cls) -> None:
        super().setUpClass()
        cls.amalgamation = amalgamated.generate(cls.scratch / "amalgamation") / "sabst.c"

    def test_lld_19_versions_the_symbols(self) -> None:
        """The same build shows that Meson takes a compiler without atomics."""
        harness.require("ld.lld-19")
        folder = Path(shutil.which("ld.lld-19") or "").resolve().parent
        tools = {"CC": "gcc -D__STDC_NO_ATOMICS__", "CC_LD": "lld", "LDFLAGS": f"-B{folder}"}
        library = harness.build_library(SOURCE, self.scratch / "lld", **tools)
        self.assertIn("LLD 19.", run("readelf", "--string-dump=.comment", library))
        self.assertEqual(symbols.export_faults(library, HEADERS), [])

    def test_intel_syntax_builds_and_runs(self) -> None:
        intel, build, app = "-masm=intel", self.scratch / "intel", self.scratch / "app"
        library = harness.build_library(SOURCE, build, "-Dwerror=true", CC="gcc", CFLAGS=intel)
        for source, output in [(CORE_PROGRAM, CORE_OUTPUT), (NODES_PROGRAM, NODES_OUTPUT)]:
            run("gcc", intel, "-O2", f"-I{SOURCE}/include", source, library, "-o", app)
            self.assertEqual(run(app, LD_LIBRARY_PATH=library.parent), output)

    def test_intel_syntax_gives_the_same_instructions(self) -> None:
        """Operands in the wrong order may still assemble."""
        unit = self.scratch / "unit.o"
        for compiler in ["gcc", "clang"]:
            code = []
            for syntax in ["att", "intel"]:
                flags = ["-O2", *STRICT, f"-masm={syntax}", "-DNVALGRIND"]
                run(compiler, *flags, "-c", self.amalgamation, "-o", unit)
                listing = run("objdump", "--disassemble", "--no-show-raw-insn", unit)
                # An exchange of two registers is the same either way round.
                code.append(re.sub(r"xchg +(%\w+),(%\w+)", lambda m: str(sorted(m.groups())), listing))
            self.assertTrue(code[0] == code[1], f"{compiler} makes other code in Intel syntax")

    def test_the_small_map_takes_12_kb_on_a_cortex_m4(self) -> None:
        """That is the whole program, with its start-up code and malloc."""
        harness.require("arm-none-eabi-gcc")
        flags = ["-mcpu=cortex-m4", "-mthumb", "-Os", *STRICT, "-DSABST_SMALL"]
        flags += ["-ffunction-sections", "-fdata-sections", "-Wl,--gc-sections"]
        flags += ["--specs=nano.specs", "--specs=nosys.specs", f"-I{SOURCE}/include"]
        image = self.scratch / "least.elf"
        sources = [harness.PROGRAMS / "least.c", self.amalgamation]
        run("arm-none-eabi-gcc", *flags, *sources, "-o", image)
        text, data = run("arm-none-eabi-size", image).splitlines()[1].split()[:2]
        self.assertLessEqual(int(text) + int(data), 12_000)

    def test_bare_metal_locks_where_the_processor_can_and_needs_no_streams(self) -> None:
        harness.require("arm-none-eabi-gcc")
        unit = self.scratch / "bare.o"
        for flags, spins in [
            (["-mcpu=cortex-m4"], True),
            (["-mcpu=cortex-m4", "-D__STDC_NO_ATOMICS__"], False),
            (["-mcpu=cortex-m0"], False),
        ]:
            lock = SOURCE / "src/pool/lock.c"
            run("arm-none-eabi-gcc", *flags, "-mthumb", "-Os", *STRICT, "-c", lock, "-o", unit)
            code = run("arm-none-eabi-objdump", "--disassemble=sabst_lock_acquire", unit)
            self.assertRegex(code, "ldrex" if spins else r"acquire>:\n.*\tbx\tlr\n", flags)

        flags = ["-mcpu=cortex-m0", "-mthumb", *STRICT, "-DSABST_SMALL", "-DSABST_NO_STDIO"]
        run("arm-none-eabi-gcc", *flags, "-c", self.amalgamation, "-o", unit)
        left_out = symbols.declared([self.amalgamation.with_suffix(".h")])
        self.assertEqual(left_out - symbols.defined(unit).keys(), {"sabst_write_dot"})
        imports = run("arm-none-eabi-nm", "--undefined-only", unit)
        self.assertNotRegex(imports, "printf|put|flush|write|atomic|sync")

    def test_tcc_which_has_no_atomics_builds_and_runs(self) -> None:
        harness.require("tcc")
        app = self.scratch / "tcc-app"
        flags = ["-std=c11", "-Wall", "-Werror", "-pthread", f"-I{SOURCE}/include"]
        for source, output in [
            (CORE_PROGRAM, CORE_OUTPUT),
            (NODES_PROGRAM, NODES_OUTPUT),
            (harness.PROGRAMS / "split_halves.c", "3000 3000\n"),
        ]:
            run("tcc", *flags, source, self.amalgamation, "-o", app)
            self.assertEqual(run(app), output)


def dll_exports(dll: Path) -> set[str]:
    table = run(f"{MINGW}objdump", "-p", dll).partition("[Ordinal/Name Pointer] Table\n")[2]
    return set(re.findall(r"(\w+)$", table.partition("\n\n")[0], re.MULTILINE))


class MinGW(harness.ScratchTest):
    prefix: Path

    @classmethod
    def setUpClass(cls) -> None:
        harness.require(f"{MINGW}gcc")
        super().setUpClass()
        cls.prefix = cls.scratch / "prefix"
        options = [f"--cross-file={SOURCE}/.ci/mingw64.ini", f"--prefix={cls.prefix}"]
        build = harness.set_up(SOURCE, cls.scratch / "build", *options, "-Dexamples=disabled")
        run("meson", "install", "-C", build)

    def test_dll_exports_what_the_headers_declare(self) -> None:
        self.assertEqual(dll_exports(self.prefix / "bin/libsabst-1.dll"), symbols.declared(HEADERS))

    def test_dll_that_holds_the_static_library_keeps_its_own_exports(self) -> None:
        source, dll = self.scratch / "own.c", self.scratch / "own.dll"
        source.write_text("#include <sabst/sabst.h>\nvoid own(void) { sabst_destroy(NULL); }\n")
        static = self.prefix / "lib/libsabst.a"
        run(f"{MINGW}gcc", "-shared", f"-I{self.prefix}/include", source, static, "-o", dll)
        self.assertIn("own", dll_exports(dll))
        self.assertNotIn("-export:", static.read_text(encoding="latin-1"))

    def test_cmake_links_either_library(self) -> None:
        (self.scratch / "CMakeLists.txt").write_text(
            "cmake_minimum_required(VERSION 3.12)\nproject(app C)\nfind_package(sabst REQUIRED)\n"
            f'add_executable(app "{CORE_PROGRAM}")\ntarget_link_libraries(app sabst::sabst)\n'
        )
        cross = ["-DCMAKE_SYSTEM_NAME=Windows", f"-DCMAKE_C_COMPILER={MINGW}gcc"]
        for static in [False, True]:
            build = self.scratch / f"cmake-{static}"
            options = [f"-DCMAKE_PREFIX_PATH={self.prefix}", f"-Dsabst_USE_STATIC_LIBS={static}"]
            run("cmake", "-GNinja", "-S", self.scratch, "-B", build, *cross, *options)
            run("cmake", "--build", build)
            imports = run(f"{MINGW}objdump", "-p", build / "app.exe")
            self.assertEqual("libsabst-1.dll" in imports, not static)


if __name__ == "__main__":
    harness.main()

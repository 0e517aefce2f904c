"""Runs programs that were compiled for one release with the library of a later one."""

import re
from pathlib import Path

import harness
import symbols
from harness import CC, CORE_OUTPUT, CORE_PROGRAM, PROGRAMS, SOURCE, run
from installation import InstalledTest

FIRST_RELEASE = Path(__file__).resolve().parent / "release_1_0"
COMMITS = {"1.1": "f2f82f0", "1.2": "d06012b"}
ROPE_AND_FOREST_OUTPUT = "9 14 2 4 | 1 6 0 1\n"
GUARDED_PROGRAM = PROGRAMS / "guarded_structs.c"
GUARDED_OUTPUT = "observed 3 2 1 3 1 3\ntotal 8 7 1 8 4 3\nlast 3 2 1 3 1 3\n"


def has_history() -> bool:
    """A tarball has none, and a shallow clone too little."""
    try:
        for commit in COMMITS.values():
            run("git", "-C", SOURCE, "cat-file", "-e", f"{commit}^{{tree}}")
    except (AssertionError, OSError):
        print("Earlier releases are not in this copy's git history, so their programs are not tried.")
        return False
    return True


class Compatibility(InstalledTest):
    first_functions = symbols.declared((FIRST_RELEASE / "include").rglob("*.h"))
    # What each program printed with release 1.0.
    outputs = {
        CORE_PROGRAM: CORE_OUTPUT,
        GUARDED_PROGRAM: GUARDED_OUTPUT,
        **{tour: tour.with_suffix(".txt").read_text() for tour in FIRST_RELEASE.glob("*.c")},
    }

    def stand_in(self, versions: str) -> str:
        """All that a linker saw of a release's library: its soname and its version script."""
        source, script, library = (self.scratch / name for name in ["a.c", "a.map", "a.so"])
        names = re.findall(r"(sabst_\w+);", versions)
        source.write_text("".join(f"void {name}(void) {{}}\n" for name in names))
        script.write_text(versions)
        options = ["-shared", "-fPIC", f"-Wl,-soname,libsabst.so.1,--version-script={script}"]
        run(*CC, *options, source, "-o", library)
        return str(library)

    def test_programs_compiled_for_1_0_run(self) -> None:
        versions = f"SABST_1.0 {{ global: {'; '.join(self.first_functions)}; local: *; }};"
        flags = [f"-I{FIRST_RELEASE}/include", self.stand_in(versions)]
        version = self.compile(PROGRAMS / "version.c", flags)
        self.assertEqual(self.output_of(version), f"1.0.0 {harness.project_version()}\n")
        for source, output in self.outputs.items():
            with self.subTest(source=source.name):
                self.assertEqual(self.output_of(self.compile(source, flags)), output)

    def test_programs_written_for_1_0_compile_and_run(self) -> None:
        for source, output in self.outputs.items():
            with self.subTest(source=source.name):
                self.assertEqual(self.output_of(self.compile(source)), output)

    if has_history():

        def programs_of(self, release: str) -> tuple[list[str], dict[Path, str]]:
            """The flags that compile for a release, and what each of its programs printed."""
            archive, old = self.scratch / f"{release}.tar", self.scratch / release
            prefix = f"--prefix={release}/"
            run("git", "-C", SOURCE, "archive", prefix, "-o", archive, COMMITS[release])
            run("tar", "-xf", archive, "-C", self.scratch)
            outputs = {}
            for output in sorted(old.glob("tests/examples/expected/*.txt")):
                [source] = old.glob(f"**/examples/{output.stem}.c")
                outputs[source] = output.read_text()
            self.assertEqual(len(outputs), 6)
            if release == "1.2":
                outputs[old / "tests/examples/rope_and_forest.c"] = ROPE_AND_FOREST_OUTPUT
            flags = [f"-I{old}/include", self.stand_in((old / "src/sabst.map").read_text())]
            return flags, outputs

        def test_programs_of_later_releases_run_with_their_headers_and_with_ours(self) -> None:
            for release in COMMITS:
                flags, outputs = self.programs_of(release)
                version = self.output_of(self.compile(PROGRAMS / "version.c", flags))
                self.assertEqual(version, f"{release}.0 {harness.project_version()}\n")
                for source, output in outputs.items():
                    for libs in [flags, None]:
                        with self.subTest(release=release, source=source.name, libs=libs):
                            self.assertEqual(self.output_of(self.compile(source, libs)), output)

    def test_version_1_0_holds_the_functions_of_that_release_alone(self) -> None:
        exports = symbols.exported(self.lib / "libsabst.so")
        first = {name for name, version in exports.items() if version == "SABST_1.0"}
        self.assertEqual(first, self.first_functions)

    def test_compiled_program_outlives_grown_structs(self) -> None:
        program = self.compile(GUARDED_PROGRAM)
        later = harness.copy_source(self.scratch / "later")
        for struct in ["sabst_options", "sabst_cost"]:
            end = f"}} {struct};"
            harness.replace_once(later / "include/sabst/sabst.h", end, f"uint64_t added; {end}")
        grown = harness.build_library(later, later / "build")
        self.assertEqual(run(program, LD_LIBRARY_PATH=grown.parent), GUARDED_OUTPUT)

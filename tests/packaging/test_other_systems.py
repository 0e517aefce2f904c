"""Compiles sabst against the headers of other systems, which come with zig. Nothing is run."""

import re
from pathlib import Path

import amalgamated
import harness
import libc_headers
from harness import SOURCE, STRICT, run

BSDS = ["x86_64-freebsd", "x86_64-netbsd"]
SYSTEMS = [*BSDS, "aarch64-macos"]


class OtherSystems(harness.ScratchTest):
    def compile(self, targets: list[str], source: Path, *flags: str) -> None:
        harness.require("zig")
        quickly = ["-g0", "-fno-sanitize=undefined", "-Dalways_inline=unused"]
        command = ["zig", "cc", "-c", *quickly, *STRICT, f"-I{SOURCE}/include", *flags, str(source)]
        caches = {f"ZIG_{kind}_CACHE_DIR": self.scratch / "cache" for kind in ["LOCAL", "GLOBAL"]}
        for target in targets:
            with self.subTest(target=target, source=source.name):
                run(*command, "-target", target, "-o", self.scratch / "unit.o", **caches)

    def test_the_two_files_after_every_header(self) -> None:
        source = amalgamated.generate(self.scratch / "build") / "sabst.c"
        self.compile(SYSTEMS, source, *libc_headers.include_all(self.scratch))

    def test_the_tool(self) -> None:
        """File by file, since Meson 1.0 does not know zig's linker."""
        folder = SOURCE / "src/replay"
        features = re.findall(r"'(-D_\w+=?\w*)'", (folder / "meson.build").read_text())
        flags = ["-std=c11", *features, "-DHAVE_REGEX", "-DHAVE_SYS_TREE_H", f"-I{folder}"]
        for source in sorted(folder.rglob("*.c")):
            self.compile(BSDS if source.name == "red_black.c" else SYSTEMS, source, *flags)


if __name__ == "__main__":
    harness.main()

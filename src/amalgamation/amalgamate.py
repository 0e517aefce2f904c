#!/usr/bin/env python3
"""Joins sources and their private headers into sabst.c, and their public headers into sabst.h."""

import argparse
import re
import sys
from pathlib import Path

INCLUDE = re.compile(r'^# *include (?:"(.+?)"|<(sabst/.+?)>).*\n', re.MULTILINE)
# These take effect only ahead of the headers.
FEATURE_MACRO = re.compile(
    r"^#define (_[A-Z_]+_SOURCE|SABST_INTERNAL_EXPORTS)\b *(\w*).*\n", re.MULTILINE
)

# SABST_SMALL leaves out the files in these folders.
ACCELERATIONS = {"fast", "lookaside"}

PREAMBLE = """\
#include "sabst.h"

/* The files below were not written to see each other's names, and some of them were headers. */
#ifdef __GNUC__
#pragma GCC diagnostic ignored "-Wshadow"
#pragma GCC diagnostic ignored "-Wunused-function"
#endif
"""


class Sources:
    """The files that have been added and those they include, each after all that it includes."""

    def __init__(self, root: Path) -> None:
        self.root = root
        self.texts: dict[Path, str] = {}
        self.seen: set[Path] = set()

    def add(self, file: Path) -> None:
        if file in self.seen:
            return
        self.seen.add(file)
        text = file.read_text(encoding="utf-8")
        for quoted, public in INCLUDE.findall(text):
            self.add(self.find(quoted or public, file))
        text = INCLUDE.sub("", text)
        is_acceleration = file.parent.name in ACCELERATIONS
        self.texts[file] = f"#ifndef SABST_SMALL\n{text}#endif\n" if is_acceleration else text

    def find(self, name: str, includer: Path) -> Path:
        for folder in [includer.parent, self.root / "include", self.root / "src"]:
            if (folder / name).is_file():
                return (folder / name).resolve()
        sys.exit(f"{includer}: cannot find {name}")

    def joined(self, texts: dict[Path, str]) -> str:
        whole = "".join(
            f"\n/* ==== {file.relative_to(self.root).as_posix()} ==== */\n\n{text}"
            for file, text in texts.items()
        )
        return re.sub(r"\n{3,}", "\n\n", whole)


def banner(root: Path, version: str) -> str:
    lines = [
        f"sabst {version}: the containers, without the analysis. Compile sabst.c as C11.",
        "Written by `ninja amalgamation`; make changes in the sources that are named below.",
        "",
        *(root / "LICENSE").read_text(encoding="utf-8").splitlines(),
    ]
    return "/*\n" + "".join(f" * {line}".rstrip() + "\n" for line in lines) + " */\n"


def amalgamate(sources: Sources) -> tuple[str, str]:
    """The texts of sabst.c and sabst.h."""
    include = sources.root / "include"
    public = {file: text for file, text in sources.texts.items() if include in file.parents}
    private = {file: text for file, text in sources.texts.items() if file not in public}

    features = dict(FEATURE_MACRO.findall("".join(private.values())))
    prologue = "".join(
        f"#ifndef {name}\n#define {name} {value or 1}\n#endif\n" for name, value in features.items()
    )
    private = {file: FEATURE_MACRO.sub("", text) for file, text in private.items()}
    return prologue + PREAMBLE + sources.joined(private), sources.joined(public)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--root", type=Path, required=True, help="holds include/ and src/")
    parser.add_argument("--version", required=True)
    parser.add_argument("--output", type=Path, required=True, help="the folder to write to")
    parser.add_argument("--depfile", type=Path, help="lists every file that was read, for Ninja")
    parser.add_argument("files", type=Path, nargs="+")
    arguments = parser.parse_args()

    sources = Sources(arguments.root.resolve())
    for file in arguments.files:
        sources.add(file.resolve())

    top = banner(sources.root, arguments.version)
    for name, text in zip(["sabst.c", "sabst.h"], amalgamate(sources)):
        (arguments.output / name).write_text(top + text, encoding="utf-8")
    if arguments.depfile:
        read = [*sources.texts, sources.root / "LICENSE"]
        paths = [str(path).replace(" ", "\\ ") for path in [arguments.output / "sabst.c", *read]]
        arguments.depfile.write_text(f"{paths[0]}: {' '.join(paths[1:])}\n", encoding="utf-8")


if __name__ == "__main__":
    main()

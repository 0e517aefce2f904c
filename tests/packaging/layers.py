#!/usr/bin/env python3
"""Fails on an include that runs against the layers, and on a cycle of includes."""

import graphlib
import re
import sys
from pathlib import Path
from typing import Iterator

from harness import SOURCE

# The layers whose private headers each one may include, besides its own.
BELOW: dict[str, set[str]] = {
    "base": set(),
    "pool": {"base"},
    "tree": {"base", "pool"},
    "intrusive": {"base"},
    "analysis": set(),
    "replay": set(),
    "examples": set(),
}
# These are users of the library, and may include any public header.
USERS = {"analysis", "replay", "examples"}
# What each name in include/sabst/ declares.
PUBLIC = {
    "sabst": "tree",
    "shape": "tree",
    "intrusive": "intrusive",
    "sequence": "intrusive",
    "item": "intrusive",
    "rope": "intrusive",
    "forest": "intrusive",
    "analysis": "analysis",
}
CONTAINERS = set(PUBLIC.values()) - USERS
# It also has the statuses, costs and allocator types that all layers share.
SHARED_HEADER = Path("include/sabst/sabst.h")
# The definitions know nothing of what makes them faster, nor of the header that leads to that.
DEFINITIONS = "src/tree/adjust/"
ACCELERATIONS = ("src/tree/fast/", "src/tree/lookaside/", "src/tree/access.h")

INCLUDE = re.compile(r'^[ \t]*#[ \t]*include[ \t]*(["<])(.+?)[">]', re.MULTILINE)


def layer_of(file: Path) -> str | None:
    """The layer of a path from the top of the source."""
    if file.parts[:2] == ("include", "sabst"):
        return PUBLIC.get(Path(file.parts[2]).stem)
    name = file.parts[1] if file.parts[0] == "src" else file.parts[0]
    return name if name in BELOW else None


def headers(root: Path, wanted: set[str]) -> list[Path]:
    """The public headers of some layers."""
    every = sorted((root / "include").rglob("*.h"))
    return [header for header in every if layer_of(header.relative_to(root)) in wanted]


def may_include(file: Path, header: Path) -> bool:
    if file.as_posix().startswith(DEFINITIONS) and header.as_posix().startswith(ACCELERATIONS):
        return False
    layer = layer_of(file) or ""
    within_reach = layer_of(header) in {layer} | BELOW[layer]
    if header.parts[0] == "include":
        return within_reach or layer in USERS or header == SHARED_HEADER
    return within_reach and file.parts[0] != "include"


def includes(root: Path, file: Path) -> Iterator[tuple[int, Path]]:
    """Each file of the project that one includes, with the line. System headers are left out."""
    text = (root / file).read_text(encoding="utf-8")
    for match in INCLUDE.finditer(text):
        folders = [file.parent] if match[1] == '"' else []
        # sabst-replay includes by the path from its own folder, in which there is another base/.
        folders += [Path(*file.parts[:2]), Path("include"), Path("src")]
        for folder in folders:
            header = (root / folder / match[2]).resolve()
            if header.is_file() and root in header.parents:
                yield text.count("\n", 0, match.start()) + 1, header.relative_to(root)
                break


def faults(root: Path) -> list[str]:
    root = root.resolve()
    found: list[str] = []
    graph: dict[Path, list[Path]] = {}
    for folder in ["include", "src", "examples"]:
        for file in sorted(path.relative_to(root) for path in (root / folder).rglob("*.[ch]")):
            if not layer_of(file):
                found.append(f"{file}: is in no layer that {Path(__file__).name} knows")
                continue
            for line, header in includes(root, file):
                graph.setdefault(file, []).append(header)
                if not may_include(file, header):
                    found.append(f"{file}:{line}: must not include {header}")
    try:
        graphlib.TopologicalSorter(graph).prepare()
    except graphlib.CycleError as error:
        found.append("a cycle of includes: " + " -> ".join(map(str, reversed(error.args[1]))))
    return found


if __name__ == "__main__":
    sys.exit("\n".join(faults(SOURCE)) or None)

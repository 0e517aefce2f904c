"""
Reads the machine code of the splay steps. In their loops a branch may only decide whether to leave:
one that goes on either way depends on the path, and is mispredicted half of the time.
"""

import json
import re
from pathlib import Path

import harness
from harness import SOURCE, run

# Functions whose loops are all splay steps or descents, by source file.
ROUTINES = {
    "src/tree/fast/routines.c": [
        f"{call}_{routine}"
        for routine in ["int", "uint", "double", "int_counts", "uint_counts"]
        + ["int_bounded", "uint_bounded", "int_bottom_up"]
        for call in ["find", "insert"]
    ],
    "src/tree/adjust/lift.c": ["sabst_path_lift"],
    "src/intrusive/adjust.c": ["sabst_node_end_search"],
    "src/intrusive/insert_remove.c": ["sabst_node_link"],
}

# The inline descents of intrusive.h, as a caller with the usual comparator would compile them.
SEARCHES = ["find", "find_any", "floor", "ceiling"]
DESCENTS = """
#include <sabst/intrusive.h>
struct item { sabst_node node; long key; };
#define KEY(node) (((const struct item *)(node))->key)
#define ORDER(a, b) ((a) < (b) ? -1 : (a) > (b))
static int probe(const void *key, const sabst_node *at) { return ORDER(*(long *)key, KEY(at)); }
static int by_key(const sabst_node *a, const sabst_node *b, void *c) { return probe(&KEY(a), b); }
#define SEARCH(name) void name(sabst_head *head, long key) { sabst_node_##name(head, probe, &key); }
void add(sabst_head *head, sabst_node *x) { sabst_node_add(head, x, by_key, 0); }
void add_unique(sabst_head *head, sabst_node *x) { sabst_node_add_unique(head, x, by_key, 0, 0); }
""" + "".join(f"SEARCH({name})\n" for name in SEARCHES)

AARCH64 = ["aarch64-linux-gnu-", f"--cross-file={SOURCE}/.ci/aarch64.ini"]
JUMP = re.compile(r"b|jmp")
BRANCH = re.compile(r"b\.\w+|[ct]bn?z|j(?!mp)\w+")


def successors(listing: str) -> dict[int, list[int]]:
    """Where each instruction of one function may go next, within that function."""
    code = re.findall(r"^ *([0-9a-f]+):\t(\S+)(?:.*?\b([0-9a-f]+) <)?", listing, re.MULTILINE)
    addresses = [int(address, 16) for address, _, _ in code]
    graph = {}
    for at, following, (_, mnemonic, target) in zip(addresses, [*addresses[1:], -1], code):
        ways = [] if mnemonic == "ret" or JUMP.fullmatch(mnemonic) else [following]
        if target and (JUMP.fullmatch(mnemonic) or BRANCH.fullmatch(mnemonic)):
            ways.append(int(target, 16))
        graph[at] = [way for way in ways if way in addresses]
    return graph


def reachable(graph: dict[int, list[int]], start: int) -> set[int]:
    seen, waiting = {start}, [start]
    while waiting:
        found = set(graph[waiting.pop()]) - seen
        seen |= found
        waiting += found
    return seen


def ways_round(listing: str) -> list[int]:
    """For each branch of a function, how many of its two ways can lead back to it."""
    graph = successors(listing)
    return [
        sum(at in reachable(graph, way) for way in ways)
        for at, ways in graph.items()
        if len(ways) == 2
    ]


class Branches(harness.ScratchTest):
    def branches(self, tools: str, compiled: Path, routine: str) -> bool:
        flags = ["--no-show-raw-insn", f"--disassemble={routine}"]
        ways = ways_round(run(f"{tools}objdump", *flags, compiled))
        self.assertIn(1, ways, f"{compiled} has no {routine} with a loop")
        return 2 in ways

    def branching(self, root: Path, tools: str, *options: str) -> set[str]:
        """Those of the ROUTINES that branch within a loop, as Meson would have gcc compile them."""
        harness.require(f"{tools}gcc")
        build = self.scratch / self.id()
        harness.set_up(root, build, "--buildtype=debugoptimized", *options, CC="gcc")
        units = json.loads((build / "compile_commands.json").read_text())
        found = set()
        for source, routines in ROUTINES.items():
            [output] = [unit["output"] for unit in units if unit["file"].endswith(source)]
            run("ninja", "-C", build, output)
            found |= {name for name in routines if self.branches(tools, build / output, name)}
        return found

    def test_none_on_x86_64(self) -> None:
        self.assertEqual(self.branching(SOURCE, ""), set())

    def test_none_on_aarch64(self) -> None:
        self.assertEqual(self.branching(SOURCE, *AARCH64), set())

    def test_none_in_the_descents_of_a_caller(self) -> None:
        source, compiled = self.scratch / "descents.c", self.scratch / "descents.so"
        source.write_text(DESCENTS)
        for tools in ["", AARCH64[0]]:
            harness.require(f"{tools}gcc")
            flags = ["-O2", "-fno-builtin", f"-I{SOURCE}/include", "-shared", "-fPIC"]
            run(f"{tools}gcc", *flags, source, "-o", compiled)
            for routine in [*SEARCHES, "add", "add_unique"]:
                with self.subTest(tools=tools, routine=routine):
                    self.assertFalse(self.branches(tools, compiled, routine))

    def test_those_of_plain_c_are_seen(self) -> None:
        plain = harness.copy_source(self.scratch / "plain")
        harness.replace_once(plain / "src/base/compiler.h", "defined(__aarch64__)", "0")
        self.assertIn("find_int", self.branching(plain, *AARCH64))


if __name__ == "__main__":
    harness.main()

"""
Drives each container through the shared library's exports alone, as a binding would.
Usage: test_ctypes.py LIBRARY
"""

import bisect
import ctypes
import random
import sys
import unittest
from ctypes import CFUNCTYPE, Structure, addressof, byref
from ctypes import c_bool, c_int, c_int64, c_size_t, c_uint64, c_void_p
from typing import Any, Optional

LIBRARY = ctypes.CDLL(sys.argv.pop(1))
OK, NOT_FOUND, EXISTS = 0, 1, 2
IN_LEFT, AT_ITEM, IN_RIGHT = 1, 2, 4
Address = Optional[int]


def call(result: Any, name: str, *arguments: Any) -> Any:
    """Calls sabst_`name`. An integer goes as a word, which suits addresses and sizes alike."""
    function = LIBRARY[f"sabst_{name}"]
    function.restype = result
    return function(*(c_size_t(each) if isinstance(each, int) else each for each in arguments))


def pointer(name: str, *arguments: Any) -> Address:
    address: Address = call(c_void_p, name, *arguments)
    return address


def succeed(name: str, *arguments: Any) -> None:
    status = call(c_int, name, *arguments)
    if status != OK:
        raise AssertionError(f"sabst_{name} returned {status}")


def walk(start: Address, step: str, *container: Any) -> list[int]:
    addresses = []
    while start:
        addresses.append(start)
        start = pointer(step, *container, start)
    return addresses


def new_container() -> Any:
    """A head, a sequence, a rope or a forest: none is larger than 64 bytes."""
    return (c_uint64 * 8)()


class Datum(Structure):
    """ctypes cannot pass a union by value, but sabst_datum is passed as this struct is."""

    _fields_ = [("number", c_int64)]


class Cell(Structure):
    """Starts with room for a node, a piece or an item, so that it has the address of that."""

    _fields_ = [("links", c_uint64 * 7), ("value", c_int64), ("sum", c_int64)]


def cell(address: Address) -> Cell:
    assert address
    return Cell.from_address(address)


def add_up(top: int, left: Address, right: Address, _context: Address = None) -> None:
    cell(top).sum = cell(top).value + sum(cell(child).sum for child in (left, right) if child)


def summarize_node(node: int, _context: Address) -> None:
    add_up(node, pointer("node_left", node), pointer("node_right", node))


def probe_value(wanted: int, node: int) -> int:
    return int(c_int64.from_address(wanted).value - cell(node).value)


def compare_values(a: int, b: int, _context: Address) -> int:
    return int(cell(a).value - cell(b).value)


SUMMARIZE_NODE = CFUNCTYPE(None, c_void_p, c_void_p)(summarize_node)
PROBE = CFUNCTYPE(c_int, c_void_p, c_void_p)(probe_value)
COMPARE = CFUNCTYPE(c_int, c_void_p, c_void_p, c_void_p)(compare_values)
SUMMARIZE_ITEM = CFUNCTYPE(None, c_void_p, c_void_p, c_void_p, c_void_p)(add_up)
HOOKS = (c_void_p * 8)(ctypes.cast(SUMMARIZE_ITEM, c_void_p))  # `summarize` is the first field


def visit(name: str, *arguments: Any) -> list[tuple[int, int]]:
    """The count and the sum that each call of the visitor is shown."""
    shown = []

    def read(top: int, _context: Address) -> bool:
        shown.append((call(c_size_t, "item_count", top), cell(top).sum))
        return False

    succeed(name, *arguments, CFUNCTYPE(c_bool, c_void_p, c_void_p)(read), None)
    return shown


class Containers(unittest.TestCase):
    def setUp(self) -> None:
        self.values = random.Random(1).choices(range(0, 60, 2), k=50)
        self.cells = [Cell(value=value, sum=value) for value in self.values]
        self.links = [addressof(each) for each in self.cells]

    def soil_links(self) -> None:
        for link in self.links:
            ctypes.memset(link, 0xA5, Cell.links.size)

    def filled_tree(self) -> tuple[Any, list[int]]:
        """A head, and its nodes in the order that they should have."""
        head = new_container()
        succeed("node_set_summary", head, SUMMARIZE_NODE, None)
        self.soil_links()
        for node in self.links:
            call(None, "node_init", node)
            self.assertFalse(call(c_bool, "node_is_linked", node))
            succeed("node_add", head, node, COMPARE, None)
            self.assertTrue(call(c_bool, "node_is_linked", node))
        return head, sorted(self.links, key=lambda node: int(cell(node).value))

    def test_map(self) -> None:
        tree = c_void_p()
        succeed("create", None, byref(tree))
        self.addCleanup(call, None, "destroy", tree)
        for key in set(self.values):
            succeed("insert", tree, Datum(key), Datum(-key << 40), None)
        gone, kept = min(self.values), max(self.values)
        succeed("remove", tree, Datum(gone))
        self.assertIsNone(pointer("find", tree, Datum(gone)))
        entry = pointer("floor", tree, Datum(kept + 1))
        self.assertEqual(call(Datum, "value", tree, entry).number, -kept << 40)
        entries = walk(pointer("first", tree), "next", tree)
        keys = [call(Datum, "key", tree, entry).number for entry in entries]
        self.assertEqual(keys, sorted(set(self.values) - {gone}))

    def test_tree_searches(self) -> None:
        head, nodes = self.filled_tree()
        keys = sorted(self.values)
        padded: list[Address] = [*nodes, None]  # for the indexes -1 and len(nodes)
        for key in range(-1, 61):
            wanted = byref(c_int64(key))
            floor = padded[bisect.bisect_right(keys, key) - 1]
            ceiling = padded[bisect.bisect_left(keys, key)]
            first = ceiling if key in keys else None
            answers = {"peek": first, "peek_floor": floor, "peek_ceiling": ceiling}
            answers.update(find=first, floor=floor, ceiling=ceiling)
            for name, answer in answers.items():
                self.assertEqual(pointer(f"node_{name}", head, PROBE, wanted), answer, name)
            match = pointer("node_find_any", head, PROBE, wanted)
            self.assertEqual(match and cell(match).value, first and key)

    def test_tree_changes(self) -> None:
        head, nodes = self.filled_tree()
        twin, resident = Cell(value=self.values[0]), c_void_p()
        status = call(c_int, "node_add_unique", head, byref(twin), COMPARE, None, byref(resident))
        self.assertEqual((status, cell(resident.value).value), (EXISTS, twin.value))

        cost = (c_uint64 * 8)()
        succeed("node_set_counters", head, cost)
        succeed("node_remove", head, nodes.pop(7))
        self.assertTrue(any(cost))
        call(None, "node_rebalance", head)
        succeed("node_check", head, COMPARE, None, None)
        self.assertEqual(walk(pointer("node_first", head), "node_next"), nodes)
        self.assertEqual(walk(pointer("node_last", head), "node_prev"), nodes[::-1])
        self.assertEqual(call(c_size_t, "node_size", head), len(nodes))
        self.assertEqual(cell(pointer("node_root", head)).sum, sum(cell(n).value for n in nodes))

    def test_sequence(self) -> None:
        text = new_container()
        self.soil_links()
        for piece, value in zip(self.links, self.values):
            call(None, "piece_init", piece)
            succeed("sequence_insert_before", text, None, piece, c_uint64(value + 1))
        call(None, "sequence_rebalance", text)
        succeed("sequence_check", text, None)
        offset, within = 0, c_uint64()
        for piece, value in zip(self.links, self.values):
            self.assertTrue(call(c_bool, "sequence_is_linked", piece))
            self.assertEqual(call(c_uint64, "sequence_offset", text, piece), offset)
            offset += call(c_uint64, "sequence_weight", piece)
            found = pointer("sequence_select", text, c_uint64(offset - 1), byref(within))
            self.assertEqual((found, within.value), (piece, value))
        self.assertEqual(call(c_uint64, "sequence_total", text), offset)
        self.assertEqual(walk(pointer("sequence_first", text), "sequence_next"), self.links)
        self.assertEqual(walk(pointer("sequence_last", text), "sequence_prev"), self.links[::-1])

    def test_rope(self) -> None:
        rope, tail = new_container(), new_container()
        items: list[int] = []
        succeed("rope_set_hooks", rope, HOOKS)
        for item in self.links:
            succeed("rope_insert", rope, len(items) // 2, item)
            items.insert(len(items) // 2, item)
        succeed("rope_reverse", rope, 5, 40)
        items[5:40] = reversed(items[5:40])
        succeed("rope_remove", rope, items.pop(9))
        total = sum(cell(item).value for item in items[3:20])
        self.assertEqual(visit("rope_visit", rope, 3, 20), [(17, total)])

        succeed("rope_split", rope, 30, tail)
        self.assertEqual(call(c_size_t, "rope_size", rope), 30)
        self.assertEqual(pointer("rope_of", items[35]), addressof(tail))
        self.assertEqual(call(c_size_t, "rope_index", tail, items[35]), 5)
        succeed("rope_join", tail, rope)
        succeed("rope_check", tail, None)
        rotated = walk(pointer("rope_at", tail, 0), "rope_next", tail)
        self.assertEqual(rotated, items[30:] + items[:30])

    def test_rope_walks_and_runs(self) -> None:
        rope = new_container()
        succeed("rope_set_hooks", rope, HOOKS)
        for item in self.links:
            succeed("rope_insert_before", rope, None, item)

        def steer(item: int, _left: Address, _right: Address, _context: Address) -> int:
            return IN_LEFT | IN_RIGHT | (AT_ITEM if cell(item).value > 30 else 0)

        large = CFUNCTYPE(c_int, c_void_p, c_void_p, c_void_p, c_void_p)(steer)
        for step, wants, expected in [
            ("rope_walk_next", None, self.links),
            ("rope_walk_prev", large, [at for at in self.links[::-1] if cell(at).value > 30]),
        ]:
            at: Address = None
            for wanted in [*expected, None]:
                at = pointer(step, rope, at, wants, None)
                self.assertEqual(at, wanted)
        last = pointer("rope_walk", rope, None, c_bool(False), None, None)
        self.assertEqual(last, self.links[-1])
        self.assertEqual(cell(pointer("rope_top", rope)).sum, sum(self.values))
        for side, values in [("before", self.values[:9]), ("after", self.values[10:])]:
            run = pointer(f"rope_run_{side}", rope, self.links[9])
            self.assertEqual(cell(run).sum, sum(values))

    def test_forest_update_from_hang(self) -> None:
        pushed: list[int] = []

        def push(item: int, _left: Address, _right: Address, _context: Address) -> None:
            pushed.append(item)

        def hang(_item: int, branch: int, _added: bool, _context: Address) -> None:
            call(None, "item_set_pending", branch)

        push_hook = CFUNCTYPE(None, c_void_p, c_void_p, c_void_p, c_void_p)(push)
        hang_hook = CFUNCTYPE(None, c_void_p, c_void_p, c_bool, c_void_p)(hang)
        hooks = (c_void_p * 8)()
        hooks[1], hooks[3] = ctypes.cast(push_hook, c_void_p), ctypes.cast(hang_hook, c_void_p)
        forest, (child, parent) = new_container(), self.links[:2]
        succeed("forest_set_hooks", forest, hooks)
        succeed("forest_link", forest, child, parent)
        self.assertEqual(pushed, [])
        succeed("forest_expose", forest, child)
        self.assertEqual(set(pushed), {child})

    def test_forest(self) -> None:
        forest, vertices = new_container(), self.links
        succeed("forest_set_hooks", forest, HOOKS)
        for child in range(1, len(vertices)):
            succeed("forest_link", forest, vertices[child], vertices[child // 2])
        a, b = vertices[20], vertices[23]
        self.assertEqual(pointer("forest_common_ancestor", forest, a, b), vertices[5])
        path = [self.values[index] for index in (20, 10, 5, 11, 23)]
        self.assertEqual(visit("forest_visit", forest, a, b), [(len(path), sum(path))])
        self.assertTrue(call(c_bool, "forest_connected", forest, a, b))
        succeed("forest_cut", forest, vertices[5], vertices[11])
        self.assertFalse(call(c_bool, "forest_connected", forest, a, b))
        self.assertEqual(pointer("forest_root", forest, b), vertices[11])
        succeed("forest_cut_parent", forest, b)
        self.assertEqual(call(c_int, "forest_cut_parent", forest, b), NOT_FOUND)


if __name__ == "__main__":
    unittest.main()

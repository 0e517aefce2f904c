#!/usr/bin/env python3
"""test_bench.py SABST-BENCH: contenders agree on every kind of work, and bad files are refused."""
import csv
import random
import re
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

BENCH = Path(sys.argv.pop(1)).resolve()


class Bench(unittest.TestCase):
    def setUp(self) -> None:
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)
        self.random = random.Random(1)

    def bench(self, name: str, text: str, only: str = "t,t-*") -> subprocess.CompletedProcess[str]:
        (self.folder / name).write_text(text)
        return subprocess.run([BENCH, name, "-w", only, "-c", "*", "-r2", "-n1", "--csv", "csv"],
                              cwd=self.folder, capture_output=True, text=True, check=False)

    def entries(self, name: str, lines: list[str], only: str = "t,t-*") -> dict[str, int]:
        """Runs a file, which fails unless all agree. Gives each timed workload's final size."""
        run = self.bench(name, "\n".join(lines), only)
        self.assertEqual((run.returncode, run.stderr), (0, ""))
        self.assertNotRegex(run.stdout, r"\b(nan|inf)\b")
        rows = csv.DictReader((self.folder / "csv").read_text().splitlines())
        return {row["workload"]: int(row["entries"]) for row in rows}

    def test_every_contender_and_generator(self) -> None:
        run = subprocess.run([BENCH, "--words", Path(__file__).resolve(), "-w",
                              "*-1e3,words,copied-keys", "-c", "*", "-r1", "-n2000", "--csv", "csv"],
                             cwd=self.folder, capture_output=True, text=True, check=False)
        self.assertEqual((run.returncode, run.stderr), (0, ""))
        listing = subprocess.check_output([BENCH, "--list"], text=True).split("Contenders:")[1]
        built = set(re.findall(r"^  (\S+)", listing, re.M))
        built -= set(re.findall(r"Missing: (\S+),", listing))
        rows = csv.DictReader((self.folder / "csv").read_text().splitlines())
        self.assertEqual({row["contender"] for row in rows}, built)

    def test_keys(self) -> None:
        keys = [self.random.randrange(-300, 300) for _ in range(3000)]
        names = ["t", "t-permuted", "t-ceiling", "t-permuted-ceiling", "t-fresh",
                 "t-permuted-fresh"]
        self.assertEqual(self.entries("t.txt", [f" {key}\r" for key in keys]),
                         dict.fromkeys(names, len(set(keys))) |
                         {"t-values": 0, "t-permuted-values": 0})

    def test_only_a_fresh_process_takes_page_faults(self) -> None:
        self.entries("t.txt", [str(key) for key in range(50000)], "t,t-fresh")
        rows = csv.DictReader((self.folder / "csv").read_text().splitlines())
        self.assertEqual({(row["group"], int(row["page_faults"]) > 20) for row in rows},
                         {("traces", False), ("fresh", True)})

    def test_operations(self) -> None:
        steps = [(self.random.choice(["insert", "delete"]), 16 * self.random.randrange(300))
                 for _ in range(3000)]
        left = [verb for verb in {key: verb for verb, key in steps}.values() if verb == "insert"]
        self.assertEqual(self.entries("t.ops", [f"{verb} {key:#x}" for verb, key in steps]),
                         {"t": len(left), "t-by-handle": 0, "t-by-key": 0})

    def test_edits(self) -> None:
        """Some edits are far longer than a chunk."""
        lines, length = [], 0
        for _ in range(3000):
            longest = self.random.choice([8, 8, 8, 400, 5000])
            position = self.random.choice([0, length] + [self.random.randint(0, length)] * 8)
            deleted = min(self.random.randrange(longest), length - position)
            inserted = self.random.choice([0, self.random.randrange(2 * longest)])
            lines += [f"{position} {deleted} {inserted}",
                      "".join(self.random.choices("ab 1\n", k=inserted))]
            length += inserted - deleted
        self.assertEqual(list(self.entries("t.edits", lines)), ["t"])

    def test_path_sums(self) -> None:
        size = 50
        parent = {vertex: self.random.randrange(vertex) for vertex in range(1, size)}
        lines = [f"{size} 900", " ".join(map(str, range(size)))]
        lines += [f"{vertex} {above}" for vertex, above in parent.items()]
        for _ in range(300):
            vertex, other = self.random.randrange(1, size), self.random.randrange(size)
            old, parent[vertex] = parent[vertex], self.random.randrange(vertex)
            lines += [f"0 {old} {vertex} {vertex} {parent[vertex]}", f"1 {other} {vertex}",
                      f"2 {vertex} {other}"]
        self.assertEqual(list(self.entries("t.in", lines)), ["t-connectivity", "t"])

    def test_refusals(self) -> None:
        for name, text, message in [
            ("t.txt", "", "t.txt:1: expected one key"),
            ("t.txt", "1\n2 3\n", "t.txt:2: expected one key"),
            ("t.txt", "1\n\0", "t.txt:2: expected one key"),
            ("t.txt", f"{2**63}\n", "t.txt:1: expected a number that fits"),
            ("t.ops", "insert 1\nfind 1\n", "t.ops:2: expected insert or delete"),
            ("t.ops", "delete 1\n", "no request changes anything"),
            ("t.edits", "0 0 1\na\n2 0 1\nb\n", "t.edits:3: expected an edit that lies within"),
            ("t.edits", "0 0 1\na\n0 2 0\n\n", "t.edits:3: expected an edit that lies within"),
            ("t.edits", "0 0 9\nab\n", "t.edits:2: expected POSITION"),
            ("t.in", "0 0\n", "t.in:1: expected N and Q"),
            ("t.in", "2 1\n5 6\n0 1\n", "t.in:4: expected N and Q"),
            ("t.in", "2 0\n5 6\n0 1\n2 0 1\n", "t.in:4: expected N and Q"),
            ("t.in", "2 1\n5 6\n0 1\n2 0 2\n", "t.in:4: expected a vertex"),
            ("t.in", "2 1\n5 6\n0 1\n3 0 1\n", "t.in:4: expected a query"),
            ("t.in", "3 0\n5 6 7\n0 1\n1 0\n", "t.in:4: expected an edge that closes no cycle"),
            ("t.in", "3 1\n5 6 7\n0 1\n1 2\n0 0 2 0 2\n", "t.in:5: expected an edge of the tree"),
        ]:
            with self.subTest(text):
                run = self.bench(name, text)
                self.assertEqual(run.returncode, 1)
                self.assertIn(message, run.stderr)


if __name__ == "__main__":
    unittest.main()

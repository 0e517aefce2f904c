"""Runs the examples of the analysis, and replays the instances that the search prints."""

import json
import operator
import os
import re
import subprocess
import tempfile
import unittest
from typing import Any


def run(program: str, *arguments: str, trace: str = "") -> subprocess.CompletedProcess[str]:
    command = [os.environ[program], *arguments]
    return subprocess.run(command, input=trace, capture_output=True, text=True)


class Paper(unittest.TestCase):
    def test_prints_each_figure_beside_the_papers(self) -> None:
        result = run("PAPER")
        self.assertEqual((result.returncode, result.stderr), (0, ""))
        rows = re.findall(r"^  .* (<=|=|>) +(\d+) +(\d+)  (\w+)$", result.stdout, re.M)
        self.assertEqual(len(rows), 18)
        holds = {"<=": operator.le, "=": operator.eq, ">": operator.gt}
        figures: dict[str, list[tuple[int, int]]] = {"agrees": [], "differs": []}
        for relation, paper, computed, verdict in rows:
            self.assertEqual(holds[relation](int(computed), int(paper)), verdict == "agrees")
            figures[verdict].append((int(paper), int(computed)))
        self.assertEqual(figures["differs"], [(296, 299), (495, 494)])
        for known in (1059, 1059), (2045, 2045), (9, 10), (12434142, 12434142), (13, 5):
            self.assertIn(known, figures["agrees"])


class Conjectures(unittest.TestCase):
    def replay(self, tree: str, requests: str) -> Any:
        """Runs the printed commands as they stand, but for the program's path and JSON."""
        with tempfile.TemporaryDirectory() as directory:
            script = f"{tree}\n{requests} --json".replace("sabst-replay", '"$SABST_REPLAY"')
            return json.loads(subprocess.check_output(["sh", "-ec", script], cwd=directory))

    def findings(self, *arguments: str) -> list[tuple[tuple[int, ...], list[Any]]]:
        """Each claim's worst ratio, and the reports of replaying its traces."""
        result = run("CONJECTURES", *arguments)
        self.assertEqual((result.returncode, result.stderr), (0, ""))
        self.assertIn("Not a counterexample", result.stdout)
        found = []
        for section in result.stdout.strip().split("\n\n")[1:]:
            ratio = tuple(map(int, re.findall(r"found: (\d+) / (\d+)", section)[0]))
            tree, *traces = re.findall(r"^  (printf .*)$", section, re.M)
            found.append((ratio, [self.replay(tree, trace) for trace in traces]))
        return found

    def check_overheads(self, found: list[tuple[tuple[int, ...], list[Any]]], size: int) -> None:
        """The five ratios that both searches try."""
        monotone, monotone_crossing, bookkeeping, bound, crossing = found
        for (ratio, (x, y)), count in (monotone, "cost"), (monotone_crossing, "crossing"):
            self.assertEqual(ratio, tuple(r["algorithms"]["splay"][count] for r in (y, x)))
        splay = bookkeeping[1][0]["algorithms"]["splay"]
        self.assertEqual(bookkeeping[0], (splay["bookkeeping"], splay["crossing"] + size))
        x = bound[1][0]
        splay = x["algorithms"]["splay"]
        self.assertEqual(bound[0], (splay["cost"], x["bounds"]["crossing"] + size))
        x = crossing[1][0]
        splay = x["algorithms"]["splay"]
        self.assertEqual(crossing[0], (splay["crossing"], x["bounds"]["crossing"]))

    def test_each_worst_instance_replays_to_its_ratio(self) -> None:
        *overheads, deque, lucas = self.findings("16", "12", "3000", "5")
        self.check_overheads(overheads, 16)
        for ratio, _ in overheads[:2]:
            self.assertGreater(*ratio)
        x = deque[1][0]
        self.assertEqual(deque[0], (x["algorithms"]["splay"]["cost"], 12 + 16))
        self.assertEqual((x["operations"]["search"], x["missed"]["delete"]), (0, 0))
        (on_paths, optimum), (x,) = lucas
        self.assertEqual(optimum, x["bounds"]["opt"])
        self.assertIn(on_paths, range(optimum + 1, x["algorithms"]["splay"]["cost"] + 1))

    def test_each_greedy_instance_replays_to_its_ratio(self) -> None:
        for size, length in (1, 3), (2, 1), (250, 500):
            *overheads, (ratio, (x,)) = self.findings("--greedy", str(size), str(length), "3")
            self.check_overheads(overheads, size)
            splay = x["algorithms"]["splay"]
            self.assertEqual(ratio, (splay["crossing"], x["bounds"]["crossing"] + size))

    def test_the_greedy_adversary_finds_high_ratios(self) -> None:
        output = run("CONJECTURES", "--greedy", "250", "750", "4").stdout
        ratios = re.findall(r"found: .* = (.*)", output)
        for i, least in enumerate([1.5, 1.2, 1.8, 2.4, 1.6, 1.2]):
            self.assertGreater(float(ratios[i]), least)

    def test_greedy_prints_a_subsequence_and_follows_its_seed(self) -> None:
        first, again, other = (run("CONJECTURES", "--greedy", "99", "200", s).stdout for s in "112")
        self.assertEqual(first, again)
        self.assertNotEqual(first.splitlines()[1:], other.splitlines()[1:])
        traces = [keys.split() for keys in re.findall(r"' ([\d ]+) \| sabst-replay", first)]
        for whole, part in traces[0:2], traces[2:4]:
            rest = iter(whole)
            self.assertTrue(all(key in rest for key in part))
            self.assertLess(len(part), len(whole))

    def test_the_deque_instance_changes_only_the_ends(self) -> None:
        for size in 1, 16:
            result = run("CONJECTURES", str(size), "40", "100")
            requests = re.findall(r"'(insert|delete) (-?\d+)'", result.stdout)
            self.assertEqual(len(requests), 40)
            keys = set(range(1, size + 1))
            for verb, text in requests:
                key = int(text)
                self.assertEqual(key in keys, verb == "delete")
                self.assertIn(key, (min(keys | {key}), max(keys | {key})))
                keys ^= {key}

    def test_refuses_bad_arguments(self) -> None:
        wrong = [["0"], ["-1"], ["12x"], [""], ["9" * 30], ["1"] * 5, ["--help"]]
        wrong += [["--greedy", "0"], ["--greedy", "1", "1", "1", "1"], ["1", "--greedy"]]
        for arguments in wrong:
            result = run("CONJECTURES", *arguments)
            self.assertEqual((result.returncode, result.stdout), (2, ""), arguments)
            self.assertIn("usage:", result.stderr)
        for arguments in ["40000"], ["--greedy", str(2**31)], ["--greedy", "2", str(2**31)]:
            result = run("CONJECTURES", *arguments)
            self.assertEqual(result.returncode, 1)
            self.assertIn("too large", result.stderr)


class Rivals(unittest.TestCase):
    def costs(self, keys: list[int]) -> dict[str, int]:
        result = run("RIVALS", trace="\n".join(map(str, keys)))
        self.assertEqual((result.returncode, result.stderr), (0, ""))
        rows = re.findall(r"^([a-z -]+?) +(\d+)", result.stdout, re.M)
        return {name: int(cost) for name, cost in rows}

    def test_each_cost_is_compared_with_the_bracket(self) -> None:
        trace = "\n".join(str(int(f"{i:08b}"[::-1], 2)) for i in range(256))
        text = run("RIVALS", trace=trace).stdout
        bounds = json.loads(run("SABST_REPLAY", "--bounds", "--json", trace=trace).stdout)["bounds"]
        least, most = bounds["opt_at_least"], bounds["rooted_greedy"]
        self.assertEqual(bounds["lower"], 1409)
        self.assertIn(f"between {least} and {most}.", text)
        rows = re.findall(r"^[a-z-]+ +(\d+) +(\d+)\.(\d\d) +(\d+)\.(\d\d)$", text, re.M)
        self.assertEqual(len(rows), 10)
        for row in rows:
            cost, at_least, at_most = int(row[0]), int(row[1] + row[2]), int(row[3] + row[4])
            self.assertGreater(cost, 1409)
            self.assertEqual((at_least, at_most), (100 * cost // most, -(-100 * cost // least)))

    def test_threshold_splays_only_below_the_height_of_a_balanced_tree(self) -> None:
        self.assertEqual(self.costs([1, 2, 3, 3, 1, 1])["threshold"], 1 + 2 + 3 + 1 + 3 + 1)

    def test_randomized_splays_sooner_or_later(self) -> None:
        costs = self.costs([1] + [2] * 100 + [1] * 100 + [2] * 100 + [1] * 100)
        self.assertIn(costs["randomized"] - costs["splay"], range(1, 20))

    def test_refuses_bad_input(self) -> None:
        for line in ("x", "", "1 2", "9" * 20, "0" * 70):
            result = run("RIVALS", trace=f"1\n{line}\n")
            self.assertEqual((result.returncode, result.stdout), (1, ""), line)
            self.assertIn("line 2: expected a decimal key", result.stderr)
        self.assertEqual(run("RIVALS").returncode, 1)
        self.assertEqual(run("RIVALS", "--help").returncode, 2)


if __name__ == "__main__":
    unittest.main()

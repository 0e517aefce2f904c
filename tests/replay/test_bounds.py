"""--bounds, --opt and --rivals."""
import functools
import itertools
import math
import random
import re
import unittest
from collections.abc import Callable
from typing import Any, Optional

from tool import ROOT, ToolTest, lines

BOTH = ["--bounds", "--opt"]
LOWER_BOUNDS = ["lower", "opt_at_least", "crossing", "wilber1", "wilber2"]
OTHER_BOUNDS = ["greedy", "rooted_greedy", "static_opt", "working_set", "dynamic_finger"]
BOUNDS = LOWER_BOUNDS + OTHER_BOUNDS
UPPER = ["upper", "opt_at_most"]
RIVALS = ["semi-splay", "simple-top-down", "greedy", "tango", "multi-splay"]
ROOTING = ["simple-top-down", "multi-splay"]
OPTIMA = ["opt", "opt_rotational"]
VECTOR_FIELDS = ["crossing", "wilber2", "greedy", *OPTIMA]


Tree = Optional[tuple["Tree", Any, "Tree"]]


def tree_of(postorder: list[Any]) -> Tree:
    if not postorder:
        return None
    root = postorder[-1]
    split = sum(key < root for key in postorder)
    assert all(key > root for key in postorder[split:-1])
    return tree_of(postorder[:split]), root, tree_of(postorder[split:-1])


def hanging(tree: Tree, hull: list[Any]) -> list[Tree]:
    """The subtrees below a rooted hull, in order."""
    if not tree or tree[1] not in hull:
        return [tree]
    return hanging(tree[0], hull) + hanging(tree[2], hull)


def graft(top: Tree, subtrees: list[Tree]) -> Tree:
    return (graft(top[0], subtrees), top[1], graft(top[2], subtrees)) if top else subtrees.pop(0)


def execute(witness: Any, requests: list[str], parse: Callable[[str], Any]) -> int:
    """Checks an execution of searches by the definition, and returns its cost."""
    tree = tree_of(list(map(parse, witness["initial"])))
    assert len(witness["transitions"]) == len(requests)
    for request, postorder in zip(requests, witness["transitions"]):
        keys = list(map(parse, postorder))
        subtrees = hanging(tree, keys)
        assert postorder[-1] == request and len(subtrees) == len(keys) + 1
        tree = graft(tree_of(keys), subtrees)
    return sum(map(len, witness["transitions"]))


def rounded_up(cost: int, bound: int) -> str:
    return f"{-(-100 * cost // bound) / 100:.2f}"


class Bounds(ToolTest):
    def test_a_small_trace(self) -> None:
        trace = lines([1, 2, 3, 1, 2])
        report = self.report(trace, *BOTH)
        self.assertEqual([report["bounds"][name] for name in VECTOR_FIELDS], [10, 8, 8, 10, 8])
        # Against the tree 1 3 2, the root sees left left right left left, and no leaf sees a change.
        self.assertEqual(report["bounds"]["wilber1"], 2)
        self.assertEqual(report["omitted"], {})
        self.assertEqual(list(self.report(trace, "--bounds")["bounds"]), BOUNDS + UPPER)
        self.assertEqual(list(self.report(trace, "--opt")["bounds"]), OPTIMA)
        self.assertNotIn("bounds", self.report(trace))
        self.assertRegex(
            self.run_tool(trace, *BOTH)[0],
            r"(?s)cost / crossing bound +1\.00 .*\ncrossing bound +10\n.*\noptimum +10\n",
        )

    def test_the_vectors(self) -> None:
        cases = (ROOT / "tests/analysis/bounds/bounds.txt").read_text().splitlines()[1:]
        self.assertGreater(len(cases), 50)
        for postorder, requests, figures in (case.split(" : ") for case in cases):
            trace = lines(f"search {key}" for key in requests.split())
            report = self.report(
                trace, *BOTH, "--rivals", "--initial", self.file("tree", postorder)
            )
            bounds = report["bounds"]
            chain = [bounds[n] for n in ["lower", "opt_at_least", "opt", "opt_at_most", "upper"]]
            self.assertEqual(chain, sorted(chain))
            self.assertEqual(report["rivals"]["greedy"], bounds["greedy"])
            self.assertEqual(execute(report["witness"], requests.split(), int), bounds["opt"])
            self.assertEqual([str(bounds[name]) for name in VECTOR_FIELDS], figures.split())

    def test_the_crossing_bound_is_that_of_move_to_root_for_any_keys_and_start(self) -> None:
        generator = random.Random(5)
        ranks = [generator.randrange(40 + i // 20) for i in range(2500)]
        spellings: list[Callable[[int], object]] = [
            lambda k: k - 70,
            lambda k: 2**63 - 130 + k,
            lambda k: f"k{k:03}",
        ]
        for start in map(str.split, ["", "--initial left-spine", "--initial tree"]):
            results = []
            for spell in spellings:
                self.file("tree", lines(map(spell, [3, 30, 9, 999, 50])))
                report = self.report(
                    lines(map(spell, ranks)),
                    "--bounds",
                    *start,
                    "--algorithm",
                    "splay,move-to-root",
                )
                splay, mover = report["algorithms"].values()
                self.assertEqual(report["bounds"]["crossing"], mover["crossing"])
                self.assertAlmostEqual(
                    splay["crossing_bound_ratio"], splay["cost"] / mover["crossing"], 5
                )
                results.append(report["bounds"])
            self.assertEqual(results, results[:1] * 3)

    def test_deletes_leave_only_the_optimum_with_mutation(self) -> None:
        # Each request costs at least one node, and one is all that this tree ever has.
        trace = lines(
            f"{verb} {key}" for key in range(20) for verb in ["insert", "insert", "delete"]
        )
        report = self.report(trace, *BOTH)
        self.assertEqual(report["bounds"], {"opt": 60})
        self.assertEqual(list(report["omitted"]), [*BOUNDS, "opt_rotational", *UPPER])
        self.assertNotIn("crossing_bound_ratio", report["algorithms"]["splay"])
        self.assertRegex(
            self.run_tool(trace, "--bounds")[0], "Greedy +left out: .*deletes.*request 3\n"
        )
        self.assertNotIn("times the optimum", self.run_tool(trace, *BOTH)[0])

    def test_misses_leave_the_lower_bounds_of_the_other_requests(self) -> None:
        generator = random.Random(6)
        spellings: list[Callable[[int], object]] = [int, lambda k: f"k{k:03}"]
        starts: list[list[int]] = [[], [3, 30, 9]]
        for spell, start in itertools.product(spellings, starts):
            held, whole, hits = set(start), [], []
            for key in (generator.randrange(200) for _ in range(1500)):
                if key not in held:
                    whole.append(f"{generator.choice(['search', 'delete'])} {spell(key)}")
                if key in held or key % 3:
                    hits.append(f"{'search' if key in held else 'insert'} {spell(key)}")
                    whole.append(hits[-1])
                    held.add(key)
            options = [*BOTH, "--rivals", "--algorithm", "splay,top-down,move-to-root"]
            if start:
                options += ["--initial", self.file("tree", lines(map(spell, start)))]
            report = self.report(lines(whole), *options)
            expected = self.report(lines(hits), *options)["bounds"]
            self.assertEqual(report["bounds"], {name: expected[name] for name in LOWER_BOUNDS})
            self.assertEqual(list(report["omitted"]), [*OTHER_BOUNDS, *OPTIMA, "rivals", *UPPER])
            text, least = self.run_tool(lines(whole), *options)[0], expected["opt_at_least"]
            self.assertIn(f"The optimum is at least {least}.", text)
            self.assertIn("leave out the requests that missed", text)
            for name, run in report["algorithms"].items():
                self.assertGreater(run["cost"], least)
                self.assertIn(f" {name} cost at most {rounded_up(run['cost'], least)} times", text)

    def test_a_miss_and_a_delete_leave_nothing(self) -> None:
        for verb in ["search", "delete"]:
            report = self.report("1\n" * 2000 + f"{verb} 2\n" + "delete 1\n1\n" * 2000, *BOTH)
            omitted = report["omitted"]
            self.assertEqual((report["bounds"], list(omitted)), ({}, BOUNDS + OPTIMA + UPPER))
            self.assertRegex(omitted.pop("opt"), "absent, as in request 2001")
            for reason in omitted.values():
                self.assertRegex(reason, "deletes, such as request 2002")

    def test_nothing_but_misses_leaves_nothing(self) -> None:
        self.file("tree", "5")
        for start in map(str.split, ["", "--initial tree"]):
            report = self.report("search 1\ndelete 2\n", *BOTH, *start)
            omitted = report["omitted"]
            self.assertEqual((report["bounds"], list(omitted)), ({}, BOUNDS + OPTIMA + UPPER))
            for reason in omitted.values():
                self.assertRegex(reason, "absent, as in request 1")

    def test_optima_past_the_limit_are_left_out(self) -> None:
        for trace, reason in {
            lines(range(500)): "500 keys, and the limit is",
            lines(list(range(11)) * 1000): "11000 requests, and the limit for 11 keys",
        }.items():
            report = self.report(trace, *BOTH)
            self.assertEqual(
                (list(report["bounds"]), list(report["omitted"])), (BOUNDS + UPPER, OPTIMA)
            )
            self.assertIn(reason, report["omitted"]["opt"])

    def test_the_bracket(self) -> None:
        generator = random.Random(8)
        trace = lines(generator.randrange(50) for _ in range(400))
        for options in map(str.split, ["--bounds", "--bounds --rivals --algorithm move-to-root"]):
            report, text = self.report(trace, *options), self.run_tool(trace, *options)[0]
            lower, runs = report["bounds"]["lower"], report["algorithms"]
            costs = [run["cost"] for run in runs.values()]
            rivals = report.get("rivals", {})
            upper = min(costs + [rivals[name] for name in ROOTING if name in rivals])
            self.assertEqual(report["bounds"]["upper"], upper)
            least, most = report["bounds"]["opt_at_least"], report["bounds"]["opt_at_most"]
            self.assertEqual(most, report["bounds"]["rooted_greedy"])
            self.assertTrue(lower < least < most < upper)
            self.assertIn(f"The optimum lies between {least} and {most}.", text)
            for run in runs.values():
                self.assertAlmostEqual(run["lower_bound_ratio"], run["cost"] / lower, 5)
            for name, cost in [*zip(runs, costs), *rivals.items()]:
                ends = f"at least {100 * cost // most / 100:.2f} and at most "
                self.assertIn(f" {name} cost {ends}{rounded_up(cost, least)} times", text)

    def test_an_algorithm_that_beats_rooted_greedy_gives_the_upper_end(self) -> None:
        bounds = self.report(lines([2, 3, 5, 2, 6, 3]), "--bounds")["bounds"]
        self.assertLess(bounds["upper"], bounds["rooted_greedy"])
        self.assertEqual(bounds["opt_at_most"], bounds["upper"])

    def test_a_ratio_is_given_once(self) -> None:
        # Splay costs 33 and both lower bounds are 17: 1.94 to the nearest, and 1.95 rounded up.
        options = ["--bounds", "--initial", "left-spine", "--algorithm", "splay"]
        text = self.run_tool(lines(range(9)), *options)[0]
        self.assertEqual(re.findall(r"1\.9[45]", text), ["1.95"])

    def test_a_known_optimum_takes_the_place_of_the_bracket(self) -> None:
        trace, spine = lines(range(6)), ["--initial", "left-spine"]
        self.assertIn("lies between 11 and 16", self.run_tool(trace, "--bounds", *spine)[0])
        for options in BOTH, ["--opt"]:
            text = self.run_tool(trace, *options, *spine)[0]
            self.assertRegex(text, r"The optimum is 16\.\n.*\n  splay cost 1\.25 times")
        self.assertIn("The optimum is 1.", self.run_tool("1\n", "--bounds")[0])

    def test_the_report_says_why_greedy_can_beat_the_optimum(self) -> None:
        text = self.run_tool(lines([1, 2, 1, 2, 1]), "--opt", "--rivals")[0]
        self.assertIn("The optimum is 9.\nIt must bring each key to the root", text)
        self.assertIn(" greedy cost 0.78 times", text)

    def test_the_classical_bounds_by_their_definitions(self) -> None:
        generator = random.Random(9)
        keys = [generator.randrange(9) ** 2 for _ in range(60)]
        order = sorted(set(keys))

        @functools.cache
        def static(low: int, high: int) -> int:
            below = (static(low, root) + static(root + 1, high) for root in range(low, high))
            return sum(map(keys.count, order[low:high])) + min(below, default=0)

        def since(time: int) -> int:
            last = max((t for t in range(time) if keys[t] == keys[time]), default=-1)
            return len(set(keys[last + 1 : time]))

        bounds = self.report(lines(keys), "--bounds")["bounds"]
        self.assertEqual(bounds["static_opt"], static(0, len(order)))
        for name, scores in {
            "working_set": [since(time) for time in range(60)],
            "dynamic_finger": [
                abs(order.index(a) - order.index(b)) for a, b in zip(keys, keys[1:])
            ],
        }.items():
            self.assertAlmostEqual(bounds[name], 60 + sum(math.log2(s + 1) for s in scores), 5)

    def test_a_static_tree_past_the_limit_is_left_out_alone(self) -> None:
        for option in ["--bounds", "--static-opt"]:
            omitted = self.report(lines(range(23001)), option)["omitted"]
            reason = "too large: the limit is 23000 requested keys"
            self.assertEqual(omitted, {"static_opt": reason})

    def test_a_large_static_tree_must_be_asked_for(self) -> None:
        def balanced(count: int) -> int:
            return sum(rank.bit_length() for rank in range(1, count + 1))

        plain = self.report(lines(range(8193)), "--bounds")
        self.assertRegex(plain["omitted"]["static_opt"], "8192 .*--static-opt .*134 MB")
        asked = self.report(lines(range(8193)), "--static-opt")
        self.assertEqual(asked["bounds"], {**plain["bounds"], "static_opt": balanced(8193)})
        most = self.report(lines(range(8192)), "--bounds")
        self.assertEqual(most["bounds"]["static_opt"], balanced(8192))

    def test_a_few_requests_near_the_root_of_a_large_tree(self) -> None:
        # 511 is the root, 255 its child and 127 that one's: 2 + 2 + 1 nodes, and none to spare.
        def balanced(low: int, high: int) -> list[int]:
            root = (low + high) // 2
            return balanced(low, root) + balanced(root + 1, high) + [root] if low < high else []

        tree = self.file("tree", lines(balanced(0, 1023)))
        report = self.report("255\n127\n127\n", "--opt", "--initial", tree)
        self.assertEqual((report["bounds"]["opt"], report["omitted"]), (5, {}))
        self.assertEqual(execute(report["witness"], ["255", "127", "127"], int), 5)

    def test_the_witness_is_in_the_keys_of_the_trace(self) -> None:
        ranks = [2, 0, 4, 1, 3, 0, 4] * 15
        cases: list[tuple[list[str], Callable[[str], Any]]] = [
            ([str(k - 2) for k in ranks], int),
            ([str(2**63 - 2 + k) for k in ranks], int),
            ([f"key{k}" for k in ranks], str),
        ]
        for keys, parse in cases:
            report = self.report(lines(keys), "--opt")
            self.assertEqual(execute(report["witness"], keys, parse), report["bounds"]["opt"])
            text = self.run_tool(lines(keys), "--opt")[0].replace('"', "")
            shown = re.findall(r"(?m)^transition \d+ +(.*)", text)
            self.assertEqual([row.split() for row in shown], report["witness"]["transitions"][:100])
            self.assertIn("and 5 more", text)
        report = self.report("1\n2\ndelete 1\n", "--opt")
        self.assertEqual(
            report["witness"], {"initial": [], "transitions": [["1"], ["1", "2"], ["1", "2"]]}
        )

    def test_the_rivals(self) -> None:
        # On a left spine of 7, each first walks all 7 nodes. Semi-splay leaves the key at depth 4.
        options = ["--rivals", "--initial", self.file("tree", "1 2 3 4 5 6 7")]
        report, text = self.report("1\n1\n", *options), self.run_tool("1\n1\n", *options)[0]
        self.assertEqual(list(report["rivals"]), RIVALS)
        self.assertEqual([report["rivals"][name] for name in RIVALS[:3]], [7 + 4, 7 + 1, 7 + 1])
        for name, cost in report["rivals"].items():
            self.assertRegex(text, rf"\n{name} +{cost}\n")
        self.assertNotIn("bounds", report)
        report = self.report("1\ndelete 1\n", "--rivals")
        self.assertEqual((report["rivals"], list(report["omitted"])), ({}, ["rivals"]))


if __name__ == "__main__":
    unittest.main()

"""The picture, read back through its own axes."""
import collections
import itertools
import math
import unittest
from xml.etree import ElementTree

from tool import ToolTest, lines


def number(label: str) -> float:
    return float(label.rstrip("k")) * (1000 if label.endswith("k") else 1)


def ticks_of(
    group: ElementTree.Element, anchor: str, axis: str, offset: int
) -> list[tuple[float, float]]:
    labels = group.findall(f"{{*}}text[@text-anchor='{anchor}']")
    return [
        (float(t.attrib[axis]) - offset, number(t.text))
        for t in labels
        if t.text and t.text[0].isdigit()
    ]


class Panel:
    def __init__(self, group: ElementTree.Element) -> None:
        self.texts = [text.text or "" for text in group.findall("{*}text")]
        self.x_ticks = ticks_of(group, "middle", "x", 0)
        self.y_ticks = ticks_of(group, "end", "y", 4)
        self.lines = {
            line.get("stroke"): [
                tuple(map(float, point.split(","))) for point in line.attrib["points"].split()
            ]
            for line in group.findall("{*}polyline")
        }

    def values(self, colour: str) -> list[tuple[float, float]]:
        def read(ticks: list[tuple[float, float]], position: float) -> float:
            (start, low), (end, high) = ticks[0], ticks[-1]
            share = (position - start) / (end - start)
            return math.pow(high, share) if low == 1 else high * share

        return [(read(self.x_ticks, x), read(self.y_ticks, y)) for x, y in self.lines[colour]]


class Drawing(ToolTest):
    def draw(self, trace: str, *options: str) -> tuple[dict[str, str], Panel, Panel]:
        picture = ElementTree.fromstring(self.run_tool(trace, "--svg", "-", *options)[0])
        names = [text.text or "" for text in picture.findall("{*}text")][2:]
        legend = dict(zip(names, (path.attrib["stroke"] for path in picture.findall("{*}path"))))
        costs, depths = map(Panel, picture.findall("{*}g"))
        return legend, costs, depths

    def test_the_lines_show_the_rows(self) -> None:
        trace = lines(i * i * i % (40 + i // 3) for i in range(1000))
        rows = self.rows(trace)
        legend, costs, depths = self.draw(trace)
        self.assertEqual(list(legend), ["splay", "top-down", "balanced tree (mean depth)"])
        self.assertEqual(len(set(legend.values())), 3)
        self.assertLessEqual({"Cost over time", "requests", "mean cost (nodes)"}, set(costs.texts))
        self.assertLessEqual({"Depth histogram", "share of requests (%)"}, set(depths.texts))

        for name in ["splay", "top-down"]:
            values = [int(row[f"{name}_cost"]) for row in rows]
            points = costs.values(legend[name])[1:-1]
            self.assertEqual(len(points), 125)
            for i, (x, y) in enumerate(points):
                self.assertAlmostEqual(x, 8 * i + 4, delta=0.3)
                self.assertAlmostEqual(y, sum(values[8 * i : 8 * i + 8]) / 8, delta=0.02)
            bars = [y for _, y in depths.values(legend[name])[1:-1:2]]
            counts = collections.Counter(min(value, len(bars) - 1) for value in values)
            for depth, share in enumerate(bars):
                self.assertAlmostEqual(share, counts[depth] / 10, delta=0.02)
        self.assertAlmostEqual(
            depths.values(legend["balanced tree (mean depth)"])[0][0],
            self.report(trace)["balanced"]["mean_depth"],
            delta=0.02,
        )

    def test_a_costly_algorithm_brings_a_log_scale(self) -> None:
        legend, costs, depths = self.draw(
            lines(list(range(512)) * 2), "--algorithm", "splay,move-to-root"
        )
        self.assertIn("mean cost (nodes, log scale)", costs.texts)
        self.assertAlmostEqual(
            max(y for _, y in costs.values(legend["move-to-root"])), 509, delta=3
        )
        self.assertRegex(" ".join(depths.texts), r"last bar: \d+ to 512")

    def test_extreme_traces_stay_within_the_axes(self) -> None:
        for trace, *options in [
            ["1\n"],
            ["search 1\n"],
            [lines(list(range(900)) * 2), "--algorithm", "move-to-root"],
        ]:
            for panel in self.draw(trace, *options)[1:]:
                for x, y in itertools.chain(*panel.lines.values()):
                    self.assertTrue(math.isfinite(x) and panel.x_ticks[0][0] <= x < 900)
                    self.assertTrue(panel.y_ticks[-1][0] <= y <= panel.y_ticks[0][0])


if __name__ == "__main__":
    unittest.main()

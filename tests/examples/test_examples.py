"""Runs the example that $EXAMPLE names, and checks what it prints."""
import collections
import json
import os
import re
import subprocess
import unittest
from pathlib import Path

HERE = Path(__file__).resolve().parent


def output(command: list[str], text: str = "") -> str:
    return subprocess.run(command, input=text, stdout=subprocess.PIPE, text=True, check=True).stdout


class Examples(unittest.TestCase):
    maxDiff = None
    example = [os.environ["EXAMPLE"]]

    def check_against_file(self, name: str) -> None:
        self.assertEqual(output(self.example), (HERE / "expected" / f"{name}.txt").read_text())

    def test_timer_queue(self) -> None:
        self.check_against_file("timer_queue")

    def test_address_ranges(self) -> None:
        self.check_against_file("address_ranges")

    def test_step_by_step(self) -> None:
        self.check_against_file("step_by_step")

    def test_word_frequencies(self) -> None:
        licence = (HERE.parent.parent / "LICENSE").read_text()
        for text in ["", "...", "The cat, the HAT", "x" * 5000 + " a\0b", licence]:
            counts = collections.Counter(re.findall("[a-z]+", text.lower()))
            expected = "".join(f"{counts[word]:7} {word}\n" for word in sorted(counts))
            self.assertEqual(output(self.example, text), expected)

    def test_record_trace(self) -> None:
        trace = output(self.example)
        options = ["--json", "--algorithm", "top-down", "--deletion", "join"]
        report = json.loads(output([os.environ["SABST_REPLAY"], *options], trace))
        self.assertGreater(min(report["operations"].values()), 100)
        self.assertEqual(
            trace.splitlines()[-1],
            "# depth {depth} crossing {crossing} cost {cost}".format(
                **report["algorithms"]["top-down"]
            ),
        )


if __name__ == "__main__":
    unittest.main()

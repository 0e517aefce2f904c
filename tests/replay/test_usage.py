"""The command line, and that the manuals keep up with it."""
import os
import pty
import re
import unittest

from tool import ROOT, ToolTest


class Usage(ToolTest):
    def test_bad_usage_exits_with_2(self) -> None:
        for command, message in {
            "--frobnicate": "unknown option '--frobnicate'",
            "a b": "one trace at a time",
            "--json=yes": "--json takes no value",
            "--csv": "--csv needs a value",
            "--csv --json": "--csv needs a value",
            "--column 1 --column 2": "--column is given twice",
            "--algorithm splay,avl": "takes splay, top-down, move-to-root or bounded, not 'avl'",
            "--algorithm splay,": "not ''",
            "--deletion lazy": "takes cole, hibbard or join",
            "--format be16": "takes be32, be64, le32 or le64",
            "--column 0": "whole number from 1",
            "--column -1": "whole number from 1",
            "--words --column 1": "--words cannot be used with --column",
            "--words --keys signed": "cannot be used with --words",
            "--format be32 --keys text": "cannot be used with --format",
            "--format be32 --keys hex": "cannot be used with --format",
            "--record 8": "--record is for --format",
            "--format le64 --record 7": "--record takes a whole number from 8",
            "--format le64 --offset 4": "needs --record",
            "--format le64 --record 24 --offset 17": "--offset takes a whole number from 0 to 16",
            "--verbs get": "--verbs takes WORD=search.*not 'get'",
            "--verbs =skip": "not '=skip'",
            "--verbs get=find": "not 'get=find'",
            "--verbs r=search,R=delete": "has 'R' twice",
            "--verbs " + ",".join(f"w{i}=skip" for i in range(65)): "at most 64 words",
            "--words --verbs a=skip": "--words cannot be used with --verbs",
            "--match (.) --column 1": "--match cannot be used with --column",
            "--verb-column 1": "--verb-column needs --column",
            "--column 1 --verb-column 0": "--verb-column takes a whole number from 1",
            "--match-seconds 9": "--match-seconds is for --match",
            "--match (.) --match-seconds 0": "--match-seconds takes a whole number from 1",
            "--words --skip-empty": "--words cannot be used with --skip-empty",
            "--column 1 --verb-column 2 --verbs none": "cannot be used with --verbs none",
            "--match (": "POSIX extended regular expression: ",
            "--match x": "groups in parentheses",
            "--match (.) --verbs a=skip": "--verbs needs two groups",
            "--initial -": "cannot both be standard input",
            "--csv - --json": "takes the place of the report",
            "--csv - --svg -": "--csv and --svg both write",
            "--seed 1": "--seed is for --generate",
            "--generate fractal": "takes uniform, zipf, sequential, working-set or bit-reversal",
            "--generate zipf out": "takes no file",
            "--generate zipf --json": "--json cannot be used with --generate",
            "--generate zipf --requests 1e6": "whole number",
            "--generate zipf --seed 18446744073709551616": "whole number",
            "--generate zipf --distinct 0": "whole number",
            "--generate zipf --skew nan": "from 0 to 100",
            "--generate zipf --window 4": "--window is for",
            "--generate uniform --skew 1": "--skew is for",
            "--generate working-set --distinct 4 --window 5": "from 1 to 4",
        }.items():
            self.assert_refuses("1\n", message + ".*\nTry .*--help", *command.split(), status=2)

    def test_it_does_not_wait_on_a_terminal_unasked(self) -> None:
        terminal, attached = pty.openpty()
        self.addCleanup(os.close, terminal)
        self.addCleanup(os.close, attached)
        self.assertIn("name a trace", self.run_tool(None, stdin=attached, status=2, timeout=60)[1])

    def test_forms_of_arguments(self) -> None:
        self.assert_reads("", [7], self.file("t", "1,7\n"), "--column=2")
        self.assert_reads("", [8], "--", self.file("--t", "8\n"))
        self.assert_reads("9\n", [9], "-")

    def test_version(self) -> None:
        self.assertRegex(self.run_tool("", "--version")[0], r"\Asabst-replay \d+\.\d+\.\d+\n\Z")

    def test_the_manuals_name_every_option(self) -> None:
        source = (ROOT / "src/replay/options.c").read_text()
        flags = set(re.findall(r'"--([a-z][a-z-]+)"', source))
        self.assertGreater(len(flags), 20)
        for text, pattern in [
            (self.run_tool("", "-h")[0], r"(?m)^  (?:-h, )?--([a-z][a-z-]+)"),
            ((ROOT / "docs/replay.md").read_text(), r"`--([a-z][a-z-]+)"),
            ((ROOT / "docs/sabst-replay.1").read_text(), r"(?m)^\.It .*Fl -([a-z][a-z-]+)"),
        ]:
            self.assertEqual(set(re.findall(pattern, text)), flags)

    def test_the_manual_names_every_json_field(self) -> None:
        text = self.run_tool("1\n", "--json", "--final", "--bounds", "--opt", "--rivals", "--time")[
            0
        ]
        manual = (ROOT / "docs/replay-report.md").read_text()
        for field in re.findall(r'"([\w-]+)":', text):
            self.assertIn(f"`{field}`", manual)


if __name__ == "__main__":
    unittest.main()

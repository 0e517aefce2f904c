"""Runs the example that $EXAMPLE names, and checks what it prints."""
import collections
import functools
import json
import os
import random
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

import graphs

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

    def test_first_program(self) -> None:
        self.check_against_file("first_program")

    def test_rope_and_forest(self) -> None:
        self.assertEqual(output(self.example), "9 14 2 4 | 1 6 0 1\n")

    def test_text_chunks(self) -> None:
        self.assertEqual(output(self.example), "all holds\n")

    def test_first_fit(self) -> None:
        self.check_against_file("first_fit")

    def check_edits(self) -> None:
        seeded = random.Random(1)
        text, edits, cursor = b"", b"", 0
        for _ in range(5000):
            if seeded.random() < 0.3:
                cursor = seeded.choice([0, len(text), *seeded.choices(range(len(text) + 1), k=8)])
            deleted = min(seeded.choice([0, 0, 0, 1, 2, 25]), len(text) - cursor)
            typed = seeded.randbytes(seeded.choice([0, 1, 1, 1, 3, 30]))
            edits += b"%d %d %d\n%s\n" % (cursor, deleted, len(typed), typed)
            text = text[:cursor] + typed + text[cursor + deleted :]
            cursor += len(typed)
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder) / "seeded.edits"
            path.write_bytes(edits)
            self.assertEqual(subprocess.check_output([*self.example, path]), text)
        self.assertEqual(output(self.example), "")

        for wrong, complaint in [
            ("3 0 1\nc\n", "past the end"),
            ("1 2 0\n\n", "past the end"),
            ("-1 0 0\n\n", "expected POSITION"),
            ("18446744073709551616 0 0\n\n", "expected POSITION"),
            ("0 0 9\nc\n", "ends within"),
            ("0 0 1\ncd\n", "expected a newline"),
        ]:
            given = "0 0 2\nab\n" + wrong
            run = subprocess.run(self.example, input=given, capture_output=True, text=True)
            self.assertEqual((run.returncode, run.stdout), (1, ""))
            self.assertRegex(run.stderr, f"edit 2: .*{complaint}")

    def test_piece_table(self) -> None:
        self.check_edits()

    def check_places(self, edits: bytes, answers: dict[str, str], wrong: list[str]) -> None:
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder) / "seeded.edits"
            path.write_bytes(edits)
            command = [*self.example, str(path)]
            self.assertEqual(dict(zip(answers, output([*command, *answers]).split())), answers)
            for place in wrong:
                run = subprocess.run([*command, place], capture_output=True, text=True)
                self.assertEqual((run.returncode, run.stdout), (1, ""), place)
                self.assertIn("no place in the text", run.stderr)

    def test_text_buffer(self) -> None:
        self.check_edits()
        seeded = random.Random(1)
        text, edits = "", b""
        for _ in range(200):
            start = seeded.randint(0, len(text))
            gone = text[start : start + seeded.choice([0, 1, 60])]
            typed = "".join(seeded.choices("a\r\r\n\né€😀", k=seeded.choice([0, 1, 120])))
            offset, deleted, added = (len(part.encode()) for part in (text[:start], gone, typed))
            edits += b"%d %d %d\n%s\n" % (offset, deleted, added, typed.encode())
            text = text[:start] + typed + text[start + len(gone) :]
        answers, offset = {}, 0
        parts = re.split("(\r\n|\r|\n)", text)
        for line, (characters, ending) in enumerate(zip(parts[::2], [*parts[1::2], ""])):
            for length in range(len(characters) + 1):
                before = characters[:length]
                place = f"{line}:{len(before.encode('utf-16-le')) // 2}"
                answers[place] = str(offset + len(before.encode()))
                answers[answers[place]] = place
            answers[f"{line}:999"] = answers[place]
            offset += len((characters + ending).encode())
        self.check_places(edits, answers, [])

        wrong = ["2", "6", "9", "0:2", "2:0", "-1", "", "x", "1:", ":1", "1:-1", "0:0x", "9" * 30]
        clamped = {"0:4": "5", "1:2": "8", "0:" + "9" * 30: "5"}
        self.check_places("0 0 8\na😀\r\nb\n".encode(), clamped, wrong)
        self.check_places(b"", {"0": "0:0", "0:5": "0"}, ["1", "1:0"])
        # Each chunk of this text ends inside a CRLF.
        edits = b"0 0 2001\na" + b"\r\n" * 1000 + b"\n"
        self.check_places(edits, {"401": "200:0", "200:7": "401", "2001": "1000:0"}, ["400"])
        invalid = {"0:1": "3", "0:2": "4", "0:4": "5", "6": "0:5"}
        self.check_places(b"0 0 6\na\x80\x80\xe2\xffb\n", invalid, ["1", "2", "0:3"])

    def check_commands_refused(self, complaints: list[tuple[str, str]]) -> None:
        for given, complaint in complaints:
            run = subprocess.run(self.example, input=given, capture_output=True, text=True)
            self.assertEqual((run.returncode, run.stdout), (1, ""))
            self.assertIn(complaint, run.stderr)
        run = subprocess.run([*self.example, "file"], input="", capture_output=True, text=True)
        self.assertEqual((run.returncode, run.stderr[:6]), (2, "Usage:"))

    def test_overlays(self) -> None:
        """The model gives each character the set of the overlays that cover it."""
        seeded = random.Random(1)
        text: list[set[int]] = [set() for _ in range(300)]
        lines, expected, added = [], [], 0
        for _ in range(1500):
            begin = seeded.randrange(len(text))
            end = min(begin + seeded.choice([1, 2, 10, 80]), len(text))
            verb = seeded.choice(["add", "add", "edit", "edit", "show"])
            if verb == "edit":
                end = seeded.choice([begin, end])
                inserted = seeded.choice([0, 1, 5, 80 if len(text) < 300 else 2])
                around = text[begin - 1] & text[end] if 0 < begin and end < len(text) else set()
                text[begin:end] = [set(around) for _ in range(inserted)]
                text.append(set())
                lines.append(f"edit {begin} {end - begin} {inserted}")
                continue
            lines.append(f"{verb} {begin} {end}")
            if verb == "add":
                for covering in text[begin:end]:
                    covering.add(added)
                added += 1
            else:
                covered = {
                    number: [at for at, covering in enumerate(text) if number in covering]
                    for number in set().union(*text[begin:end])
                }
                expected.append(sorted(f"{n}:{at[0]}-{at[-1] + 1}" for n, at in covered.items()))
        shown = output(self.example, "\n".join(lines)).splitlines()
        self.assertEqual([sorted(line.split()) for line in shown], expected)
        self.check_commands_refused(
            [
                ("add 1 2\n\nadd 2 2", "line 3: a range must end after"),
                ("edit 1 -1 0", "negative"),
                ("edit 1 1", "expected add"),
                ("edit 1 1 1 1", "up to three"),
                ("add 0 1000000001", "up to three"),
                ("add 0 1x", "up to three"),
                ("add 0 1" + " " * 200, "too long"),
            ]
        )

    def test_subtrees(self) -> None:
        seeded = random.Random(1)
        neighbors: list[set[int]] = [set() for _ in range(60)]
        values = [0] * len(neighbors)
        lines, expected = [f"vertices {len(neighbors)}"], []

        def side(vertex: int, parent: int = -1) -> list[int]:
            return [vertex] + [v for n in neighbors[vertex] - {parent} for v in side(n, vertex)]

        for _ in range(5000):
            a, b = seeded.choices(range(len(neighbors)), k=2)
            verb = seeded.choice(["link", "link", "link", "cut", "add", "sum"])
            if verb != "link" and neighbors[a]:
                b = seeded.choice(sorted(neighbors[a]))
            elif verb != "link" or b in side(a):
                continue
            lines.append(f"{verb} {a} {b}")
            if verb == "add":
                amount = seeded.randint(-(10**9), 10**9)
                lines[-1] += f" {amount}"
                for vertex in side(a, b):
                    values[vertex] += amount
            elif verb == "sum":
                expected.append(str(sum(values[vertex] for vertex in side(a, b))))
            else:
                neighbors[a] ^= {b}
                neighbors[b] ^= {a}
        self.assertEqual(output(self.example, "\n".join(lines)).split(), expected)
        self.check_commands_refused(
            [
                ("vertices 0", "line 1: expected vertices"),
                ("link 0 1", "line 1: expected vertices"),
                ("vertices 2\nlink 0 1\nlink 1 0", "line 3: they are connected"),
                ("vertices 2\ncut 0 1", "no such edge"),
                ("vertices 3\nlink 0 1\nlink 1 2\nsum 0 2", "no such edge"),
                ("vertices 2\nsum 0 2", "no such vertex"),
                ("vertices 2\nadd -1 1 2", "no such vertex"),
                ("vertices 2\njoin 0 1", "expected link"),
            ]
        )

    def test_spanning_forest(self) -> None:
        seeded = random.Random(1)
        for size, spread in [(1, 5), (6, 2), (40, 10**9)]:
            edges = [
                (seeded.randrange(size), seeded.randrange(size), seeded.randint(-spread, spread))
                for _ in range(200)
            ]
            text = "\n".join("%d %d %d" % edge for edge in edges)
            lines = output(self.example, f"{size}\n{text}").splitlines()
            self.assertEqual(
                [int(line.split()[-1]) for line in lines],
                [graphs.spanning_weight(size, edges[: end + 1]) for end in range(len(edges))],
            )
        self.assertEqual(
            output(self.example, "3\n0 1 5\n1 2 3\r\n2 0 4\n0 1 4\n").splitlines(),
            [
                "0-1 joins two trees; total 5",
                "1-2 joins two trees; total 8",
                "2-0 replaces 0-1; total 7",
                "0-1 is not needed; total 7",
            ],
        )
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder) / "edges"
            command = [*self.example, str(path)]
            run = subprocess.run(command, input="1\n", capture_output=True, text=True)
            self.assertEqual((run.returncode, str(path) in run.stderr), (1, True))
            path.write_text("2\n0 1 5\n")
            self.assertEqual(output(command), "0-1 joins two trees; total 5\n")
        bad_edges = ["", "0 1", "0 3 1", "-1 0 1", "0 1-1", "0 1 1.5", "0 1 1 1", f"0 1 {1:0200}"]
        for wrong in ["", "0", "0 1 5", *(f"3\n{edge}" for edge in bad_edges)]:
            run = subprocess.run(self.example, input=wrong + "\n", capture_output=True, text=True)
            self.assertEqual((run.returncode, run.stdout), (1, ""))
            self.assertIn("line %d: expected" % (1 + wrong.count("\n")), run.stderr)

    def test_max_flow(self) -> None:
        seeded = random.Random(1)
        for _ in range(60):
            size, arcs = graphs.network(seeded)
            text = f"c {'long ' * 99}\np max {size} {len(arcs)}\r\n\nn {size} t\nn 1 s"
            text += "".join("\na %d %d %d" % arc for arc in arcs)
            value = graphs.flow_value(arcs, 1, size)
            for command in [self.example, [*self.example, "--plain"], [*self.example, "--forest"]]:
                first, *lines = output(command, text).splitlines()
                self.assertEqual((first, len(lines)), (f"s {value}", len(arcs)))
                gain = [0] * (size + 1)
                for (tail, head, capacity), line in zip(arcs, lines):
                    flow = int(line.removeprefix(f"f {tail} {head} "))
                    self.assertTrue(0 <= flow <= capacity)
                    gain[tail] -= flow
                    gain[head] += flow
                self.assertEqual(gain[1:], [-value, *[0] * (size - 2), value])

        start = "p max 2 1\nn 1 s\nn 2 t\n"
        self.assertEqual(output(self.example, f"{start}a 1 2 {2**62 - 1}").split()[1], str(2**62 - 1))
        for wrong, complaint in [
            ("c\n", "1: .* without a 'p' line"),
            ("a 1 2 3\n", "1: expected 'p max"),
            ("p min 2 1\n", "1: expected 'p max"),
            ("p max 1 0\n", "1: .* from 2 to"),
            ("p max 2 -1\n", "1: .* from 0 to"),
            ("p max 2 0\nn 1 s\n", "2: .* a source and a sink"),
            ("p max 2 0\nn 1 x\n", "2: expected 'n VERTEX"),
            ("p max 2 0\nn 3 s\n", "2: a vertex must"),
            ("p max 2 0\nn 1 s\nn 1 t\n", "3: the source is also the sink"),
            (start, "3: .* fewer arcs"),
            (start + "n 2 s\n", "4: .* only one source"),
            (start + "p max 2 1\n", "4: expected a line"),
            (start + "a 1 2\n", "4: expected 'a FROM"),
            (start + "a 1 2 3 4 5\n", "4: expected 'a FROM"),
            (start + "a 0 2 3\n", "4: a vertex must"),
            (start + "a 1 2 -3\n", "4: capacities must"),
            (start + "a 1 2 1.5\n", "4: capacities must"),
            (start + f"a 1 2 {2**62}\n", "4: capacities must"),
            (start + f"a 1 2 {2**64 + 1}\n", "4: capacities must"),
            (start + "a 1 2 3\0 4\n", "4: .* not text"),
            (start + f"a 1 2 {3:0300}\n", "4: .* too long"),
            (start + "a 1 2 3\na 2 1 3\n", "5: .* more arcs"),
        ]:
            run = subprocess.run(self.example, input=wrong, capture_output=True, text=True)
            self.assertEqual((run.returncode, run.stdout), (1, ""))
            self.assertRegex(run.stderr, f"line {complaint}")

    def test_word_frequencies(self) -> None:
        licence = (HERE.parent.parent / "LICENSE").read_text()
        for text in ["", "...", "The cat,\n\nthe HAT\n", "x" * 8191 + " a\0b", licence]:
            lines = collections.defaultdict(list)
            for number, line in enumerate(text.lower().split("\n"), 1):
                for word in re.findall("[a-z]+", line):
                    lines[word].append(number)
            rows = [f"{len(at):7} {at[0]:7} {word}\n" for word, at in sorted(lines.items())]
            self.assertEqual(output(self.example, text), "".join(rows))
        run = subprocess.run(self.example, input="a " + "x" * 8192, capture_output=True, text=True)
        self.assertEqual((run.returncode, run.stdout), (1, ""))
        self.assertIn("too long", run.stderr)

    def test_reuse_distances(self) -> None:
        seeded = random.Random(1)
        keys = [seeded.randrange(-5, 1 + seeded.randrange(300)) for _ in range(3000)]
        lines = output(self.example, "\n".join(map(str, keys))).splitlines()
        self.assertEqual(lines[0], f"3000 requests, {len(set(keys))} keys")
        rows = [[int(field) for field in line.split()] for line in lines[2:]]
        self.assertEqual(sum(reuses for _, reuses, _ in rows), 3000 - len(set(keys)))
        for size, _, hits in rows:
            cache = functools.lru_cache(size)(abs)
            for key in keys:
                cache(key)
            self.assertEqual(hits, cache.cache_info().hits)

        for wrong in ["x", "", "1 2", "9" * 19, "0" * 100]:
            run = subprocess.run(self.example, input=f"1\n{wrong}\n", capture_output=True, text=True)
            self.assertEqual((run.returncode, run.stdout), (1, ""))
            self.assertIn("line 2: expected", run.stderr)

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

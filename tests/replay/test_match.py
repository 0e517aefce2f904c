"""Lines from which the pattern of --match picks the requests."""
import platform
import random
import re
import shlex
import signal
import unittest

from tool import BARE_PROGRAM, MIB, ToolTest, lines

LACKEY = " L 0400a0,4\n S 0400b8,8\n L 0400a0,4\n M 0400b8,8\n"
REDIS = "OK\n" + lines(
    f"1700000000.00000{i} [0 127.0.0.1:50000] {command}"
    for i, command in enumerate(['"SET" "a" "1"', '"GET" "a"', '"DEL" "a"', '"GET" "b"', '"PING"'])
)


class Match(ToolTest):
    def test_one_group_is_the_key(self) -> None:
        options = ["--keys", "hex", "--match", "^ [LSM] ([0-9a-f]+),"]
        self.assert_reads(LACKEY, [0x400A0, 0x400B8] * 2, *options)
        self.assert_reads(
            "# k= 5\r\n\r\nk=-6".encode("utf-16"), [5, -6], "--match", "k=(.*)", note=":2: .*1 of 3"
        )
        self.assert_reads('<"a" >\n', ['"a" '], "--match", "<(.*)>", note="as text")

    def test_the_first_of_several_is_the_verb(self) -> None:
        options = ["--match", '] "([A-Z]+)" "([^"]*)"', "--verbs"]
        options += ["set=insert,get=search,del=delete,*=skip"]
        expected = [("insert", "a"), ("search", "a"), ("delete", "a"), ("search", "b")]
        self.assert_reads(REDIS, expected, *options, note=":1: note: skipped 2 of 6 lines")
        self.assertEqual(self.report(REDIS + '] "SELECT" "0"\n', *options)["skipped"], 3)
        self.assert_reads(
            "DELETE x1\ny2\n", [("delete", 1), 2], "--match", "^([A-Z]+)? ?(x|y)([0-9])"
        )

    def test_only_the_first_match_on_a_line_counts(self) -> None:
        rows = "-\nk=1 k=2\nk=3 k=4\n"
        self.assert_reads(rows, [1, 3], "--match", "k=(.)", note=":2: note: .*more than once")
        self.assertEqual(self.notes.count("more than once"), 1)
        for pattern in ["^(.)", "([0-9]*)"]:
            self.assert_reads("1 x\n", [1], "--match", pattern)

    def test_many_lines_may_come_before_the_first_match(self) -> None:
        report = self.report("-" * 99 + "\n" * 70000 + "k=1\n" * 3000, "--match", "k=(.)")
        self.assertEqual((report["requests"], report["skipped"]), (3000, 70000))

    def test_refusals(self) -> None:
        for rows, pattern, message in [
            ("a\nb\n", "(c)", "skipped 2 of 2 .*--match\n.*the trace is empty"),
            ("get 1\n", "(.*) (.*)", ":1: 'get' stands where.*--verbs"),
            ("k=1\nk=\n", "k=(.*)", ":2: 'k=' has no key"),
            ("k=1\nk=x\n", "k=(.*)", ":2: 'x' is not an integer"),
            ("k=x\nk=1\n", "k=(.*)", ":2: '1' is a number among words"),
        ]:
            self.assert_refuses(rows, message, "--match", pattern)

    def test_json_gets_a_pattern_that_works(self) -> None:
        cases: list[tuple[str, str, list[object]]] = [
            ('{"t":1,"key":5}\n{"t":2,"key":10}\n{"t":3,"key":5}\n', "--column key", [5, 10, 5]),
            ('{"t": "key", "Key" : "a,b"}\n{"Key": "c", "t": 2}\n', "--column key", ["a,b", "c"]),
            ('{"id": 7}\n{"id": 8}\n', "--column id", [7, 8]),
            ('{"id": 7, "n": 1}\n{"id": 8, "n": 2}\n', "", [7, 8]),
        ]
        for rows, options, keys in cases:
            errors = self.run_tool(rows, *options.split(), status=1)[1]
            (advice,) = re.findall("looks like JSON.* use (--match .*)", errors)
            self.assert_reads(rows, keys, *shlex.split(advice), note=".?")

    def test_a_json_array_is_told_to_be_flattened(self) -> None:
        advice = r"""\A(?!(.|\n)*--match)(.|\n)*is an array.*jq -r '\."ids"\[\]' FILE \|"""
        for options in map(str.split, ["", "--column ids"]):
            self.assert_refuses('{"ids": [0, 1, 2]}\n{"ids": [0, 3, 4]}\n', advice, *options)

    def test_patterns_that_would_crash_the_matcher(self) -> None:
        self.assert_refuses("1\n", "no back-references", "--match", r"(|)(\1\1)*", status=2)
        for pattern in [
            "(" * 30000 + "a" + ")" * 30000,
            "(" * 33 + "a" + ")" * 33,
            "(" + "a" * 1999 + ")",
            "(((a{200}){200}){200})",
            "(a{1,50}{50,})",
            "(a" + "+" * 40 + ")",
            "(a" + "*" * 1000 + ")",
            "(a{99999999999999999999})",
        ]:
            self.assert_refuses("1\n", "32 groups, and of 2000", "--match", pattern, status=2)

    def test_patterns_that_only_look_like_those(self) -> None:
        self.assert_reads("\\1\n", [1], "--match", r"\\([\1]+)$")
        self.assert_reads("\\17\n", [7], "--match", r"\\1(.)")
        literals = "[][:alpha:](]" * 40 + r"\(" * 40
        self.assert_reads("(" * 80 + "7\n", [7], "--match", literals + "(.)")
        self.assert_reads("1.2.3.4\n", [4], "--match", r"[0-9]{1,300}\." * 3 + "([0-9]{1,300})")
        self.assert_reads("a" * 1998, ["a" * 1998], "--match", f"({'a' * 1998})", "--keys", "text")

    def test_escapes(self) -> None:
        self.assert_reads("order 12\norder 13\nadded 12\n", [12, 13, 12], "--match", r"(\d+)")
        keys = ["cat photos", "boat photos", "last stop", "top"]
        rows = lines(f"u{n}\t{key}" for n, key in enumerate(keys))
        for pattern in r"\t(.+)$ ([^\t]+)$ ^\w+\s(\D*) ^\S*\W([\w\s]*) \d.([^\d]*)".split():
            self.assert_reads(rows, keys, "--keys", "text", "--match", pattern)
        for pattern in [r"(\\d.)", r"([\\t]d.)", r"([\]d.)", r"([][:digit:]\\]d\t?.)"]:
            self.assert_reads("a\\d1\n", ["\\d1"], "--keys", "text", "--match", pattern)

    def test_other_escaped_letters_are_refused(self) -> None:
        for escape in [r"\q", r"\T", r"\A", r"\p", r"[\n]", r"[^\D]", r"[\b]", r"\\\z"]:
            self.assert_refuses("1\n", r"has no escape \\", "--match", escape + "(.)", status=2)

    @unittest.skipUnless(platform.system() == "Linux", "other matchers lack it")
    def test_the_edge_of_a_word(self) -> None:
        self.assert_reads("a1 2\n", [2], "--match", r"\b(\d)")

    def test_no_pattern_limits_the_length_of_a_line(self) -> None:
        for pattern in ["[a-z]+=(.)", "a[a-z]*=(.)|k=(.)", "^.*=(.)", "k?[a-z]+=(.)"]:
            self.assert_reads("ab " * 20000 + "k=2\n", [2], "--match", pattern)

    @unittest.skipUnless(platform.libc_ver()[0] == "glibc", "other matchers are quick at these")
    def test_a_stall_ends_with_the_budget(self) -> None:
        """Each would run for minutes at the least."""
        generator = random.Random(1)
        rows = lines("".join(generator.choices("ab", k=8000)) + " 7" for _ in range(21))
        message = r"\Asabst-replay: <stdin>:\d+: --match has spent .*: 4 s, and 3 s for each MB"
        options = ["--match", "^[ab]*a[ab]{20} ([0-9]+)", "--csv", "rows"]
        self.assertRegex(self.run_tool("a" * 21 + " 1\n" + rows, *options, status=1)[1], message)
        self.assertEqual(self.files(), [])

        errors = self.run_tool(
            "k=1\n" + "a" * (MIB // 4),
            *["--match", "[a-z]+=(.)", "--match-seconds", 1],
            status=1,
            preexec_fn=lambda: signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGPROF]),
        )[1]
        self.assertRegex(errors, ":2: --match has spent .*: 1 s.*--match-seconds")

    def test_a_build_without_regex_h_says_so(self) -> None:
        errors = self.run_tool("1\n", "--match", "(.)", status=2, program=BARE_PROGRAM)[1]
        self.assertIn("--match is not in this build", errors)


if __name__ == "__main__":
    unittest.main()

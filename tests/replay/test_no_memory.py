"""Whichever allocation fails, the result is right, or the tool says so and leaves no file."""
import gzip
import itertools
import os
import unittest

from tool import Data, ToolTest, has_feature, lines


class NoMemory(ToolTest):
    def run_failing(self, trace: Data, doomed: int, *options: object) -> tuple[str, str]:
        return self.run_tool(
            trace,
            *options,
            status=None,
            program=os.environ["FAILING_REPLAY"],
            env={**os.environ, "FAIL_AT": str(doomed)}
        )

    def fail_each_allocation(self, trace: Data, *options: object) -> None:
        before = self.files()
        for doomed in itertools.count(1):
            text, errors = self.run_failing(trace, doomed, *options)
            if "[failed]" not in errors:
                break
            if self.status == 0:  # A match was tried again, or an insert found its key present.
                self.assertEqual(text, self.run_tool(trace, *options)[0])
                before = self.files()
                continue
            self.assertEqual((text, self.files()), ("", before), doomed)
            self.assertRegex(errors, r"\[failed\]\nsabst-replay: [^\n]*out of memory\n\Z")
        self.assertGreater(doomed, 2)

    def test_integers(self) -> None:
        trace = lines([1, 2] * 600 + [2**63, "delete 1"])
        self.fail_each_allocation(
            trace, "--algorithm", "splay", "--final", "--opt", "--csv", "c", "--dot", "d"
        )

    def test_text(self) -> None:
        options = ["--algorithm", "splay", "--bounds", "--opt", "--rivals", "--initial"]
        self.fail_each_allocation("a\nb\n", *options, self.file("tree", "c a"))
        self.fail_each_allocation("a b c", "--words", *options, "balanced")
        tree = self.file("tree", '["c", "a"]')
        self.fail_each_allocation("a\nb\n", "--algorithm", "splay", "--initial", tree, "--dot", "d")

    def test_patterns_and_compression(self) -> None:
        trace = gzip.compress(b"k=a\nk=b\n") if has_feature("LIBARCHIVE") else b"k=a\nk=b\n"
        self.fail_each_allocation(trace, "--match", "k=(.)", "--keys", "text")

    def test_a_failed_search_is_not_a_line_without_a_match(self) -> None:
        program, env = os.environ["FAILING_REPLAY"], {**os.environ, "FAIL_SEARCHES": "1"}
        errors = self.run_tool("k=1\n", "--match", "k=(.)", program=program, env=env, status=1)[1]
        self.assertEqual(errors, "sabst-replay: <stdin>:1: out of memory\n")

    def test_timing(self) -> None:
        """The rounds repeat the same allocations, so the first will do."""
        for doomed in range(1, 40):
            text, errors = self.run_failing("1\n2\n", doomed, "--time", "--initial", "balanced")
            self.assertIn("[failed]", errors)
            self.assertRegex(errors if self.status else text, "out of memory\n\\Z|ns a request")

    def test_an_invalid_postorder(self) -> None:
        self.fail_each_allocation("1\n", "--initial", self.file("tree", "3 1 2"))

    def test_generating(self) -> None:
        self.fail_each_allocation("", "--generate", "zipf", "--requests", 1)
        self.assert_refuses("", "out of memory", "--generate", "zipf", "--distinct", 2**63)


if __name__ == "__main__":
    unittest.main()

"""Traces with their own words for the operations."""
import shlex
import unittest

from tool import ToolTest

MALLOC = "a 0 16\na 1 32\nf 0\na 2 8\nf 1\nf 2\n"
GET_SET = "op,key\nset,1\nget,1\ndelete,1\nset,2\nget,2\ndelete,2\nget,1\n"
ONE_TYPO = "op,key\ninsert,1\ninsert,2\nserach,1\ndelete,1\nsearch,2\ndelete,2\n"
HEADER = "as a header"


class Verbs(ToolTest):
    def assert_counts(self, data: str, expected: tuple[int, int, int], options: str) -> None:
        operations = self.report(data, *shlex.split(options))["operations"]
        self.assertEqual(operations, dict(zip(["insert", "search", "delete"], expected)))

    def test_in_a_column(self) -> None:
        self.assert_counts(MALLOC, (3, 0, 3), "--column 2 --verbs a=insert,f=delete")
        self.assert_counts(GET_SET, (2, 3, 2), "--column key --verbs set=insert,get=search")
        self.assert_counts(GET_SET, (2, 3, 2), "--column 2 --verbs 'SET = Insert, *=search'")
        self.assert_counts(
            "5,8,1\n6,9,0\n5,7,1\n", (1, 2, 0), "--column 1 --verbs 0=insert,1=search"
        )
        self.assert_counts("5 set\n5 get\n", (1, 1, 0), "--column 1 --verbs set=insert,*=search")

    def test_two_columns_with_the_words_need_a_choice(self) -> None:
        rows = "disk,op,lba\n1,1,7\n1,0,7\n1,0,8\n"
        for keys in ["lba", "3"]:
            for verbs in ["1=insert,0=search", "1=insert,*=search"]:
                options = ["--column", keys, "--verbs", verbs]
                self.assert_refuses(rows, "columns 1 and 2 both .*--verb-column", *options)
                for column in ["OP", "2"]:
                    chosen = [*options, "--verb-column", column]
                    self.assert_reads(rows, [7, ("search", 7), ("search", 8)], *chosen, note=HEADER)

    def test_a_chosen_column(self) -> None:
        options = ["--column", "1", "--verb-column"]
        self.assert_reads("5 insert delete\n", [("delete", 5)], *options, 3)
        self.assert_reads("k,op\na,delete\n", [("delete", "a")], *options, "op", note=HEADER)
        self.assert_reads("# k op\n5 search\n", [("search", 5)], *options, "op")
        for rows, column, message in [
            ("5,get\n", 2, r"'get' stands where.*what it means\n"),
            ("5,get\n", 3, "there is no column 3"),
            ("5\n", 2, "there is no column 2"),
            ("5,get\n", "op", "no column is named 'op'"),
            ("5,get\n", 1, "are both column 1"),
        ]:
            self.assert_refuses(rows, message, *options, column)
        self.assert_refuses(
            "k,a\nb,op\n5,insert\n", "different rows", *"--column k --verb-column op".split()
        )

    def test_no_column(self) -> None:
        rows, none = "5;0;deleted\n5;14;delete\n", ["--verb-column", "none"]
        self.assert_refuses(rows, "'deleted' stands where.*--verb-column none", "--column", 1)
        self.assert_reads(rows, [5, 5], "--column", 1, *none)
        self.assert_reads("5,delete\n", [5], "--column", 1, *none)
        options = "--column 1 --separator comma --verbs f=delete".split()
        self.assert_reads("f 5,f\n", [("delete", 5)], *options, *none)

    def test_a_column_of_verbs_comes_before_one_with_a_slip(self) -> None:
        rows = "5;deleted;insert\n5;delete;search\n"
        self.assert_reads(rows, [5, ("search", 5)], "--column", 1, note="from column 3")

    def test_a_lone_word_has_no_key(self) -> None:
        verbs = "set=insert,*=search"
        for rows in ["set a\nget a\n{}\n", "set,a\nget,a\n{},\n", "set 1\n{}\n", "{}\nset a\n"]:
            for word in ["PING", "set"]:
                self.assert_refuses(rows.format(word), f"'{word}' has no key", "--verbs", verbs)
            self.assertEqual(
                self.report(rows.format("PING"), "--verbs", verbs + ",ping=skip")["skipped"], 1
            )
        self.assert_reads('set a\n"PING"\n', ["a", "PING"], "--verbs", verbs, note="as text")

    def test_the_wildcard_does_not_vouch_for_a_header(self) -> None:
        options = ["--column", "2", "--verbs", "set=insert,*=search"]
        for kind in ["auto", "text"]:
            expected = [("search", "name"), "a"]
            note = ":1: .*this line included; to skip a header"
            self.assert_reads("cmd,name\nset,a\n", expected, *options, "--keys", kind, note=note)
        self.assert_reads("set,a\n", "a", *options, note=r"as text\n")
        self.assert_reads("get,a\n", [("search", "a")], *options, note="as text")

    def test_before_the_key(self) -> None:
        expected = [("insert", 16), ("delete", 16), ("search", -3), ("insert", 7)]
        for gap in " \t,;":
            rows = "+ 0x10\n- 16\nsearch -3\n7\n".replace(" ", gap)
            self.assert_reads(rows, expected, "--verbs", "-=delete,+=insert")
            self.assert_reads(
                f"op{gap}key\n{rows}", expected, "--verbs", "-=delete,+=insert", note=HEADER
            )
        self.assert_reads(
            'Put New York\nget "New York"\n',
            ["New York", ("search", "New York")],
            *"--verbs put=insert,get=search --keys text".split(),
        )
        self.assert_reads("insert 1\n2\n", [("search", 1), 2], "--verbs", "insert=search")
        self.assert_reads("1\n", [1], "--verbs", "*=search", note="bare keys, which --verbs leaves")
        self.assert_reads("7 # note\nr 8\n", [7, ("search", 8)], "--verbs", "*=search")

    def test_a_skipped_row_needs_no_key_and_has_no_say(self) -> None:
        rows = "= Start\nput a\nselect 0\nping\nput b\nput c\n"
        for column in map(str.split, ["", "--column 2"]):
            options = ["--verbs", "put=insert,*=skip", *column]
            self.assert_reads(rows, "abc", *options, note=":1: note: skipped 3 of 6 lines")
            self.assertEqual(self.report(rows, *options)["skipped"], 3)
            self.assertRegex(self.run_tool(rows, *options)[0], r"\nskipped lines +3\n")
        self.assert_reads("= 1\n2\n", [2], "--verbs", "==skip", note="skipped 1 of 2")

    def test_the_named_word_may_come_late(self) -> None:
        rows = "1,r,5\n" * 300 + "2,w,5\n"
        self.assert_counts(rows, (1, 300, 0), "--column 3 --verbs w=insert,*=search")
        self.assert_refuses(
            "x,r,5\n", "no column beside the keys", *"--column 3 --verbs w=insert".split()
        )

    def test_a_word_without_a_meaning_is_refused(self) -> None:
        for line, rows in [(1, "r 5\n" + MALLOC), (7, MALLOC + "r 5\n")]:
            self.assert_refuses(
                rows,
                f":{line}: 'r' stands where.*--verbs",
                *"--column 2 --verbs a=insert,f=delete".split(),
            )
        self.assert_refuses("a 1\nr 1\na 2\n", ":2: 'r 1' is not a request", "--verbs", "a=insert")

    def test_ignored_operations_are_remarked_on(self) -> None:
        self.assert_reads(
            MALLOC, [0, 1, 0, 2, 1, 2], "--column", 2, note="column 1 may hold operations.*--verbs"
        )
        self.assert_reads(
            GET_SET, [1, 1, 1, 2, 2, 2, 1], "--column", "key", note="ignoring .*'set'.*--verbs"
        )
        self.assert_refuses(MALLOC, "several columns.*--verbs")

    def test_one_note_serves_for_all_such_columns(self) -> None:
        self.rows("1,a,c,e\n2,b,d,f\n" * 2, "--column", 1)
        self.assertEqual(self.notes.count("may hold operations"), 1)

    def test_a_mistyped_verb_is_refused(self) -> None:
        for typo in ["serach", "earch", "SEARCHH", "inzert", "delte", "edlete"]:
            self.assert_refuses(
                ONE_TYPO.replace("serach", typo), f":4: '{typo}' stands where", "--column", "key"
            )


if __name__ == "__main__":
    unittest.main()

"""Traces as people have them: each gives the requests of the clean file."""
import random
import struct
import unittest
from collections.abc import Sequence

from tool import MIB, ToolTest, lines

KEYS = [5, 3, 1234, 5, 70000, 3]
CLEAN = lines(KEYS)
URLS = ["/a?x=1,2", "/b#top", "/c;v=2", "/a?x=1,2", "/caf\u00e9/\U0001f600"]
TABLE = [["time", "Block ID", "size"]] + [[f"10{i}", str(key), "512"] for i, key in enumerate(KEYS)]
HEADER = ":1: note: skipping .* as a header"
TEXT = "note: reading the keys as text"


def table(separator: str, cell: str = "{}", rows: Sequence[Sequence[object]] = TABLE) -> str:
    return lines(separator.join(map(cell.format, row)) for row in rows)


class Lines(ToolTest):
    def test_line_ends(self) -> None:
        for end in ["\n", "\r\n", "\r", "\r\r\n"]:
            self.assert_reads(CLEAN.replace("\n", end), KEYS)
            self.assert_reads(end.join(map(str, KEYS)), KEYS)
        self.assert_reads("5\r3\n1234\r\n5\n70000\r3\r\n\x1a", KEYS)

    def test_encodings(self) -> None:
        for encoding in ["utf-8", "utf-16-le", "utf-16-be"]:
            for mark in ["", "\ufeff"]:
                self.assert_reads((mark + CLEAN).encode(encoding), KEYS)
                self.assert_reads((mark + lines(URLS)).encode(encoding), URLS, "--keys", "text")
        self.assert_reads(2 * ("\ufeff" + CLEAN), 2 * KEYS)

    def test_blank_rows_padding_comments_and_checkpoints(self) -> None:
        self.assert_reads("\n \n  5\t\n\t3\n\n\u00a01234\u00a0\n5 \n70000\n3\n\n\n", KEYS)
        self.assert_reads(
            "# 1,2\n5\n  #7\n3 # a, b\n1234\n*\n5\n ** \n* phase 2\n70000\n3\n#", KEYS
        )
        self.assert_reads('"5"\n"3"\n"*"\n""\n', [5, 3])
        self.assert_reads("5 # a,b\ninsert 3 # c,d\n", [5, 3])
        self.assert_reads("5,\n3,\n,\n*,\n7,\n", [5, 3, 7])
        self.assert_reads("# remark\n" * (MIB // 4) + CLEAN, KEYS)

    def test_verbs(self) -> None:
        expected = [("insert", 5), ("search", -3), ("delete", 5), ("insert", 7)]
        self.assert_reads("insert 5\nsearch -3\ndelete 5\n7\n", expected)
        self.assert_reads("INSERT  5\n Search\t-3\ndeLete 0x5 # gone\n7\n", expected)
        for gap in ",;\t ":
            rows = table(gap, rows=[("op", "key"), *expected])
            self.assert_reads(rows, expected, note=HEADER)
            self.assert_reads(rows, expected, "--column", "key", note="operations from column 1")
        self.assert_reads(
            "key\ninsert 5\nsearch -3\ndelete 5\n7\n", expected, "--column", "key", note=HEADER
        )
        self.assert_reads(
            "9,5,insert\n9,5,DELETE\n",
            [5, ("delete", 5)],
            "--column",
            2,
            note="operations from column 3",
        )
        self.assert_reads(
            "delete,5\nupdate,6\n",
            [5, 6],
            "--column",
            2,
            note=":2: note: ignoring the operations in column 1, because 'update'",
        )

    def test_spellings_of_integers(self) -> None:
        self.assert_reads(
            lines(["+7", "010", "-010", "0x1F", "0XfF", "-0x10", "-0", "\u22124", "0" * 40 + "9"]),
            [7, 10, -10, 31, 255, -16, 0, -4, 9],
        )

    def test_bare_hexadecimal(self) -> None:
        rows = "7ffe10\n7ffe18\n400120\n7ffe10\n"
        self.assert_refuses(rows, r"\A(?!.*remove).*:1: '7ffe10' .*--keys hex")
        self.assert_reads(rows, [0x7FFE10, 0x7FFE18, 0x400120, 0x7FFE10], "--keys", "hex")
        for rows in ["1\n1e30\n", "ffe\n" * 300 + "400\n", "ffe\n" * 30 + "400\n"]:
            self.assert_refuses(rows, "--keys hex")

        hexadecimal = ["--keys", "hex"]
        self.assert_reads(
            "face\n0X10\n10\n" + "F" * 16, [0xFACE, 16, 16, 2**64 - 1], *hexadecimal
        )
        self.assert_reads("addr\ndelete ff\n10\n", [("delete", 255), 16], *hexadecimal, note=HEADER)
        self.assert_reads("ab 10\n12 ff\n34 10\n", [16, 255, 16], *hexadecimal, "--column", 2)
        self.assertEqual(self.report("10\n", *hexadecimal)["keys"], "unsigned")
        for key, message in {
            "-1": "is negative",
            "fg": "not an integer",
            "1" * 17: "overflows",
        }.items():
            self.assert_refuses(f"1\n{key}\n", f":2: .*{message}", *hexadecimal)

    def test_a_first_key_in_hexadecimal_is_no_header(self) -> None:
        rest = "400120\n400128\n400120\n"
        self.assert_refuses("ffe10\n" + rest, ":1: 'ffe10' .*--keys hex")
        self.assertEqual(self.report("ffe10\n" + rest, "--keys", "hex")["requests"], 4)
        for name in ["c1", "face"]:
            self.assert_reads(f"{name}\n{rest}", rest.split(), note=HEADER + ".*--keys hex")

    def test_every_length_of_key(self) -> None:
        generator = random.Random(1)
        unsigned = [generator.getrandbits(bits) for bits in range(1, 65) for _ in range(3)]
        unsigned += [10**n + step for n in range(20) for step in (-1, 0)]
        unsigned += [2**64 - 1, 2**63, 2**63 - 1, 2**64 - 1617, 2**64 - 1616]
        signed = [sign * key for key in unsigned if key < 2**63 for sign in (1, -1)] + [
            -(2**63)
        ]
        for keys in [unsigned, signed]:
            self.assert_reads(lines(keys), keys)
            self.assert_reads(lines(map(hex, keys)), keys)

    def test_a_late_unsigned_key_changes_no_cost(self) -> None:
        generator = random.Random(2)
        keys = [generator.randrange(300) for _ in range(3000)]
        small = self.report(lines(keys + [2**63 - 1] + keys))
        large = self.report(lines(keys + [2**64 - 1] + keys))
        self.assertEqual((small["keys"], large["keys"]), ("signed", "unsigned"))
        self.assertEqual(small["algorithms"], large["algorithms"])

    def test_traces_longer_than_the_buffer(self) -> None:
        generator = random.Random(3)
        keys = [generator.randrange(50) * 10**17 + 1 for _ in range(130000)]
        expected = self.report(struct.pack(f"<{len(keys)}q", *keys), "--format", "le64")
        self.assertEqual(expected["requests"], len(keys))
        for end, encoding in [("\n", "utf-8"), ("\r\n", "utf-8"), ("\n", "utf-16")]:
            text = lines(keys).replace("\n", end).encode(encoding)
            self.assertEqual(self.report(text), expected)

    def test_headers_and_titles(self) -> None:
        for top in ["key", '"key"', "Web trace, day 7", "2024 web trace", "Title\n\nkey\n---"]:
            self.assert_reads(f"{top}\n{CLEAN}", KEYS, note=HEADER)
        self.assert_reads("key\n5\n", [5], note=HEADER)
        self.assert_reads(f"Block ID\n{CLEAN}", KEYS, "--column", "block id", note=HEADER)


class Columns(ToolTest):
    def test_separators_and_quotes(self) -> None:
        for separator in [",", ";", "\t", ", ", " ; "]:
            for cell in ["{}", '"{}"']:
                for column in [2, "bLOCK id"]:
                    self.assert_reads(table(separator, cell), KEYS, "--column", column, note=HEADER)
        self.assert_reads(table("   ", '"{}"'), KEYS, "--column", "Block ID", note=HEADER)
        self.assert_reads(table(" ", rows=TABLE[1:]), KEYS, "--column", 2)
        self.assert_reads(CLEAN, KEYS, "--column", 1)
        self.assert_reads("1,5;7\n2,5;8\n", [7, 8], "--column", 2)
        self.assert_reads("1,5 7\n2,5 8\n", [7, 8], "--column", 2, "--separator", "space")
        self.assert_reads("a\tb\n\t7\n\t8\n\t9\n", [7, 8, 9], "--column", "b", note=HEADER)

    def test_a_separator_within_quotes_between_spaces_is_none(self) -> None:
        for mark in ";,\t":
            log = lines(
                f'10.0.0.{n} - - [date] "GET /p{n} HTTP/1.1" 200 {n} "-" "Moz (X11{mark} Linux)"'
                for n in (2, 7)
            )
            self.assert_reads(log, ["10.0.0.2", "10.0.0.7"], "--column", 1, note=rf"\A.*{TEXT}\n\Z")
            self.assert_reads(log, [2, 7], "--column", 7)
        self.assert_reads('insert "a,b"\ninsert "c,d"\n', ["a,b", "c,d"], note=TEXT)

    def test_a_rival_separator_is_remarked_on(self) -> None:
        rows = "0 /item/3 ok,cached\n1 /item/4 ok,stale\n"
        note = ":2: note: taking --separator comma, .* 'stale'; --separator space .* '/item/4'"
        self.assert_reads(rows, ["cached", "stale"], "--column", 2, note=note)
        for name, keys in {"space": ["/item/3", "/item/4"], "comma": ["cached", "stale"]}.items():
            self.assert_reads(rows, keys, "--column", 2, "--separator", name, note=r"\A.*\n\Z")
            self.assertNotIn("taking", self.notes)
        self.assert_reads("a,1;7\nb,2;8\n", [7, 8], "--column", 2, note="semicolon.*comma")
        self.assert_reads("0 /a?x=1,7\n1 /a?x=1,8\n", [7, 8], "--column", 2, note="comma.*space")
        uneven = lines(f"{n} {'word ' * n}x,{n}" for n in range(1, 9))
        self.assert_reads(uneven, range(1, 9), "--column", 2, note="comma.*space")

    def test_the_separator_is_one_that_gives_the_column(self) -> None:
        note = "taking --separator space"
        agents = ["bot"] + ["M/5+(KHTML,+like+Gecko)"] * 3
        paths = ["/a", "/b", "/a", "/c"]
        rows = lines(f"2024-01-01 GET {path} {agent} 200" for path, agent in zip(paths, agents))
        names = "date method uri agent status\n"
        for top in ["", "#Fields: " + names, names]:
            self.assert_reads(top + rows, paths, "--column", 3, note=note)
        for top in ["#Fields: " + names, names]:
            self.assert_reads(top + rows, paths, "--column", "uri", note=note)
        for top in ["", "#Fields: " + names]:
            self.assert_reads(top + rows, ["GET"] * 4, "--column", 2, note=note)
        blocks = [223490, 223490, 1000]
        rows = lines(f"  8,0    3   1  0.000001829   697  Q   W {key} + 8 [cat]" for key in blocks)
        self.assert_reads(rows, blocks, "--column", 8, note=note)
        self.assert_reads("a;b,1,7\nc;d,2,8\n", [7, 8], "--column", 3, note="separator comma")

    def test_a_title_does_not_change_the_separator(self) -> None:
        for title, row in [
            ("Disk report", "A B,{}"),
            ("My disk report", "Jan 5 x,{}"),
            ("Report for 2024", "Ann Lee, {}"),
        ]:
            rows = lines([title, *map(row.format, KEYS)])
            self.assert_reads(rows, KEYS, "--column", 2, note=HEADER)
        rows = "My disk report\nA B\t/a\nC D\t/b\n"
        self.assert_reads(rows, ["/a", "/b"], "--column", 2, note=HEADER)

    def test_an_unlikely_rival_is_not(self) -> None:
        for row in ["2024-01-01 10:00:00,{},x", "1, {}, New York", '"a b",{}', "1,5;{};2,25"]:
            self.assert_reads(lines(map(row.format, KEYS)), KEYS, "--column", 2)
        self.assert_reads("name,id\nA B,7\nC D,8\n", [7, 8], "--column", 2, note=r"\A.*title\n\Z")

    def test_titles_above_a_table(self) -> None:
        for top in ["Report", "Report,,\n,,", "sep=,", "Disk report for 2024\nby host"]:
            for column in [2, "block id"]:
                self.assert_reads(f"{top}\n{table(',')}", KEYS, "--column", column, note=HEADER)
        self.assert_reads(
            "Top 100 blocks\ns 0x10 1\nl 0x20 6\n", [16, 32], "--column", 2, note=HEADER
        )
        self.assert_reads(
            "By key\nop key size\nl 7 1\ns 8 1\n", [7, 8], "--column", "key", note=HEADER
        )

    def test_a_totals_row_is_remarked_on(self) -> None:
        self.assert_reads("a,1\nb,2\nTotal,3\n\n", [1, 2, 3], "--column", 2, note=":3: .*totals")
        self.assert_reads("a,1\ntotal,2\nb,3\n", [1, 2, 3], "--column", 2)

    def test_a_header_in_a_comment(self) -> None:
        self.assert_reads("# time,key\n1,7\n2,8\n", [7, 8], "--column", "key")
        self.assert_reads("# Fields: see below\n# time key\n1 7\n", [7], "--column", "key")
        self.assert_reads("# fields key\n1 7\n", [7], "--column", "key")

    def test_a_header_labelled_fields(self) -> None:
        w3c = "#Version: 1.0\n#Fields: count host uri\n#Date: today\n"
        zeek = "#path\thttp\n#fields\tcount\thost\turi\n#types\tcount\tstring\tstring\n"
        for top, gap in [(w3c, " "), ("#Fields: count host uri\n", " "), (zeek, "\t")]:
            rows = top + "1 h /a\n2 h /b\n3 h /a\n".replace(" ", gap)
            self.assert_reads(rows, ["/a", "/b", "/a"], "--column", "uri", note=TEXT)
            self.assert_reads(rows, [1, 2, 3], "--column", "count")

    def test_a_header_split_by_spaces_above_tabs(self) -> None:
        rows = "10:00\t/a b\t200\n10:01\t/b\t200\n10:02\t/a b\t200\n"
        for top in ["#Version: 1.0\n#Fields: {}\n#Date: today\n", "# {}\n", "{}\n"]:
            for options in map(str.split, ["", "--separator tab"]):
                data, keys = top.format("time uri status") + rows, ["/a b", "/b", "/a b"]
                self.assert_reads(data, keys, "--column", "uri", *options, note=TEXT)
        options = ["--column", "uri", "--separator", "tab"]
        self.assert_refuses("#Fields: time uri\n" + rows, "no column is named", *options)
        self.assert_reads("By key\nkey\tn\n7\t1\n8\t1\n", [7, 8], "--column", "key", note=HEADER)

    def test_any_text_can_be_the_separator(self) -> None:
        for gap in ["|", "::", " | ", "\u00a6", "\x01", ",", "and"]:
            for cell in ["{}", '"{}"']:
                for column in [2, "block id"]:
                    options = ["--separator", gap, "--column", column]
                    self.assert_reads(table(gap, cell), KEYS, *options, note=HEADER)
        options = ["--column", "2", "--separator"]
        self.assert_reads('1::a:b::5\n2::"c::d"::\n', ["a:b", "c::d"], *options, "::", note=TEXT)
        self.assert_reads("1\t50\n", [50], *options, r"\t")
        self.assert_refuses("1|50|5\n2|50|3\n", "there is no column 2", "--column", 2)
        self.assert_refuses("1|50\n", "do not hold the separator 'pipe'", *options, "pipe")

    def test_a_stray_quote_is_remarked_on(self) -> None:
        keys = ["maps", '"red shoes', "maps", "trains", 'blue hat"', "maps"]
        for gap, name in {"\t": "tab", ",": "comma", "|": "|", ";": "auto"}.items():
            rows = table(gap, rows=[("A", n, key) for n, key in enumerate(keys)])
            options = ["--column", "3", "--keys", "text", "--separator", name]
            self.assertEqual(len(self.rows(rows, *options)), 3)
            self.assertRegex(self.notes, ":2: note: a quote joins.*--no-quotes")
            self.assert_reads(rows, keys, *options, "--no-quotes")
            unclosed = rows.replace('hat"', "hat")
            self.assert_refuses(unclosed, ":2: .*--no-quotes", *options[:-1], gap)
        self.assert_reads('"a"\ninsert "b"\n', ['"a"', '"b"'], "--no-quotes", note=TEXT)

    def test_rows_without_a_key_can_be_skipped(self) -> None:
        rows = "A1\t970101\tred shoes\nA1\t970102\t\nB2\t970103\tred shoes\nB2\t970104\tmaps\n"
        self.assert_refuses(rows, ":2: .*no key in column 3; --skip-empty", "--column", 3)
        note = ":2: note: skipped 1 of 4 lines.*--skip-empty"
        keys = ["red shoes", "red shoes", "maps"]
        self.assert_reads(rows, keys, "--column", 3, "--skip-empty", note=note)
        rows = 'Report\nt,key\n1,7\n2,""\n3\n4,8\n5,9\n'
        self.assert_reads(rows, [7, 8, 9], "--column", 2, "--skip-empty", note="skipped 2 of 7")
        self.assert_reads("k=\nk=5\n", [5], "--match", "k=(.*)", "--skip-empty", note="skipped 1")

    def test_names_in_any_case(self) -> None:
        for name in ["Cl\u00e9", "\u041a\u043b\u044e\u0447", "\u0141\u0105cze"]:
            self.assert_reads(f"t,{name}\n1,7\n", [7], "--column", name.swapcase(), note=HEADER)

    def test_quoted_fields_hold_separators_quotes_and_line_breaks(self) -> None:
        rows = 'note,key\r\n"a,b",1\r\n"say ""hi""\r\n\r\n# 9,9",2\r\n5" disk,3\r\n,4\r\n,\r\n'
        for column in [2, "key"]:
            self.assert_reads(rows, [1, 2, 3, 4], "--column", column, note=HEADER)

    def test_quoted_line_breaks_do_not_hide_the_separator(self) -> None:
        for gap in ",;\t":
            for note in ['say \n""hi"" \nnow', "a;b,c\td\n" * 7, "word\n" * 90]:
                rows = f'id{gap}note\n1{gap}"{note}"\n3{gap}ok\n'
                for column in [1, "id"]:
                    self.assert_reads(rows, [1, 3], "--column", column, note=HEADER)
        self.assert_reads('1,"a\nb\nc"\n' * 100, [1] * 100, "--column", 1)
        self.assert_reads('1,"a\nb\nc"\n', ['1,"a', "b", 'c"'], "--keys", "text")

    def test_rows_split_by_spaces_may_differ_in_length(self) -> None:
        self.assert_reads("a 1 x\nb 2 x y z\nc 3 x\nd 4\n", [1, 2, 3, 4], "--column", 2)


class Text(ToolTest):
    def test_found_without_an_option(self) -> None:
        self.assert_reads(lines(URLS), URLS, note=TEXT)
        for keys in [["10.0.0.1", "192.168.100.200"], ["New York", "Boston", "Rio de Janeiro"]]:
            self.assert_reads(lines(keys), keys, note=TEXT)

    def test_numbers_as_text(self) -> None:
        keys = ["apple", "007", "7", "1.5", "1,234", "9" * 30]
        self.assert_reads(lines(keys), keys, "--keys", "text", note="this line included")
        self.assert_reads(lines(keys[::-1]), keys[::-1], "--keys", "text")

    def test_a_likely_header_is_remarked_on(self) -> None:
        for keys in [["url", "/a"], ["Page title", "/a", "/b"], ["Name", "Ann", "Bo"]]:
            self.assert_reads(lines(keys), keys, "--keys", "text", note=":1: .*this line included")
            self.assert_reads(
                lines(keys), keys[1:], "--keys", "text", "--column", keys[0], note=HEADER
            )
        for keys in [["Ann", "Bo", "Cy"], ["key", "lock", "key"], ["a", "/b", "c"], ["key"]]:
            self.assert_reads(lines(keys), keys, "--keys", "text")

    def test_whole_lines(self) -> None:
        self.assert_reads("GET /a\nGET /b\n", ["GET /a", "GET /b"], "--keys", "text")
        self.assert_reads(
            "Doe, J\nRoe, R\n", ["Doe, J", "Roe, R"], "--separator", "none", note=TEXT
        )

    def test_verbs_and_quotes(self) -> None:
        self.assert_reads(
            'search\nsearch a b\ndelete " #x "\n"say ""hi"""\n"#tag"\n*.org\n5" disk\n',
            [
                "search",
                ("search", "a b"),
                ("delete", " #x "),
                'say "hi"',
                "#tag",
                "*.org",
                '5" disk',
            ],
            "--keys",
            "text",
            note=":2: note: taking 'search' as a verb",
        )
        self.assert_reads("a\n#tag\nb\n", "ab", "--keys", "text", note=":2: note: skipping '#tag'")

    def test_verbs_before_keys_with_spaces(self) -> None:
        self.assert_reads(
            "insert New York\ninsert Los Angeles\n", ["New York", "Los Angeles"], note=TEXT
        )

    def test_bare_keys_with_spaces(self) -> None:
        self.assert_reads('insert a\n"serch a"\nb\ninsert c\n', ["a", "serch a", *"bc"], note=TEXT)
        self.assert_reads(
            "search engines\nNew York\nLos Angeles\n",
            [("search", "engines"), "New York", "Los Angeles"],
            "--keys",
            "text",
            note=":1: note: taking 'search' as a verb",
        )

    def test_keys_that_start_with_a_verb(self) -> None:
        keys = "red shoes,search engines,maps,engines,delete cookies,cookies,maps".split(",")
        for options in map(str.split, ["--keys text", "--keys text --separator none"]):
            self.rows(lines(keys), *options)
            self.assertRegex(self.notes, r"\A.*:2: note: .*'search'.*--verbs none.*\n\Z")
            self.assert_reads(lines(keys), keys, *options, "--verbs", "none")
        keys = ["insert coin", "delete", "search me"]
        self.assert_refuses(lines(keys), ":2: .*--verbs none", "--keys", "text")
        self.assert_reads(lines(keys), keys, "--keys", "text", "--verbs", "none")
        self.assert_reads("delete,5\nsearch,6\n", [5, 6], "--column", 2, "--verbs", "none")
        self.assert_refuses("1\ndelete 1\n", ":2: 'delete 1'", "--verbs", "none")

    def test_a_star_starts_a_key_wherever_it_can(self) -> None:
        keys = ["maps", "* red or blue", "maps", "*.txt"]
        for options in map(str.split, ["", "--keys text", "--keys text --separator none"]):
            self.assert_reads(lines([*keys, "*", "***"]), keys, *options, note=".?")
            self.assert_reads("insert a\n* phase 2\ninsert b\n", "ab", *options, note=".?")
        report = self.report("* item\n" * (MIB // 4), "--keys", "text")
        self.assertEqual(report["requests"], MIB // 4)

    def test_a_title_above_verbs(self) -> None:
        for title in ["Session log", "Trace of the cache today", "Index 3"]:
            rows = f"{title}\ninsert a\ndelete a\n"
            self.assert_reads(rows, ["a", ("delete", "a")], note=HEADER)

    def test_a_header_above_verbs(self) -> None:
        for gap in ",;\t ":
            rows = "Op,key\ninsert,a\ndelete,a\n".replace(",", gap)
            self.assert_reads(rows, ["a", ("delete", "a")], note=HEADER)

    def test_in_a_column(self) -> None:
        self.assert_reads(
            "a,b\nc,7\n", "b7", "--column", 2, "--keys", "text", note="this line included"
        )
        rows = "time,url\n1,/a\n2,delete me\n"
        for column in [2, "URL"]:
            self.assert_reads(rows, ["/a", "delete me"], "--column", column, note=HEADER)
        self.assert_reads("url\n/a\n/b\n", ["/a", "/b"], "--column", "url", note=HEADER)
        self.assert_reads("url\n/a\n", ["url", "/a"], note="this line included")

    def test_bytes_that_are_not_utf8(self) -> None:
        self.assert_reads(b"a\nb\xe9\n", ["a", "b\\xE9"], "--keys", "text", note=":2: .*not UTF-8")

    def test_a_key_at_the_limit(self) -> None:
        self.assert_reads(f"a\n{'k' * MIB}\r\nb", ["a", "k" * MIB, "b"], "--keys", "text")
        self.assert_reads(f"a {'k' * MIB}\u2014b", ["a", "k" * MIB, "b"], "--words")

    def test_a_first_line_that_fills_the_sample(self) -> None:
        for length in [MIB - 1, MIB]:
            self.assert_reads(f"{'k' * length}\r\nb\nc\n", ["k" * length, "b", "c"], note=TEXT)
        self.assert_reads("a\n" + "# remark\n" * (MIB // 8) + "b\n", "ab", note=TEXT)

    def test_words(self) -> None:
        text = "# The cat\0sat,\x1a 42 \u201cna\u00efve\u201d\u2014the\r\nsearch end"
        words = ["The", "cat", "sat", 42, "na\u00efve", "the", "search", "end"]
        for encoding in ["utf-8", "utf-8-sig", "utf-16"]:
            self.assert_reads(text.encode(encoding), words, "--words")

    def test_words_on_a_line_longer_than_the_buffer(self) -> None:
        text = "\u00e9t\u00e9s\u2014\U00010400\u3000" * 80000
        for encoding in ["utf-8", "utf-16"]:
            report = self.report(text.encode(encoding), "--words")
            self.assertEqual((report["requests"], report["distinct"]), (160000, 2))


class Binary(ToolTest):
    def test_formats(self) -> None:
        for name, code in {"be32": ">i", "le32": "<i", "be64": ">q", "le64": "<q"}.items():
            half = 1 << (int(name[2:]) - 1)
            keys = [0xFFFE, -1, 0, 10, 0x0A0D, -half, half - 1]
            data = b"".join(struct.pack(code, key) for key in keys)
            self.assert_reads(data, keys, "--format", name)
            self.assert_reads(
                data, [key % (2 * half) for key in keys], "--format", name, "--keys", "unsigned"
            )

    def test_records(self) -> None:
        options = ["--format", "le64", "--record", 24, "--offset", 4]
        data = b"".join(struct.pack("<IQIq", i, key, 512, -1) for i, key in enumerate([5, 6, 5, 7]))
        self.assert_reads(data, [5, 6, 5, 7], *options)
        self.assertEqual(self.report(data * 1000, *options)["distinct"], 3)
        for cut in [1, 12, 23]:
            self.assert_refuses(
                data[:-cut], f"the record at byte 72 has only {24 - cut} of its 24", *options
            )
        self.assert_reads(b"\0\0\0\7x", [7], "--format", "be32", "--record", 5)
        self.assert_reads(
            (bytes(MIB - 1) + b"\7") * 3,
            [7] * 3,
            "--format",
            "be32",
            "--record",
            MIB,
            "--offset",
            MIB - 4,
        )

    def test_a_byte_order_mark_is_data(self) -> None:
        self.assert_reads(b"\xff\xfe\0\0", [0xFEFF], "--format", "le32")
        self.assert_reads(b"\xef\xbb\xbf\0", [0xBFBBEF], "--format", "le32")

    def test_text_is_remarked_on(self) -> None:
        self.assert_reads("1\n2\n", [0x310A320A], "--format", "be32", note="looks like lines")


if __name__ == "__main__":
    unittest.main()

"""Each recipe in the manual, as it is written there, on a made-up sample of its layout."""
import re
import shlex
import struct
import unittest

from tool import ROOT, Data, ToolTest

A, B = 0x55C2C0C5A2A0, 0x55C2C0C5A4D0
SAMPLES: dict[str, tuple[Data, list[object]]] = {
    "oracleGeneral": (
        b"".join(
            struct.pack("<IQIq", i, key, 512, -1) for i, key in enumerate([5, 2**64 - 1, 5])
        ),
        [5, 2**64 - 1, 5],
    ),
    "Twitter": (
        "0,nz:u:eeW5,9,0,1,get,0\n0,nz:u:eeW5,9,40,2,set,3600\n1,77,2,8,1,add,60\n"
        "1,77,2,8,1,incr,0\n2,77,2,8,1,gets,0\n2,nz:u:eeW5,9,0,3,delete,0\n",
        [
            ("search", "nz:u:eeW5"),
            "nz:u:eeW5",
            "77",
            ("search", "77"),
            ("search", "77"),
            ("delete", "nz:u:eeW5"),
        ],
    ),
    "Lackey": (
        "==7== Lackey, an example Valgrind tool\n==7== \nI  0401aba0,3\n S 1fff000618,8\n"
        " L 04033010,8\n M 04033e06,1\n==7== Exit code:       0\n",
        [0x1FFF000618, 0x4033010, 0x4033E06],
    ),
    "blkparse": (
        "  8,0   1   1   0.000000000  100  Q   R 2048 + 8 [db]\n"
        "  8,0   1   2   0.000001000  100  G   R 2048 + 8 [db]\n"
        "  8,0   1   3   0.000002000  100  P   N [db]\n"
        "  8,0   1   4   0.000003000  100  Q  WS 4096 + 8 [db]\n"
        "  8,0   1   5   0.000004000  100  Q   R 2048 + 8 [db]\n",
        [2048, 4096, 2048],
    ),
    "mtrace": (
        f"= Start\n@ ./a:[0x1190] + {A:#x} 0x10\n@ ./a:[0x11b3] < {A:#x}\n"
        f"@ ./a:(main+0x2f)[0x11b3] > {B:#x} 0xfa0\n@ ./a:[0x11e1] + (nil) 0x7fffffffffffffff\n"
        f"@ ./a:[0x120c] ! {B:#x} 0x7fffffffffffffff\n- {B:#x}\n= End\n",
        [A, ("delete", A), B, ("delete", B)],
    ),
    "Redis": (
        'OK\n1.5 [0 127.0.0.1:5] "set" "a b" "1"\n1.6 [0 lua] "GET" "a b"\n'
        '1.7 [0 [::1]:5] "SELECT" "0"\n1.8 [0 127.0.0.1:5] "del" "42"\n1.9 [0 127.0.0.1:5] "ping"\n',
        ["a b", ("search", "a b"), ("delete", "42")],
    ),
    "JSON Lines": (
        '{"t": 1, "key": "a,b"}\n{"monkey":"x","key":"7"}\n{"t": 2}\n',
        ["a,b", "7"],
    ),
    "web server": (
        '192.0.2.1 - - [02/Feb/2026:17:44:13 +0000] "GET /a?x=1,2 HTTP/1.1" 200 9 "-" "M (X; Y)"\n'
        '192.0.2.2 - - [02/Feb/2026:17:44:14 +0000] "-" 408 0 "-" "-"\n'
        '192.0.2.1 - al [02/Feb/2026:17:44:15 +0000] "POST /b HTTP/2.0" 302 -\n',
        ["/a?x=1,2", "/b"],
    ),
}


class Recipes(ToolTest):
    def test_each_recipe(self) -> None:
        table = (ROOT / "docs/traces.md").read_text().split("## Recipes")[1].split("\n## ")[0]
        recipes = re.findall(r"(?m)^\| (.*?) \| `(--.*?)` \|", table)
        self.assertEqual(len(recipes), len(SAMPLES))
        for (title, options), (name, (data, expected)) in zip(recipes, SAMPLES.items()):
            self.assertIn(name, title)
            self.assert_reads(data, expected, *shlex.split(options), note=".?")


if __name__ == "__main__":
    unittest.main()

"""Shows that the check of includes can fail, and for the right reasons."""

import tempfile
from pathlib import Path

import harness
import layers

# Each file, and what it includes.
LAWFUL: dict[str, list[str]] = {
    "include/sabst/sabst.h": ["<stdint.h>"],
    "include/sabst/shape.h": ["<sabst/sabst.h>"],
    "include/sabst/intrusive.h": ["<sabst/sabst.h>"],
    "include/sabst/analysis/bounds.h": ["<sabst/shape.h>"],
    "src/base/side.h": ["<sabst/sabst.h>"],
    "src/pool/slab.h": ['"base/side.h"'],
    "src/tree/node.h": ['"pool/slab.h"', "<sabst/shape.h>"],
    "src/tree/adjust/path.h": ['"tree/node.h"', '"base/side.h"'],
    "src/tree/adjust/splay.h": ['"path.h"'],
    "src/tree/fast/scan.h": ['"tree/adjust/path.h"'],
    "src/intrusive/links.h": ['"base/side.h"', "<sabst/intrusive.h>"],
    "src/analysis/hull.h": ["<sabst/analysis/bounds.h>", "<sabst/intrusive.h>"],
    "src/replay/base/side.h": [],
    "src/replay/read/trace.c": ['"base/side.h"', "<sabst/analysis/bounds.h>"],
    "examples/one.c": ["<sabst/shape.h>"],
    "tests/model.h": [],
}


class LayersCheck(harness.ScratchTest):
    def faults(self, added: dict[str, str]) -> list[str]:
        root = Path(tempfile.mkdtemp(dir=self.scratch))
        for name in LAWFUL.keys() | added.keys():
            headers = ([added[name]] if name in added else []) + LAWFUL.get(name, [])
            (root / name).parent.mkdir(parents=True, exist_ok=True)
            (root / name).write_text("".join(f"#include {header}\n" for header in headers))
        return layers.faults(root)

    def test_lawful_includes_pass(self) -> None:
        self.assertEqual(self.faults({}), [])

    def test_include_against_the_layers_fails(self) -> None:
        for file, written, header in [
            ("src/base/a.c", '"pool/slab.h"', "src/pool/slab.h"),
            ("src/pool/a.c", '"tree/node.h"', "src/tree/node.h"),
            ("src/pool/a.c", '"../tree/node.h"', "src/tree/node.h"),
            ("src/pool/a.c", "<tree/node.h>", "src/tree/node.h"),
            ("src/pool/a.c", "<sabst/shape.h>", "include/sabst/shape.h"),
            ("src/tree/a.c", '"intrusive/links.h"', "src/intrusive/links.h"),
            ("src/tree/a.c", "<sabst/analysis/bounds.h>", "include/sabst/analysis/bounds.h"),
            ("src/tree/a.c", '"../../tests/model.h"', "tests/model.h"),
            ("src/tree/adjust/a.c", '"tree/fast/scan.h"', "src/tree/fast/scan.h"),
            ("src/intrusive/a.c", '"pool/slab.h"', "src/pool/slab.h"),
            ("src/intrusive/a.c", '"tree/adjust/path.h"', "src/tree/adjust/path.h"),
            ("src/analysis/model/a.c", '"base/side.h"', "src/base/side.h"),
            ("src/replay/a.c", '"analysis/hull.h"', "src/analysis/hull.h"),
            ("examples/a.c", '"../src/tree/node.h"', "src/tree/node.h"),
            ("include/sabst/sequence.h", '"intrusive/links.h"', "src/intrusive/links.h"),
        ]:
            with self.subTest(file=file, written=written):
                self.assertEqual(
                    self.faults({file: written}), [f"{file}:1: must not include {header}"]
                )

    def test_cycle_within_a_layer_fails(self) -> None:
        [fault] = self.faults({"src/tree/node.h": '"adjust/splay.h"'})
        self.assertIn("cycle", fault)
        self.assertIn("src/tree/node.h -> src/tree/adjust/splay.h", fault)

    def test_file_outside_the_layers_fails(self) -> None:
        for file in ["src/new/a.c", "src/a.c", "include/sabst/new.h"]:
            [fault] = self.faults({file: "<stdio.h>"})
            self.assertIn(f"{file}: is in no layer", fault)


if __name__ == "__main__":
    harness.main()

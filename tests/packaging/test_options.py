"""Sees what the options `examples` and `replay` put into a build."""

import json

import harness
from harness import SOURCE, run


class Options(harness.ScratchTest):
    def test_replay_follows_examples_unless_it_is_set(self) -> None:
        build = self.scratch / "build"
        again: list[str] = []
        for examples, replay, wanted in [
            ("auto", "auto", {"first_fit", "sabst-replay"}),
            ("disabled", "auto", set[str]()),
            ("disabled", "enabled", {"sabst-replay"}),
            ("auto", "disabled", {"first_fit"}),
        ]:
            # Some tests need both, and must be left out where there is only one.
            tests = "auto" if len(wanted) == 1 else "disabled"
            options = [f"-Dexamples={examples}", f"-Dreplay={replay}", f"-Dtests={tests}"]
            run("meson", "setup", build, SOURCE, "-Dbench=disabled", *again, *options)
            again = ["--reconfigure"]
            targets = json.loads((build / "meson-info/intro-targets.json").read_text())
            names = {target["name"] for target in targets}
            self.assertEqual(names & {"first_fit", "sabst-replay"}, wanted, options)


if __name__ == "__main__":
    harness.main()

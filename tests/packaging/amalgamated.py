"""Makes a copy of the source in which the amalgamation has taken the containers' place."""

import argparse
import shutil
from pathlib import Path

import harness
import layers
from harness import SOURCE, run


def generate(build: Path) -> Path:
    """Runs `ninja amalgamation`, and returns the folder that it wrote to."""
    run("ninja", "-C", harness.set_up(SOURCE, build, "-Dexamples=disabled"), "amalgamation")
    return build / "src/amalgamation"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("copy", type=Path, help="a folder, which is replaced")
    copy = parser.parse_args().copy
    shutil.rmtree(copy, ignore_errors=True)
    harness.copy_source(copy)

    generated = generate(copy / "generating")
    for name in ["sabst.c", "sabst.h"]:
        shutil.copy(generated / name, copy / "src")
    for header in layers.headers(copy, layers.CONTAINERS):
        shutil.copy(generated / "sabst.h", header)
    harness.replace_once(copy / "src/meson.build", "= container_sources +", "= files('sabst.c') +")
    harness.replace_once(copy / "src/meson.build", "+= acceleration_sources", "+= []")


if __name__ == "__main__":
    main()

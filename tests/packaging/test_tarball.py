"""Does what a distribution does: builds the `meson dist` tarball and installs it with DESTDIR."""

import shlex
import shutil

import harness
from harness import CC, CORE_OUTPUT, CORE_PROGRAM, run


class Tarball(harness.ScratchTest):
    def test_installs_into_a_staging_directory(self) -> None:
        harness.require("pkg-config", "tar")
        repository = harness.commit_source(self.scratch / "repository")
        release = harness.set_up(repository, self.scratch / "release")
        run("meson", "dist", "-C", release, "--no-tests", "--formats=gztar")
        name = f"sabst-{harness.project_version()}"
        run("tar", "-xzf", release / "meson-dist" / f"{name}.tar.gz", "-C", self.scratch)
        shutil.rmtree(repository)

        prefix, stage = self.scratch / "prefix", self.scratch / "stage"
        build = harness.set_up(self.scratch / name, self.scratch / "build", f"--prefix={prefix}")
        run("meson", "install", "-C", build, DESTDIR=stage)
        self.assertFalse(prefix.exists())

        # As unpacking the package would: nothing may still point into the stage or the build.
        (stage / prefix.relative_to("/")).rename(prefix)
        self.assertEqual([path for path in stage.rglob("*") if not path.is_dir()], [])
        for directory in [stage, build, self.scratch / name]:
            shutil.rmtree(directory)

        flags = run(
            "pkg-config", "--cflags", "--libs", "sabst", PKG_CONFIG_LIBDIR=prefix / "lib/pkgconfig"
        )
        run(*CC, CORE_PROGRAM, "-o", self.scratch / "app", *shlex.split(flags))
        self.assertEqual(run(self.scratch / "app", LD_LIBRARY_PATH=prefix / "lib"), CORE_OUTPUT)
        self.assertIn(
            "--algorithm",
            run(prefix / "bin/sabst-replay", "--help", LD_LIBRARY_PATH=prefix / "lib"),
        )


if __name__ == "__main__":
    harness.main()

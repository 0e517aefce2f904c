# `ninja amalgamation` writes sabst.c and sabst.h to this folder of the build.
amalgamate = find_program('amalgamate.py', required: false)
if amalgamate.found()
  alias_target(
    'amalgamation',
    custom_target(
      'amalgamated',
      input: container_sources + acceleration_sources,
      output: ['sabst.c', 'sabst.h'],
      depfile: 'sabst.d',
      command: [
        amalgamate,
        ['--root', meson.project_source_root(), '--version', meson.project_version()],
        ['--output', '@OUTDIR@', '--depfile', '@DEPFILE@', '@INPUT@'],
      ],
    ),
  )
endif

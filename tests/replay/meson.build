replay_suites = [
  'bounds',
  'compression',
  'drawing',
  'generate',
  'match',
  'outputs',
  'reading',
  'recipes',
  'refusals',
  'report',
  'time',
  'usage',
  'verbs',
]

# The tool as it is built on a system that has none of what it can do without.
bare_replay = executable(
  'bare-replay',
  replay_optional_sources + replay_tsearch_source,
  objects: sabst_replay.extract_objects(replay_core_sources),
  dependencies: [sabst_dep, replay_bare_dep],
)
replay_env = {
  'SABST_REPLAY': sabst_replay.full_path(),
  'REPLAY_FEATURES': ' '.join(replay_features),
  'BARE_REPLAY': bare_replay.full_path(),
}
replay_programs = [sabst_replay, bare_replay]

# The same objects, linked so that any one allocation can be made to fail.
failing_link_args = []
foreach symbol : ['malloc', 'calloc', 'realloc', 'regcomp', 'regexec', 'sabst_create']
  failing_link_args += '-Wl,--wrap=' + symbol
endforeach
if cc.has_multi_link_arguments('-Wl,--wrap=sabst_create')
  failing_replay = executable(
    'failing-replay',
    'failing_allocations.c',
    objects: sabst_replay.extract_all_objects(recursive: false),
    link_args: failing_link_args,
    dependencies: [sabst_dep, replay_base_dep],
  )
  replay_suites += 'no_memory'
  replay_env += {'FAILING_REPLAY': failing_replay.full_path()}
  replay_programs += failing_replay
endif

foreach name : replay_suites
  test(
    'replay_' + name,
    python,
    args: ['-B', files('test_@0@.py'.format(name))],
    env: replay_env,
    depends: replay_programs,
    suite: 'replay',
    timeout: 180,
  )
endforeach

test(
  'replay_verdict',
  executable(
    'test_verdict',
    'test_verdict.c',
    objects: sabst_replay.extract_objects('report/verdict.c', 'run/statistics.c', 'time/rounds.c'),
    include_directories: support_include,
    dependencies: [sabst_dep, replay_base_dep, cmocka],
  ),
  suite: 'replay',
)

executable(
  'reading_speed',
  'reading_speed.c',
  objects: sabst_replay.extract_objects(replay_reader_sources),
  dependencies: [sabst_dep, replay_base_dep],
  build_by_default: false,
)

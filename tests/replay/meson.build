replay_suites = ['bounds', 'drawing', 'generate', 'outputs', 'reading', 'refusals', 'report', 'usage']
replay_env = {'SABST_REPLAY': sabst_replay.full_path()}
replay_programs = [sabst_replay]

# The same objects, linked so that any one allocation can be made to fail.
failing_link_args = []
foreach symbol : ['malloc', 'calloc', 'realloc', 'sabst_create']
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

executable(
  'reading_speed',
  'reading_speed.c',
  objects: sabst_replay.extract_objects(replay_reader_sources),
  dependencies: [sabst_dep, replay_base_dep],
  build_by_default: false,
)

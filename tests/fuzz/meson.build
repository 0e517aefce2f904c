# libFuzzer targets. Each links its own instrumented copy of the library, so the rest of the build
# is left as it is. Run one for longer with: build/tests/fuzz/fuzz_NAME CORPUS_DIRECTORY
if cc.get_id() != 'clang'
  error('-Dfuzz=true needs clang and its libFuzzer runtime: set CC=clang')
endif

fuzz_args = ['-fsanitize=fuzzer-no-link,address,undefined', '-fno-sanitize-recover=all']
fuzz_dep = declare_dependency(
  compile_args: fuzz_args,
  link_args: ['-fsanitize=fuzzer,address,undefined'],
  include_directories: [public_include, support_include],
  link_with: static_library(
    'sabst_fuzzed',
    library_sources,
    # Without forced inlining, each branch of the source is instrumented once and not once a copy.
    c_args: library_args + fuzz_args + '-Dalways_inline=unused',
    override_options: 'optimization=1',
    include_directories: [public_include, private_include],
  ),
)

# Tracing the model's own branches would slow the search and lead it away from the library.
fuzz_model_dep = declare_dependency(
  include_directories: [model_include, intrusive_model_include],
  dependencies: cmocka,
  link_whole: static_library(
    'fuzz_model',
    model_sources + intrusive_model_sources,
    c_args: '-fsanitize=address',
    include_directories: [public_include, support_include, model_include],
    dependencies: cmocka,
  ),
)

# name: sources, further dependencies, and the arguments of its short seeded run
fuzz_targets = {
  'builder': [files('fuzz_builder.c'), [fuzz_model_dep], ['-runs=20000', '-max_len=300']],
  # Its own copy of the height bound is the strict one, so that small ropes need repairs.
  'rope': [
    files('fuzz_rope.c') + with_rule,
    [fuzz_model_dep, declare_dependency(compile_args: strict_slack)],
    ['-runs=4000', '-max_len=300'],
  ],
}
foreach name : ['calls', 'forest', 'nodes']
  fuzz_targets += {
    name: [files('fuzz_@0@.c'.format(name)), [fuzz_model_dep], ['-runs=4000', '-max_len=300']],
  }
endforeach
if is_variable('sabst_replay')
  fuzz_targets += {
    'trace': [
      files('fuzz_trace.c') + replay_reader_sources,
      [replay_base_dep, declare_dependency(compile_args: '-DSOURCE_LIMIT=((size_t)256)')],
      ['-runs=20000', '-max_len=1200', '-dict=' + meson.current_source_dir() / 'trace.dict'],
    ],
  }
endif

foreach name, target : fuzz_targets
  test(
    name,
    executable('fuzz_' + name, target[0], dependencies: [fuzz_dep, target[1]]),
    args: ['-seed=1'] + target[2],
    suite: 'fuzz',
    timeout: 120,
  )
endforeach

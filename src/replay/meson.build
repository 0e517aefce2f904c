replay_bare_dep = declare_dependency(
  # SIGXFSZ, setitimer() and tsearch() are X/Open's additions to POSIX.
  compile_args: ['-D_POSIX_C_SOURCE=200809L', '-D_XOPEN_SOURCE=700', '-D_FILE_OFFSET_BITS=64'],
  include_directories: include_directories('.'),
  dependencies: cc.find_library('m', required: false),
)

# The tool does without any of these that the system lacks. The tests build it that way too.
replay_optional_sources = files('read/pattern.c', 'read/decompress.c')
replay_tsearch_source = files('time/tsearch.c')
replay_features = []

replay_libraries = [
  dependency('libarchive', version: '>=3.3.3', required: get_option('libarchive')),
  dependency('zlib', required: get_option('libarchive')),
]
if replay_libraries[0].found() and replay_libraries[1].found()
  replay_features += '-DHAVE_LIBARCHIVE'
else
  replay_libraries = []
endif

if cc.has_function('regcomp', prefix: '#include <regex.h>')
  replay_features += '-DHAVE_REGEX'
endif

replay_balanced_source = replay_tsearch_source
foreach header : ['sys/tree.h', 'bsd/sys/tree.h']
  if cc.has_header_symbol(header, 'RB_GENERATE_INTERNAL')
    replay_features += '-DHAVE_' + header.underscorify().to_upper()
    replay_balanced_source = files('time/red_black.c')
    break
  endif
endforeach

# What the tool's sources need, apart from the library. The fuzz target compiles the reader too.
replay_base_dep = declare_dependency(
  compile_args: replay_features,
  dependencies: [replay_bare_dep, replay_libraries],
)

reader_core_sources = files(
  'base/budget.c',
  'base/escape.c',
  'base/message.c',
  'base/order.c',
  'base/span.c',
  'base/system.c',
  'read/binary.c',
  'read/columns.c',
  'read/encoding.c',
  'read/fields.c',
  'read/header.c',
  'read/integer.c',
  'read/key_counts.c',
  'read/layout.c',
  'read/lines.c',
  'read/match.c',
  'read/postorder.c',
  'read/rows.c',
  'read/sample.c',
  'read/separator.c',
  'read/source.c',
  'read/trace.c',
  'read/verbs.c',
  'read/words.c',
)
replay_reader_sources = reader_core_sources + replay_optional_sources

replay_core_sources = reader_core_sources + files(
  'draw/chart.c',
  'draw/plot.c',
  'draw/tree.c',
  'generate.c',
  'help.c',
  'main.c',
  'options.c',
  'report/csv.c',
  'report/figures.c',
  'report/json.c',
  'report/output.c',
  'report/table.c',
  'report/verdict.c',
  'run/analysis.c',
  'run/initial.c',
  'run/model.c',
  'run/recording.c',
  'run/replay.c',
  'run/statistics.c',
  'session.c',
  'time/maps.c',
  'time/rounds.c',
  'time/timing.c',
)

sabst_replay = executable(
  'sabst-replay',
  replay_core_sources + replay_optional_sources + replay_balanced_source,
  dependencies: [sabst_dep, replay_base_dep],
  install: true,
)
install_man(meson.project_source_root() / 'docs/sabst-replay.1')

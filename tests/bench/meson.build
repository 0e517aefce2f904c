# Every peer is optional. The ordinary build compiles none of this, unless bench is `enabled`.
if host_machine.system() != 'linux' or not cc.has_function('mallinfo2', prefix: '#include <malloc.h>')
  assert(not get_option('bench').enabled(), 'sabst-bench needs Linux and glibc 2.33')
  subdir_done()
endif

contender_sources = files('contenders/sabst.c', 'contenders/tsearch.c')
peer_deps = []

if cc.has_header('bsd/sys/tree.h')
  contender_sources += files('contenders/bsd_rb.c', 'contenders/bsd_splay.c')
endif

# These two keep a 64-bit key in a pointer.
if cc.sizeof('void *') == 8
  libiberty = cc.find_library('iberty', has_headers: 'libiberty/splay-tree.h', required: false)
  if libiberty.found()
    contender_sources += files('contenders/libiberty.c')
    peer_deps += libiberty
  endif
  glib = dependency('glib-2.0', version: '>=2.68', include_type: 'system', method: 'pkg-config',
    required: false)
  if glib.found()
    contender_sources += files('contenders/gtree.c')
    peer_deps += glib
  endif
endif

if add_languages('cpp', native: false, required: false)
  contender_sources += files('contenders/std_map.cpp')
  if meson.get_compiler('cpp').has_header('boost/intrusive/splay_set.hpp')
    contender_sources += files('contenders/boost_splay.cpp')
  endif
  absl = dependency('absl_btree', include_type: 'system', method: 'pkg-config', required: false)
  if absl.found()
    contender_sources += files('contenders/absl_btree.cpp')
    peer_deps += absl
  endif
endif

contender_libraries = []
foreach kind, string_keys : {'integers': '0', 'strings': '1'}
  contender_args = ['-DNDEBUG', '-DSTRING_KEYS=' + string_keys]
  contender_libraries += static_library(
    'contenders-' + kind,
    contender_sources,
    c_args: contender_args,
    cpp_args: contender_args,
    include_directories: public_include,
    dependencies: peer_deps,
    pic: false,
    build_by_default: false,
  )
endforeach

executable(
  'sabst-bench',
  files(
    'contender.c',
    'generate.c',
    'main.c',
    'measure.c',
    'options.c',
    'report.c',
    'system.c',
    'targets.c',
    'trace.c',
    'worker.c',
  ),
  c_args: [
    '-D_GNU_SOURCE',
    '-DBUILD_DESCRIPTION="@0@ @1@ -O@2@"'.format(cc.get_id(), cc.version(), get_option('optimization')),
  ],
  include_directories: support_include,
  link_whole: contender_libraries,
  dependencies: [sabst_dep, peer_deps, cc.find_library('m', required: false)],
  build_by_default: get_option('bench').enabled(),
)

# Meson builds whatever benchmark() names along with everything else, so the script builds it.
benchmark(
  'peers',
  find_program('run.sh'),
  env: {'SABST_BENCH_BUILD': meson.project_build_root()},
  timeout: 0,
  verbose: true,
)

executable(
  'sabst-bench-bounds',
  files('bounds.c', 'system.c', 'trace.c'),
  c_args: '-D_GNU_SOURCE',
  include_directories: support_include,
  dependencies: sabst_dep,
  build_by_default: get_option('bench').enabled(),
)

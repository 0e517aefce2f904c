# Every peer is optional. The ordinary build compiles no benchmark, unless bench is `enabled`.
if host_machine.system() != 'linux' or not cc.has_function('mallinfo2', prefix: '#include <malloc.h>')
  assert(not get_option('bench').enabled(), 'sabst-bench needs Linux and glibc 2.33')
  subdir_done()
endif

bench_include = [include_directories('.'), public_include, support_include]
subdir('contenders')

libm = cc.find_library('m', required: false)
workload_sources = files('system.c', 'workloads/read.c', 'workloads/workload.c')
sabst_bench = executable(
  'sabst-bench',
  workload_sources,
  files(
    'contenders/contender.c',
    'main.c',
    'measure/latency.c',
    'measure/measure.c',
    'measure/readers.c',
    'measure/shrinking.c',
    'measure/speed.c',
    'measure/worker.c',
    'options.c',
    'report/csv.c',
    'report/details.c',
    'report/statistics.c',
    'report/summary.c',
    'report/table.c',
    'report/targets.c',
    'workloads/derive.c',
    'workloads/generate.c',
  ),
  c_args: [
    '-D_GNU_SOURCE',
    '-DBUILD_DESCRIPTION="@0@ @1@ -O@2@"'.format(cc.get_id(), cc.version(), get_option('optimization')),
  ],
  include_directories: bench_include,
  link_whole: adapter_libraries,
  dependencies: [sabst_dep, peer_deps, libm, dependency('threads')],
  build_by_default: get_option('bench').enabled(),
)

if get_option('bench').enabled()
  test(
    'bench',
    find_program('test_bench.py'),
    args: sabst_bench,
    suite: 'peers',
  )
endif
test('bench_prepare_traces', find_program('test_prepare_traces.py'), suite: 'peers')
test(
  'bench_statistics',
  executable(
    'test_statistics',
    'test_statistics.c',
    'report/statistics.c',
    include_directories: bench_include,
    dependencies: [testing_dep, libm],
  ),
  suite: 'peers',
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
  workload_sources,
  'bounds.c',
  c_args: '-D_GNU_SOURCE',
  include_directories: bench_include,
  dependencies: sabst_dep,
  build_by_default: get_option('bench').enabled(),
)

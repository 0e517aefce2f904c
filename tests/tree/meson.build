# The container's suites. SABST_TEST_EFFORT (see support/effort.h) sets how far they go.
model_include = include_directories('model')
model_sources = files(
  '../support/keys.c',
  '../support/require.c',
  '../support/trees.c',
  'model/calls.c',
  'model/model.c',
  'model/repair.c',
  'model/search_calls.c',
  'model/twin.c',
  'model/update_calls.c',
  'model/whole_tree_calls.c',
)
model_library = static_library(
  'tree_model',
  model_sources,
  dependencies: testing_dep.partial_dependency(compile_args: true, includes: true),
)
model_dep = declare_dependency(
  include_directories: model_include,
  link_with: model_library,
  dependencies: [testing_dep, dependency('threads')],
)

tree_tests = {
  'adversary': {'folder': 'adjust'},
  'amortized': {'folder': 'adjust'},
  'bounded': {'folder': 'adjust'},
  'arguments': {},
  'check': {'include': private_include},
  'comparator': {},
  'copies': {},
  'counters': {},
  'deep': {},
  'disorder': {},
  'dot': {},
  'doubles': {},
  'hidden_work': {'include': private_include},
  'iteration': {},
  'keys': {},
  'large_trees': {},
  'memory': {},
  'model': {},
  'no_memory': {},
  'ownership': {},
  'small_trees': {},
  'changed_key': {},
  'threads': {'suite': 'threads'},
  'trim': {},
  'vectors': {'folder': 'adjust', 'args': files('operations.txt')},
}
if not get_option('small')
  tree_tests += {'lookaside': {}, 'lookaside_policy': {}, 'lookaside_bounded': {}}
endif
# Under an emulator, a memory checker or a tuned malloc, the resident size is not the library's doing.
if (
  host_machine.system() == 'linux'
  and not meson.is_cross_build()
  and get_option('builtins')
  and get_option('b_sanitize') == 'none'
)
  tree_tests += {'resident': {'suite': ['tree', 'no-valgrind'], 'env': {'GLIBC_TUNABLES': ''}}}
endif
foreach name, settings : tree_tests
  test(
    name,
    executable(
      'test_' + name,
      settings.get('folder', '.') / 'test_@0@.c'.format(name),
      include_directories: settings.get('include', []),
      dependencies: model_dep,
    ),
    args: settings.get('args', []),
    env: settings.get('env', {}),
    suite: settings.get('suite', 'tree'),
    timeout: 300,
  )
endforeach

test(
  'model_strict',
  executable(
    'test_model_strict',
    'test_model.c',
    include_directories: model_include,
    link_with: model_library,
    dependencies: strict_bound_dep,
  ),
  suite: 'tree',
  timeout: 300,
)

# The library's own calls to the system can be intercepted only if it is linked in as objects.
wrap_args = []
foreach symbol : ['malloc', 'free', 'malloc_trim']
  wrap_args += '-Wl,--wrap=' + symbol
endforeach
if cc.has_header_symbol('stdlib.h', '__GLIBC__') and not get_option('b_lto')
  test(
    'system_memory',
    executable(
      'test_system_memory',
      'test_system_memory.c',
      '../support/require.c',
      objects: libsabst.extract_all_objects(recursive: false),
      include_directories: [public_include, support_include],
      c_args: small_args + '-DTRIMS_THE_HEAP=@0@'.format(get_option('builtins').to_int()),
      link_args: wrap_args,
      dependencies: cmocka,
    ),
    suite: 'tree',
    timeout: 300,
  )
endif

# Only the program is instrumented here, unless b_sanitize instruments everything.
asan_args = ['-fsanitize=address']
sanitizer = get_option('b_sanitize')
removed_entry_sources = files('test_removed_entry.c')
if get_option('builtins') and (sanitizer == 'none' or sanitizer.startswith('address'))
  if cc.links('int main(void) { return 0; }', args: asan_args, name: 'AddressSanitizer')
    test(
      'removed_entry_asan',
      executable(
        'test_removed_entry_asan',
        removed_entry_sources,
        c_args: asan_args,
        link_args: asan_args,
        dependencies: model_dep,
      ),
      env: {'ASAN_OPTIONS': 'exitcode=42:abort_on_error=0:handle_segv=0:symbolize=0'},
      suite: 'detectors',
    )
  endif

  # Before 3.20, Valgrind gives up on the debugging information that clang writes.
  valgrind = find_program('valgrind', required: false)
  if (
    sanitizer == 'none'
    and not meson.is_cross_build()
    and valgrind.found()
    and (cc.get_id() != 'clang' or valgrind.version().version_compare('>=3.20'))
    and cc.has_header('valgrind/memcheck.h')
  )
    test(
      'removed_entry_valgrind',
      valgrind,
      args: [
        '--error-exitcode=42',
        '--exit-on-first-error=yes',
        '--child-silent-after-fork=yes',
        executable('test_removed_entry', removed_entry_sources, dependencies: model_dep),
      ],
      suite: 'detectors',
      timeout: 300,
    )
    test(
      'valgrind_tools',
      python,
      args: [
        '-B',
        files('test_valgrind.py'),
        executable('valgrind_subject', 'valgrind_subject.c', dependencies: sabst_dep),
      ],
      suite: 'detectors',
      timeout: 300,
    )
  endif
endif

lsan_args = ['-fsanitize=leak']
if (
  get_option('builtins')
  and sanitizer == 'none'
  and not meson.is_cross_build()
  and cc.links('int main(void) { return 0; }', args: lsan_args, name: 'LeakSanitizer')
)
  test(
    'leak_checker',
    executable(
      'test_leak_checker',
      'test_leak_checker.c',
      link_args: lsan_args,
      dependencies: model_dep,
    ),
    suite: 'detectors',
  )
endif

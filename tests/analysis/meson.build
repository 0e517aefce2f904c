fixtures = static_library('analysis-fixtures', 'fixtures.c', dependencies: testing_dep,
  build_by_default: false)

foreach name : [
  'bounds',
  'digraph',
  'execution',
  'large',
  'misuse',
  'mutation',
  'optimum',
  'overhead',
  'shapes',
  'steering',
  'theorems',
]
  test(
    'analysis-' + name,
    executable(
      'test_' + name,
      'test_@0@.c'.format(name),
      c_args: '-DVECTORS="@0@"'.format(meson.current_source_dir() / 'bounds.txt'),
      link_with: fixtures,
      dependencies: testing_dep,
    ),
    suite: 'analysis',
    timeout: 120,
  )
endforeach

# The library's own objects, linked so that their calls to the allocator come to the test.
wrap_allocator = '-Wl,--wrap=malloc,--wrap=calloc,--wrap=free'
if cc.has_link_argument(wrap_allocator) and not get_option('b_lto')
  test(
    'analysis-failures',
    executable(
      'test_failures',
      ['test_failures.c', 'fixtures.c'],
      objects: libsabst.extract_all_objects(recursive: true),
      link_args: wrap_allocator,
      include_directories: [public_include, support_include],
      dependencies: cmocka,
    ),
    suite: 'analysis',
    timeout: 120,
  )
endif

if is_variable('paper_example')
  test(
    'analysis-examples',
    find_program('python3'),
    args: ['-B', files('test_examples.py')],
    env: {
      'PAPER': paper_example.full_path(),
      'CONJECTURES': conjectures_example.full_path(),
      'SABST_REPLAY': sabst_replay.full_path(),
    },
    depends: [paper_example, conjectures_example, sabst_replay],
    suite: 'analysis',
    timeout: 120,
  )
endif

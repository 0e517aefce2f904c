# The rope's suites. The fuzzer shares their model.
intrusive_model_sources += files('cell.c', 'model.c')

# name: sources, and the library to test
rope_tests = {
  'arguments': [['test_arguments.c'], testing_dep],
  'bounds': [['test_bounds.c'], testing_dep],
  'model': [['test_model.c', 'model.c'], testing_dep],
  'model_strict': [['test_model.c', 'model.c'], strict_bound_dep],
}
foreach name, parts : rope_tests
  test(
    'rope_' + name,
    executable('test_' + name, parts[0], 'cell.c', '../../support/require.c', dependencies: parts[1]),
    suite: 'intrusive',
    timeout: 300,
  )
endforeach

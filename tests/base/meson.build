test('words', executable('test_words', 'test_words.c', dependencies: testing_dep), suite: 'base')

foreach name, slack : {'height_bound': 8, 'height_bound_strict': 0}
  test(
    name,
    executable(
      'test_' + name,
      'test_height_bound.c',
      '../support/require.c',
      '../../src/base/height_bound.c',
      c_args: '-DHEIGHT_SLACK=(@0@)'.format(slack),
      include_directories: private_include,
      dependencies: testing_dep,
    ),
    suite: 'base',
  )
endforeach

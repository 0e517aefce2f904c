support_include = include_directories('support')
testing_dep = declare_dependency(
  include_directories: support_include,
  dependencies: [sabst_dep, cmocka],
)
if get_option('fuzz')
  subdir('fuzz')
endif

small_args = get_option('small') ? ['-DSABST_SMALL'] : []
support_include = include_directories('support')
testing_dep = declare_dependency(
  compile_args: small_args,
  include_directories: support_include,
  dependencies: [sabst_dep, cmocka],
)

# In place of testing_dep: the library with a rule so strict that small trees need repairs.
# Only the file that holds the rule is compiled again.
with_rule = []
without_rule = []
foreach source : library_sources
  if import('fs').name(source) in ['height_bound.c', 'sabst.c']
    with_rule += source
  else
    without_rule += source
  endif
endforeach
strict_slack = '-DHEIGHT_SLACK=(-3)'
strict_bound_dep = declare_dependency(
  compile_args: small_args + strict_slack,
  include_directories: [public_include, support_include],
  link_with: static_library(
    'strict_bound',
    with_rule,
    objects: libsabst.extract_objects(without_rule),
    c_args: library_args + strict_slack,
    include_directories: [public_include, private_include],
  ),
  dependencies: cmocka,
)

python = find_program('python3')
subdir('base')
subdir('tree')
subdir('pool')
subdir('intrusive')
subdir('intrusive/rope')
subdir('intrusive/forest')
subdir('migrating')
if is_variable('sabst_replay')
  subdir('replay')
endif
if get_option('fuzz')
  subdir('fuzz')
endif
if get_option('bench').disable_auto_if(meson.is_subproject()).allowed()
  subdir('bench')
endif
subdir('packaging')

# The tests of the examples run sabst-replay too. Without it, the disabler leaves those out.
sabst_replay = get_variable('sabst_replay', disabler())
subdir('analysis')
if with_examples
  subdir('examples')
endif

project(
  'sabst',
  'c',
  version: '1.3.0',
  license: 'MIT',
  meson_version: '>=1.0.0',
  # A subproject's own default_library would override the one that its parent asked for.
  default_options: ['c_std=c11', 'cpp_std=c++17', 'warning_level=3'] + (
    meson.is_subproject() ? [] : ['buildtype=debugoptimized', 'default_library=both']
  ),
)

cc = meson.get_compiler('c')
add_project_arguments(
  cc.get_supported_arguments(
    '-Wconversion',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wmissing-prototypes',
    '-Wcast-qual',
    '-Wwrite-strings',
    '-Wformat=2',
    '-Wundef',
    '-Wvla',
  ),
  language: 'c',
)

public_include = include_directories('include')
subdir('src')
subdir('src/cmake')
if not meson.is_subproject()
  subdir('src/amalgamation')
  subdir('docs')
endif

with_examples = get_option('examples').disable_auto_if(meson.is_subproject()).allowed()
if get_option('replay').disable_auto_if(not with_examples).allowed()
  subdir('src/replay')
endif
if with_examples
  subdir('examples')
endif

cmocka = dependency('cmocka', required: get_option('tests').disable_auto_if(meson.is_subproject()))
if cmocka.found()
  subdir('tests')
endif

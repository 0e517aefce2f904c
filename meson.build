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
if cc.get_define('__STDC_NO_ATOMICS__') != '' or not cc.has_header('stdatomic.h')
  error('sabst needs C11 atomics, which this compiler lacks')
endif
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

if get_option('examples').disable_auto_if(meson.is_subproject()).allowed()
  subdir('src/replay')
  subdir('examples')
endif

cmocka = dependency('cmocka', required: get_option('tests').disable_auto_if(meson.is_subproject()))
if cmocka.found()
  subdir('tests')
endif

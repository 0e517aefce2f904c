subdir('base')
subdir('pool')
subdir('tree')
subdir('intrusive')
subdir('intrusive/rope')
subdir('intrusive/forest')
subdir('analysis')
container_sources = base_sources + pool_sources + tree_sources + intrusive_sources
library_sources = container_sources + analysis_sources
if not get_option('small')
  library_sources += acceleration_sources
endif

# A private header of another folder is included by its path from here.
private_include = include_directories('.')

library_args = cc.get_supported_arguments(
  '-fno-semantic-interposition',
  # Vectorized, the counters are read back wider than they were just written, which stalls.
  '-fno-tree-slp-vectorize',
  # With these two passes gcc spills registers in the splay step: a tenth more instructions.
  '-fno-code-hoisting',
  '-fno-tree-coalesce-vars',
)
if not get_option('builtins')
  library_args += '-DSABST_NO_BUILTINS'
endif
if get_option('small')
  library_args += '-DSABST_SMALL'
endif

# Valgrind's header is written in AT&T assembly, so under -masm=intel it has to be switched off.
asks_valgrind = '#include <valgrind/valgrind.h>\nint main(void) { return RUNNING_ON_VALGRIND; }'
if cc.has_header('valgrind/valgrind.h') and not cc.links(asks_valgrind, name: 'Valgrind requests')
  library_args += '-DNVALGRIND'
endif

# Meson's default build type is -O0, which makes the trees about four times slower.
library_options = []
if meson.is_subproject() and get_option('optimize') and get_option('optimization') == '0'
  message('Compiling sabst at -O2; -Dsabst:optimize=false leaves it at -O0')
  library_options += 'optimization=2'
endif

# MinGW's linker takes a version script too, but a DLL has no symbol versions. A probe defines none
# of the script's symbols, which newer linkers refuse unless they are told not to mind.
windows = host_machine.system() in ['windows', 'cygwin']
version_script = '-Wl,--version-script=' + meson.current_source_dir() / 'sabst.map'
versioned = not windows and (
  cc.has_multi_link_arguments('-Wl,--undefined-version', version_script)
  or cc.has_link_argument(version_script)
)

# The systems on which pool/lock.h takes a POSIX mutex. glibc before 2.34 keeps that out of libc.a.
posix_threads = cc.get_define('_WIN32') == '' and (
  cc.get_define('__unix__') != '' or cc.get_define('__APPLE__') != ''
)
threads_dep = posix_threads ? dependency('threads') : []

library_settings = {
  'dependencies': threads_dep,
  'include_directories': [public_include, private_include],
  'gnu_symbol_visibility': 'hidden',
  'override_options': library_options,
  'install': true,
}
libraries = {}
if get_option('default_library') != 'static'
  libraries += {
    'shared': shared_library(
      'sabst',
      library_sources,
      c_args: library_args + '-DSABST_BUILDING_DLL',
      link_args: versioned ? version_script : [],
      link_depends: 'sabst.map',
      version: meson.project_version(),
      kwargs: library_settings,
    ),
  }
endif
if get_option('default_library') != 'shared'
  # A DLL's objects would export sabst, in place of its own functions, from any DLL they end up in.
  reuse = 'shared' in libraries and not windows and get_option('b_staticpic')
  libraries += {
    'static': static_library(
      'sabst',
      reuse ? [] : library_sources,
      objects: reuse ? libraries['shared'].extract_all_objects(recursive: false) : [],
      c_args: library_args,
      kwargs: library_settings,
    ),
  }
endif
install_subdir('../include/sabst', install_dir: get_option('includedir'))

# The first override also answers a dependency('sabst') that does not say which kind it wants.
foreach kind, library : libraries
  meson.override_dependency(
    'sabst',
    declare_dependency(link_with: library, include_directories: public_include),
    static: kind == 'static',
  )
endforeach
default_kind = 'shared' in libraries ? 'shared' : 'static'
libsabst = libraries[default_kind]
sabst_dep = declare_dependency(link_with: libsabst, include_directories: public_include)

import('pkgconfig').generate(
  libsabst,
  libraries_private: threads_dep,
  description: 'Self-adjusting binary search trees that count what each operation costs',
)

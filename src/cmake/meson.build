# What find_package(sabst) reads. Meson's cmake module could write it only where CMake is installed.
cmake_dir = get_option('libdir') / 'cmake/sabst'

# From there back to the prefix, so that an installation can be moved.
to_prefix = '${_sabst_here}'
foreach level : cmake_dir.split('/')
  to_prefix = to_prefix / '..'
endforeach
if import('fs').is_absolute(cmake_dir)
  to_prefix = get_option('prefix')
endif

libdir = to_prefix / get_option('libdir')
installed = {}
foreach kind, library : libraries
  folder = windows and kind == 'shared' ? to_prefix / get_option('bindir') : libdir
  installed += {kind: folder / import('fs').name(library.full_path())}
endforeach

# What a program links with in place of a DLL, or else the name that it then asks the loader for.
major = meson.project_version().split('.')[0]
if windows
  import_library = cc.get_argument_syntax() == 'msvc' ? 'sabst.lib' : 'libsabst.dll.a'
  shared_property = 'IMPORTED_IMPLIB "@0@"'.format(libdir / import_library)
else
  soname = host_machine.system() == 'darwin' ? 'libsabst.@0@.dylib' : 'libsabst.so.@0@'
  shared_property = 'IMPORTED_SONAME ' + soname.format(major)
endif

foreach name : ['sabstConfig.cmake', 'sabstConfigVersion.cmake']
  configure_file(
    input: name + '.in',
    output: name,
    configuration: {
      'VERSION': meson.project_version(),
      'MAJOR': major,
      'POINTER_SIZE': cc.sizeof('void *'),
      'INCLUDEDIR': to_prefix / get_option('includedir'),
      'DEFAULT_KIND': default_kind.to_upper(),
      'DEFAULT_FILE': installed[default_kind],
      'STATIC_FILE': installed.get('static', ''),
      'SHARED_PROPERTY': shared_property,
      'THREADS': posix_threads ? '-pthread' : '',
    },
    install_dir: cmake_dir,
  )
endforeach

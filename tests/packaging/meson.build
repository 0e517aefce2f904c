# Each test builds a copy of the library of its own, with the native compiler and ELF tools. The
# tests here that need other compilers or libabigail are run by .ci/run.
if meson.is_cross_build() or host_machine.system() != 'linux'
  subdir_done()
endif

packaging_tests = {
  'installed': [
    files('installation.py'),
    ['test_linking', 'test_cmake', 'test_manual', 'test_compatibility'],
  ],
}
foreach name : [
  'amalgamation',
  'dialects',
  'export_check',
  'fetch_content',
  'options',
  'prerequisites',
  'subproject',
  'tarball',
]
  packaging_tests += {name: files('test_@0@.py'.format(name))}
endforeach

# The limit is for the compiler and the options of the published figures.
if (
  cc.get_id() == 'gcc'
  and host_machine.cpu_family() == 'x86_64'
  and get_option('buildtype') == 'debugoptimized'
  and get_option('default_library') == 'both'
  and get_option('b_sanitize') == 'none'
  and get_option('c_args') == []
)
  packaging_tests += {
    'static_size': [files('test_static_size.py'), libraries['static'], libraries['shared']],
  }
endif

foreach name, arguments : packaging_tests
  test(
    name,
    python,
    args: ['-B', arguments],
    env: {'CC': ' '.join(cc.cmd_array())},
    suite: 'packaging',
    timeout: 600,
    priority: 1,
  )
endforeach

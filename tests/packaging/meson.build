# Each test builds a copy of the library of its own, with the native compiler and ELF tools.
if meson.is_cross_build() or host_machine.system() != 'linux'
  subdir_done()
endif

foreach name : ['installed', 'subproject', 'tarball', 'export_check']
  test(
    name,
    find_program('python3'),
    args: ['-B', files('test_@0@.py'.format(name))],
    env: {'CC': ' '.join(cc.cmd_array())},
    suite: 'packaging',
    timeout: 600,
    priority: 1,
  )
endforeach

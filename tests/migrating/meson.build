# Each row of docs/migrating.md, checked against the peer that it names.
# Every peer is optional. The benchmark uses those that are found here.
has_sys_tree = cc.has_header('bsd/sys/tree.h')
libiberty = dependency('', required: false)
glib = dependency('', required: false)
# These keep a 64-bit key in a pointer.
if cc.sizeof('void *') == 8
  libiberty = cc.find_library('iberty', has_headers: 'libiberty/splay-tree.h', required: false)
  glib = dependency('glib-2.0', version: '>=2.68', include_type: 'system', method: 'pkg-config',
    required: false)
endif

migrations = {}
if cc.has_function('tdestroy', prefix: '#include <search.h>', args: '-D_GNU_SOURCE')
  migrations += {'ranges': {}, 'tsearch': {}}
endif
if has_sys_tree
  migrations += {'sys_tree': {}}
endif
if libiberty.found()
  migrations += {'libiberty': {'peer': libiberty}}
endif
if glib.found()
  # GLib keeps memory of its own until the program ends.
  migrations += {'gtree': {'peer': glib, 'suite': ['peers', 'no-valgrind']}}
endif

foreach name, settings : migrations
  test(
    'migrating_' + name,
    executable(
      'test_' + name,
      'test_' + name + '.c',
      c_args: '-D_GNU_SOURCE',
      dependencies: [testing_dep, settings.get('peer', [])],
    ),
    suite: settings.get('suite', 'peers'),
  )
endforeach

maps = files('maps/sabst.c', 'maps/tsearch.c')
integer_maps = []
string_maps = []
copied_values = files('copies/sabst.c')
copied_keys = copied_values
embedded = files('embedded/sabst.c')
texts = files('text/gap_buffer.c', 'text/rope.c', 'text/sabst.c')
walks = files('walks/sabst.c')
ranges = files('ranges/sabst.c', 'ranges/textbook.c')
forests = files('forests/sabst.c', 'forests/textbook.c')
peer_deps = []

# tests/migrating has looked for sys/tree.h, libiberty and GLib.
if has_sys_tree
  maps += files('maps/bsd_rb.c', 'maps/bsd_splay.c')
  # The library does not export its lookaside, so that is compiled again.
  integer_maps += files('maps/rb_lookaside.c') + lookaside_sources + pool_sources
  embedded += files('embedded/bsd_rb.c', 'embedded/bsd_splay.c')
  walks += files('walks/bsd_rb.c')
endif

if libiberty.found()
  maps += files('maps/libiberty.c')
  peer_deps += libiberty
endif
if glib.found()
  maps += files('maps/gtree.c')
  peer_deps += glib
endif
# Judy keeps a 64-bit key in a word.
if cc.sizeof('void *') == 8
  judy = cc.find_library('Judy', has_headers: 'Judy.h', required: false)
  if judy.found()
    integer_maps += files('maps/judy_l.c')
    string_maps += files('maps/judy_sl.c')
    copied_keys += files('copies/judy_sl.c')
    peer_deps += judy
  endif
endif

if add_languages('cpp', native: false, required: false)
  maps += files('maps/std_map.cpp')
  copied_keys += files('copies/std_map.cpp')
  if meson.get_compiler('cpp').has_header('ext/rope')
    texts += files('text/crope.cpp')
  endif
  if meson.get_compiler('cpp').has_header('boost/intrusive/splay_set.hpp')
    maps += files('maps/boost_splay.cpp')
    embedded += files('embedded/boost_splay.cpp')
  endif
  foreach package, source : {'absl_btree': 'absl_btree.cpp', 'absl_flat_hash_map': 'absl_hash.cpp'}
    absl = dependency(package, include_type: 'system', method: 'pkg-config', required: false)
    if absl.found()
      maps += files('maps' / source)
      peer_deps += absl
    endif
  endforeach
endif

adapter_libraries = []
foreach kind, build : {
  'integers': [maps + integer_maps, '-DSTRING_KEYS=0'],
  'strings': [maps + string_maps, '-DSTRING_KEYS=1'],
  'copied_keys': [copied_keys, '-DSTRING_KEYS=1'],
  'copied_values': [copied_values, '-DSTRING_KEYS=0'],
  'blocks': [embedded, '-DEQUAL_KEYS=0'],
  'timers': [embedded, '-DEQUAL_KEYS=1'],
  'text': [texts, []],
  'walks': [walks, []],
  'ranges': [ranges, []],
  'connectivity': [forests, '-DSUMS=0'],
  'path_sums': [forests, '-DSUMS=1'],
}
  adapter_args = ['-D_GNU_SOURCE', '-DNDEBUG', '-DKIND=' + kind, build[1]]
  adapter_libraries += static_library(
    'adapters-' + kind,
    build[0],
    c_args: adapter_args,
    cpp_args: adapter_args,
    include_directories: [bench_include, private_include],
    dependencies: peer_deps,
    pic: false,
    build_by_default: false,
  )
endforeach
